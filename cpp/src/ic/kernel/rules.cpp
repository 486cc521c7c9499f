#include "ic/kernel/rules.hpp"

#include <cmath>
#include <numbers>

namespace weldic {
namespace {

struct Legendre {
  double value, slope;
};

Legendre legendre(std::size_t degree, double x) {
  double previous = 1;
  double value = x;
  for (std::size_t i = 2; i <= degree; ++i) {
    const auto k = static_cast<double>(i);
    const double next = ((2 * k - 1) * x * value - (k - 1) * previous) / k;
    previous = value;
    value = next;
  }
  return {value, static_cast<double>(degree) * (x * value - previous) / (x * x - 1)};
}

}  // namespace

template <class T>
GradedRule<T>::GradedRule(std::size_t side, double grading)
    : side_(side), nodes_(2 * side + widest_pack), weights_(2 * side + widest_pack) {
  constexpr int newton_steps = 6;
  for (std::size_t i = 0; i < side; ++i) {
    double x = -std::cos(std::numbers::pi * (static_cast<double>(i) + 0.75) /
                         (static_cast<double>(side) + 0.5));
    for (int step = 0; step < newton_steps; ++step) {
      const Legendre p = legendre(side, x);
      x -= p.value / p.slope;
    }
    const double slope = legendre(side, x).slope;
    const double t = (1 + x) / 2;
    const double weight = grading * std::pow(t, grading - 1) / ((1 - x * x) * slope * slope);
    nodes_[side + i] = static_cast<T>(std::pow(t, grading));
    nodes_[side - 1 - i] = -nodes_[side + i];
    weights_[side + i] = weights_[side - 1 - i] = static_cast<T>(weight);
  }
}

template <class T>
GradedLineRule<T>::GradedLineRule(std::size_t side, double grading, Accuracy accuracy)
    : accuracy_(accuracy) {
  const GradedRule<T> mirrored(side, grading);
  const Rule<T> rule = mirrored.view();
  for (std::size_t spread = 1; spread <= widest_spread; spread *= 2) {
    auto& [nodes, weights] = layouts_[std::countr_zero(spread)];
    for (std::size_t first = 0; first < side; first += spread) {
      for (std::size_t lane = 0; lane < widest_pack; ++lane) {
        const std::size_t point = first + lane % spread;
        nodes.push_back(point < side ? rule.nodes[side + point] : 1);
        weights.push_back(point < side ? rule.weights[side + point] : 0);
      }
    }
  }
}

template <class T>
GradedArcRules<T>::GradedArcRules(std::initializer_list<Tier> tiers, int zooms) : zooms_(zooms) {
  rules_.reserve(tiers.size());
  for (const Tier& tier : tiers) {
    views_.push_back({rules_.emplace_back(tier.side, tier.grading).view(), tier.roughest});
  }
}

template class GradedArcRules<float>;
template class GradedArcRules<double>;
template class GradedRule<float>;
template class GradedRule<double>;
template class GradedLineRule<float>;
template class GradedLineRule<double>;

}  // namespace weldic
