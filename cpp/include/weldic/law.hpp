/// @file
/// The load-deformation laws of a fillet weld element.
#pragma once

#include <cstdint>

#include "weldic/export.h"
#include "weldic/group.hpp"
#include "weldic/status.hpp"

namespace weldic {

/// How the force in a short piece of fillet grows with its deformation, and when it breaks.
struct Law {
  /// The published laws.
  enum class Kind : std::uint8_t {
    lesik_kennedy = 0,  ///< Lesik and Kennedy's, which AISC 360 uses
    butler_kulak = 1    ///< Butler and Kulak's, a fit to tests that is far stronger
  };
  Kind kind = Kind::lesik_kennedy;  ///< which of them
  /// Scales Butler-Kulak's strength to match coupon tests, from 0.1 to 4. Lesik-Kennedy needs 1.
  double strength_factor = 1;
  /// The same for the ultimate deformation.
  double deformation_factor = 1;
};

/// One point on an element's curve, and the curve's limits at that angle.
struct ElementResponse {
  double force = no_value;              ///< per unit length; zero beyond the ultimate deformation
  double ultimate_strength = no_value;  ///< the law's nominal force per unit length
  double ultimate_deformation = no_value;  ///< the movement at which the element breaks
};

/// The force in an equal fillet that has moved by the length `deformation`, which is zero or more.
/// `angle` is between that movement and the weld's axis, from 0 to 90. `leg` and `fexx` are as in a
/// Group. Input that is out of range gives NaN in every field.
WELDIC_API ElementResponse element_response(const Law& law, double angle, double deformation,
                                            double leg, double fexx, Units units);

}  // namespace weldic
