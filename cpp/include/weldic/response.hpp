/// @file
/// The load-deformation curve of a group, up to first fracture.
#pragma once

#include <span>

#include "weldic/export.h"
#include "weldic/solve.hpp"

namespace weldic {

/// The least fraction, other than zero, at which an equilibrium is sought.
inline constexpr double min_response_fraction = 1e-6;

/// One equilibrium on the curve.
struct ResponsePoint {
  double fraction = no_value;     ///< of its ultimate deformation, that the critical element has
  double load_factor = no_value;  ///< the load times this is carried
  Movement movement{};            ///< of the connected part, under that load
};

/// The landmarks of a curve. It reads as a failure until they are found.
struct Response {
  Status status = Status::not_converged;             ///< no point has a value unless it is ok
  const char* message = "no equilibrium was found";  ///< why not, as static text; "" on success
  /// Where the load factor first reaches 1. It has no value if that is beyond the peak, below
  /// `min_response_fraction`, or within a jump of the curve.
  ResponsePoint applied{};
  ResponsePoint peak{};      ///< the greatest load factor
  ResponsePoint fracture{};  ///< the end of the curve, which is what Solver::solve gives
};

/// Follows the solver's group as the load grows in proportion.
///
/// It fills `curve` with a point for each of `fractions`, which are 0, or from 1e-6 to 1. Spans of
/// unequal size give Status::invalid_input. The peak and the applied load are found by searches of
/// their own, to `tolerance`, which should be the solver's. If any equilibrium fails, no point has
/// a value.
WELDIC_API Response response(Solver& solver, const Load& load, std::span<const double> fractions,
                             std::span<ResponsePoint> curve,
                             double tolerance = Options{}.tolerance);

}  // namespace weldic
