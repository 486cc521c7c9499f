// Graded Gauss-Legendre rules.
#pragma once

#include <vector>

#include "ic/kernel/problem.hpp"

namespace weldic {

// Gauss points t on [0, 1], moved to t^grading, and mirrored about 0. The grading smooths the
// laws' powers of the distance from 0.
template <class T>
class GradedRule {
 public:
  GradedRule(std::size_t side, double grading);

  [[nodiscard]] Rule<T> view() const { return {nodes_.data(), weights_.data(), nodes_.size() / 2}; }

 private:
  std::vector<T> nodes_, weights_;
};

}  // namespace weldic
