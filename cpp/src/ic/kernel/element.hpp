// One element of weld: its movement, its angle, and the force and stiffness that a law gives it.
#pragma once

#include "ic/kernel/problem.hpp"
#include "laws/element_law.hpp"
#include "simd/math.hpp"
#include "support/units.hpp"

namespace weldic::WELDIC_ISA {

// A rigid movement, in every lane.
template <int N, class V>
struct Field {
  std::array<V, N> q;
  // The laws are infinitely stiff at no movement, so they are made linear below this. The load
  // factor moves by about the floor's share of the movement, which is far below the tolerance.
  V floor_squared;

  template <class Part>
  WELDIC_INLINE explicit Field(const Vector<N, Part>& movement) {  // NOLINT(*-member-init)
    constexpr double floor = std::is_same_v<typename V::Scalar, float> ? 1e-5 : 1e-11;
    Part squares = 0;
    for (int i = 0; i < N; ++i) {
      q[i] = movement[i];
      squares += movement[i] * movement[i];
    }
    floor_squared = floor * floor * squares;
  }

  [[nodiscard]] WELDIC_INLINE Local<V> at(const Site<V>& site) const {
    Local<V> d{site.tx * q[0] + site.ty * q[1] + site.arm * q[2],
               site.tx * q[1] - site.ty * q[0] + site.along * q[2], 0};
    if constexpr (N == 6) d.lift = q[3] + site.lift_x * q[4] + site.lift_y * q[5];
    return d;
  }
};

template <int N, class V>
WELDIC_INLINE V dot(const Local<V>& a, const Local<V>& b) {
  const V in_plane = a.axial * b.axial + a.normal * b.normal;
  return N == 3 ? in_plane : in_plane + a.lift * b.lift;
}

// s a + t b
template <class V>
WELDIC_INLINE Local<V> combine(V s, const Local<V>& a, V t, const Local<V>& b) {
  return {s * a.axial + t * b.axial, s * a.normal + t * b.normal, s * a.lift + t * b.lift};
}

template <class V>
WELDIC_INLINE Local<V> scaled(V s, const Local<V>& a) {
  return {s * a.axial, s * a.normal, s * a.lift};
}

// An element's movement in polar form.
template <class V>
struct Slip {
  V size, inverse_size;
  Local<V> direction;
  Angle<V> theta;
  Local<V> turn;  // ∂θ / ∂ movement, in radians, times the size
};

template <int N, class V>
WELDIC_INLINE Slip<V> slip_of(const Local<V>& d, V floor_squared) {
  const V squared = dot<N>(d, d) + floor_squared;
  const V inverse_size = inverse_sqrt(squared);
  const Local<V> unit = scaled(inverse_size, d);
  const V cosine = abs(unit.axial);
  V sine = abs(unit.normal);
  Local<V> turn{0, select(d.normal < 0, -cosine, cosine), 0};
  if constexpr (N == 6) {
    const V sine_squared = unit.normal * unit.normal + unit.lift * unit.lift;
    const V inverse_sine = inverse_sqrt(sine_squared + 1e-30);
    sine = sine_squared * inverse_sine;
    turn = scaled(cosine * inverse_sine, unit);
  }
  turn.axial = select(d.axial < 0, sine, -sine);
  // tan(θ/2) stays within [0, 1], so one polynomial covers every angle.
  const V degrees = 2 * degrees_per_radian * atan(sine * inverse(1 + cosine));
  return {squared * inverse_size, inverse_size, unit, {degrees, sine, cosine}, turn};
}

// An element resists along its own movement, so its stiffness is
//   secant × I + direction ⊗ excess.
template <class V>
struct Resistance {
  V force, secant;
  Local<V> direction, excess;
};

// `strain` turns the slip into the law's deformation; forces are multiplied by `weight`.
template <class ElementLaw, class V>
WELDIC_INLINE Resistance<V> resistance(const ElementLaw& law, const Slip<V>& slip, V strain,
                                       V weight) {
  const ElementForce<V> r = law.force(slip.theta, strain * slip.size);
  const V force = r.value * weight;
  const V secant = force * slip.inverse_size;
  return {force, secant, slip.direction,
          combine(secant * (r.hardening - 1), slip.direction,
                  secant * (degrees_per_radian * r.per_degree), slip.turn)};
}

}  // namespace weldic::WELDIC_ISA
