// How a line's ends and leg pull on the load factor, as in pulls.hpp. It all follows from the force
// and the stiffness that are already added up, so it needs no integration of its own.
#pragma once

#include "ic/kernel/line_forces.hpp"

namespace weldic::WELDIC_ISA {

template <class V>
struct Point {
  V x, y;
};

template <class V>
WELDIC_INLINE V inner(Point<V> a, Point<V> b) {
  return a.x * b.x + a.y * b.y;
}

// A site's lift_x and lift_y are these times its position.
template <class V>
struct Lifts {
  Point<V> x, y;

  // The slope of the lift under a movement.
  [[nodiscard]] WELDIC_INLINE Point<V> tilt(const Vector<6, V>& q) const {
    return {x.x * q[4] + y.x * q[5], x.y * q[4] + y.y * q[5]};
  }
};

// How some work changes as a line shifts, and as it turns and stretches about one of its points.
template <class V>
struct LinePull {
  V along = 0, across = 0, turn = 0, stretch = 0;

  // Adds that of `force` on the line's movement under q.
  template <int N>
  WELDIC_INLINE void add(const Lifts<V>& lifts, const FrameLine<V>& line, const Vector<N, V>& q,
                         const Vector<M<N>, V>& force) {
    const Vector<M<N>, V> p = movement_of<N>(line, q);
    along += force[1] * p[2];
    across += -force[0] * p[2];
    turn += force[0] * p[1] - force[1] * p[0];
    stretch += force[2] * p[2];
    if constexpr (N == 6) {
      const V tilt_across = inner(lifts.tilt(q), {-line.middle.ty, line.middle.tx});
      along += force[3] * p[4];
      across += force[3] * tilt_across;
      turn += force[4] * tilt_across;
      stretch += force[4] * p[4];
    }
  }
};

template <int N, class V>
struct LineAdjoint {
  Lifts<V> lifts;
  Vector<N, V> movement, virtual_movement;
  Point<V> per_centroid;  // a load that is placed from the centroid follows it
  bool deformation_scales_with_leg;
};

// `end` is the offset of the line's critical end, and `slope` that of its ln demand, times the
// share which that has in the load factor. The derivative by the leg is that by its logarithm.
template <int N, class V>
WELDIC_INLINE LineGradient<V> gradient_of(const LineAdjoint<N, V>& adjoint,
                                          const FrameLine<V>& given, const LineForces<N, V>& own,
                                          V end, const Local<V>& slope) {
  const FrameLine<V> line = told_from(given, own.foot);
  const Vector<M<N>, V> imagined = movement_of<N>(line, adjoint.virtual_movement);
  const V reach = end - own.foot;
  Vector<M<N>, V> work_rate{slope.axial, slope.normal, slope.normal * reach};
  if constexpr (N == 6) {
    work_rate[3] = slope.lift;
    work_rate[4] = slope.lift * reach;
  }
  for (int j = 0; j < M<N>; ++j) work_rate[j] += weldic::dot(own.stiffness[j], imagined);
  LinePull<V> pull;
  pull.template add<N>(adjoint.lifts, line, adjoint.movement, work_rate);
  pull.template add<N>(adjoint.lifts, line, adjoint.virtual_movement, own.force);

  const Site<V>& middle = given.middle;
  const auto to_axes = [&](V along, V across) {
    return Point<V>{along * middle.tx - across * middle.ty, along * middle.ty + across * middle.tx};
  };
  const Point<V> drawn{given.weight * adjoint.per_centroid.x,
                       given.weight * adjoint.per_centroid.y};
  const V per_area =
      weldic::dot(own.force, imagined) + inner(drawn, to_axes(middle.along, -middle.arm));
  const V per_compliance = adjoint.deformation_scales_with_leg
                               ? weldic::dot(work_rate, movement_of<N>(line, adjoint.movement))
                               : V(0);
  const Point<V> shift = to_axes(pull.along, pull.across);
  const Point<V> each{0.5 * (shift.x + drawn.x), 0.5 * (shift.y + drawn.y)};
  const V per_length = inverse(2 * given.half_length);
  const Point<V> apart = to_axes((pull.stretch + own.foot * pull.along + per_area) * per_length,
                                 (pull.turn + own.foot * pull.across) * per_length);
  return {each.x - apart.x, each.y - apart.y, each.x + apart.x, each.y + apart.y,
          per_area - per_compliance};
}

}  // namespace weldic::WELDIC_ISA
