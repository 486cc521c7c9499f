#include "design/clauses.hpp"

#include <limits>

namespace weldic::design {

Strength instantaneous_centre(const Facts& joint, const Sink& sink) {
  const double nominal = joint.demand == 0 ? std::numeric_limits<double>::infinity()
                                           : joint.load_factor * joint.demand;
  Strength strength = sink.strength(nominal, "{Rn}", {{"Rn", nominal}});
  strength.by_rule("instantaneous centre")
      .note("Rn is the nominal strength by the instantaneous centre method, with the")
      .note(joint.rules.law.kind == Law::Kind::butler_kulak ? "Butler-Kulak law."
                                                            : "Lesik-Kennedy law.");
  return strength;
}

Strength instantaneous_centre_with_increase(const Facts& joint, const Sink& sink) {
  Strength strength = instantaneous_centre(joint, sink);
  if (joint.rules.directional) return strength;
  const double kds = joint.peak_increase();
  strength.adjusted(
      1 / kds, " / {kds}", {{"kds", kds}},
      "Dividing by kds, the greatest directional increase in the group, takes it from all.");
  return strength;
}

void check_whole_load(const Facts& joint, Sink& sink, const char* clause,
                      const Strength& strength) {
  const Quantity quantity = joint.regime.couple ? Quantity::moment : Quantity::force;
  sink.check(Limit::weld_metal, clause, quantity, joint.demand, strength);
}

void check_elastic_resultant(const Facts& joint, Sink& sink, const char* clause, Strength& stress) {
  const PeakStress peak = joint.peak_stress({});
  stress.times(peak.throat, " × {a}", {{"a", peak.throat}})
      .as_force(joint.units)
      .by_rule("elastic resultant")
      .preface(
          "The demand is the elastic force per unit length at the critical point; a is its "
          "throat.");
  const double demand = peak.stress * peak.throat * force_per_stress_area(joint.units);
  sink.check(Limit::weld_metal, clause, Quantity::force_per_length, demand, stress);
}

void flag_doubtful_lap(const Facts& joint, Sink& sink, const char* clause, const char* subject) {
  const double doubtful = joint.doubtful_lap().in_legs();
  if (doubtful > joint.rules.short_lap_in_legs && doubtful > joint.end_loaded_lap().in_legs()) {
    sink.not_checked(Limit::long_end_loaded_weld, clause, subject,
                     "has force along it, but is not taken as end-loaded, as the load is skew or "
                     "eccentric. Give end_loaded to say whether it is.");
  }
}

void leave_unconfirmed(Sink& sink, const char* standard, std::initializer_list<Limit> limits) {
  for (const Limit limit : limits) {
    sink.not_checked(limit, standard,
                     "weldic has no confirmed source for this provision; check it separately.");
  }
}

}  // namespace weldic::design
