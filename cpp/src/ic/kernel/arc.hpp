// Elements on a circular weld: where they are, and how they move.
#pragma once

#include "ic/kernel/element.hpp"

namespace weldic::WELDIC_ISA {

// φ, the angle from an arc's midpoint.
template <class V>
struct Turn {
  V sine, versine;
};

template <class V>
WELDIC_INLINE Turn<V> turn_of(V angle) {
  return {sin(angle), versine(angle)};
}

// One arc, as numbers or in every lane.
template <class V>
class ArcSites {
 public:
  template <class T>
  WELDIC_INLINE ArcSites(const Problem<T>& problem, const FrameArc& arc)
      : x_(arc.x),
        y_(arc.y),
        tx_(arc.tx),
        ty_(arc.ty),
        radius_(arc.radius),
        compliance_(arc.compliance),
        lift_x_per_y_(problem.lift_x_per_y),
        lift_y_per_x_(problem.lift_y_per_x) {}

  [[nodiscard]] WELDIC_INLINE Site<V> at(const Turn<V>& turn) const {
    const V dx = tx_ * turn.sine - ty_ * turn.versine;
    const V dy = ty_ * turn.sine + tx_ * turn.versine;
    const V x = x_ + radius_ * dx;
    const V y = y_ + radius_ * dy;
    const V tx = tx_ - dy;
    const V ty = ty_ + dx;
    return {tx,         ty, x * ty - y * tx, x * tx + y * ty, y * lift_x_per_y_, x * lift_y_per_x_,
            compliance_};
  }

 private:
  V x_, y_, tx_, ty_, radius_, compliance_, lift_x_per_y_, lift_y_per_x_;
};

// One component of the movement along an arc: middle + per_sine × sin φ + per_versine × (1 − cos
// φ). Told from the midpoint, it keeps its digits on a shallow arc.
template <class V>
struct Wave {
  V middle, per_sine, per_versine;

  [[nodiscard]] WELDIC_INLINE V at(const Turn<V>& turn) const {
    return middle + per_sine * turn.sine + per_versine * turn.versine;
  }
  [[nodiscard]] WELDIC_INLINE V amplitude_squared() const {
    return per_sine * per_sine + per_versine * per_versine;
  }
};

// The movement of an arc's elements, as numbers or in every lane.
template <int N, class V>
struct ArcMovement {
  Wave<V> axial, normal, lift;

  [[nodiscard]] WELDIC_INLINE Local<V> at(const Turn<V>& turn) const {
    return {axial.at(turn), normal.at(turn), N == 6 ? lift.at(turn) : V(0)};
  }

  template <class To>
  [[nodiscard]] WELDIC_INLINE ArcMovement<N, To> in_lanes() const {
    const auto spread = [](const Wave<V>& w) {
      return Wave<To>{w.middle, w.per_sine, w.per_versine};
    };
    return {spread(axial), spread(normal), spread(lift)};
  }
};

template <int N, class T>
WELDIC_INLINE ArcMovement<N, double> movement_of(const Problem<T>& problem, const FrameArc& arc,
                                                 const Vector<N>& q) {
  const double ux = q[0] - q[2] * arc.y;
  const double uy = q[1] + q[2] * arc.x;
  const double axial = arc.tx * ux + arc.ty * uy;
  const double normal = arc.tx * uy - arc.ty * ux;
  const double lead = q[2] * arc.radius - axial;
  ArcMovement<N, double> movement{{axial, normal, lead}, {normal, lead, -normal}, {}};
  if constexpr (N == 6) {
    const double per_x = q[5] * problem.lift_y_per_x;
    const double per_y = q[4] * problem.lift_x_per_y;
    movement.lift = {q[3] + per_x * arc.x + per_y * arc.y,
                     arc.radius * (arc.tx * per_x + arc.ty * per_y),
                     arc.radius * (arc.tx * per_y - arc.ty * per_x)};
  }
  return movement;
}

}  // namespace weldic::WELDIC_ISA
