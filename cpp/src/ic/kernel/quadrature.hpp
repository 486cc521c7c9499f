// Places integration points on a weld, crowded towards each point where its forces are not smooth.
#pragma once

#include "ic/kernel/arc.hpp"
#include "ic/kernel/element.hpp"

namespace weldic::WELDIC_ISA {

template <class V>
struct Points {
  Site<V> site;
  V weight;    // share of the group's throat area
  V position;  // from 0 to 1 along the weld
};

// A line is split where it moves least across its axis: in the plane, at the foot of the
// perpendicular from the centre.
template <int N, class T, class Visitor>
WELDIC_INLINE void visit_line(const Problem<T>& problem, std::size_t line, const Vector<N>& q,
                              const Visitor& visit) {
  using V = Pack<T>;
  const EndBlock<T>& block = problem.ends[2 * line / ends_per_block];
  const auto& ends = block.site;
  const std::size_t i = 2 * line % ends_per_block;
  const auto across = [&](const auto& values) { return values[i + 1] - values[i]; };
  const auto part = [&](int k) { return static_cast<T>(q[k]); };

  const T normal = ends.tx[i] * part(1) - ends.ty[i] * part(0) + ends.along[i] * part(2);
  const T normal_change = across(ends.along) * part(2);
  T towards = -normal * normal_change;
  T change = normal_change * normal_change;
  if constexpr (N == 6) {
    const T lift = part(3) + ends.lift_x[i] * part(4) + ends.lift_y[i] * part(5);
    const T lift_change = across(ends.lift_x) * part(4) + across(ends.lift_y) * part(5);
    towards -= lift * lift_change;
    change += lift_change * lift_change;
  }
  const T foot = towards <= 0 ? 0 : towards >= change ? 1 : towards / change;

  const Rule<T>& rule = problem.line_rule;
  const bool can_skip_a_side = rule.side >= V::size;
  const std::size_t first = can_skip_a_side && foot == 0 ? rule.side : 0;
  const std::size_t last = can_skip_a_side && foot == 1 ? rule.side : 2 * rule.side;
  for (std::size_t k = first; k < last; k += V::size) {
    const V node = V::load(rule.nodes + k);
    const V reach = select(node < 0, V(foot), V(1 - foot));
    const V position = foot + reach * node;
    const auto between = [&](const auto& values) { return values[i] + across(values) * position; };
    visit(Points<V>{{ends.tx[i], ends.ty[i], ends.arm[i], between(ends.along), between(ends.lift_x),
                     between(ends.lift_y), ends.compliance[i]},
                    block.weight[i] * reach * V::load(rule.weights + k),
                    position});
  }
}

// Each piece of an arc is halved, and the points crowd towards both of its ends.
template <int N, class T, class Visitor>
WELDIC_INLINE void visit_arc(const Problem<T>& problem, const FrameArc& arc, const Vector<N>& q,
                             const Visitor& visit) {
  using V = Pack<T>;
  const Rule<T>& rule = problem.arc_rule;
  const ArcBreaks<N> breaks(problem, arc, q);
  const double per_radian = 0.5 / arc.half_sweep;
  for (std::size_t piece = 0; piece < breaks.pieces(); ++piece) {
    const double half = (breaks[piece + 1] - breaks[piece]) / 2;
    for (std::size_t k = 0; k < 2 * rule.side; k += V::size) {
      const V node = V::load(rule.nodes + k);
      const V angle = select(node < 0, V(breaks[piece + 1]), V(breaks[piece])) + half * node;
      visit(Points<V>{site_on(problem, arc, angle),
                      arc.weight * half * per_radian * V::load(rule.weights + k),
                      0.5 + per_radian * angle});
    }
  }
}

// Calls `visit` with each pack of points on a weld. Welds are numbered lines first.
template <int N, class T, class Visitor>
WELDIC_INLINE void visit_weld(const Problem<T>& problem, std::size_t weld, const Vector<N>& q,
                              const Visitor& visit) {
  if (weld < problem.lines) {
    visit_line<N>(problem, weld, q, visit);
  } else {
    visit_arc<N>(problem, problem.arcs[weld - problem.lines], q, visit);
  }
}

}  // namespace weldic::WELDIC_ISA
