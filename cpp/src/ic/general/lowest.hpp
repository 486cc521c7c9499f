// Looks for the lowest equilibrium, where there can be several.
//
// Several arise where a group can move in some direction with almost no change in its resultant,
// so they lie along a valley: a path on which the only force out of balance is a push along the
// path. The search walks the valley and looks wherever the push could be zero.
//
// Forces below are shares of the strength, and distances are in x. The limits are empirical:
// scripts/plant_roots.py counts the equilibria that are overlooked.
#pragma once

#include "geometry/shape.hpp"
#include "ic/general/modes.hpp"
#include "ic/general/rivals.hpp"
#include "ic/general/root.hpp"

namespace weldic {

template <int N, class T>
class ValleySearch {
  static constexpr int most_rounds = 2, most_strides = 16;
  static constexpr double stride_share = 0.15, farthest = 1.7;
  static constexpr double soft = 0.3;        // a direction this soft has a valley too
  static constexpr double steep_push = 0.3;  // beyond which the push does not come back to zero
  static constexpr double steepest_push_rate = 2.5;
  static constexpr double fine_span = 0.01, finest_span = 1e-3;
  static constexpr double least_gain = 1e-4;  // below which two roots count as equal

  // A trial, and what it predicts for the floor of the valley beside it.
  struct Station {
    Trial<N> trial;
    Vector<N> to_root;  // Newton's step
    Vector<N> x, heading;
    double distance;
    double strength, strength_rate;
    double push, push_rate;
  };

 public:
  ValleySearch(Balance<N, T>& balance, double tolerance, Root<N>& lowest)
      : balance_(balance), finder_(balance, tolerance), lowest_(lowest) {}

  void run() {
    if (!balance_.is_steady()) start_again();
    for (int round = 0; round < most_rounds; ++round) {
      const Trial<N> origin = lowest_.trial;
      const double before = lowest_.strength();
      const auto modes = principal_directions<N>(origin.tangent);
      for (const auto& [stiffness, direction] : modes) {
        if (stiffness > modes[0].first && stiffness > soft * before) break;
        for (const double sign : {1, -1}) {
          ahead_ = times(sign, direction);
          walk(survey(origin));
        }
      }
      if (lowest_.strength() == before) return;
    }
  }

 private:
  // A valley is so flat that the shorter rules for arcs can lead Newton's method past the nearest
  // root, and their tangent would lead the search astray.
  void start_again() {
    balance_.make_steady();
    Root<N> root;  // NOLINT(*-member-init)
    balance_.evaluate(lowest_.x(), root.trial);
    if (finder_.newton(root, 3)) lowest_ = root;
    balance_.evaluate({1}, root.trial);
    try_from(root.trial);
  }

  [[nodiscard]] Station survey(const Trial<N>& trial) const {
    const Vector<N> to_root = cancel<N>(trial.tangent, trial.force);
    const Vector<N> per_push = cancel<N>(trial.tangent, times(-1, ahead_));
    const double push_rate = 1 / dot(ahead_, per_push);
    const double push = -dot(ahead_, to_root) * push_rate;
    Vector<N> to_floor = moved(to_root, push, per_push);
    const double length = std::sqrt(dot(to_floor, to_floor));
    if (length > stride_share) to_floor = times(stride_share / length, to_floor);
    const Vector<N> heading = times(push_rate, per_push);
    return {trial,
            to_root,
            moved(trial.x, 1, to_floor),
            heading,
            dot(ahead_, trial.x),
            trial.strength() + dot(trial.tangent[0], to_floor),
            dot(trial.tangent[0], heading),
            push,
            push_rate};
  }

  // Evaluates at x, and takes a lower root if Newton's method points to one within `reach`.
  Station visit(const Vector<N>& x, double reach) {
    Trial<N> trial;  // NOLINT(*-member-init)
    balance_.evaluate(x, trial);
    const Station station = survey(trial);
    const Vector<N> from_lowest = moved(moved(x, 1, station.to_root), -1, lowest_.x());
    if (dot(station.to_root, station.to_root) < reach * reach &&
        dot(from_lowest, from_lowest) > finest_span * finest_span &&
        is_lower(trial.strength() + dot(trial.tangent[0], station.to_root))) {
      try_from(trial);
    }
    return station;
  }

  void walk(Station last) {
    for (int strides = 0; strides < most_strides; ++strides) {
      const double size = std::sqrt(dot(last.x, last.x));
      const double stride = stride_share * size;
      const double gentle = stride_share * lowest_.strength() / std::abs(last.push_rate);
      const double step = std::min(stride / std::sqrt(dot(last.heading, last.heading)),
                                   std::max(gentle, stride / 4));
      if (!(step > 0 && size < farthest)) return;
      const Station next = visit(moved(last.x, step, last.heading), stride);
      look_between(last, next);
      if (next.push > steep_push * lowest_.strength()) return;
      last = next;
    }
  }

  void look_between(const Station& a, const Station& b) {  // NOLINT(misc-no-recursion)
    const double span = b.distance - a.distance;
    const double sway = span * std::max(std::abs(a.strength_rate), std::abs(b.strength_rate));
    const bool crosses =
        a.push * b.push < 0 &&
        is_lower(a.strength + (b.strength - a.strength) * a.push / (a.push - b.push));
    if (span > fine_span || (span > finest_span && sway > least_gain * lowest_.strength())) {
      if (!crosses && !could_hide_roots(a, b, span)) return;
      const Station middle = visit(times(0.5, moved(a.x, 1, b.x)), span / 2);
      look_between(a, middle);
      look_between(middle, b);
    } else if (crosses) {
      try_from((std::abs(a.push) < std::abs(b.push) ? a : b).trial);
    }
  }

  // Whether the push is uneven between two stations, and small enough to reach zero and return.
  [[nodiscard]] bool could_hide_roots(const Station& a, const Station& b, double span) const {
    const double strength = lowest_.strength();
    const double steepest =
        std::max({steepest_push_rate * strength, std::abs(a.push_rate), std::abs(b.push_rate)});
    if (!(std::abs(a.push + b.push) < steepest * span)) return false;
    const Critical& from = a.trial.critical;
    const Critical& to = b.trial.critical;
    if (from.weld != to.weld || std::abs(from.position - to.position) > 0.25) return true;
    const double rise = b.push - a.push;
    const double surprise =
        std::max(std::abs(rise - span * a.push_rate), std::abs(rise - span * b.push_rate));
    return surprise > std::min(0.002, 0.1 * span) * strength &&
           surprise > 0.5 * std::min(std::abs(a.push), std::abs(b.push));
  }

  [[nodiscard]] bool is_lower(double strength) const {
    return strength > 0 && strength < (1 - least_gain) * lowest_.strength();
  }

  void try_from(const Trial<N>& start) {
    Root<N> root{start, {}};
    if (finder_.newton(root, 6) && is_lower(root.strength())) lowest_ = root;
  }

  Balance<N, T>& balance_;
  RootFinder<N, T> finder_;
  Root<N>& lowest_;
  Vector<N> ahead_{};
};

template <int N>
bool could_have_rivals(const Shape& shape, const Trial<N>& root) {
  const double length = shape.leg_area() / (shape.thickest_leg() * shape.polar_radius());
  const Scatter<double> scatter{shape.compactness(), length * length / 12,
                                shape.thickest_leg() / shape.thinnest_leg()};
  return !(least_pivot<N>(rival_stiffness(scatter, root), root.tangent) > 0);
}

}  // namespace weldic
