// The other kinds of weld, and the codes' choices, through the C++ API.
#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "check.h"
#include "weldic/elastic.hpp"
#include "weldic/size.hpp"

namespace {

using namespace weldic;
using Kind = WeldType::Kind;
using Types = std::vector<WeldType>;

constexpr Design aisc{.code = "aisc360-22-lrfd"};
constexpr double in_shear = 0.75 * 0.6 * 70;  // AISC 360-22 Table J2.5
constexpr double per_leg = std::numbers::sqrt2 / 2;
constexpr double rounding = 1e-9;
constexpr Load along{.force = {0, 100, 0}};

// Two welds along y.
struct Pair {
  Pair(double length, double size)
      : lines{{{0, 0, 0, length, size}, {length / 4, 0, length / 4, length, size}}} {}

  [[nodiscard]] Group e70() const { return {lines, {}, 70, Units::kip_in}; }
  [[nodiscard]] Group metric(double fexx) const { return {lines, {}, fexx, Units::kn_mm}; }

  std::array<Line, 2> lines;
};

LimitState state_of(Checker& checker, const Load& load, Limit limit) {
  std::vector<LimitState> states;
  checker.check(load, states);
  const auto found = std::ranges::find(states, limit, &LimitState::limit);
  CHECK(found != states.end());
  return *found;
}

// AISC Design Example K.1: 105.5 kips, or 93.4 with the base metal on the throats.
void example_k1() {
  const std::array parts{Part{.tensile_strength = 62}};
  Types types{{.kind = Kind::flare_bevel, .radius = 0.466, .process = Process::smaw}};
  Checker checker(aisc);
  checker.set_group(Pair(11.5, 0).e70(), parts, types);
  types[0].base_metal_on_thickness = true;  // The checker has its own copy.
  CHECK(checker.check(along).governing == Limit::base_metal_at_throats);
  CHECK(std::abs(100 / checker.check(along).utilization - 93.4) <= 0.05);
  checker.set_group(Pair(11.5, 0).e70(), parts, types);
  CHECK(std::abs(100 / checker.check(along).utilization - 105.5) <= 0.05);
}

// Each load keeps the types of its own group, and the last group has none.
void one_queue_holds_several_kinds() {
  const Pair pair(10, 0.375);
  const std::array types{Types{{.kind = Kind::pjp}}, Types{{.other_leg = 0.5}},
                         Types{{.angle = 120}}, Types{}};
  const std::array throats{0.375, 0.3, 0.1875, 0.375 * per_leg};
  Checker checker(aisc);
  Sizer sizer(aisc);
  for (const Types& each : types) {
    checker.set_group(pair.e70(), {}, each);
    checker.enqueue(along);
    sizer.set_group(pair.e70(), {}, each);
    sizer.enqueue(along);
  }
  std::array<Verdict, 4> verdicts;
  std::array<Sizing, 4> sizings;
  checker.check_queued(verdicts);
  sizer.size_queued(sizings);
  for (std::size_t i = 0; i < types.size(); ++i) {
    const double strength = in_shear * throats[i] * 20;
    CHECK_NEAR(verdicts[i].available, strength, rounding);
    CHECK_NEAR(sizings[i].required_leg, 0.375 * 100 / strength, 1e-6);
  }
  CHECK(sizings[0].throat == 0.1875 && std::isnan(sizings[1].throat));
}

// The utilization is P / (F Σ a l), so its derivative by a size is −u l (a / size) / Σ a l.
void gradient_by_sizes() {
  const Pair pair(10, 0.375);
  for (const auto& [type, throat] :
       {std::pair(WeldType{.kind = Kind::pjp}, 0.375), std::pair(WeldType{.angle = 120}, 0.1875)}) {
    Checker checker(aisc);
    checker.set_group(pair.e70(), {}, {&type, 1});
    std::array<Line, 2> by_line{};
    Gradient gradient{by_line, {}};
    checker.check(along, gradient);
    const double utilization = 100 / (in_shear * throat * 20);
    CHECK_NEAR(by_line[0].leg, -utilization / (2 * 0.375), 1e-5);
    CHECK_NEAR(gradient.force[1], utilization / 100, 1e-5);
  }
}

void elastic_stresses() {
  ElasticSolver solver;
  solver.set_group(Pair(10, 0.25).e70(), Types{{.kind = Kind::pjp}});
  const ElasticSolution bent = solver.solve({.moment = {100, 0, 0}});
  CHECK_NEAR(bent.peak_stress, 100 / (2 * 0.25 * 10 * 10 / 6), rounding);
  CHECK_NEAR(bent.leg, 0.25 / per_leg, rounding);

  // A disc in torsion: 16 T / (π d³).
  const std::array disc{Line{1, 2, 1, 2, 2}};
  solver.set_group({disc, {}, 70, Units::kip_in}, Types{{.kind = Kind::plug}});
  CHECK_NEAR(solver.solve({.moment = {0, 0, 10}}).peak_stress, 20 / std::numbers::pi, rounding);
  CHECK(solver.solve({.force = {0, 0, 1}}).status == Status::cannot_resist);

  solver.set_group(Pair(10, 0).e70(), Types{{.kind = Kind::cjp}});
  CHECK(solver.solve(along).status == Status::invalid_input);
  solver.set_group(Pair(10, 0.25).e70());
  CHECK_NEAR(solver.solve(along).peak_stress, 100 / (20 * 0.25 * per_leg), rounding);
}

void stitches_carry_their_type() {
  const Stitches<Line> laid = stitches(Line{0, 0, 0, 500, 6}, 50, 150);
  CHECK(laid.status == Status::ok && laid.welds.size() == 4 && laid.type.spacing == 100);
  // AS 4100: a clear 16 t in compression and 24 t in tension, and at most 300 mm.
  const std::array parts{Part{.thickness = 4}};
  Checker checker({.code = "as4100-2020-sp"});
  checker.set_group({laid.welds, {}, 490, Units::kn_mm}, parts, {&laid.type, 1});
  const LimitState spacing = state_of(checker, along, Limit::stitch_spacing);
  CHECK(spacing.demand == 100 && spacing.available == 24 * 4 && spacing.second_hand);
  CHECK_NEAR(checker.check(along).available, 0.80 * 0.6 * 0.490 * 6 * per_leg * 200, rounding);

  const Stitches<Arc> none = stitches(Arc{0, 0, 1, 0, 90, 0.25}, 2, 6);
  CHECK(none.status == Status::invalid_input && none.welds.empty());
}

// A PJP all round a pipe lies along the middle of its wall.
void a_grooved_pipe() {
  const MemberEnd end{.profile = Profile::round_tube(8, 0.5), .grooved = faces::all};
  const std::array parts{Part{.yield_stress = 50, .tensile_strength = 62, .member = end}};
  const Fillets laid = around(end, 0.25);
  const Types types{{.kind = Kind::pjp}};
  const Load pull{.force = {0, 0, 250}};
  const double per_throat = 0.80 * 0.6 * 70 * 7.5 * std::numbers::pi;
  const Group group = laid.group(70, Units::kip_in);
  CHECK_NEAR(check(group, pull, aisc, parts, types).available, 0.25 * per_throat, rounding);
  const Sizing sizing = size(group, pull, aisc, parts, types);
  CHECK_NEAR(sizing.required_throat, 250 / per_throat, 1e-6);
  CHECK(sizing.throat == 0.375);
}

// EN 1993-1-8 4.10, for an IPE 300 on a flange with tw = 9 and r = tf = 15: beff = 144 mm.
void a_beam_on_an_unstiffened_flange() {
  const MemberEnd end{.profile = Profile::i_shape(300, 150, 10.7, 7.1, 15),
                      .chord = Chord{.width = 200, .web_thickness = 9, .root_radius = 15}};
  const Part s355{.yield_stress = 355, .tensile_strength = 470, .grade = Grade::s355};
  std::array parts{s355, s355};
  parts[0].member = end;
  parts[1].thickness = 15;
  Checker checker({.code = "en1993-1-8"});
  const Fillets laid = around(end, 8, 5);
  checker.set_group(laid.group(510, Units::kn_mm), parts);
  CHECK_NEAR(state_of(checker, {.moment = {100e3, 0, 0}}, Limit::unstiffened_flange).available,
             144 * 10.7 * 0.355, rounding);
}

void the_choices_of_a_design() {
  const Pair pair(112, 6);
  const auto available = [&](const Design& design) {
    const std::array parts{Part{.tensile_strength = 430, .grade = Grade::s275}};
    return check(pair.metric(430), along, design, parts).available;
  };
  CHECK_NEAR(available({.code = "gb50017-2017"}), 2 * 67.2, rounding);
  CHECK_NEAR(available({.code = "gb50017-2017", .deduct_ends = false}), 0.160 * 4.2 * 224,
             rounding);
  const double per_gamma = 0.430 / std::numbers::sqrt3;
  CHECK_NEAR(available({.code = "is800-2007-site"}), per_gamma / 1.50 * 4.2 * 200, rounding);
  CHECK_NEAR(available({.code = "en1993-1-8", .partial_factor = 1.1}),
             per_gamma / (0.85 * 1.1) * 6 * per_leg * 224, rounding);
  CHECK(std::isnan(available({.code = "en1993-1-8", .partial_factor = 0})));
}

void bad_types() {
  const Pair pair(10, 0.25);
  const auto both_refuse = [&](const Design& design, const Types& types) {
    const Verdict verdict = check(pair.e70(), along, design, {}, types);
    const Sizing sizing = size(pair.e70(), along, design, {}, types);
    return verdict.status == Status::invalid_input && !verdict.passed &&
           sizing.status == Status::invalid_input && std::isnan(sizing.throat);
  };
  const Types pjp{{.kind = Kind::pjp}};
  CHECK(!both_refuse(aisc, pjp));
  CHECK(both_refuse({.code = aisc.code, .method = Method::ic}, pjp));
  CHECK(both_refuse({.code = "as4100-2020-sp"}, pjp));
  CHECK(both_refuse(aisc, Types(3)));
  CHECK(both_refuse(aisc, {{.kind = static_cast<Kind>(7)}}));
  CHECK(both_refuse(aisc, {{.angle = 0}}));  // Only in C does zero stand for 90°.
}

}  // namespace

int main() {
  example_k1();
  one_queue_holds_several_kinds();
  gradient_by_sizes();
  elastic_stresses();
  stitches_carry_their_type();
  a_grooved_pipe();
  a_beam_on_an_unstiffened_flange();
  the_choices_of_a_design();
  bad_types();
}
