// Newton's method in every lane. Built once for each instruction set, with WELDIC_ISA naming it.
#include <new>

#include "ic/general/level.hpp"
#include "ic/general/rivals.hpp"
#include "ic/lanes/gradient.hpp"
#include "laws/laws.hpp"
#include "simd/subnormals.hpp"

namespace weldic::WELDIC_ISA {
namespace lanes {
namespace {

using weldic::lanes::rough_steps;

// Below this the general solver must finish every lane, so a closer start would be wasted.
constexpr double least_tolerance = 3e-5;
// Single precision cannot place the welds of a group that is more slender or more lopsided.
constexpr double least_breadth = 1e-4, most_leverage = 30;

template <int N>
Vector<N, V> limited(const Vector<N, V>& step, const Vector<N, V>& x) {
  const V allowed = longest_step * longest_step * weldic::dot(x, x);
  return times(inverse_sqrt(max(weldic::dot(step, step) * inverse(allowed), 1)), step);
}

// Every comparison is false for a lane that holds NaN.
template <int N>
V::Mask is_sure(const weldic::lanes::Settings& settings, const Frame<N>& frame,
                const Trial<N>& trial, const Vector<N, V>& adjoint, V residual) {
  const Vector<N, V> gap = moved(adjoint, -1, trial.x);
  const V skew = sqrt(weldic::dot(gap, gap));
  const V error = settings.work_error * error_growth(settings.law, frame.leverage) + 2 * residual +
                  (settings.force_error + residual) * skew;
  // So stiff, the residual moves the farthest element by less than the tolerance.
  const V settled = residual * frame.leverage * (0.25 / settings.tolerance) * trial.force[0];
  const V floor = max(rival_stiffness<N, V>(frame.scatter, trial), settled);
  return error < settings.tolerance && 0 < trial.force[0] &&
         0 < least_pivot<N>(floor, trial.tangent) && least_breadth < frame.breadth &&
         frame.leverage < most_leverage;
}

template <int N>
WELDIC_APART void solve(const weldic::lanes::Settings& settings,
                        const weldic::lanes::Problem<N>& problem, std::size_t first,
                        Trial<N>& trial, weldic::lanes::Outcome<N>& outcome) {
  const Law& law = settings.law;
  const Frame<N> frame(problem, first, deformation_scales_with_leg(law));
  const Reflection<N, V> axes(frame.load, select(frame.load[0] < 0, V(1), V(-1)));
  Vector<N, V> next{1};
  if (problem.is_resumed) {
    for (int i = 1; i < N; ++i) next[i] = V::load(&problem.start[i][first]);
  }
  Vector<N, V> step;  // NOLINT(*-member-init)
  for (std::size_t round = problem.is_resumed ? rough_steps : 0; round <= rough_steps; ++round) {
    trial.x = next;
    trial.evaluate(law, frame, axes, settings.rules[round]);
    step = cancel<N>(trial.tangent, trial.force);
    next = moved(trial.x, 1, limited<N>(step, trial.x));
  }
  const LastStep<N> last = last_step(law, settings.rules.back().accuracy, frame, trial, axes(step));

  const auto store = [&](V from, weldic::lanes::Floats& to) { from.store(&to[first]); };
  const auto store_flag = [&](V::Mask flag, auto& to) { store(select(flag, V(1), V(0)), to); };
  const Vector<N, V> adjoint = trial.adjoint();
  const V strength = trial.force[0] + weldic::dot(trial.tangent[0], step);
  const V load_factor = strength * frame.area * frame.per_load;
  store_flag(is_sure(settings, frame, trial, adjoint, last.residual), outcome.is_sure);
  store_flag(last.residual < 0.3 * max(V(settings.tolerance), least_tolerance),
             outcome.has_settled);
  for (int i = 1; i < N; ++i) store(next[i], outcome.next[i]);
  store(load_factor, outcome.load_factor);
  store(last.residual, outcome.residual);
  const Vector<N, V> movement = frame.to_group(times(inverse(last.demand), last.q));
  for (int i = 0; i < N; ++i) store(movement[i], outcome.movement[i]);
  if (settings.with_gradient) {
    differentiate(law, frame, trial, axes(adjoint), -weldic::dot(adjoint, trial.growth),
                  load_factor, outcome, store);
  }
}

template <int N>
void run(const weldic::lanes::Settings& settings, const weldic::lanes::Problem<N>& problem,
         weldic::lanes::Workspace& workspace, weldic::lanes::Outcome<N>& outcome) {
  static_assert(sizeof(Trial<N>) <= sizeof workspace);
  Trial<N>& trial = *new (&workspace) Trial<N>;
  const FlushSubnormals flush;
  for (std::size_t first = 0; first < problem.lane_count; first += V::size) {
    solve(settings, problem, first, trial, outcome);
  }
}

}  // namespace
}  // namespace lanes

extern const weldic::lanes::Kernels lane_kernels;
const weldic::lanes::Kernels lane_kernels{lanes::run<3>, lanes::run<6>};

}  // namespace weldic::WELDIC_ISA
