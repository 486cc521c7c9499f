// A pack of groups and their loads, in coordinates like those of geometry/frame.hpp: from the
// centroid, over the polar radius, and with an elastic stiffness that is the identity.
#pragma once

#include "ic/general/rivals.hpp"
#include "ic/kernel/line_gradient.hpp"
#include "ic/lanes/problem.hpp"
#include "support/linear.hpp"

namespace weldic::WELDIC_ISA::lanes {

using V = Pack<float>;

template <int N>
struct Frame {
  std::array<FrameLine<V>, weldic::lanes::most_lines> lines;
  std::array<Point<V>, weldic::lanes::most_lines> centres;
  std::array<V, weldic::lanes::most_lines> legs;
  std::size_t count;
  Point<V> centroid;
  V area = 0, per_radius;
  Lifts<V> lifts;
  Scatter<V> scatter;
  V leverage = 1;
  V breadth = 1;  // the product of the principal radii, squared; zero for collinear welds
  V is_from_centroid;
  Vector<N, V> given_load;
  Vector<N, V> load;  // a unit vector
  V per_load;         // turns the given load into it

  // Of the lanes from `first` on.
  // NOLINTNEXTLINE(*-member-init)
  Frame(const weldic::lanes::Problem<N>& problem, std::size_t first,
        bool deformation_scales_with_leg)
      : count(problem.line_count) {
    const auto read = [&](const weldic::lanes::Floats& values) { return V::load(&values[first]); };
    Point<V> sum{0, 0};
    V thinnest = 1;  // as the first line is
    V thickest = 1;
    for (std::size_t i = 0; i < count; ++i) {
      const weldic::lanes::Line<weldic::lanes::Floats>& given = problem.lines[i];
      FrameLine<V>& line = lines[i];
      const Point<V> span{read(given.dx), read(given.dy)};
      const V per_length = inverse_sqrt(inner(span, span));
      line.middle.tx = span.x * per_length;
      line.middle.ty = span.y * per_length;
      centres[i] = {read(given.x), read(given.y)};
      line.half_length = 0.5 * inner(span, span) * per_length;
      line.weight = 2 * line.half_length * read(given.leg);
      legs[i] = select(0 < read(given.leg), read(given.leg), V(1));
      line.middle.compliance = deformation_scales_with_leg ? inverse(legs[i]) : V(1);
      thinnest = min(thinnest, legs[i]);
      thickest = max(thickest, legs[i]);
      area += line.weight;
      sum = {sum.x + line.weight * centres[i].x, sum.y + line.weight * centres[i].y};
    }
    const V per_area = inverse(area);
    centroid = {sum.x * per_area, sum.y * per_area};
    centre_lines(per_area);
    const V length = area * per_radius / thickest;
    scatter.fullness = length * length * (1.0 / 12);
    scatter.leg_ratio = thickest / thinnest;
    if constexpr (N == 6) set_lifts();
    is_from_centroid = read(problem.is_from_centroid);
    for (int i = 0; i < N; ++i) given_load[i] = read(problem.load[i]);
    set_load();
  }

  [[nodiscard]] Vector<N, V> to_group(Vector<N, V> q) const {
    q[2] = q[2] * per_radius;
    if constexpr (N == 6) {
      const Point<V> slope = lifts.tilt(q);
      q[4] = slope.y * per_radius;
      q[5] = -slope.x * per_radius;
    }
    return q;
  }

  // From the point that the given moments are about.
  [[nodiscard]] Point<V> arm_to_centroid() const {
    return {(1 - is_from_centroid) * centroid.x, (1 - is_from_centroid) * centroid.y};
  }

 private:
  void centre_lines(V per_area) {
    V own = 0;
    V apart = 0;
    for (std::size_t i = 0; i < count; ++i) {
      FrameLine<V>& line = lines[i];
      line.weight = line.weight * per_area;
      centres[i] = {centres[i].x - centroid.x, centres[i].y - centroid.y};
      own += line.weight * (line.half_length * line.half_length * (1.0 / 3));
      apart += line.weight * inner(centres[i], centres[i]);
    }
    per_radius = inverse_sqrt(own + apart);
    scatter.compactness = own * per_radius * per_radius;
    for (std::size_t i = 0; i < count; ++i) {
      FrameLine<V>& line = lines[i];
      Site<V>& s = line.middle;
      centres[i] = {centres[i].x * per_radius, centres[i].y * per_radius};
      line.half_length = line.half_length * per_radius;
      s.arm = centres[i].x * s.ty - centres[i].y * s.tx;
      s.along = inner(centres[i], {s.tx, s.ty});
      s.lift_x = s.lift_y = line.lift_x_rate = line.lift_y_rate = 0;
      leverage = max(leverage, abs(centres[i].x) + abs(centres[i].y) + line.half_length);
    }
  }

  // From the Cholesky factor of the second moments, which serves as well as principal axes.
  void set_lifts() {
    V xx = 0;
    V xy = 0;
    for (std::size_t i = 0; i < count; ++i) {
      const FrameLine<V>& line = lines[i];
      const V own = line.half_length * line.half_length * (1.0 / 3) * line.middle.tx;
      xx += line.weight * (centres[i].x * centres[i].x + own * line.middle.tx);
      xy += line.weight * (centres[i].x * centres[i].y + own * line.middle.ty);
    }
    breadth = xx * (1 - xx) - xy * xy;
    lifts.y = {inverse_sqrt(xx), 0};
    const V across = lifts.y.x * inverse_sqrt(breadth);
    lifts.x = {-xy * across, xx * across};
    for (std::size_t i = 0; i < count; ++i) {
      FrameLine<V>& line = lines[i];
      const Point<V> tangent{line.middle.tx, line.middle.ty};
      line.middle.lift_x = inner(lifts.x, centres[i]);
      line.middle.lift_y = inner(lifts.y, centres[i]);
      line.lift_x_rate = inner(lifts.x, tangent);
      line.lift_y_rate = inner(lifts.y, tangent);
      leverage = max(leverage, abs(line.middle.lift_x) + line.half_length * abs(line.lift_x_rate));
      leverage = max(leverage, abs(line.middle.lift_y) + line.half_length * abs(line.lift_y_rate));
    }
  }

  void set_load() {
    const Point<V> arm = arm_to_centroid();
    const Vector<N, V>& w = given_load;
    load = w;
    load[2] = (w[2] - arm.x * w[1] + arm.y * w[0]) * per_radius;
    if constexpr (N == 6) {
      const Point<V> first_moment{-w[5] - arm.x * w[3],
                                  w[4] - arm.y * w[3]};  // of the lifting force
      load[4] = inner(lifts.x, first_moment) * per_radius;
      load[5] = inner(lifts.y, first_moment) * per_radius;
    }
    per_load = inverse_sqrt(weldic::dot(load, load));
    load = times(per_load, load);
  }
};

}  // namespace weldic::WELDIC_ISA::lanes
