// The facts of the stresses in the welds, and of the forces that they hand to the parts.
#include <algorithm>
#include <cmath>

#include "design/branches.hpp"
#include "laws/laws.hpp"
#include "support/units.hpp"

namespace weldic::design {
namespace {

// The peaks of [p (1.9 − 0.9 p)]^0.3 and of (1 + 0.5 sin^1.5 θ) cos θ, rounded up.
constexpr double curve_peak = 1.00084, along_peak = 1.0339;

StressMeasure resultant_of(Directions d) {
  return {d.along ? 1.0 : 0.0, d.across ? 1.0 : 0.0, d.normal ? 1.0 : 0.0, 0};
}

Question asking(const StressMeasure& m) {
  return {Question::Kind::stress, 0, {}, {m.along, m.across, m.normal, m.product}};
}

}  // namespace

void Facts::find_stresses() {
  std::optional<PrincipalAxes> axes;
  if (branches_ != nullptr) {
    axes = joint_.shape().principal_axes();
    branches_->is_collinear = branches_->is_collinear.value_or(axes->minor == 0);
    if (*branches_->is_collinear) axes->minor = 0;
  }
  stresses_ = Stresses::of(joint_.shape(), units, wrench, axes,
                           branches_ != nullptr ? Twist::dropped : Twist::refused);
  status = stresses_.status;
  message = stresses_.message;
  if (status == Status::ok && !std::isfinite(stresses_.scale * stresses_.scale)) {
    status = Status::invalid_input;
    message = "the load gives a stress too large to compute with";
  }
}

PeakStress Facts::peak_stress(const StressMeasure& measure) const {
  Station worst;
  const auto square = [&](std::size_t i) {
    const Station station = peak_on(welds[i], stresses_.field, measure);
    if (station.square > worst.square) worst = station;
    return station.square;
  };
  const std::size_t i = worst_weld(welds.size(), branches_, asking(measure), square).index;
  return {stresses_.scale * std::sqrt(worst.square),
          welds[i].index,
          joint_.shape().centroid_x() + worst.x,
          joint_.shape().centroid_y() + worst.y,
          sizes[i].throat,
          stresses_.on_throat(worst)};
}

ForceOnPart Facts::elastic_force(std::size_t part, Directions directions) const {
  const StressMeasure measure = resultant_of(directions);
  return most_loaded(part, directions, stresses_.scale, [&](std::size_t i) {
    return peak_on(welds[i], stresses_.field, measure).square;
  });
}

ForceOnPart Facts::ultimate_force(std::size_t part, Directions directions, Sharing sharing,
                                  double stress) const {
  const std::span<const WeldMovement> moves =
      sharing == Sharing::solved
          ? joint_.movements(movement)
          : joint_.movements({{wrench.force[0] / force, wrench.force[1] / force, 0}, {0, 0, 0}});
  // The force along a weld is greatest where the increase is still small, which gives a second
  // bound.
  const Directions others{false, directions.across, directions.normal};
  const double along = directions.along ? along_peak * along_peak : 0;
  const auto square = [&](std::size_t i) {
    const auto& [shares, increase] = moves[i];
    const double square_increase = sharing == Sharing::uniform ? 1 : increase * increase;
    return std::min(square_increase * shares[directions], along + square_increase * shares[others]);
  };
  return most_loaded(part, directions, stress * (sharing == Sharing::solved ? curve_peak : 1),
                     square);
}

template <class Square>
ForceOnPart Facts::most_loaded(std::size_t part, Directions directions, double stress,
                               const Square& square) const {
  // Over the first weld's thickness, so that none is too small to square.
  const std::optional<double> one = parts[part].thickness;
  const auto thinness = [&](std::size_t i) {
    return one ? 1 : sizes[0].thickness[part] / sizes[i].thickness[part];
  };
  const auto square_per_thickness = [&](std::size_t i) {
    const double weight = sizes[i].throat * thinness(i);
    return square(i) * weight * weight;
  };
  const Question question{Question::Kind::force, part, directions};
  const auto [i, score] = worst_weld(welds.size(), branches_, question, square_per_thickness);
  const double scale = stress * force_per_stress_area(units);
  return {scale / thinness(i) * std::sqrt(score), sizes[i].thickness[part]};
}

double Facts::peak_increase() const {
  const std::span<const WeldMovement> moves = joint_.movements(movement);
  const auto increase = [&](std::size_t i) { return moves[i].greatest_increase; };
  return worst_weld(welds.size(), branches_, {Question::Kind::increase}, increase).score;
}

Fracture Facts::fracture() const {
  const Question question{Question::Kind::fracture};
  const auto chosen = branches_ != nullptr ? branches_->answer(question) : std::nullopt;
  const Element element = joint_.first_to_break(rules.law, movement, chosen);
  if (element.weld < 0) return {no_value, sizes[0].throat};
  const auto i = static_cast<std::size_t>(element.weld);
  if (branches_ != nullptr && !chosen) branches_->remember(question, i);
  return {force_at_fracture(rules.law, element.angle, welds[i].leg, fexx, units), sizes[i].throat};
}

}  // namespace weldic::design
