// Turns a finding and its working into the public form of a limit state.
#pragma once

#include <vector>

#include "design/sink.hpp"

namespace weldic::design {

LimitState limit_state_of(const Finding& finding, const Working& working, bool is_checked,
                          Units units);

// Adds each limit state to a list.
class LimitStateList final : public DetailSink {
 public:
  LimitStateList(std::vector<LimitState>& states, Units units) : states_(states), units_(units) {}

  void take(const Finding& finding, const Working& working, bool is_checked) override {
    states_.push_back(limit_state_of(finding, working, is_checked, units_));
  }

 private:
  std::vector<LimitState>& states_;
  Units units_;
};

}  // namespace weldic::design
