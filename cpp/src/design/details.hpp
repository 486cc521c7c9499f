// The sinks that keep each limit state's clause, formula and terms.
#pragma once

#include <vector>

#include "design/sink.hpp"

namespace weldic::design {

// Takes the limit states that were checked and those that were not in one form.
class DetailSink : public Sink {
 protected:
  DetailSink() : Sink(true) {}
  ~DetailSink() = default;

 private:
  void found(const Finding& finding, const Working* working) final {
    take(finding, *working, true);
  }

  void left(Limit limit, const char* clause, const char* why, const char* more) final {
    Working working;
    working.notes.push_back(why);
    if (*more != '\0') working.notes.push_back(more);
    take({limit, clause}, working, false);
  }

  virtual void take(const Finding& finding, const Working& working, bool is_checked) = 0;
};

LimitState limit_state_of(const Finding& finding, const Working& working, bool is_checked,
                          Units units);

// Adds each limit state to a list.
class LimitStateList final : public DetailSink {
 public:
  LimitStateList(std::vector<LimitState>& states, Units units) : states_(states), units_(units) {}

 private:
  void take(const Finding& finding, const Working& working, bool is_checked) override {
    states_.push_back(limit_state_of(finding, working, is_checked, units_));
  }

  std::vector<LimitState>& states_;
  Units units_;
};

}  // namespace weldic::design
