// A pack of straight welds: how each moves, and which of its ends could fracture.
#pragma once

#include "ic/kernel/element.hpp"
#include "ic/kernel/springs.hpp"

namespace weldic::WELDIC_ISA {

// A line's movement has M parts: axial and normal at its midpoint, and the normal's rate along it;
// then for N = 6 the lift and its rate.
template <int N>
inline constexpr int M = N == 3 ? 3 : 5;

template <int N, class V>
WELDIC_INLINE Vector<M<N>, V> movement_of(const FrameLine<V>& line, const Vector<N, V>& q) {
  const Local<V> d = movement_at<N>(line.middle, q);
  if constexpr (N == 3) {
    return {d.axial, d.normal, q[2]};
  } else {
    return {d.axial, d.normal, q[2], d.lift, line.lift_x_rate * q[4] + line.lift_y_rate * q[5]};
  }
}

// The transpose of `movement_of`.
template <int N, class V>
WELDIC_INLINE Vector<N, V> wrench_of(const FrameLine<V>& line, const Vector<M<N>, V>& f) {
  Vector<N, V> w = about_origin<N>(line.middle, Local<V>{f[0], f[1], f[M<N> - 2]});
  w[2] += f[2];
  if constexpr (N == 6) {
    w[4] += line.lift_x_rate * f[4];
    w[5] += line.lift_y_rate * f[4];
  }
  return w;
}

// The same line, told from a point at an offset from its midpoint.
template <class V>
WELDIC_INLINE FrameLine<V> told_from(FrameLine<V> line, V offset) {
  line.middle.along += offset;
  line.middle.lift_x += offset * line.lift_x_rate;
  line.middle.lift_y += offset * line.lift_y_rate;
  return line;
}

template <int N, class V>
WELDIC_INLINE Local<V> movement_at(const Vector<M<N>, V>& p, V offset) {
  Local<V> d{p[0], p[1] + offset * p[2], 0};
  if constexpr (N == 6) d.lift = p[3] + offset * p[4];
  return d;
}

// Half the rate at which the square of the movement grows along a line, at its midpoint.
template <int N, class V>
WELDIC_INLINE V rise_of(const Vector<M<N>, V>& p) {
  if constexpr (N == 6) return p[1] * p[2] + p[3] * p[4];
  return p[1] * p[2];
}

// The offset at which a line moves least: in the plane, the foot of the perpendicular from the
// centre. Its forces are not smooth there.
template <int N, class V>
WELDIC_INLINE V foot_of(const Vector<M<N>, V>& p, V half_length) {
  V rate_squared = p[2] * p[2] + 1e-30;
  if constexpr (N == 6) rate_squared += p[4] * p[4];
  return min(max(-rise_of<N>(p) * inverse(rate_squared), -half_length), half_length);
}

// The end of a line that could fracture. Both ends move equally along the line, so the one that
// moves further has the greater θ too, and the lower Δu.
template <class V>
struct LineEnd {
  V offset;
  Slip<V> slip;

  LineEnd() = default;

  template <int N>
  WELDIC_INLINE LineEnd(const FrameLine<V>& line, const Field<N, V>& field, Probe<V>& probe) {
    const Vector<M<N>, V> p = movement_of<N>(line, field.q);
    offset = select(0 < rise_of<N>(p), line.half_length, -line.half_length);
    slip = slip_of<N>(movement_at<N>(p, offset), field.floor_squared);
    probe.along = slip.along;
    probe.across = slip.across;
    probe.compliance = line.middle.compliance;
  }

  // ∂ ln demand / ∂ the end's movement
  [[nodiscard]] WELDIC_INLINE Local<V> slope(const Probe<V>& probe) const {
    return slip.chain(probe.per_along, probe.per_across);
  }
};

}  // namespace weldic::WELDIC_ISA
