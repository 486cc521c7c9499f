// The quadrature rules of the bearing solver, graded towards the neutral axis.
#pragma once

#include "bearing/problem.hpp"
#include "ic/kernel/rules.hpp"

namespace weldic::bearing {

template <class T, std::size_t Points, int Grading>
Quadrature<T> graded_rule() {
  static const GradedRule<T> mirrored(Points, Grading);
  const auto [nodes, weights, side] = mirrored.view();
  return {nodes + side, weights + side, side};
}

}  // namespace weldic::bearing
