// A search for the least value that passes, which its caller drives one trial at a time.
#pragma once

#include <cmath>

#include "weldic/status.hpp"

namespace weldic::design {

// More is not always better, so the range is scanned upwards, more closely near `low`, before the
// first step that passes is bisected.
class LeastSearch {
 public:
  // The answer is at most `resolution` above the least value, or a hundred-millionth of itself.
  LeastSearch(double low, double high, double resolution)
      : low_(low), high_(high), resolution_(resolution), below_(low) {}

  [[nodiscard]] bool is_done() const {
    if (std::isnan(found_)) return step_ > steps || !(low_ <= high_);
    return found_ - below_ <= resolution_ + 1e-8 * found_;
  }

  [[nodiscard]] double next() const {
    if (!std::isnan(found_)) return below_ + (found_ - below_) / 2;
    const double share = static_cast<double>(step_) / steps;
    return step_ == steps ? high_ : low_ + (high_ - low_) * share * share;
  }

  // Whether `next()` passes.
  void take(bool passes) {
    (passes ? found_ : below_) = next();
    ++step_;
  }

  // No value if none was found.
  [[nodiscard]] double least() const { return found_; }

 private:
  static constexpr int steps = 24;

  double low_, high_, resolution_;
  double below_, found_ = no_value;
  int step_ = 0;
};

}  // namespace weldic::design
