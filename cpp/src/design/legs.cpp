#include "design/legs.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>

#include "design/check.hpp"
#include "design/least_search.hpp"
#include "support/bracket.hpp"

namespace weldic::design {
namespace {

// A solve with more steps than this searched for its answer, by a path that rounding can change.
constexpr int most_direct_steps = 12;
constexpr int most_steps_up = 8;
constexpr int most_iterations = 200;
constexpr double infinity = std::numeric_limits<double>::infinity();

double reference_leg(Units units) { return inch(units) / 4; }

// Infinite if it has none.
double weld_utilization(const Judgement& judgement) {
  return judgement.status == Status::ok ? judgement.summary.weld_metal.utilization : infinity;
}

// Whether that leg would be too large for some weld to count in full. If so, the joint's runs are
// left as that leg joins them.
bool has_short_run(WeldedJoint& joint, double leg, double legs_per_length) {
  const auto is_short = [&](double length) { return leg * legs_per_length > length; };
  const std::vector<Weld>& welds = joint.shape().welds();
  if (std::none_of(welds.begin(), welds.end(), [&](const Weld& w) { return is_short(w.length); })) {
    return false;
  }
  // No leg could count that is larger than all the welds together allow.
  const double length = joint.shape().leg_area() / welds.front().leg;
  joint.set_leg(std::min(leg, length / legs_per_length));
  return std::ranges::any_of(joint.run_lengths(), is_short);
}

Obstacle obstacle_of(Obstacle::Kind kind, const Finding* finding) {
  if (finding == nullptr) return {};
  return {kind, finding->limit, finding->clause, finding->demand, finding->available};
}

const char* message_of(Obstacle::Kind kind) {
  if (kind == Obstacle::Kind::base_metal) return "a part is overloaded, and no leg changes that";
  if (kind == Obstacle::Kind::detailing) return "the leg that is needed breaks a detailing limit";
  return "the welds are too short for the leg that they need";
}

}  // namespace

LegSizer::LegSizer(const Design& design)
    : cases_(design), trials_(design), drawn_(trials_.new_joint()) {}

void LegSizer::set_group(const Group& group, std::span<const Part> parts) {
  cases_.set_group(group, parts, reference_leg(group.units), ShortWelds::in_full);
}

void LegSizer::add_checked(const Group& drawn, const Load& load, const Solution& solution) {
  if (cases_.joint().fault() != nullptr) return add(load);
  trials_.assign(drawn_, drawn, cases_.joint().parts());
  if (drawn_.fault() != nullptr || drawn_.has_short_welds() || drawn_.shape().has_mixed_legs()) {
    return add(load);
  }
  Solution at_reference = solution;
  at_reference.load_factor *= reference_leg(drawn.units) / drawn_.shape().thinnest_leg();
  cases_.add(load, at_reference);
}

// With every weld counted in full. It leaves the case's joint with that leg.
Judgement LegSizer::scaled(const LoadCase& c, double leg, Topics topics) const {
  c.joint->set_leg(leg);
  LoadCase trial = c;
  trial.solution.load_factor *= leg / reference_leg(c.joint->drawn().units);
  return cases_.judge(trial, topics);
}

Judgement LegSizer::solved(const LoadCase& c, double leg) {
  trials_.clear();
  trials_.set_group(c.joint->drawn(), c.joint->parts(), leg);
  trials_.add(c.load);
  return trials_.judge(trials_.solve().front());
}

// Within this share of a shop size, only a check at that size can tell whether it passes.
double LegSizer::doubt() const {
  return cases_.rules().method == Method::ic ? 4 * cases_.options().tolerance : 1e-9;
}

// The leg at which the weld metal is fully used, from its utilization at the reference leg. That is
// their product, unless the weld is long: a thinner weld is then also more slender.
double LegSizer::leg_for_strength(const LoadCase& c, double utilization) {
  if (utilization == 0) return 0;
  const auto at = [&](double leg) {
    return weld_utilization(scaled(c, leg, {.base_metal = false, .detailing = false}));
  };
  const auto is_exact = [](double ratio) { return std::abs(ratio - 1) <= rounding; };
  double leg = reference_leg(c.joint->drawn().units);
  double last_leg = leg;
  double last = utilization;
  int count = 0;
  for (; (last > 1) == (utilization > 1); ++count) {
    if (count == most_iterations || !std::isnormal(leg)) return infinity;
    last_leg = leg;
    last = utilization;
    leg *= std::isinf(utilization) ? 2 : utilization;
    utilization = at(leg);
    if (is_exact(utilization)) return leg;
  }
  // The utilization is nearly a power of the leg, so the search is in logarithms.
  const auto height = [](double ratio) { return std::log(std::min(ratio, 1e30)); };
  Bracket bracket(std::log(last_leg), height(last), std::log(leg), height(utilization));
  double passing = utilization > 1 ? last_leg : leg;
  for (; count < most_iterations && bracket.width() > rounding; ++count) {
    const double x = bracket.next();
    utilization = at(std::exp(x));
    if (is_exact(utilization)) return std::exp(x);
    if (utilization < 1) passing = std::exp(x);
    bracket.narrow(x, height(utilization));
  }
  return passing;
}

// Searches for a leg that is too large for strength to be in proportion to it.
void LegSizer::allow_for_short_welds(const LoadCase& c, Need& need) {
  const double legs_per_length = cases_.code().legs_per_length;
  if (!has_short_run(*c.joint, need.strength_leg, legs_per_length)) return;
  const std::span<const double> runs = c.joint->run_lengths();
  const auto [shortest, longest] = std::minmax_element(runs.begin(), runs.end());
  const double in_full = *shortest / legs_per_length;

  // Where all the welds are equally short, a larger leg adds nothing.
  LeastSearch search(in_full, *longest > *shortest ? *longest / legs_per_length : no_value, 0);
  while (!search.is_done()) search.take(weld_utilization(solved(c, search.next())) <= 1);
  if (std::isnan(search.least())) {
    need.obstacle = {Obstacle::Kind::short_welds, Limit::weld_metal, "", need.strength_leg,
                     in_full};
  }
  need.strength_leg = search.least();
}

LegSizer::Need LegSizer::need_of(const LoadCase& c, const Judgement& at_reference) {
  const bool has_searched = c.solution.iterations > most_direct_steps;
  const double margin = sizing_margin + (has_searched ? cases_.options().tolerance : 0);
  const Finding* least = finding_of(at_reference.sink, Limit::least_leg);
  Need need{
      margin * leg_for_strength(c, weld_utilization(at_reference)),
      least != nullptr ? least->demand : 0,
      obstacle_of(Obstacle::Kind::base_metal, first_over(at_reference.sink, Topic::base_metal))};
  allow_for_short_welds(c, need);
  return need;
}

// The base metal may be left out, as it is what it was at the reference leg.
Judgement LegSizer::at_shop_size(const LoadCase& c, double leg) {
  if (!has_short_run(*c.joint, leg, cases_.code().legs_per_length)) {
    Judgement estimate = scaled(c, leg, {.base_metal = false});
    if (weld_utilization(estimate) <= 1 - doubt()) return estimate;
  }
  return solved(c, leg);
}

// The least shop size at which every combination's weld metal passes. Each that fails at it all the
// same gets its obstacle.
double LegSizer::step_up_to_shop_size(std::span<const LoadCase> combinations, Limits& unchecked) {
  const Units units = combinations.front().joint->drawn().units;
  const Limits in_base_metal = of_topic(unchecked, Topic::base_metal);
  double leg = 0;
  for (const Need& need : needs_) {
    leg = std::max(leg,
                   shop_size(std::max(need.strength_leg * (1 - doubt()), need.least_leg), units));
  }
  for (int attempt = 1;; ++attempt, leg += shop_step(units)) {
    bool is_weak = false;
    unchecked = in_base_metal;
    for (std::size_t i = 0; i < combinations.size(); ++i) {
      const Judgement judgement = at_shop_size(combinations[i], leg);
      is_weak = is_weak || weld_utilization(judgement) > 1;
      unchecked.insert(judgement.summary.unchecked);
      Obstacle& obstacle = needs_[i].obstacle;
      if (obstacle.kind == Obstacle::Kind::base_metal) continue;
      obstacle =
          obstacle_of(Obstacle::Kind::detailing, first_over(judgement.sink, Topic::detailing));
      if (obstacle.kind == Obstacle::Kind::none && !verdict_of(judgement).passed) {
        obstacle.kind = Obstacle::Kind::no_shop_size;
      }
    }
    if (!is_weak || attempt == most_steps_up) return leg;
  }
}

Sizing LegSizer::size_together(std::span<const LoadCase> combinations) {
  Sizing sizing;
  needs_.clear();
  for (const LoadCase& c : combinations) {
    sizing.combination = needs_.size();
    const bool is_sound = c.joint->fault() == nullptr;
    const Judgement judgement =
        is_sound ? scaled(c, reference_leg(c.joint->drawn().units), {}) : cases_.judge(c);
    sizing.status = judgement.status;
    sizing.message = judgement.message;
    if (judgement.status != Status::ok) return sizing;
    if (c.joint->drawn().units != combinations.front().joint->drawn().units) {
      sizing.status = Status::invalid_input;
      sizing.message = "groups that share a leg must have the same units";
      return sizing;
    }
    needs_.push_back(need_of(c, judgement));
    sizing.not_checked.insert(judgement.summary.unchecked);
  }
  const auto has_no_leg = [](const Need& need) { return std::isnan(need.strength_leg); };
  double leg = no_value;
  if (std::none_of(needs_.begin(), needs_.end(), has_no_leg)) {
    leg = step_up_to_shop_size(combinations, sizing.not_checked);
  }

  const auto index_of = [&](auto need) { return static_cast<std::size_t>(need - needs_.begin()); };
  const auto is_stopped = [](const Need& n) { return n.obstacle.kind != Obstacle::Kind::none; };
  if (const auto stopped = std::find_if(needs_.begin(), needs_.end(), is_stopped);
      stopped != needs_.end()) {
    sizing.status = Status::nothing_passes;
    sizing.message = message_of(stopped->obstacle.kind);
    sizing.combination = index_of(stopped);
    sizing.obstacle = stopped->obstacle;
    return sizing;
  }
  const auto most = [&](double Need::* leg_for) {
    return std::max_element(needs_.begin(), needs_.end(),
                            [&](const Need& a, const Need& b) { return a.*leg_for < b.*leg_for; });
  };
  const auto strongest = most(&Need::strength_leg);
  const double least = most(&Need::least_leg)->least_leg;
  sizing.combination = index_of(strongest);
  sizing.governing = least > strongest->strength_leg ? Limit::least_leg : Limit::weld_metal;
  sizing.required_leg = std::min(std::max(strongest->strength_leg, least), leg);
  sizing.leg = leg;
  return sizing;
}

void LegSizer::size_queued(std::span<Sizing> sizings) {
  const std::size_t each = sizings.empty() ? 0 : cases_.size() / sizings.size();
  if (each * sizings.size() != cases_.size() || (each == 0 && !sizings.empty())) {
    throw std::length_error("each sizing needs the same number of queued loads, from one up");
  }
  const std::span<const LoadCase> cases = cases_.solve();
  for (std::size_t i = 0; i < sizings.size(); ++i) {
    sizings[i] = size_together(cases.subspan(i * each, each));
  }
  cases_.clear();
  // More loads may come for the group that was set last.
  if (WeldedJoint& last = cases_.joint(); last.fault() == nullptr) {
    last.set_leg(reference_leg(last.drawn().units));
  }
}

}  // namespace weldic::design
