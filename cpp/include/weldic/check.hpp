/// @file
/// Checks weld groups against a design code. A load is the required strength: factored, or at
/// service level for the ASD codes.
#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "weldic/design.hpp"
#include "weldic/export.h"
#include "weldic/solve.hpp"

namespace weldic {

/// The most welds that a group may have for the gradient of its check.
inline constexpr std::size_t max_gradient_welds = 1000;

/// What a design code says of one group under one load. It reads as a failure until a check proves
/// otherwise. A weld that is too weak has a verdict, so its status is ok: read `passed`, and then
/// `not_checked`.
struct Verdict {
  Status status = Status::invalid_input;        ///< there is no verdict unless it is ok
  const char* message = "nothing was checked";  ///< why not, as static text; "" if there is one
  bool passed = false;                          ///< whether all that was checked passes
  /// The greatest demand over available strength, which passes up to 1. A detailing limit counts
  /// only if it is broken.
  double utilization = no_value;
  Limit governing = Limit::none;  ///< the limit state with that utilization
  /// The size of this load that the weld metal can carry, with the code's factor: a force, or a
  /// moment if it has no force. The parts may carry less. It is infinite for a zero load.
  double available = no_value;
  Limits not_checked{};  ///< what `passed` does not speak for
};

/// A symbol of a formula, and its value.
struct Term {
  const char* symbol;  ///< static text, such as "F_u"
  double value;        ///< in the group's units
};

/// How a term, or the demand, follows from other terms.
struct Derivation {
  const char* symbol;   ///< static text: a term's, or "Demand"
  std::string formula;  ///< with the symbol of each term in braces
  const char* unit;     ///< static text: of what the formula gives; "" if it has none
};

/// One way to fail, or one detailing limit, with its working. It does not depend on its Checker.
struct LimitState {
  Limit limit = Limit::none;  ///< which one; name_of() gives its name
  const char* clause = "";    ///< static text: the standard, and its clause or table
  const char* rule = "";      ///< static text: the clause's rule that gave the strength, if several
  bool checked = false;       ///< if not, the numbers have no value and `note` says why
  /// What is required and what is available, both in `unit`; and the first over the second.
  double demand = no_value, available = no_value, utilization = no_value;
  const char* unit = "";    ///< static text, such as "kip/in"; "" if it has none or was not checked
  std::string formula;      ///< of `available`, with the symbol of each of `terms` in braces
  std::vector<Term> terms;  ///< the formula's, and any others that explain the demand
  std::string note;         ///< whole sentences, or empty
  std::vector<Derivation> derivations;  ///< for the terms that were themselves worked out
  bool second_hand = false;  ///< it rests on a provision that was not read in the standard itself
};

/// Checks any number of loads on one group after another, without allocating for each.
/// Use one Checker for each thread, and share a large batch out with run_rows.
class Checker {
 public:
  /// Starts with no group, and keeps no view of the design. If that is invalid, each check says so.
  WELDIC_API explicit Checker(const Design& design);
  /// Takes over the group and the queue. `other` may then only be assigned to or destroyed.
  WELDIC_API Checker(Checker&& other) noexcept;
  /// The same, in place of this one's own.
  WELDIC_API Checker& operator=(Checker&& other) noexcept;
  Checker(const Checker&) = delete;
  Checker& operator=(const Checker&) = delete;
  /// Drops any loads that are still queued.
  WELDIC_API ~Checker();

  /// Copies the group, up to two parts and the types, for the loads that follow. If they are
  /// invalid, each check says so.
  ///
  /// `types` has one for each weld, with the lines first and padding included; or one for them all;
  /// or none if they are equal fillets. A member with a web may have two, for its flanges and its
  /// web.
  WELDIC_API void set_group(const Group& group, std::span<const Part> parts = {},
                            std::span<const WeldType> types = {});

  /// The verdict on the group under a load. It leaves the queue alone.
  WELDIC_API Verdict check(const Load& load);
  /// Also gives the derivatives of the greatest utilization among the strengths, which is the
  /// verdict's unless a detailing limit is broken. Over `max_gradient_welds`, the group is refused.
  WELDIC_API Verdict check(const Load& load, Gradient& gradient);
  /// Also replaces `limit_states` with every limit state, checked or not: the weld metal's, the
  /// base metal's and then the detailing limits. A load with no verdict has none.
  WELDIC_API Verdict check(const Load& load, std::vector<LimitState>& limit_states);

  /// Queues a copy of a load on the current group. This is the fast way to check many connections,
  /// with the same bits: queue `Solver::full_queue` loads or more, with set_group between them as
  /// needed, and check them together.
  WELDIC_API void enqueue(const Load& load);
  /// Answers the queued loads in order, and empties the queue. Throws std::length_error unless
  /// there is one verdict for each, and one gradient for each or none.
  WELDIC_API void check_queued(std::span<Verdict> verdicts, std::span<Gradient> gradients = {});

 private:
  class State;
  std::unique_ptr<State> state_;
};

/// Checks one load on one group, with `parts` and `types` as for Checker::set_group. For many, keep
/// a Checker.
WELDIC_API Verdict check(const Group& group, const Load& load, const Design& design,
                         std::span<const Part> parts = {}, std::span<const WeldType> types = {});

}  // namespace weldic
