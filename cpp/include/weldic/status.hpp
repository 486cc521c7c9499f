/// @file
/// What became of one connection.
///
/// Bad input and failed solves are not exceptions. Each result has a `status` and a `message`, and
/// reads as a failure until it is filled. Any function that allocates may throw std::bad_alloc, and
/// the few other exceptions are named where they are thrown.
#pragma once

#include <cstdint>
#include <limits>

namespace weldic {

/// Whether a result has an answer. A later version may add more, but changes no value.
enum class Status : std::uint8_t {
  /// There is an answer. That answer may be that the weld fails: read the verdict's `passed`.
  ok = 0,
  /// A value is not allowed, such as a negative leg, a NaN, unset units, an unknown code, or a kind
  /// of weld that the code does not cover.
  invalid_input = 1,
  /// The welds lie on one line, and the load has a moment about it; or it pulls on plugs or slots.
  cannot_resist = 2,
  /// No equilibrium was found.
  not_converged = 3,
  /// No size passes the code. The sizing's `obstacle` says why.
  nothing_passes = 5,
};

/// The value of a result's numbers until an analysis has succeeded. Test for it with std::isnan.
inline constexpr double no_value = std::numeric_limits<double>::quiet_NaN();

}  // namespace weldic
