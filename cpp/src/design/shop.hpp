// Shop sizes, and the rounding that must not decide a verdict.
#pragma once

#include <algorithm>
#include <cmath>

#include "weldic/group.hpp"

namespace weldic::design {

// A value that is exactly on a limit stays on it after a change of units.
inline constexpr double rounding = 1e-12;

// An exact size times this passes a check that works it out anew.
inline constexpr double sizing_margin = 1 + 1e-10;

// `value`, or `limit` if only rounding parts the two.
inline double snapped_to(double limit, double value) {
  return std::abs(value - limit) <= rounding * limit ? limit : value;
}

// 1/16 in or 1 mm.
constexpr double shop_step(Units units) { return units == Units::kip_in ? 1.0 / 16 : 1; }

// The next multiple of `step`. A value that is one to within rounding stays.
inline double round_up(double value, double step) {
  return std::ceil(value / step * (1 - 0.1 * rounding)) * step;
}

// The least shop size that is no less than `required`.
inline double shop_size(double required, Units units) {
  return std::max(round_up(required, shop_step(units)), shop_step(units));
}

}  // namespace weldic::design
