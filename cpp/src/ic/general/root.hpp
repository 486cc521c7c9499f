// Finds one equilibrium: by Newton's method, and where that stalls by descent with regula falsi.
#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

#include "ic/general/balance.hpp"
#include "support/bracket.hpp"

namespace weldic {

template <int N>
struct Root {
  Trial<N> trial;  // the last one evaluated
  Vector<N> step;  // the Newton step from it, which is small enough to need no evaluation

  [[nodiscard]] double strength() const { return trial.strength() + dot(trial.tangent[0], step); }
  [[nodiscard]] Vector<N> x() const { return moved(trial.x, 1, step); }

  // How far the adjoint is from the movement. Errors in the forces are amplified by this.
  [[nodiscard]] double skew() const {
    const Vector<N> gap = moved(trial.adjoint(), -1, trial.x);
    return std::sqrt(dot(gap, gap));
  }
};

template <int N, class T>
class RootFinder {
  static constexpr bool is_single = std::is_same_v<T, float>;

 public:
  RootFinder(Balance<N, T>& balance, double tolerance) : balance_(balance), tolerance_(tolerance) {}

  // Damped Newton from `root.trial`. It reaches unstable equilibria as well as stable ones, and
  // gives up after `patience` steps that fail to lower the residual.
  bool newton(Root<N>& root, int patience) {
    constexpr int most_steps = 30;
    Trial<N> next;  // NOLINT(*-member-init)
    for (int steps = 0; steps < most_steps; ++steps) {
      if (has_converged(root)) return true;
      const Trial<N>& trial = root.trial;
      double t = step_limit(trial.x, root.step);
      if (!(t > 0)) return false;
      balance_.evaluate(moved(trial.x, t, root.step), next);
      while (!(next.residual_squared < (1 - 0.2 * t) * trial.residual_squared)) {
        if (--patience < 0) return false;
        const double before = dot(trial.force, root.step);
        const double after = dot(next.force, root.step);
        t *= before * after < 0 ? std::clamp(before / (before - after), 0.1, 0.7) : 0.35;
        balance_.evaluate(moved(trial.x, t, root.step), next);
      }
      root.trial = next;
    }
    return false;
  }

  // Lets the connection give way to its out-of-balance force until it comes to rest. The force
  // always opposes a large enough movement, so every line has a bracket.
  bool descend(Root<N>& root) {
    constexpr int most_steps = is_single ? 15 : 100;
    for (int steps = 0; steps < most_steps; ++steps) {
      if (has_converged(root)) return true;
      if (is_single && is_lost_in_rounding(root)) return false;
      const Vector<N> direction = downhill(root);
      if (!search_line(direction, root.trial)) return false;
    }
    // Butler and Kulak's law can leave a weld at rest with no stiffness, so that the movement never
    // settles although the strength has.
    if (has_converged(root)) return true;
    if (is_single || !strength_has_settled(root, 1e-6)) return false;
    root.step = {};
    return true;
  }

 private:
  // Also sets the root's Newton step.
  bool has_converged(Root<N>& root) const {
    const Trial<N>& trial = root.trial;
    root.step = cancel<N>(trial.tangent, trial.force);
    if (!(trial.residual_squared <= tolerance_ * tolerance_)) {
      return !is_single && is_lost_in_rounding(root) && strength_has_settled(root, 1e-5);
    }
    // A flat residual can hide a long way to go, over which another element can turn critical.
    const double longest = 4 * tolerance_ / balance_.leverage();
    // The step may cross a kink, beyond which the strength changes the other way.
    const double change = std::abs(root.strength() - trial.strength());
    if (dot(root.step, root.step) <= longest * longest * dot(trial.x, trial.x) &&
        change <= 0.4 * tolerance_ * trial.strength()) {
      return true;
    }
    if (is_single || trial.residual_squared > 1e-26) return false;
    root.step = {};  // The residual is rounding, and so is any step that is drawn from it.
    return true;
  }

  [[nodiscard]] bool strength_has_settled(const Root<N>& root, double residual) const {
    const double strength = root.trial.strength();
    return root.trial.residual_squared < residual * residual &&
           std::abs(root.strength() - strength) < tolerance_ * strength;
  }

  // A weld that is almost at rest is so stiff that the last bit of the movement unbalances it.
  static bool is_lost_in_rounding(const Root<N>& root) {
    constexpr double bit = (is_single ? 0.2 : 4) * std::numeric_limits<T>::epsilon();
    return dot(root.step, root.step) < bit * bit * dot(root.trial.x, root.trial.x);
  }

  // The share of a step that may be taken; NaN or zero if it is not finite.
  static double step_limit(const Vector<N>& x, const Vector<N>& step) {
    const double allowed = longest_step * longest_step * dot(x, x);
    const double wanted = dot(step, step);
    return wanted <= allowed ? 1 : std::sqrt(allowed / wanted);
  }

  // Newton's step, stiffened until it goes the way that the out-of-balance force pushes.
  static Vector<N> downhill(const Root<N>& root) {
    const Trial<N>& trial = root.trial;
    const double push = std::sqrt(dot<1>(trial.force, trial.force));
    Matrix<N> tangent = trial.tangent;
    Vector<N> step = root.step;
    double stiffening = 0.01 * trial.strength();
    for (int tries = 0; tries < 12; ++tries, stiffening *= 4) {
      if (-dot(trial.force, step) > 0.01 * push * std::sqrt(dot(step, step))) break;
      for (int i = 1; i < N; ++i) tangent[i][i] += stiffening;
      step = cancel<N>(tangent, trial.force);
    }
    return step;
  }

  // Moves the trial to where the out-of-balance force does almost no work along `direction`.
  bool search_line(const Vector<N>& direction, Trial<N>& trial) {
    constexpr int most_tries = 25;
    const Vector<N> start = trial.x;
    const double first = dot(trial.force, direction);
    const double farthest = longest_step * std::sqrt(dot(start, start) / dot(direction, direction));
    if (!(first < 0 && farthest > 0)) return false;
    const auto work_at = [&](double t) {
      balance_.evaluate(moved(start, t, direction), trial);
      return dot(trial.force, direction);
    };
    const double enough = -0.2 * first;
    double low = 0;
    double low_work = first;
    double t = std::min(1.0, farthest);
    double work = work_at(t);
    while (work < -enough && t < farthest) {
      low = t;
      low_work = work;
      t = std::min(3 * t, farthest);
      work = work_at(t);
    }
    if (work < 0) return true;
    Bracket bracket(low, low_work, t, work);
    for (int tries = 0; tries < most_tries && std::abs(work) > enough; ++tries) {
      t = bracket.next();
      work = work_at(t);
      bracket.narrow(t, work);
    }
    return std::isfinite(work);
  }

  Balance<N, T>& balance_;
  double tolerance_;
};

// From `root.trial`: Newton, then descent, then both again from other starts.
template <int N, class T>
bool find_any(Balance<N, T>& balance, double tolerance, Root<N>& root) {
  RootFinder<N, T> finder(balance, tolerance);
  if (finder.newton(root, 3) || finder.descend(root)) return true;
  if (std::is_same_v<T, float>) return false;  // More digits help more than other starts do.
  constexpr int restarts = 12;
  for (int restart = 1; restart <= restarts; ++restart) {
    Vector<N> x{1};
    for (int i = 1; i < N; ++i) x[i] = 0.1 * restart * std::sin(restart * (i + 1.7) * i);
    balance.evaluate(x, root.trial);
    if (finder.newton(root, 8) || finder.descend(root)) return true;
  }
  return false;
}

}  // namespace weldic
