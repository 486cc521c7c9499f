#include "geometry/frame.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "laws/laws.hpp"

namespace weldic {

template <int N>
void Frame<N>::assign(const Shape& shape, const Law& law, Units units, bool as_line) {
  shape_ = &shape;
  law_ = law;
  units_ = units;
  per_radius_ = 1 / shape.polar_radius();
  per_area_ = 1 / shape.leg_area();
  deformation_unit_ = weldic::deformation_unit(law, shape.thinnest_leg(), units);
  if constexpr (N == 6) {
    axes_ = shape.principal_axes();
    lift_x_per_y_ = axes_.minor > 0 && !as_line ? shape.polar_radius() / axes_.minor : 0;
    lift_y_per_x_ = -shape.polar_radius() / axes_.major;
  }
  leverage_ = 1;
  for (const Weld& weld : shape.welds()) {
    const double half = weld.length / 2;
    leverage_ = std::max(leverage_, (std::abs(weld.x) + std::abs(weld.y) + half) * per_radius_);
    if constexpr (N == 6) {
      const double slant = std::abs(to_frame(weld.tx, weld.ty)[1]) + std::abs(weld.sweep) / 4;
      const double y = std::abs(to_frame(weld.x, weld.y)[1]) + half * std::min(slant, 1.0);
      leverage_ = std::max(leverage_, y * per_radius_ * lift_x_per_y_);
    }
  }
  arcs_.clear();
  if (shape.lines() < shape.welds().size()) least_ductility_ = least_ductility(law);
  for (std::size_t i = shape.lines(); i < shape.welds().size(); ++i) {
    arcs_.push_back(place(shape.welds()[i]));
  }
  std::get<0>(lines_).numbers.clear();
  std::get<1>(lines_).numbers.clear();
}

template <int N>
inline FrameArc Frame<N>::place(const Weld& weld) const {
  const auto [x, y] = N == 3 ? Vector<2>{weld.x, weld.y} : to_frame(weld.x, weld.y);
  const auto [tx, ty] = N == 3 ? Vector<2>{weld.tx, weld.ty} : to_frame(weld.tx, weld.ty);
  return {x * per_radius_,
          y * per_radius_,
          tx,
          ty,
          weld.radius * per_radius_,
          std::abs(weld.sweep) / 2,
          weld.radius > 0 ? std::tan(std::abs(weld.sweep) / 4) : 0,
          weld.leg * weld.length * per_area_,
          deformation_unit_ / weldic::deformation_unit(law_, weld.leg, units_)};
}

template <int N>
inline FrameLine<double> Frame<N>::place_line(const Weld& weld) const {
  const FrameArc line = place(weld);
  return {
      {line.tx, line.ty, line.x * line.ty - line.y * line.tx, line.x * line.tx + line.y * line.ty,
       line.y * lift_x_per_y_, line.x * lift_y_per_x_, line.compliance},
      line.ty * lift_x_per_y_,
      line.tx * lift_y_per_x_,
      weld.length / 2 * per_radius_,
      line.weight};
}

template <int N>
template <class T>
LinePacks<T> Frame<N>::lay_out(std::size_t width, std::vector<T>& numbers) const {
  using Fields = std::array<double, sizeof(FrameLine<double>) / sizeof(double)>;
  const std::size_t lines = shape_->lines();
  if (lines == 0) return {nullptr, 0, 0, 1};
  // The rules of double precision are long enough for one line to fill the lanes.
  const std::size_t lanes_each = std::is_same_v<T, double> ? width : width / lines;
  const std::size_t spread = std::bit_floor(std::clamp<std::size_t>(lanes_each, 1, widest_spread));
  const std::size_t packs = (lines * spread + width - 1) / width;
  numbers.resize(packs * width * Fields{}.size());
  FrameLine<double> spare = place_line(shape_->welds()[0]);
  spare.weight = 0;
  for (std::size_t pack = 0, i = 0; pack < packs; ++pack) {
    for (std::size_t lane = 0; lane < width; lane += spread, ++i) {
      T* to = &numbers[pack * width * Fields{}.size() + lane];
      for (const double value :
           std::bit_cast<Fields>(i < lines ? place_line(shape_->welds()[i]) : spare)) {
        std::fill_n(to, spread, static_cast<T>(value));
        to += width;
      }
    }
  }
  return {numbers.data(), lines, packs, spread};
}

template <int N>
Vector<N> Frame<N>::to_frame(const Wrench& wrench) const {
  const auto [fx, fy] = to_frame(wrench.force[0], wrench.force[1]);
  Vector<N> w{fx, fy, wrench.moment[2] * per_radius_};
  if constexpr (N == 6) {
    const auto [mx, my] = to_frame(wrench.moment[0], wrench.moment[1]);
    w[3] = wrench.force[2];
    w[4] = mx * per_radius_ * lift_x_per_y_;
    w[5] = my * per_radius_ * -lift_y_per_x_;
  }
  return w;
}

template <int N>
Vector<N> Frame<N>::to_frame(const Movement& movement) const {
  const double radius = shape_->polar_radius();
  const auto [ux, uy] = to_frame(movement.translation[0], movement.translation[1]);
  Vector<N> q{ux, uy, movement.rotation[2] * radius};
  if constexpr (N == 6) {
    const auto [rx, ry] = to_frame(movement.rotation[0], movement.rotation[1]);
    q[3] = movement.translation[2];
    q[4] = is_collinear() ? 0 : rx * radius / lift_x_per_y_;
    q[5] = ry * radius / -lift_y_per_x_;
  }
  for (double& part : q) part /= deformation_unit_;
  return q;
}

template <int N>
Movement Frame<N>::to_group(const Vector<N>& q, double scale) const {
  const double turn = scale * per_radius_;
  const auto [ux, uy] = to_group(q[0] * scale, q[1] * scale);
  Movement movement{{ux, uy, 0}, {0, 0, q[2] * turn}};
  if constexpr (N == 6) {
    const auto [rx, ry] = to_group(q[4] * turn * lift_x_per_y_, q[5] * turn * -lift_y_per_x_);
    movement.translation[2] = q[3] * scale;
    movement.rotation[0] = rx;
    movement.rotation[1] = ry;
  }
  return movement;
}

template class Frame<3>;
template class Frame<6>;
template LinePacks<float> Frame<3>::lay_out(std::size_t, std::vector<float>&) const;
template LinePacks<double> Frame<3>::lay_out(std::size_t, std::vector<double>&) const;
template LinePacks<float> Frame<6>::lay_out(std::size_t, std::vector<float>&) const;
template LinePacks<double> Frame<6>::lay_out(std::size_t, std::vector<double>&) const;

}  // namespace weldic
