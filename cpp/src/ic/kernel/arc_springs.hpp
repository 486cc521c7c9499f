// Places integration points on arcs, side by side in the lanes, and finds their forces.
#pragma once

#include "ic/kernel/arc_breaks.hpp"
#include "ic/kernel/springs.hpp"

namespace weldic::WELDIC_ISA {

template <class V>
struct ArcPoint {
  Site<V> site;
  V position;  // from 0 to 1 along the arc
  Local<V> movement;
  Slip<V> slip;

  // ∂ secant / ∂ movement
  [[nodiscard]] WELDIC_INLINE Local<V> slope_of(const Spring<V>& spring) const {
    return slip.chain(spring.per_along, spring.per_across);
  }
};

template <class V>
struct ArcRun {  // NOLINT(*-member-init)
  static constexpr std::size_t capacity = 16;
  std::array<ArcPoint<V>, capacity> points;
  std::array<Spring<V>, capacity> springs;
  std::size_t size = 0;
};

// An arc's integration points. It is cut wherever a component of the movement is zero or nearest to
// it: θ has a kink at 0° and at 90°, and the laws are singular at no movement. Each piece is
// halved, and each half has as many points as its roughness needs, crowded towards its break.
template <class T>
struct ArcNodes {  // NOLINT(*-member-init)
  using V = Pack<T>;
  static constexpr std::size_t capacity = 2 * most_arc_pieces * longest_arc_side + V::size;

  std::array<T, capacity> angles, weights;  // the weights are in radians
  std::size_t count = 0;                    // the last pack is filled up with no weight

  template <int N>
  WELDIC_INLINE void assign(const ArcRule<T>* rules, const FrameArc& arc,
                            const ArcMovement<N, double>& movement) {
    const ArcBreaks<T> breaks(arc, movement.axial, movement.normal, movement.lift);
    const double rate_squared =
        movement.normal.amplitude_squared() + movement.lift.amplitude_squared();
    const auto add_half = [&](std::size_t from, double reach) {
      const Local<double> d = movement.at(breaks[from].turn);
      const double across_squared = d.normal * d.normal + (d.lift * d.lift + 1e-60);
      // The roughness is the root of this over across_squared.
      const double change_squared = reach * reach * (across_squared + rate_squared);
      const ArcRule<T>* tier = rules;
      while (change_squared > tier->roughest * tier->roughest * across_squared) ++tier;
      add(tier->rule, breaks[from].angle, reach);
    };
    count = 0;
    for (std::size_t i = 0; i < breaks.pieces(); ++i) {
      const double half = (breaks[i + 1].angle - breaks[i].angle) / 2;
      add_half(i, half);
      add_half(i + 1, -half);
    }
    V(0).store(&angles[count]);
    V(0).store(&weights[count]);
  }

 private:
  WELDIC_INLINE void add(const Rule<T>& rule, double from, double reach) {
    const auto [nodes, shares, side] = rule;
    for (std::size_t k = 0; k < side; k += V::size) {
      (from + reach * V::load(nodes + side + k)).store(&angles[count + k]);
      (std::abs(reach) * V::load(shares + side + k)).store(&weights[count + k]);
    }
    count += side;
  }
};

// Calls `visit` with each run of the arcs' points.
template <int N, class T, class Visitor>
WELDIC_APART void visit_arcs(const Problem<T>& problem, std::span<const FrameArc> arcs,
                             const Vector<N>& q, double scale, const Visitor& visit) {
  using V = Pack<T>;
  const Field<N, V> field(q);
  ArcRun<V> run;
  const auto finish_run = [&] {
    for (std::size_t i = 0; i < run.size; ++i) {
      ArcPoint<V>& point = run.points[i];
      point.slip = slip_of<N>(point.movement, field.floor_squared);
      run.springs[i].along = point.slip.along;
      run.springs[i].across = point.slip.across;
    }
    resist(problem.law, problem.line_rule.accuracy, V(scale),
           std::span(run.springs.data(), run.size));
    visit(run);
    run.size = 0;
  };
  ArcNodes<T> nodes;  // NOLINT(*-member-init)
  for (const FrameArc& arc : arcs) {
    const ArcMovement<N, double> waves = movement_of<N>(problem, arc, q);
    const ArcMovement<N, V> movement = waves.template in_lanes<V>();
    const ArcSites<V> sites(problem, arc);
    nodes.assign(problem.arc_scheme.rules, arc, waves);
    const V per_radian = 0.5 / arc.half_sweep;
    const V density = per_radian * arc.weight;
    for (std::size_t k = 0; k < nodes.count; k += V::size) {
      if (run.size == run.capacity) finish_run();
      const V angle = V::load(&nodes.angles[k]);
      ArcPoint<V>& point = run.points[run.size];
      Spring<V>& spring = run.springs[run.size++];
      const Turn<V> turn = turn_of(angle);
      point.site = sites.at(turn);
      point.position = 0.5 + per_radian * angle;
      point.movement = movement.at(turn);
      spring.compliance = point.site.compliance;
      spring.weight = density * V::load(&nodes.weights[k]);
    }
  }
  finish_run();
}

}  // namespace weldic::WELDIC_ISA
