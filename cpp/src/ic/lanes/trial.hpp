// The forces of a pack of groups at first fracture, and how far Newton's step from them holds.
#pragma once

#include "ic/kernel/forces.hpp"
#include "ic/lanes/frame.hpp"

namespace weldic::WELDIC_ISA::lanes {

// The end of each line that could fracture, and the greatest demand Δ / Δu among them.
template <int N>
struct Ends {
  std::array<LineEnd<V>, weldic::lanes::most_lines> ends;
  std::array<Probe<V>, weldic::lanes::most_lines> probes;
  V demand;

  WELDIC_INLINE void assign(const Law& law, Accuracy accuracy, const Frame<N>& frame,
                            const Field<N, V>& field) {
    for (std::size_t i = 0; i < frame.count; ++i) {
      ends[i] = LineEnd<V>(frame.lines[i], field, probes[i]);
    }
    probe(law, accuracy, std::span(probes.data(), frame.count));
    demand = probes[0].demand;
    for (std::size_t i = 1; i < frame.count; ++i) demand = max(demand, probes[i].demand);
  }
};

template <int N>
struct Trial : Forces<N, V> {
  Vector<N, V> q;  // x, in the frame
  Ends<N> critical;
  V critical_line;
  Vector<N, V> slope;  // ∂ ln demand / ∂q
  std::array<LineForces<N, V>, weldic::lanes::most_lines> lines;

  // Fills in all else from x.
  WELDIC_INLINE void evaluate(const Law& law, const Frame<N>& frame, const Reflection<N, V>& axes,
                              const LineRule<float>& rule) {
    q = axes(this->x);
    const Field<N, V> field(q);
    critical.assign(law, rule.accuracy, frame, field);
    integrate<N, float, V>(law, rule, field, inverse(critical.demand),
                           {frame.lines.data(), frame.count}, lines.data());
    Totals<N, V> totals;
    for (std::size_t i = 0; i < frame.count; ++i) totals.add(frame.lines[i], lines[i]);
    find_slope(frame);
    this->assign(axes, totals.force, totals.stiffness, slope);
  }

 private:
  // Backwards, so that a tie goes to the first line, and never to padding.
  WELDIC_INLINE void find_slope(const Frame<N>& frame) {
    critical_line = 0;
    slope = {};
    for (std::size_t i = frame.count; i-- > 0;) {
      const LineEnd<V>& end = critical.ends[i];
      const Vector<N, V> own = about_origin<N>(told_from(frame.lines[i], end.offset).middle,
                                               end.slope(critical.probes[i]));
      const V::Mask is_less = critical.probes[i].demand < critical.demand;
      critical_line = select(is_less, critical_line, V(static_cast<double>(i)));
      WELDIC_UNROLL for (int k = 0; k < N; ++k) slope[k] = select(is_less, slope[k], own[k]);
    }
  }
};

// A last step, which is taken with no new integration.
template <int N>
struct LastStep {
  Vector<N, V> q;
  V demand;
  V residual;  // an estimate, from above, of the share of the force that the tangent misses
};

template <int N>
WELDIC_APART LastStep<N> last_step(const Law& law, Accuracy accuracy, const Frame<N>& frame,
                                   const Trial<N>& trial, const Vector<N, V>& change) {
  const Vector<N, V> q = moved(trial.q, 1, change);
  Ends<N> ends;  // NOLINT(*-member-init)
  ends.assign(law, accuracy, frame, Field<N, V>(q));
  const V demand = ends.demand;
  // Another end may turn critical within the step, and change the size of the whole movement.
  const V surprise = demand * inverse(trial.critical.demand) - 1 - weldic::dot(trial.slope, change);
  const V growth =
      weldic::dot(trial.growth, trial.growth) * inverse(weldic::dot(trial.force, trial.force));
  V residual = abs(surprise) * sqrt(growth);
  for (std::size_t i = 0; i < frame.count; ++i) {
    const FrameLine<V>& line = frame.lines[i];
    const auto across = [&](const Vector<M<N>, V>& p) {
      V most = abs(p[1]) + line.half_length * abs(p[2]);
      if constexpr (N == 6) most += abs(p[3]) + line.half_length * abs(p[4]);
      return most;
    };
    // The laws curve on the scale of the movement across a line, and have a kink at 90°.
    const Vector<M<N>, V> from = movement_of<N>(line, trial.q);
    const Vector<M<N>, V> by = movement_of<N>(line, change);
    const V per_across = inverse(across(from) + 1e-4 * abs(from[0]));
    const V share = (abs(by[0]) + across(by)) * per_across;
    const V past_kink = max(abs(by[0]) - abs(from[0]), 0) * per_across;
    // They curve as a distance to the power of about −3/4 where an end is almost at rest.
    const Local<V> near_end =
        movement_at<N>(from, -with_sign_of(rise_of<N>(from), line.half_length));
    const V root_rest = root(root(dot<N>(near_end, near_end)) * per_across + share + 1e-9);
    const V curve = 2 + 0.5 * inverse(root_rest * root(root_rest));
    residual += line.weight * (curve * share * share + 0.6 * past_kink);
  }
  return {q, demand, residual};
}

}  // namespace weldic::WELDIC_ISA::lanes
