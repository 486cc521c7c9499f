// Where a design code writes its limit states.
#pragma once

#include "design/limits.hpp"
#include "design/shop.hpp"
#include "design/strength.hpp"

namespace weldic::design {

// What a limit state's demand and strength measure.
enum class Quantity : std::uint8_t { force, moment, force_per_length, stress, length };

// A limit state that was checked.
struct Finding {
  Limit limit = Limit::none;
  const char* clause = "";
  Quantity quantity = Quantity::force;
  double demand = no_value, available = no_value;

  [[nodiscard]] double utilization() const {
    return demand == 0 && available == 0 ? 0 : demand / available;
  }
};

class Sink {
 public:
  // Begins a strength. Each symbol in braces is one of `terms`.
  [[nodiscard]] Strength strength(double value, const char* formula, Terms terms) const {
    return {value, formula, terms, wants_working_};
  }

  void check(Limit limit, const char* clause, Quantity quantity, double demand,
             const Strength& available) {
    found({limit, clause, quantity, demand, available.value()}, available.working());
  }

  // A detailing limit: the length `demand` must be at most `available`.
  void check_length(Limit limit, const char* clause, double demand, const Strength& available) {
    check(limit, clause, Quantity::length, snapped_to(available.value(), demand), available);
  }

  // A limit state that could apply, and is left to the engineer. The reason may come in two halves.
  void not_checked(Limit limit, const char* clause, const char* why, const char* more = "") {
    left(limit, clause, why, more);
  }

 protected:
  explicit Sink(bool wants_working) : wants_working_(wants_working) {}
  Sink(const Sink&) = default;
  Sink& operator=(const Sink&) = default;
  ~Sink() = default;

 private:
  // `working` is null unless the sink wants it.
  virtual void found(const Finding& finding, const Working* working) = 0;
  virtual void left(Limit limit, const char* clause, const char* why, const char* more) = 0;

  bool wants_working_;
};

}  // namespace weldic::design
