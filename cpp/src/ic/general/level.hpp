// Levels of accuracy. A solve starts at the cheapest and climbs until its error bound is met.
#pragma once

#include <algorithm>
#include <array>

#include "ic/kernel/rules.hpp"

namespace weldic {

template <class T>
struct Level {
  GradedLineRule<T> line_rule;
  GradedArcRules<T> arc_rules;
  // The error in the strength is at most work_error × error_growth + force_error × Root::skew.
  double work_error, force_error;
  double finest_tolerance;  // that iteration can reach, above the rounding
};

// A rule does less well where a short weld lies far from the rest, and on a law that is stretched.
template <class V>
inline V error_growth(const Law& law, V leverage) {
  using std::max;
  return (law.deformation_factor == 1 ? 1.0 : 2.0) * max(V(1), 0.35 * leverage);
}

struct Levels {
  // For the lane kernel's first steps. Each is exact for a uniform force, so that a load which the
  // elastic solution balances stays on it.
  std::array<GradedLineRule<float>, 3> rough;
  // For the general solver's first step, so it has no bounds.
  Level<float> first;
  std::array<Level<float>, 2> single;
  std::array<Level<double>, 2> full;
};

const Levels& levels();

}  // namespace weldic
