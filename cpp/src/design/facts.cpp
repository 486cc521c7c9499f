// The facts of a load's place and direction. Those of the welds' forces are in weld_forces.cpp.
#include "design/facts.hpp"

#include <algorithm>
#include <cmath>

#include "design/branches.hpp"
#include "support/units.hpp"

namespace weldic::design {
namespace {

// An eccentricity over the length of weld, or an angle in radians, that is only rounding.
constexpr double negligible = 1e-9;
// A force or a moment below this is none: a strength in proportion to it would lose its digits.
constexpr double vanishing = 1e-150;
// A lap is end-loaded if the force passes within this share of its length of the centroid.
constexpr double end_load_eccentricity = 0.1;

inline double magnitude(const Vector3& v) {
  const double square = dot(v, v);
  if (std::isinf(square)) return std::hypot(v[0], v[1], v[2]);
  return square < vanishing * vanishing ? 0 : std::sqrt(square);
}

}  // namespace

double AngleToForce::degrees() const { return degrees_per_radian * std::atan2(sine, cosine); }

Facts::Facts(const WeldedJoint& joint, const Rules& rules, const Load& load,
             const Solution& solution, Branches* branches)
    : rules(rules),
      units(joint.drawn().units),
      fexx(joint.drawn().fexx),
      parts(joint.parts()),
      welds(joint.shape().welds()),
      sizes(joint.sizes()),
      distinct_sizes(joint.has_one_size() ? sizes.first(1) : sizes),
      throat_area(throat_per_leg * joint.shape().leg_area()),
      thinnest_leg(joint.shape().thinnest_leg()),
      has_short_welds(joint.has_short_welds()),
      joint_(joint),
      branches_(branches) {
  if (joint.fault() != nullptr) {
    status = Status::invalid_input;
    message = joint.fault();
    return;
  }
  const Shape& shape = joint.shape();
  wrench = PlacedLoad(joint.effective(load), shape.centroid_x(), shape.centroid_y()).wrench;
  force = magnitude(wrench.force);
  const double moment = magnitude(wrench.moment);
  regime = branches != nullptr && branches->regime ? *branches->regime : find_regime(moment);
  if (branches != nullptr) branches->regime = regime;
  demand = regime.couple ? moment : force;

  if (rules.method == Method::elastic) {
    find_stresses();
  } else {
    status = solution.status;
    message = solution.message;
    load_factor = solution.load_factor;
    // A zero load has no direction, and so no movement.
    if (!std::isnan(solution.movement.translation[0])) movement = solution.movement;
  }
}

Regime Facts::find_regime(double moment) const {
  const auto all_welds = [&](const auto& holds) {
    return std::all_of(welds.begin(), welds.end(), holds);
  };
  const auto length = [&](std::size_t i) { return welds[i].length; };
  const Weld& longest = welds[worst_weld(welds.size(), nullptr, {}, length).index];
  Regime found;
  found.straight = joint_.shape().lines() == welds.size();
  found.parallel = found.straight && all_welds([&](const Weld& weld) {
                     return std::abs(weld.tx * longest.ty - weld.ty * longest.tx) <= negligible;
                   });
  found.one_leg = !joint_.shape().has_mixed_legs();
  found.in_plane = std::abs(wrench.force[2]) < negligible * force;
  found.concentric = found.in_plane && moment < negligible * force * longest.length;
  found.square = found.concentric && found.straight && all_welds([&](const Weld& weld) {
                   const auto [cosine, sine] = angle_to_force(weld);
                   return std::min(cosine, sine) <= negligible;
                 });
  found.couple = force == 0 && moment > 0;
  return found;
}

AngleToForce Facts::angle_to_force(const Weld& weld) const {
  const double x = wrench.force[0] / force;
  const double y = wrench.force[1] / force;
  return {std::abs(weld.tx * x + weld.ty * y), std::abs(weld.tx * y - weld.ty * x)};
}

AngleToForce Facts::steepest_angle() const {
  const auto steepness = [&](std::size_t i) {
    const auto [cosine, sine] = angle_to_force(welds[i]);
    return sine - cosine;
  };
  return angle_to_force(
      welds[worst_weld(welds.size(), branches_, {Question::Kind::angle}, steepness).index]);
}

template <class Counts>
Slenderness Facts::most_slender(const Counts& counts, bool is_doubt) const {
  if (joint_.greatest_slenderness() <= rules.short_lap_in_legs) return {};
  const std::span<const Lap> laps = joint_.laps();
  // The one beyond the last stands for none.
  const auto in_legs = [&](std::size_t i) {
    if (i == laps.size()) return 0.0;
    return laps[i].length > 0 && counts(laps[i]) ? laps[i].length / sizes[i].leg : -1;
  };
  const Question question{is_doubt ? Question::Kind::doubtful_lap : Question::Kind::lap};
  const std::size_t i = worst_weld(laps.size() + 1, branches_, question, in_legs).index;
  if (i == laps.size()) return {};
  return {laps[i].length, sizes[i].leg, throat_per_leg * sizes[i].leg};
}

Slenderness Facts::end_loaded_lap() const {
  if (rules.end_loaded == false) return {};
  const auto is_end_loaded = [&](const Lap& lap) {
    const double along = std::abs(lap.tx * wrench.force[0] + lap.ty * wrench.force[1]);
    const double across = std::abs(lap.tx * wrench.force[1] - lap.ty * wrench.force[0]);
    const bool is_central = std::abs(wrench.moment[2]) < end_load_eccentricity * lap.length * along;
    return rules.end_loaded == true || (is_central && along >= across);
  };
  return most_slender(is_end_loaded, false);
}

Slenderness Facts::doubtful_lap() const {
  if (rules.end_loaded) return {};
  const auto has_force_along = [&](const Lap& lap) {
    return std::abs(lap.tx * wrench.force[0] + lap.ty * wrench.force[1]) > negligible * force;
  };
  return most_slender(has_force_along, true);
}

}  // namespace weldic::design
