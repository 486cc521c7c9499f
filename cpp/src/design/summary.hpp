// The sink that keeps only what a verdict and a sizing need.
#pragma once

#include <array>
#include <cmath>

#include "design/sink.hpp"

namespace weldic::design {

// The greatest of some utilizations. A tie goes to the first.
struct Worst {
  Limit limit = Limit::none;
  double utilization = -1;

  void consider(Limit other, double ratio) {
    if (ratio > utilization) *this = {other, ratio};
  }
};

class Summary final : public Sink {
 public:
  Summary() : Sink(false) {}

  // The first limit state of a topic whose utilization is over 1. With none, its limit is `none`.
  [[nodiscard]] const Finding& first_over(Topic topic) const {
    return first_over_[static_cast<std::size_t>(topic)];
  }

  Worst weld_metal;
  Worst strength;  // of the weld metal and the base metal
  Worst overall;   // those, and the detailing limits that are broken
  double least_leg = 0;
  Limits unchecked;
  bool has_nan = false;  // if so, the rest means nothing

 private:
  void left(Limit limit, const char* /*clause*/, const char* /*why*/,
            const char* /*more*/) override {
    unchecked.insert(limit);
  }

  void found(const Finding& finding, const Working* /*working*/) override {
    const double ratio = finding.utilization();
    const Topic topic = topic_of(finding.limit);
    has_nan = has_nan || std::isnan(ratio);
    if (topic == Topic::weld_metal) weld_metal.consider(finding.limit, ratio);
    if (topic != Topic::detailing) strength.consider(finding.limit, ratio);
    if (topic != Topic::detailing || ratio > 1) overall.consider(finding.limit, ratio);
    if (ratio > 1 && first_over(topic).limit == Limit::none) {
      first_over_[static_cast<std::size_t>(topic)] = finding;
    }
    if (finding.limit == Limit::least_leg) least_leg = finding.demand;
  }

  std::array<Finding, 3> first_over_{};
};

}  // namespace weldic::design
