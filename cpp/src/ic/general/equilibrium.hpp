// Solves one load on one group to a tolerance, for three or six degrees of freedom.
#pragma once

#include <algorithm>

#include "geometry/frame.hpp"
#include "ic/general/general.hpp"
#include "ic/general/level.hpp"
#include "ic/general/lowest.hpp"
#include "simd/subnormals.hpp"

namespace weldic {

template <int N>
class Equilibrium {
  // Early in a response curve the root that grows from the elastic solution is the one to follow.
  static constexpr double least_fraction_with_rivals = 0.5;
  // Where a group is soft, a larger residual can pass for a root far from any true one.
  static constexpr double loosest_residual = 1e-4;
  // A shorter step from a rough evaluation may be all error.
  static constexpr double shortest_rough_step = 0.01;

 public:
  // `load` is a unit vector in the frame. `kept` is null unless the pulls will be wanted.
  // NOLINTNEXTLINE(*-member-init)
  Equilibrium(Frame<N>& frame, const Vector<N>& load, double tolerance, double fraction,
              KeptForces* kept)
      : frame_(frame), axes_(load), tolerance_(tolerance), fraction_(fraction), kept_(kept) {}

  // From a movement in the frame; or if the load does no work on it, from the elastic solution.
  bool solve(const Vector<N>& start) {
    const scalar::FlushSubnormals flush;
    if (const Vector<N> x = axes_(start); x[0] > 0) {
      nearest_ = times(1 / x[0], x);
    } else {
      approach();
    }
    const auto& single = levels().single;
    const auto& full = levels().full;
    const bool is_reached =
        reach(single[0]) || (has_root_ && reach(single[1])) || reach(full[0]) || reach(full[1]);
    return is_reached && std::isfinite(strength());
  }

  // The resultant along the load, for a weld of unit area and unit strength.
  [[nodiscard]] double strength() const { return root_.strength(); }
  [[nodiscard]] double residual() const { return std::sqrt(root_.trial.residual_squared); }
  [[nodiscard]] int evaluations() const { return evaluations_; }

  [[nodiscard]] Vector<N> movement() const {
    const double demand =
        root_.trial.critical.demand * (1 + dot(root_.trial.demand_slope, root_.step));
    return axes_(times(fraction_ / demand, root_.x()));
  }

  // For a function of the strength and of the movement's direction, from its slopes by each. It is
  // at the very movement that the tangent was taken at, so both are on the same side of any kink.
  [[nodiscard]] Adjoint<N> adjoint(double per_strength, const Vector<N>& per_movement) const {
    const Trial<N>& trial = root_.trial;
    const Vector<N> per_x = axes_(times(fraction_ / trial.critical.demand, per_movement));
    const Vector<N> y = trial.adjoint(per_strength, moved(per_x, per_strength, trial.tangent[0]));
    return {axes_(trial.x), axes_(y), 0, 0, -dot(y, trial.growth), trial.critical};
  }

  // At the level that the solve ended on.
  void pulls(const Adjoint<N>& adjoint, LineGradient<double>* lines, Pull<double>* arcs) {
    const scalar::FlushSubnormals flush;
    const auto pull = [&](auto balance) {
      Trial<N> again;  // NOLINT(*-member-init)
      if (!is_root_kept_) balance.evaluate(root_.trial.x, again);
      balance.pulls(adjoint, lines, arcs);
    };
    full_ != nullptr ? pull(balance_at(*full_)) : pull(balance_at(*single_));
  }

 private:
  template <class T>
  Balance<N, T> balance_at(const Level<T>& level) {
    Balance<N, T> balance(frame_, level, axes_, fraction_);
    if (is_soft_) balance.make_steady();
    if (kept_ != nullptr) balance.keep_forces_in(std::get<std::vector<T>>(*kept_));
    return balance;
  }

  // Newton's first step from the elastic solution needs little accuracy, unless the group is soft
  // there. Any error could then lead past the nearest root, which a symmetric load is already at.
  void approach() {
    Trial<N>& trial = root_.trial;
    balance_at(levels().first).evaluate(nearest_, trial);
    ++evaluations_;
    is_soft_ = could_have_rivals(frame_.shape(), trial);
    const Vector<N> step = cancel<N>(trial.tangent, trial.force);
    const double length = std::sqrt(dot(step, step));
    if (!is_soft_ && length > shortest_rough_step && length < longest_step) {
      nearest_ = moved(nearest_, 1, step);
    }
  }

  // Solves at one level, from the root of the level below. True if that is accurate enough.
  template <class T>
  bool reach(const Level<T>& level) {
    if (has_root_ && !meets_tolerance(level)) return false;
    if constexpr (std::is_same_v<T, float>) {
      single_ = &level;
    } else {
      full_ = &level;
    }
    Balance<N, T> balance = balance_at(level);
    const double tolerance = std::clamp(tolerance_, level.finest_tolerance, loosest_residual);
    const double previous = has_root_ ? strength() : 0;
    balance.evaluate(nearest_, root_.trial);
    has_root_ = find_any(balance, tolerance, root_);
    // The search for a lower root is repeated only if this is not the root that it chose before.
    const bool is_new = has_root_ && std::abs(strength() - previous) > 2e-3 * previous;
    if (is_new && fraction_ >= least_fraction_with_rivals &&
        could_have_rivals(frame_.shape(), root_.trial)) {
      ValleySearch<N, T>(balance, tolerance, root_).run();
    }
    if (root_.trial.is_near_root()) nearest_ = has_root_ ? root_.x() : root_.trial.x;
    is_root_kept_ = balance.was_last_at(root_.trial.x);
    evaluations_ += balance.evaluations();
    return has_root_ && meets_tolerance(level);
  }

  template <class T>
  [[nodiscard]] bool meets_tolerance(const Level<T>& level) const {
    if (static_cast<const void*>(&level) == &levels().full.back()) return true;
    if (std::is_same_v<T, float> && has_weld_at_rest()) return false;
    return tolerance_ >= level.finest_tolerance &&
           level.work_error * error_growth(frame_.law(), frame_.leverage()) +
                   level.force_error * root_.skew() <=
               tolerance_;
  }

  // Single precision would give the strength, but not a movement that gives that weld's forces.
  [[nodiscard]] bool has_weld_at_rest() const {
    double stiffness = 0;
    for (int i = 1; i < N; ++i) stiffness += root_.trial.tangent[i][i];
    return stiffness > 100 * root_.trial.strength();
  }

  Frame<N>& frame_;
  Reflection<N> axes_;
  double tolerance_, fraction_;
  KeptForces* kept_;
  Root<N> root_;
  Vector<N> nearest_{1};
  bool has_root_ = false, is_soft_ = false, is_root_kept_ = false;
  int evaluations_ = 0;
  const Level<float>* single_ = nullptr;
  const Level<double>* full_ = nullptr;
};

}  // namespace weldic
