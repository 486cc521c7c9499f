// The C++ API's Checker and Sizer.
#include <algorithm>
#include <array>
#include <stdexcept>

#include "check.h"
#include "random_cases.hpp"
#include "weldic/size.hpp"

namespace {

using namespace weldic;

const Design aisc{.code = "aisc360-22-lrfd"};

// They have what every code needs.
const std::array<Part, 2> steels{{{.thickness = 0.5,
                                   .yield_stress = 36,
                                   .tensile_strength = 58,
                                   .joint = Meeting::edge,
                                   .grade = Grade::s275},
                                  {.thickness = 0.75,
                                   .yield_stress = 50,
                                   .tensile_strength = 65,
                                   .joint = Meeting::face,
                                   .grade = Grade::s355}}};

struct Case {
  std::vector<Line> lines;
  std::vector<Arc> arcs;
  Load load;

  [[nodiscard]] Group group() const { return {lines, arcs, 70, Units::kip_in}; }
};

// It has no symmetry, so it is away from the kinks where two welds are equally bad.
Case skew_case() {
  return {{{0, 0, 0.5, 10, 0.375}, {1, -1, 6, -0.5, 0.25}},
          {{2, 6, 4, -20, 95, 0.3125}},
          {{9, -40, 6}, {25, -15, 30}, {7, 1, 0.5}}};
}

std::vector<Case> random_cases(std::size_t count) {
  RandomCases random(3);
  std::vector<Case> cases(count);
  for (Case& c : cases) {
    const Connection drawn = random.next();
    for (const auto& w : drawn.lines) c.lines.push_back(std::bit_cast<Line>(w));
    for (const auto& w : drawn.arcs) c.arcs.push_back(std::bit_cast<Arc>(w));
    c.load = {std::to_array(drawn.load.force), std::to_array(drawn.load.moment)};
  }
  return cases;
}

bool same(const Verdict& a, const Verdict& b) {
  return a.status == b.status && a.passed == b.passed && a.governing == b.governing &&
         same_bits(a.utilization, b.utilization) && same_bits(a.available, b.available) &&
         a.not_checked.bits() == b.not_checked.bits();
}

bool same(const Sizing& a, const Sizing& b) {
  return a.status == b.status && a.governing == b.governing && same_bits(a.leg, b.leg) &&
         same_bits(a.required_leg, b.required_leg) && a.obstacle.kind == b.obstacle.kind &&
         a.not_checked.bits() == b.not_checked.bits();
}

// Single checks go in among the queued ones, and must leave them alone.
void queued_equals_single(const Design& design, std::size_t count) {
  const std::vector<Case> cases = random_cases(count);
  Checker checker(design);
  Sizer sizer(design);
  std::vector<Verdict> singles;
  for (const Case& c : cases) {
    checker.set_group(c.group(), steels);
    checker.enqueue(c.load);
    singles.push_back(checker.check(c.load));
    sizer.set_group(c.group(), steels);
    sizer.enqueue(c.load);
  }
  std::vector<Verdict> verdicts(cases.size());
  std::vector<Sizing> sizings(cases.size());
  checker.check_queued(verdicts);
  sizer.size_queued(sizings);
  for (std::size_t i = 0; i < cases.size(); ++i) {
    const Case& c = cases[i];
    // A line with a stub of a thousandth of an inch is a line.
    CHECK(verdicts[i].status == Status::ok || verdicts[i].status == Status::cannot_resist);
    CHECK(same(verdicts[i], singles[i]));
    CHECK(sizings[i].status != Status::invalid_input);
    CHECK(same(sizings[i], size(c.group(), c.load, design, steels)));
  }
  CHECK(3 * std::ranges::count(verdicts, Status::ok, &Verdict::status) > 2 * std::ssize(verdicts));
  // The last group stays, and the queue is empty.
  CHECK(same(checker.check(cases.back().load), singles.back()));
  checker.check_queued({});
}

void limit_states_bear_out_the_verdict(const Design& design) {
  const Case c = skew_case();
  Checker checker(design);
  checker.set_group(c.group(), std::span(steels).first(1));
  std::vector<LimitState> states(1);
  const Verdict verdict = checker.check(c.load, states);
  CHECK(verdict.status == Status::ok && same(verdict, checker.check(c.load)));
  CHECK(states.front().limit == Limit::weld_metal);
  Limits left;
  bool has_governing = false;
  for (const LimitState& state : states) {
    CHECK(*state.clause != 0 && state.checked != std::isnan(state.utilization));
    CHECK(state.checked ? !state.formula.empty() : !state.note.empty());
    if (!state.checked) left.insert(state.limit);
    CHECK(!(state.utilization > std::max(verdict.utilization, 1.0)));
    has_governing |= state.limit == verdict.governing && state.utilization == verdict.utilization;
  }
  CHECK(has_governing && !left.empty() && left.list() == verdict.not_checked.list());
  CHECK(!checker.check({.force = {NAN}}, states).passed && states.empty());
}

void gradient_matches_differences(Design design, std::span<const Part> parts) {
  design.tolerance = 1e-8;
  Case c = skew_case();
  Case d = c;  // holds the derivatives
  Checker checker(design);
  const auto utilization = [&] {
    checker.set_group(c.group(), parts);
    return checker.check(c.load).utilization;
  };
  const double here = utilization();
  Gradient gradient{d.lines, d.arcs};
  CHECK(checker.check(c.load, gradient).utilization == here);

  const auto compare = [&](double& number, double derivative, double scale) {
    const double given = number;
    const double step = 1e-3 * scale;
    number = given + step;
    const double above = utilization();
    number = given - step;
    const double difference = (above - utilization()) / (2 * step);
    number = given;
    CHECK(std::abs(derivative - difference) <= 1e-3 * (std::abs(difference) + 0.01 * here / scale));
  };
  compare(c.lines[0].x1, d.lines[0].x1, 3);
  compare(c.lines[1].y2, d.lines[1].y2, 3);
  compare(c.lines[1].leg, d.lines[1].leg, 0.3);
  compare(c.arcs[0].radius, d.arcs[0].radius, 3);
  compare(c.arcs[0].sweep, d.arcs[0].sweep, 50);
  compare(c.load.force[0], gradient.force[0], 20);
  compare(c.load.moment[1], gradient.moment[1], 100);
  compare(c.load.point[2], gradient.point[2], 3);
}

// A 1 in flange with a 1/2 in fillet and a 1/4 in web with a 3/16 in one, beside a piece of
// padding. The load runs through the centroid, so each throat has the same elastic stress.
void thickness_by_weld() {
  std::array<Line, 3> lines{{{0, 0, 0, 10, 0.5}, {0, 0, 0, 0, 0.5}, {4, 0, 4, 10, 0.1875}}};
  const Group group{lines, {}, 70, Units::kip_in};
  const std::array thicknesses{1.0, 0.01, 0.25};
  const std::array<Part, 2> parts{{{.yield_stress = 36,
                                    .tensile_strength = 58,
                                    .joint = Meeting::edge,
                                    .thickness_by_weld = thicknesses},
                                   {.thickness = 2, .joint = Meeting::face}}};
  const Design design{.code = aisc.code, .method = Method::elastic};
  Checker checker(design);
  const auto expect = [&](Limit limit, double demand, double available) {
    std::vector<LimitState> states;
    checker.set_group(group, parts);
    checker.check({.force = {0, 55, 0}}, states);
    const auto state = std::ranges::find(states, limit, &LimitState::limit);
    CHECK(state != states.end());
    CHECK_NEAR(state->demand, demand, 1e-12);
    CHECK_NEAR(state->available, available, 1e-12);
  };
  // The flange's weld carries 4 kips an inch, and the web's 1.5 on a quarter of the thickness.
  expect(Limit::part_1_shear_yield, 1.5, 0.6 * 36 * 0.25);
  expect(Limit::part_1_shear_rupture, 1.5, 0.75 * 0.6 * 58 * 0.25);
  // Table J2.4 asks 5/16 in of the flange and 1/8 in of the web; J2.2b allows 15/16 and 3/16 in.
  expect(Limit::least_leg, 0.125, 0.1875);
  expect(Limit::greatest_leg, 0.1875, 0.1875);
  lines[0].leg = 0.25;
  expect(Limit::least_leg, 0.3125, 0.25);
  lines[0].leg = 1;
  expect(Limit::greatest_leg, 1.0, 0.9375);
  expect(Limit::part_1_shear_yield, 5.5 / 1.1875, 0.6 * 36 * 1);

  // No one leg suits both.
  const Sizing sizing = size(group, {.force = {0, 5, 0}}, design, parts);
  CHECK(sizing.status == Status::nothing_passes && sizing.obstacle.limit == Limit::greatest_leg);
  CHECK(sizing.obstacle.demand == 0.3125 && sizing.obstacle.available == 0.1875);
}

// The leg passes under every load, and the shop size below it does not.
void load_combinations() {
  Case c = skew_case();
  const std::array<Load, 4> loads{{{.force = {20, 0, 0}}, c.load, {.moment = {0, 0, 700}}, {}}};
  const Sizing sizing = size(c.group(), loads, aisc);
  const auto passes_with = [&](double leg) {
    c.lines[0].leg = c.lines[1].leg = c.arcs[0].leg = leg;
    return std::ranges::all_of(
        loads, [&](const Load& load) { return check(c.group(), load, aisc).passed; });
  };
  CHECK(passes_with(sizing.leg) && !passes_with(sizing.leg - 0.0625));
  CHECK(passes_with(sizing.required_leg * 1.001) && !passes_with(sizing.required_leg * 0.999));
  // It owns up to what any of the loads leaves out.
  const Sizing alone = size(c.group(), loads[2], aisc);
  Sizing expected = alone;
  expected.not_checked.insert(size(c.group(), c.load, aisc).not_checked);
  CHECK(sizing.combination == 2 && same(sizing, expected) && !same(sizing, alone));

  Sizer sizer(aisc);
  sizer.set_group(c.group());
  for (const Load& load : loads) sizer.enqueue(load);
  std::array<Sizing, 2> halves;
  sizer.size_queued(halves);
  CHECK(same(halves[0], size(c.group(), c.load, aisc)) && halves[0].combination == 1);
  CHECK(same(halves[1], alone) && halves[1].combination == 0);
}

template <class Call>
bool throws_length_error(const Call& call) {
  try {
    call();
  } catch (const std::length_error&) {
    return true;
  }
  return false;
}

void bad_input() {
  const Case c = skew_case();
  const auto is_refused = [](const Verdict& v) {
    return v.status == Status::invalid_input && !v.passed && std::isnan(v.utilization) &&
           *v.message != 0;
  };
  const auto both_refuse = [&](const Design& design, std::span<const Part> parts) {
    const Sizing sizing = size(c.group(), c.load, design, parts);
    return is_refused(check(c.group(), c.load, design, parts)) &&
           sizing.status == Status::invalid_input && std::isnan(sizing.leg);
  };
  const std::array two{0.5, 0.5};
  CHECK(is_refused({}) && both_refuse({}, {}) && both_refuse(aisc, std::array<Part, 3>{}));
  for (const Part& part :
       {Part{.thickness = 0}, Part{.fillets = 1.5}, Part{.thickness_by_weld = two},
        Part{.yield_stress = 60, .tensile_strength = 50}}) {
    CHECK(both_refuse(aisc, {&part, 1}));
  }
  CHECK(size(c.group(), std::span<const Load>{}, aisc).status == Status::invalid_input);

  Checker checker(aisc);
  CHECK(is_refused(checker.check(c.load)));  // It has no group.
  checker.set_group(c.group());
  Gradient too_short;
  CHECK(is_refused(checker.check(c.load, too_short)) && std::isnan(too_short.force[0]));
  checker.enqueue(c.load);
  std::array<Verdict, 2> verdicts;
  CHECK(throws_length_error([&] { checker.check_queued(verdicts); }));

  Sizer sizer(aisc);
  std::array<Sizing, 2> sizings;
  CHECK(throws_length_error([&] { sizer.size_queued(sizings); }));
  for (int i = 0; i < 3; ++i) sizer.enqueue(c.load);
  CHECK(throws_length_error([&] { sizer.size_queued(sizings); }));
}

}  // namespace

int main() {
  CHECK(code_names().size() >= 11);
  for (const std::string_view code : code_names()) {
    for (const Method method : {Method::usual, Method::elastic}) {
      queued_equals_single({code, method}, 3);
      limit_states_bear_out_the_verdict({code, method});
      gradient_matches_differences({code, method}, steels);
    }
  }
  queued_equals_single(aisc, Solver::full_queue + 3);
  gradient_matches_differences({.code = aisc.code, .directional = false}, {});
  thickness_by_weld();
  load_combinations();
  bad_input();
}
