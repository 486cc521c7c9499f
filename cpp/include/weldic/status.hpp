// What became of one connection.
#pragma once

#include <cstdint>
#include <limits>

namespace weldic {

enum class Status : std::uint8_t {
  ok = 0,
  invalid_input = 1,
  cannot_resist = 2,
  not_converged = 3,
  nothing_passes = 5,  // no size does
};

// The value of every result until an analysis has succeeded.
inline constexpr double no_value = std::numeric_limits<double>::quiet_NaN();

}  // namespace weldic
