// A pack of groups and their loads, in coordinates like those of geometry/frame.hpp: from the
// centroid, over the polar radius, and with an elastic stiffness that is the identity.
#pragma once

#include "ic/kernel/element.hpp"
#include "ic/lanes/problem.hpp"
#include "support/linear.hpp"

namespace weldic::WELDIC_ISA::lanes {

using V = Pack<float>;

struct Point {
  V x, y;
};

WELDIC_INLINE V inner(Point a, Point b) { return a.x * b.x + a.y * b.y; }

// A line's movement has M parts: axial and normal at its midpoint, and the normal's rate along it;
// then for N = 6 the lift and its rate.
template <int N>
inline constexpr int M = N == 3 ? 3 : 5;

template <int N>
struct Line {
  Site<V> middle;
  V lift_x_rate, lift_y_rate;
  Point centre;
  V half_length, leg;
  V weight;  // its share of the throat area

  [[nodiscard]] WELDIC_INLINE Vector<M<N>, V> movement(const Vector<N, V>& q) const {
    const Local<V> d = Field<N, V>(q).at(middle);
    if constexpr (N == 3) {
      return {d.axial, d.normal, q[2]};
    } else {
      return {d.axial, d.normal, q[2], d.lift, lift_x_rate * q[4] + lift_y_rate * q[5]};
    }
  }

  // The transpose of `movement`.
  [[nodiscard]] WELDIC_INLINE Vector<N, V> wrench(const Vector<M<N>, V>& f) const {
    Vector<N, V> w = about_origin<N>(middle, Local<V>{f[0], f[1], f[M<N> - 2]});
    w[2] += f[2];
    if constexpr (N == 6) {
      w[4] += lift_x_rate * f[4];
      w[5] += lift_y_rate * f[4];
    }
    return w;
  }
};

template <int N>
struct Frame {
  std::array<Line<N>, weldic::lanes::most_lines> lines;
  std::size_t count;
  Point centroid;
  V area = 0, per_radius;
  Point lift_x, lift_y;  // a site's lifts are these times its position
  V compactness, has_mixed_legs = 0, leverage = 1;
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
    Point sum{0, 0};
    for (std::size_t i = 0; i < count; ++i) {
      const weldic::lanes::Line<weldic::lanes::Floats>& given = problem.lines[i];
      Line<N>& line = lines[i];
      const Point span{read(given.dx), read(given.dy)};
      const V per_length = inverse_sqrt(inner(span, span));
      line.middle.tx = span.x * per_length;
      line.middle.ty = span.y * per_length;
      line.centre = {read(given.x), read(given.y)};
      line.half_length = 0.5 * inner(span, span) * per_length;
      line.weight = 2 * line.half_length * read(given.leg);
      line.leg = select(0 < read(given.leg), read(given.leg), V(1));
      line.middle.compliance = deformation_scales_with_leg ? inverse(line.leg) : V(1);
      has_mixed_legs = select(0 < abs(line.leg - 1), V(1), has_mixed_legs);
      area += line.weight;
      sum = {sum.x + line.weight * line.centre.x, sum.y + line.weight * line.centre.y};
    }
    const V per_area = inverse(area);
    centroid = {sum.x * per_area, sum.y * per_area};
    centre_lines(per_area);
    if constexpr (N == 6) set_lifts();
    is_from_centroid = read(problem.is_from_centroid);
    for (int i = 0; i < N; ++i) given_load[i] = read(problem.load[i]);
    set_load();
  }

  // The slope of the lift under a movement.
  [[nodiscard]] Point tilt(const Vector<N, V>& q) const {
    return {lift_x.x * q[4] + lift_y.x * q[5], lift_x.y * q[4] + lift_y.y * q[5]};
  }

  [[nodiscard]] Vector<N, V> to_group(Vector<N, V> q) const {
    q[2] = q[2] * per_radius;
    if constexpr (N == 6) {
      const Point slope = tilt(q);
      q[4] = slope.y * per_radius;
      q[5] = -slope.x * per_radius;
    }
    return q;
  }

  // From the point that the given moments are about.
  [[nodiscard]] Point arm_to_centroid() const {
    return {(1 - is_from_centroid) * centroid.x, (1 - is_from_centroid) * centroid.y};
  }

 private:
  void centre_lines(V per_area) {
    V own = 0;
    V apart = 0;
    for (std::size_t i = 0; i < count; ++i) {
      Line<N>& line = lines[i];
      line.weight = line.weight * per_area;
      line.centre = {line.centre.x - centroid.x, line.centre.y - centroid.y};
      own += line.weight * (line.half_length * line.half_length * (1.0 / 3));
      apart += line.weight * inner(line.centre, line.centre);
    }
    per_radius = inverse_sqrt(own + apart);
    compactness = own * per_radius * per_radius;
    for (std::size_t i = 0; i < count; ++i) {
      Line<N>& line = lines[i];
      Site<V>& s = line.middle;
      line.centre = {line.centre.x * per_radius, line.centre.y * per_radius};
      line.half_length = line.half_length * per_radius;
      s.arm = line.centre.x * s.ty - line.centre.y * s.tx;
      s.along = inner(line.centre, {s.tx, s.ty});
      s.lift_x = s.lift_y = line.lift_x_rate = line.lift_y_rate = 0;
      leverage = max(leverage, abs(line.centre.x) + abs(line.centre.y) + line.half_length);
    }
  }

  // From the Cholesky factor of the second moments, which serves as well as principal axes.
  void set_lifts() {
    V xx = 0;
    V xy = 0;
    for (std::size_t i = 0; i < count; ++i) {
      const Line<N>& line = lines[i];
      const V own = line.half_length * line.half_length * (1.0 / 3) * line.middle.tx;
      xx += line.weight * (line.centre.x * line.centre.x + own * line.middle.tx);
      xy += line.weight * (line.centre.x * line.centre.y + own * line.middle.ty);
    }
    breadth = xx * (1 - xx) - xy * xy;
    lift_y = {inverse_sqrt(xx), 0};
    const V across = lift_y.x * inverse_sqrt(breadth);
    lift_x = {-xy * across, xx * across};
    for (std::size_t i = 0; i < count; ++i) {
      Line<N>& line = lines[i];
      const Point tangent{line.middle.tx, line.middle.ty};
      line.middle.lift_x = inner(lift_x, line.centre);
      line.middle.lift_y = inner(lift_y, line.centre);
      line.lift_x_rate = inner(lift_x, tangent);
      line.lift_y_rate = inner(lift_y, tangent);
      leverage = max(leverage, abs(line.middle.lift_x) + line.half_length * abs(line.lift_x_rate));
      leverage = max(leverage, abs(line.middle.lift_y) + line.half_length * abs(line.lift_y_rate));
    }
  }

  void set_load() {
    const Point arm = arm_to_centroid();
    const Vector<N, V>& w = given_load;
    load = w;
    load[2] = (w[2] - arm.x * w[1] + arm.y * w[0]) * per_radius;
    if constexpr (N == 6) {
      const Point first_moment{-w[5] - arm.x * w[3], w[4] - arm.y * w[3]};  // of the lifting force
      load[4] = inner(lift_x, first_moment) * per_radius;
      load[5] = inner(lift_y, first_moment) * per_radius;
    }
    per_load = inverse_sqrt(weldic::dot(load, load));
    load = times(per_load, load);
  }
};

}  // namespace weldic::WELDIC_ISA::lanes
