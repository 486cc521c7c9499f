// What an element law takes and gives.
//
// Each law has the form R = strength(θ) × base(p)^exponent(θ), with p = rate(θ) × Δ. It is a small
// type, constructed from a `Law`, whose functions are templates over a Pack:
//   strength_coefficient()        a force of 1 is this × F_EXX × leg, per unit length
//   deformation_scales_with_leg   a deformation of 1 is one leg if true, and one inch if false
//   exponent_varies               whether the exponent depends on θ
//   ultimate_strength(angle), rate(degrees), exponent(degrees), base(p)
//   ductility(degrees), which is smooth, and ultimate_deformation(ductility)
#pragma once

#include <cstdint>
#include <numbers>

#include "simd/inline.hpp"

namespace weldic {

// How closely a law's terms are followed: by short polynomials, which is enough for the first
// steps of a solve, or as they are written.
enum class Accuracy : std::uint8_t { rough, exact };

// θ, between an element's movement and the weld's axis.
template <class V>
struct Angle {
  V degrees, sine, cosine;
};

template <class V>
struct OfAngle {
  V value;
  V per_degree;  // ∂ ln value / ∂θ
};

template <class V>
struct Base {
  V value;
  V growth;  // ∂ ln value / ∂ ln p
};

template <class V>
struct ElementForce {
  V value;
  V per_degree;  // ∂ ln R / ∂θ
  V hardening;   // ∂ ln R / ∂ ln Δ
};

// Δu
template <class ElementLaw, class V>
WELDIC_INLINE OfAngle<V> fracture_at(const ElementLaw& law, V degrees) {
  return law.ultimate_deformation(law.ductility(degrees));
}

// All that a law's force takes from θ.
template <class V>
struct Terms {
  OfAngle<V> strength, rate, exponent;
};

template <class ElementLaw, class V>
WELDIC_INLINE Terms<V> terms_of(const ElementLaw& law, const Angle<V>& theta) {
  return {law.ultimate_strength(theta), law.rate(theta.degrees), law.exponent(theta.degrees)};
}

// `share` is base^exponent, and `log2_share` its logarithm.
template <class ElementLaw, class V>
WELDIC_INLINE ElementForce<V> compose(const Terms<V>& terms, V base_growth, V log2_share, V share) {
  const V hardening = terms.exponent.value * base_growth;
  V per_degree = terms.strength.per_degree + hardening * terms.rate.per_degree;
  if constexpr (ElementLaw::exponent_varies) {
    per_degree += (std::numbers::ln2 * terms.exponent.per_degree) * log2_share;
  }
  return {terms.strength.value * share, per_degree, hardening};
}

template <class ElementLaw, class V>
WELDIC_INLINE ElementForce<V> element_force(const ElementLaw& law, const Angle<V>& theta,
                                            V deformation) {
  const Terms<V> terms = terms_of(law, theta);
  const Base<V> base = law.base(terms.rate.value * deformation);
  const V log2_share = terms.exponent.value * log2(base.value);
  return compose<ElementLaw>(terms, base.growth, log2_share, exp2(log2_share));
}

}  // namespace weldic
