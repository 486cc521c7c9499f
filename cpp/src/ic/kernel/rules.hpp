// Graded Gauss-Legendre rules.
#pragma once

#include <bit>
#include <initializer_list>
#include <limits>
#include <vector>

#include "ic/kernel/problem.hpp"

namespace weldic {

// Gauss points t on [0, 1], moved to t^grading, and mirrored about 0. The grading smooths the
// laws' powers of the distance from 0.
template <class T>
class GradedRule {
 public:
  GradedRule(std::size_t side, double grading);

  [[nodiscard]] Rule<T> view() const { return {nodes_.data(), weights_.data(), side_}; }

 private:
  std::size_t side_;
  std::vector<T> nodes_, weights_;
};

// One side of a graded rule, laid out for each way of spreading a line over the lanes.
template <class T>
class GradedLineRule {
 public:
  GradedLineRule(std::size_t side, double grading, Accuracy accuracy);

  // `spread` is a power of two.
  [[nodiscard]] LineRule<T> view(std::size_t spread) const {
    const auto& [nodes, weights] = layouts_[std::countr_zero(spread)];
    return {nodes.data(), weights.data(), nodes.size() / widest_pack, accuracy_};
  }

 private:
  struct Layout {
    std::vector<T> nodes, weights;
  };

  std::array<Layout, std::bit_width(widest_spread)> layouts_;
  Accuracy accuracy_;
};

// Rules for arcs, from the shortest to the one for any roughness.
template <class T>
class GradedArcRules {
 public:
  struct Tier {
    std::size_t side = 0;
    double grading = 1;
    double roughest = std::numeric_limits<double>::infinity();
  };

  GradedArcRules(std::initializer_list<Tier> tiers, int zooms);
  GradedArcRules(const GradedArcRules&) = delete;
  GradedArcRules& operator=(const GradedArcRules&) = delete;
  ~GradedArcRules() = default;

  [[nodiscard]] ArcScheme<T> view() const { return {views_.data(), zooms_}; }

 private:
  std::vector<GradedRule<T>> rules_;
  std::vector<ArcRule<T>> views_;
  int zooms_;
};

}  // namespace weldic
