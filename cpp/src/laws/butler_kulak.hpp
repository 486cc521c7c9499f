// Butler and Kulak (1971), "Strength of Fillet Welds as a Function of Direction of Load", Eqs. 1
// to 5, which are in kips and inches for a 1/4 in E60 weld. The coupon factors follow Dawe and
// Kulak (1972), "Behaviour of Welded Connections under Combined Shear and Moment", Appendix B.
#pragma once

#include "laws/element_law.hpp"
#include "weldic/law.hpp"

namespace weldic {

class ButlerKulak {
 public:
  static constexpr bool deformation_scales_with_leg = false;
  static constexpr bool exponent_varies = true;

  constexpr explicit ButlerKulak(const Law& law)
      : strength_factor_(law.strength_factor), deformation_factor_(law.deformation_factor) {}

  // Coupons outside these ranges are in the wrong units, or are not fillet welds.
  static constexpr bool accepts(const Law& law) {
    return law.strength_factor >= 0.1 && law.strength_factor <= 4 &&
           law.deformation_factor >= 0.1 && law.deformation_factor <= 4;
  }

  [[nodiscard]] constexpr double strength_coefficient() const {
    return strength_factor_ / (0.25 * 60);
  }

  template <class V>
  static WELDIC_INLINE OfAngle<V> ultimate_strength(const Angle<V>& theta) {  // Eq. 2
    const V above = 10 + theta.degrees;
    const V below = 0.92 + 0.0603 * theta.degrees;
    const V both = inverse(above * below);
    return {above * above * both, (0.92 - 10 * 0.0603) * both};
  }

  template <class V>
  static WELDIC_INLINE OfAngle<V> ductility(V degrees) {  // Eq. 3
    return {0.225 * pow(degrees + 5, -0.47), -0.47 * inverse(degrees + 5)};
  }

  template <class V>
  [[nodiscard]] WELDIC_INLINE OfAngle<V> ultimate_deformation(const OfAngle<V>& ductility) const {
    return {deformation_factor_ * ductility.value, ductility.per_degree};
  }

  template <class V>
  static WELDIC_INLINE OfAngle<V> rate(V degrees) {  // μ, Eq. 4
    return {75 * exp(0.0114 * degrees), 0.0114};
  }

  template <class V>
  static WELDIC_INLINE OfAngle<V> exponent(V degrees) {  // λ, Eq. 5
    return {0.4 * exp(0.0146 * degrees), 0.0146};
  }

  template <class V>
  static WELDIC_INLINE Base<V> base(V p) {  // Eq. 1
    const V rise = one_minus_decay(p);
    return {rise, p * (inverse(rise) - 1)};
  }

 private:
  double strength_factor_, deformation_factor_;
};

}  // namespace weldic
