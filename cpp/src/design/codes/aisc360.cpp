// ANSI/AISC 360-22, "Specification for Structural Steel Buildings", Sections J2 and J4, in LRFD and
// in ASD.
#include "design/codes/aisc360.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <tuple>

#include "design/clauses.hpp"

namespace weldic::design {
namespace aisc360 {

double least_leg(double thinner, Units units) {
  const auto up_to = [&](double limit) { return thinner <= limit * (1 + rounding); };
  if (units == Units::kip_in) {
    if (up_to(1.0 / 4)) return 1.0 / 8;
    if (up_to(1.0 / 2)) return 3.0 / 16;
    return up_to(3.0 / 4) ? 1.0 / 4 : 5.0 / 16;
  }
  if (up_to(6)) return 3;
  if (up_to(13)) return 5;
  return up_to(19) ? 6 : 8;
}

double edge_setback(double thickness, Units units) {
  const auto from = [&](double limit) { return thickness >= limit * (1 - rounding); };
  if (units == Units::kip_in) return from(1.0 / 4) ? 1.0 / 16 : 0;
  return from(6) ? 2 : 0;
}

namespace {

enum class Basis : std::uint8_t { lrfd, asd };

// B3.1 and B3.2: φ Rn, or Rn / Ω.
Strength& make_available(Strength& nominal, Factors factors, Basis basis) {
  if (basis == Basis::lrfd) return nominal.led_by(factors.phi, "{φ} × ", {{"φ", factors.phi}});
  return nominal.times(1 / factors.omega, " / {Ω}", {{"Ω", factors.omega}});
}

// ---- J2.4: the weld metal ----

// Whether a rule for concentric loads gives the strength, and not the solver.
bool has_concentric_rule(const Facts& joint) {
  const Regime& regime = joint.regime;
  const bool allows_increase = regime.one_leg && (regime.parallel || regime.square);
  return regime.concentric && (allows_increase || !joint.rules.directional);
}

Strength concentric(const Facts& joint, const Sink& sink) {
  const double area = joint.throat_area;
  Strength plain = sink.strength(0.60 * joint.fexx * area, "0.60 × {F_EXX} × {A_we}",
                                 {{"F_EXX", joint.fexx}, {"A_we", area}});
  plain.as_force(joint.units).by_rule("concentric").note("The load is concentric.");
  if (!joint.rules.directional) return plain;

  // sin θ for parallel welds, and the transverse share of the throat area for square ones.
  double across = 0;
  for (std::size_t i = 0; i < joint.welds.size(); ++i) {
    const Weld& weld = joint.welds[i];
    across += weld.length * joint.sizes[i].throat / area * joint.angle_to_force(weld).sine;
  }
  if (joint.regime.parallel) {
    const double kds = directional_increase(across);
    plain.adjusted(kds, " × {kds}", {{"kds", kds}}, "kds = 1 + 0.5 sin^1.5 θ for parallel welds.");
    plain.by_rule("concentric, parallel welds");
    return plain;
  }
  const double r_wl = plain.value() * (1 - across);
  const double r_wt = plain.value() * across;
  Strength mixed = sink.strength(std::max(r_wl + r_wt, 0.85 * r_wl + 1.5 * r_wt),
                                 "max({R_wl} + {R_wt}, 0.85 × {R_wl} + 1.5 × {R_wt})",
                                 {{"R_wl", r_wl}, {"R_wt", r_wt}});
  mixed.by_rule("concentric, longitudinal and transverse welds")
      .note(
          "The load is concentric. R_wl and R_wt are 0.60 F_EXX times the throat areas of the "
          "longitudinal and the transverse welds.");
  return mixed;
}

// The Manual's Table 8-3, from E70 up. It is interpolated between electrodes, and constant above.
double electrode_coefficient(double fexx_in_ksi) {
  constexpr std::array c1{1.00, 1.03, 1.16, 1.21, 1.34};  // for E70, E80, E90, E100 and E110
  const double place = std::clamp((fexx_in_ksi - 70) / 10, 0.0, c1.size() - 1.0);
  const std::size_t below = std::min(static_cast<std::size_t>(place), c1.size() - 2);
  return std::lerp(c1[below], c1[below + 1], place - static_cast<double>(below));
}

Strength eccentric(const Facts& joint, const Sink& sink) {
  Strength strength = instantaneous_centre_with_increase(joint, sink);
  const double e70 = 70 * ksi(joint.units);
  if (joint.fexx <= e70) return strength;  // C1 is F_EXX / 70, which the solver has used.
  const double c1 = electrode_coefficient(joint.fexx / ksi(joint.units));
  strength.adjusted(c1 * e70 / joint.fexx, " × {C1} × {F_E70} / {F_EXX}",
                    {{"C1", c1}, {"F_E70", e70}, {"F_EXX", joint.fexx}},
                    "C1 is the electrode coefficient of the Manual's Table 8-3.");
  return strength;
}

Strength nominal_strength(const Facts& joint, const Sink& sink) {
  if (joint.rules.method == Method::elastic) {
    return sink.strength(0.60 * joint.fexx, "0.60 × {F_EXX}", {{"F_EXX", joint.fexx}});
  }
  return has_concentric_rule(joint) ? concentric(joint, sink) : eccentric(joint, sink);
}

// J2.2b: an end-loaded weld loses strength from this many legs on.
constexpr double long_weld = 100;

double long_weld_factor(double length_in_legs) {
  if (length_in_legs > 300) return 180 / length_in_legs;
  return std::min(1.2 - 0.002 * length_in_legs, 1.0);
}

template <Basis basis>
void weld_metal(const Facts& joint, Sink& sink) {
  Strength strength = nominal_strength(joint, sink);
  const double slenderness = joint.end_loaded_lap().in_legs();
  const double beta = long_weld_factor(slenderness);
  strength.adjusted(beta, " × {β}", {{"β", beta}, {"(L / w)", slenderness}},
                    "β is for a long end-loaded weld (J2.2b).");
  if (joint.has_short_welds) {
    strength.note("A weld shorter than four legs counts with a leg of length / 4 (J2.2b).");
  }
  make_available(strength, rupture, basis);
  const char* clause = "AISC 360-22 J2.4";
  if (joint.rules.method == Method::elastic) {
    check_elastic_resultant(joint, sink, clause, strength);
  } else {
    check_whole_load(joint, sink, clause, strength);
  }
}

// ---- J4: the parts, along the welds ----

struct PartRule {
  std::array<Limit, max_parts> limit;
  const char* clause;
  bool is_yield;  // on Fy, and otherwise on Fu
  double share;   // of that stress
  const char* formula;
  Factors factors;
};

using YieldAndRupture = std::array<PartRule, 2>;

// clang-format off
constexpr YieldAndRupture in_shear{{
    {{Limit::part_1_shear_yield, Limit::part_2_shear_yield},
     "AISC 360-22 J4.2(a)", true, 0.60, "0.60 × {F_y} × {t} / {n}", shear_yield},
    {{Limit::part_1_shear_rupture, Limit::part_2_shear_rupture},
     "AISC 360-22 J4.2(b)", false, 0.60, "0.60 × {F_u} × {t} / {n}", rupture}}};

constexpr YieldAndRupture in_tension{{
    {{Limit::part_1_tension_yield, Limit::part_2_tension_yield},
     "AISC 360-22 J4.1(a)", true, 1, "{F_y} × {t} / {n}", tension_yield},
    {{Limit::part_1_tension_rupture, Limit::part_2_tension_rupture},
     "AISC 360-22 J4.1(b)", false, 1, "{F_u} × {t} / {n}", rupture}}};
// clang-format on

bool lies_flat(const Part& part) {
  return part.joint == Meeting::edge || part.joint == Meeting::face;
}

// The directions of the welds' forces that shear a part, and those that pull it.
struct Actions {
  Directions shear;
  std::optional<Directions> tension;
};

Actions actions_on(const Part& part) {
  if (lies_flat(part)) return {{.along = true, .normal = true}, Directions{.across = true}};
  if (part.joint == Meeting::tee) {
    return {{.along = true, .across = true}, Directions{.normal = true}};
  }
  return {{.along = true, .across = true, .normal = true}, std::nullopt};
}

struct Demands {
  ForceOnPart shear{}, tension{};
};

// The greatest forces per unit length under the required load, as the welds spread it.
Demands demands_on(const Facts& joint, const Sink& sink, std::size_t part) {
  if (!has_thickness(joint.parts[part])) return {};
  const auto [shear, tension] = actions_on(joint.parts[part]);
  if (joint.rules.method == Method::elastic) {
    return {joint.elastic_force(part, shear),
            tension ? joint.elastic_force(part, *tension) : ForceOnPart{}};
  }
  Sharing sharing = Sharing::solved;
  double load_factor = joint.load_factor;
  if (has_concentric_rule(joint)) {
    sharing = joint.rules.directional ? Sharing::sliding : Sharing::uniform;
    load_factor = concentric(joint, sink).value() / joint.force;
  }
  const double stress = 0.60 * joint.fexx / load_factor;
  return {joint.ultimate_force(part, shear, sharing, stress),
          tension ? joint.ultimate_force(part, *tension, sharing, stress) : ForceOnPart{}};
}

const char* what_is_missing(const Part& part, const PartRule& rule) {
  const bool has_stress = (rule.is_yield ? part.yield_stress : part.tensile_strength).has_value();
  if (has_stress) return has_thickness(part) ? nullptr : "The part has no thickness.";
  if (has_thickness(part)) {
    return rule.is_yield ? "The part has no yield_stress." : "The part has no tensile_strength.";
  }
  return rule.is_yield ? "The part has no thickness or yield_stress."
                       : "The part has no thickness or tensile_strength.";
}

void check_part(const Facts& joint, Sink& sink, Basis basis, std::size_t index,
                const YieldAndRupture& rules, ForceOnPart on_part) {
  const Part& part = joint.parts[index];
  const double n = part.fillets.value_or(lies_flat(part) ? 1 : 2);
  const auto [demand, t] = on_part;
  for (const PartRule& rule : rules) {
    if (const char* why = what_is_missing(part, rule)) {
      sink.not_checked(rule.limit[index], rule.clause, why);
      continue;
    }
    const double stress = (rule.is_yield ? part.yield_stress : part.tensile_strength).value_or(0);
    Strength strength =
        sink.strength(rule.share * stress * t / n, rule.formula,
                      {{rule.is_yield ? "F_y" : "F_u", stress}, {"t", t}, {"n", n}});
    strength.as_force(joint.units)
        .note("The demand is the greatest force per unit length of one weld; n welds share t.");
    if (part.joint == Meeting::unknown) {
      strength.note("All of it counts as shear, so tension (J4.1) cannot govern.")
          .note("With no joint given, n is 2 unless fillets says otherwise.");
    }
    sink.check(rule.limit[index], rule.clause, Quantity::force_per_length, demand,
               make_available(strength, rule.factors, basis));
  }
}

template <Basis basis>
void base_metal(const Facts& joint, Sink& sink) {
  std::array<Demands, max_parts> demands;
  for (std::size_t i = 0; i < joint.parts.size(); ++i) {
    const Part& first = joint.parts[0];
    const Part& part = joint.parts[i];
    // Two flat parts, each of one thickness, take the same forces.
    if (i > 0 && lies_flat(first) && lies_flat(part) && first.thickness && part.thickness) {
      demands[i] = {{demands[0].shear.force, *part.thickness},
                    {demands[0].tension.force, *part.thickness}};
    } else {
      demands[i] = demands_on(joint, sink, i);
    }
  }
  for (std::size_t i = 0; i < joint.parts.size(); ++i) {
    check_part(joint, sink, basis, i, in_shear, demands[i].shear);
    if (actions_on(joint.parts[i]).tension) {
      check_part(joint, sink, basis, i, in_tension, demands[i].tension);
    }
  }
  const char* clause = "AISC 360-22 J4";
  if (joint.parts.empty()) sink.not_checked(Limit::base_metal, clause, "No parts are given.");
  if (joint.parts.size() == 1) sink.not_checked(Limit::part_2, clause, "Only one part is given.");
}

// ---- J2.2b and Table J2.4: the sizes of fillets ----

void check_least_leg(const Facts& joint, Sink& sink) {
  if (std::none_of(joint.parts.begin(), joint.parts.end(), has_thickness)) {
    return sink.not_checked(Limit::least_leg, least_leg_clause, "No part has a thickness.");
  }
  double least = 0;
  double leg = 1;
  for (const WeldSize& weld : joint.distinct_sizes) {
    const double own = least_leg(weld.thinner(), joint.units);
    if (own * leg > least * weld.leg) std::tie(least, leg) = std::pair(own, weld.leg);
  }
  sink.check_length(
      Limit::least_leg, least_leg_clause, least,
      sink.strength(leg, "{w}", {{"w", leg}})
          .note("The demand is the table's leg for the thinner part; w is the smallest leg."));
}

void check_greatest_leg(const Facts& joint, Sink& sink) {
  double leg = 0;
  double t = 1;
  double setback = 0;
  bool has_unknown_edge = false;
  for (std::size_t i = 0; i < joint.parts.size(); ++i) {
    const Part& part = joint.parts[i];
    if (part.joint != Meeting::edge && part.joint != Meeting::unknown) continue;
    has_unknown_edge = has_unknown_edge || !has_thickness(part);
    if (!has_thickness(part)) continue;
    for (const WeldSize& weld : joint.distinct_sizes) {
      const double own = edge_setback(weld.thickness[i], joint.units);
      const double excess = weld.leg * (t - setback) - leg * (weld.thickness[i] - own);
      if (leg > 0 && (excess < 0 || (excess == 0 && weld.thickness[i] >= t))) continue;
      std::tie(leg, t, setback) = std::tuple(weld.leg, weld.thickness[i], own);
    }
  }
  if (leg > 0) {
    sink.check_length(
        Limit::greatest_leg, size_limits_clause, leg,
        sink.strength(t - setback, "{t} − {setback}", {{"t", t}, {"setback", setback}})
            .note("The demand is the largest leg; t is the part along whose edge the welds run."));
    if (has_unknown_edge) {
      sink.not_checked(Limit::greatest_leg_other_part, size_limits_clause,
                       "The welds may run along the edge of the part that has no thickness.");
    }
  } else if (has_unknown_edge || joint.parts.size() < max_parts) {
    sink.not_checked(Limit::greatest_leg, size_limits_clause,
                     "No thickness is given for a part along whose edge the welds run.");
  }
}

void detailing(const Facts& joint, Sink& sink) {
  check_least_leg(joint, sink);
  check_greatest_leg(joint, sink);
  flag_doubtful_lap(joint, sink, size_limits_clause, "A weld over 100 legs long");
}

template <Basis basis>
constexpr Code named(const char* name) noexcept {
  return {.name = name,
          .law = Law::Kind::lesik_kennedy,
          .legs_per_length = legs_per_length,
          .short_lap_in_legs = long_weld,
          .weld_metal = weld_metal<basis>,
          .base_metal = base_metal<basis>,
          .detailing = detailing};
}

}  // namespace
}  // namespace aisc360

extern const Code aisc360_lrfd = aisc360::named<aisc360::Basis::lrfd>("aisc360-22-lrfd");
extern const Code aisc360_asd = aisc360::named<aisc360::Basis::asd>("aisc360-22-asd");

}  // namespace weldic::design
