// Lesik and Kennedy's law, in the form that the AISC Manual's Tables 8-4 to 8-11a are built on:
//   R = 0.60 F_EXX (w √½) (1 + 0.5 sin^1.5 θ) [p (1.9 − 0.9 p)]^0.3,   p = Δ / Δm
//   Δm = 0.209 (θ + 2)^−0.32 w,   Δu = min(1.087 (θ + 6)^−0.65, 0.17) w
#pragma once

#include "laws/element_law.hpp"
#include "support/units.hpp"
#include "weldic/law.hpp"

namespace weldic {

struct LesikKennedy {
  static constexpr bool deformation_scales_with_leg = true;
  static constexpr bool exponent_varies = false;

  constexpr explicit LesikKennedy(const Law& /*law*/) {}

  static constexpr bool accepts(const Law& law) {
    return law.strength_factor == 1 && law.deformation_factor == 1;
  }

  static constexpr double strength_coefficient() { return 0.60 * throat_per_leg; }

  template <class V>
  static WELDIC_INLINE OfAngle<V> ultimate_strength(const Angle<V>& theta) {
    const V root_sine = root(theta.sine);
    const V strength = 1 + 0.5 * theta.sine * root_sine;
    return {strength, 0.75 * radians_per_degree * root_sine * theta.cosine * inverse(strength)};
  }

  template <class V>
  static WELDIC_INLINE OfAngle<V> ductility(V degrees) {
    return {1.087 * pow(degrees + 6, -0.65), -0.65 * inverse(degrees + 6)};
  }

  template <class V>
  static WELDIC_INLINE OfAngle<V> ultimate_deformation(const OfAngle<V>& ductility) {
    return {min(ductility.value, 0.17), select(ductility.value < 0.17, ductility.per_degree, V(0))};
  }

  template <class V>
  static WELDIC_INLINE OfAngle<V> rate(V degrees) {  // 1 / Δm
    return {(1 / 0.209) * pow(degrees + 2, 0.32), 0.32 * inverse(degrees + 2)};
  }

  template <class V>
  static WELDIC_INLINE OfAngle<V> exponent(V /*degrees*/) {
    return {0.3, 0};
  }

  template <class V>
  static WELDIC_INLINE Base<V> base(V p) {
    const V fall = 1.9 - 0.9 * p;
    return {p * fall, 2 - 1.9 * inverse(fall)};
  }
};

}  // namespace weldic
