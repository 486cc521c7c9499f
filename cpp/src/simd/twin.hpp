// Twin<V>: two packs that go through the same formula side by side.
//
// A law is one long chain of dependent instructions. Two chains, interleaved, keep the processor's
// units busy while each waits.
#pragma once

#include "simd/math.hpp"

namespace weldic::WELDIC_ISA {

template <class V>
struct Twin {
  using Scalar = typename V::Scalar;
  struct Mask {
    typename V::Mask a, b;
  };

  V a, b;

  Twin() = default;
  WELDIC_INLINE Twin(V first, V second) : a(first), b(second) {}
  WELDIC_INLINE Twin(V both) : a(both), b(both) {}       // NOLINT(*-explicit-*)
  WELDIC_INLINE Twin(double both) : a(both), b(both) {}  // NOLINT(*-explicit-*)

  friend WELDIC_INLINE Twin operator+(Twin x, Twin y) { return {x.a + y.a, x.b + y.b}; }
  friend WELDIC_INLINE Twin operator-(Twin x, Twin y) { return {x.a - y.a, x.b - y.b}; }
  friend WELDIC_INLINE Twin operator*(Twin x, Twin y) { return {x.a * y.a, x.b * y.b}; }
  friend WELDIC_INLINE Twin operator-(Twin x) { return {-x.a, -x.b}; }
  friend WELDIC_INLINE Mask operator<(Twin x, Twin y) { return {x.a < y.a, x.b < y.b}; }
  WELDIC_INLINE Twin& operator+=(Twin other) { return *this = *this + other; }

  friend WELDIC_INLINE Twin select(Mask where, Twin x, Twin y) {
    return {select(where.a, x.a, y.a), select(where.b, x.b, y.b)};
  }
  friend WELDIC_INLINE Twin min(Twin x, Twin y) { return {min(x.a, y.a), min(x.b, y.b)}; }
  friend WELDIC_INLINE Twin abs(Twin x) { return {abs(x.a), abs(x.b)}; }
  friend WELDIC_INLINE Twin inverse(Twin x) { return {inverse(x.a), inverse(x.b)}; }
  friend WELDIC_INLINE Twin inverse_sqrt(Twin x) { return {inverse_sqrt(x.a), inverse_sqrt(x.b)}; }
  friend WELDIC_INLINE Twin root(Twin x) { return {root(x.a), root(x.b)}; }
  friend WELDIC_INLINE Twin atan(Twin x) { return {atan(x.a), atan(x.b)}; }
  friend WELDIC_INLINE Twin log2(Twin x) { return {log2(x.a), log2(x.b)}; }
  friend WELDIC_INLINE Twin exp2(Twin x) { return {exp2(x.a), exp2(x.b)}; }
  friend WELDIC_INLINE Twin exp(Twin x) { return {exp(x.a), exp(x.b)}; }
  friend WELDIC_INLINE Twin pow(Twin x, Twin exponent) { return exp2(exponent * log2(x)); }
  friend WELDIC_INLINE Twin one_minus_decay(Twin x) {
    return {one_minus_decay(x.a), one_minus_decay(x.b)};
  }
};

}  // namespace weldic::WELDIC_ISA
