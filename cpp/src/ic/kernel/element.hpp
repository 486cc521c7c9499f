// One element of weld: how it moves, and what a law sees of that.
#pragma once

#include "ic/kernel/problem.hpp"
#include "simd/math.hpp"

namespace weldic::WELDIC_ISA {

template <int N, class V>
WELDIC_INLINE Local<V> movement_at(const Site<V>& site, const Vector<N, V>& q) {
  Local<V> d{site.tx * q[0] + site.ty * q[1] + site.arm * q[2],
             site.tx * q[1] - site.ty * q[0] + site.along * q[2], 0};
  if constexpr (N == 6) d.lift = q[3] + site.lift_x * q[4] + site.lift_y * q[5];
  return d;
}

// A rigid movement, in every lane.
template <int N, class V>
struct Field {
  std::array<V, N> q;
  // The laws are infinitely stiff at no movement, so they are made linear below this. The load
  // factor moves by less than the floor's share of the movement, which is far below the tolerance.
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
    return movement_at<N>(site, q);
  }
};

template <int N, class V>
WELDIC_INLINE V dot(const Local<V>& a, const Local<V>& b) {
  const V in_plane = a.axial * b.axial + a.normal * b.normal;
  return N == 3 ? in_plane : in_plane + a.lift * b.lift;
}

template <class T>
WELDIC_INLINE Local<double> lane(const Local<Pack<T>>& d, std::size_t i) {
  return {lane(d.axial, i), lane(d.normal, i), lane(d.lift, i)};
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

template <class V>
struct Distance {
  V value, inverse;
};

template <class V>
WELDIC_INLINE Distance<V> root_of(V squared) {
  const V value = root(squared);
  return {value, inverse(value)};
}

// A law sees only how far an element moves along its weld, and how far across it.
template <class V>
struct Slip {
  V along, across;
  Local<V> slopes;  // of `along` by the axial movement, and of `across` by the other two

  // The slope of a function by the movement, from its slopes by these distances.
  [[nodiscard]] WELDIC_INLINE Local<V> chain(V per_along, V per_across) const {
    return {per_along * slopes.axial, per_across * slopes.normal, per_across * slopes.lift};
  }
};

template <class V>
WELDIC_INLINE Distance<V> along_weld(V axial, V floor_squared) {
  return root_of(axial * axial + floor_squared);
}

template <class V>
WELDIC_INLINE Distance<V> across_weld(V normal, V lift) {
  return root_of(normal * normal + (lift * lift + 1e-30));
}

template <int N, class V>
WELDIC_INLINE Slip<V> slip_of(const Local<V>& d, V floor_squared) {
  const Distance<V> along = along_weld(d.axial, floor_squared);
  const V sense = d.axial * along.inverse;
  if constexpr (N == 3) {
    return {along.value, abs(d.normal), {sense, with_sign_of(d.normal, 1), 0}};
  } else {
    const Distance<V> across = across_weld(d.normal, d.lift);
    return {along.value, across.value, {sense, d.normal * across.inverse, d.lift * across.inverse}};
  }
}

}  // namespace weldic::WELDIC_ISA
