// The forces of a pack of groups at first fracture, and how far Newton's step from them holds.
#pragma once

#include "ic/general/forces.hpp"
#include "ic/kernel/critical.hpp"
#include "ic/lanes/line_forces.hpp"

namespace weldic::WELDIC_ISA::lanes {

// The end with the greatest demand Δ / Δu.
template <int N>
struct CriticalEnd {
  V demand, line;
  Vector<M<N>, V> own_slope;  // ∂ ln demand / ∂ the line's movement
  Vector<N, V> slope;         // ∂ ln demand / ∂ the group's
};

template <int N, class ElementLaw>
WELDIC_INLINE CriticalEnd<N> find_critical_end(const ElementLaw& law, const Frame<N>& frame,
                                               const Field<N, V>& field) {
  CriticalEnd<N> worst{};
  for (std::size_t i = 0; i < frame.count; ++i) {
    const Line<N>& line = frame.lines[i];
    const W ends(-line.half_length, line.half_length);
    const Demand<W> both = demand_of<N>(law, movement_at<N>(line.movement(field.q), ends),
                                        W(field.floor_squared), W(line.middle.compliance));
    const auto pick = [&](W value) {
      return select(both.value.a < both.value.b, value.b, value.a);
    };
    Vector<M<N>, V> own{pick(both.slope.axial), pick(both.slope.normal)};
    own[2] = own[1] * pick(ends);
    if constexpr (N == 6) {
      own[3] = pick(both.slope.lift);
      own[4] = own[3] * pick(ends);
    }
    const Vector<N, V> slope = line.wrench(own);
    const V::Mask is_worse = worst.demand < pick(both.value);
    const auto keep = [&](V from, V& to) { to = select(is_worse, from, to); };
    keep(pick(both.value), worst.demand);
    keep(static_cast<double>(i), worst.line);
    WELDIC_UNROLL for (int k = 0; k < M<N>; ++k) keep(own[k], worst.own_slope[k]);
    WELDIC_UNROLL for (int k = 0; k < N; ++k) keep(slope[k], worst.slope[k]);
  }
  return worst;
}

template <int N>
struct Trial : Forces<N, V> {
  Vector<N, V> q;  // x, in the frame
  CriticalEnd<N> critical;
  std::array<LineForces<N>, weldic::lanes::most_lines> lines;

  // Fills in all else from x.
  template <class ElementLaw>
  WELDIC_INLINE void evaluate(const ElementLaw& law, const Frame<N>& frame,
                              const Reflection<N, V>& axes, const Rule<float>& rule) {
    q = axes(this->x);
    const Field<N, V> field(q);
    critical = find_critical_end(law, frame, field);
    const V scale = inverse(critical.demand);
    Vector<N, V> resultant{};
    Matrix<N, V> stiffness{};
    for (std::size_t k = 0; k < frame.count; ++k) {
      const Line<N>& line = frame.lines[k];
      integrate(law, line, rule, field, scale, lines[k]);
      resultant = moved(resultant, 1, line.wrench(lines[k].force));
      Vector<N, Vector<M<N>, V>> half_turned;  // NOLINT(*-member-init)
      WELDIC_UNROLL for (int j = 0; j < M<N>; ++j) {
        const Vector<N, V> column = line.wrench(lines[k].stiffness[j]);
        WELDIC_UNROLL for (int i = 0; i < N; ++i) half_turned[i][j] = column[i];
      }
      WELDIC_UNROLL for (int i = 0; i < N; ++i) {
        stiffness[i] = moved(stiffness[i], 1, line.wrench(half_turned[i]));
      }
    }
    this->assign(axes, resultant, stiffness, critical.slope);
  }
};

// A last step, which is taken with no new integration.
template <int N>
struct LastStep {
  Vector<N, V> q;
  V demand;
  V residual;  // an estimate, from above, of the share of the force that the tangent misses
};

template <int N, class ElementLaw>
WELDIC_INLINE LastStep<N> last_step(const ElementLaw& law, const Frame<N>& frame,
                                    const Trial<N>& trial, const Vector<N, V>& change) {
  const Vector<N, V> q = moved(trial.q, 1, change);
  const V demand = find_critical_end(law, frame, Field<N, V>(q)).demand;
  // Another end may turn critical within the step, and change the size of the whole movement.
  const V surprise =
      demand * inverse(trial.critical.demand) - 1 - weldic::dot(trial.critical.slope, change);
  const V growth =
      weldic::dot(trial.growth, trial.growth) * inverse(weldic::dot(trial.force, trial.force));
  V residual = abs(surprise) * sqrt(growth);
  for (std::size_t i = 0; i < frame.count; ++i) {
    const Line<N>& line = frame.lines[i];
    const auto across = [&](const Vector<M<N>, V>& p) {
      V most = abs(p[1]) + line.half_length * abs(p[2]);
      if constexpr (N == 6) most += abs(p[3]) + line.half_length * abs(p[4]);
      return most;
    };
    // The laws curve on the scale of the movement across a line, and have a kink at 90°.
    const Vector<M<N>, V> from = line.movement(trial.q);
    const Vector<M<N>, V> by = line.movement(change);
    const V per_across = inverse(across(from) + 1e-4 * abs(from[0]));
    const V share = (abs(by[0]) + across(by)) * per_across;
    const V past_kink = max(abs(by[0]) - abs(from[0]), 0) * per_across;
    residual += line.weight * (2 * share * share + 0.6 * past_kink);
  }
  return {q, demand, residual};
}

}  // namespace weldic::WELDIC_ISA::lanes
