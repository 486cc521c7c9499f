// How each weld's geometry pulls on the load factor.
//
// At equilibrium the load factor is the work of the welds' forces in the adjoint's virtual
// movement, so its derivatives are those of that work with both movements held still, less a term
// that keeps the critical element at its limit.
#pragma once

#include "ic/kernel/arc_springs.hpp"
#include "ic/kernel/line_gradient.hpp"
#include "ic/kernel/line_packs.hpp"
#include "laws/laws.hpp"

namespace weldic::WELDIC_ISA {

// How `cotangent` · (the field's local movement) changes as the site shifts and turns.
template <int N, class T, class V = Pack<T>>
WELDIC_INLINE typename Pull<V>::Shift shift_of(const Problem<T>& problem, const Field<N, V>& field,
                                               const Site<V>& site, const Local<V>& cotangent) {
  const Local<V> d = field.at(site);
  typename Pull<V>::Shift shift{cotangent.normal * field.q[2], -cotangent.axial * field.q[2],
                                cotangent.axial * d.normal - cotangent.normal * d.axial};
  if constexpr (N == 6) {
    const V per_x = cotangent.lift * field.q[5] * problem.lift_y_per_x;
    const V per_y = cotangent.lift * field.q[4] * problem.lift_x_per_y;
    shift.along += per_x * site.tx + per_y * site.ty;
    shift.across += per_y * site.tx - per_x * site.ty;
  }
  return shift;
}

template <class V>
class PullSums {
 public:
  WELDIC_INLINE PullSums() {  // NOLINT(*-member-init)
    for (V& sum : sums_) sum = 0;
  }

  WELDIC_INLINE void add(const Site<V>& site, V position, V value, V per_compliance,
                         const typename Pull<V>::Shift& s) {
    const std::array<V, 10> terms{value,
                                  per_compliance,
                                  s.along * site.tx - s.across * site.ty,
                                  s.along * site.ty + s.across * site.tx,
                                  s.along,
                                  s.across,
                                  s.turn,
                                  position * s.along,
                                  position * s.across,
                                  position * s.turn};
    WELDIC_UNROLL for (std::size_t i = 0; i < terms.size(); ++i) sums_[i] += terms[i];
  }

  [[nodiscard]] WELDIC_INLINE Pull<double> total() const {
    const auto t = lane_sums(sums_);
    return {t[0], t[1], t[2], t[3], {t[4], t[5], t[6]}, {t[7], t[8], t[9]}};
  }

 private:
  std::array<V, 10> sums_;
};

template <int N, class T>
WELDIC_INLINE Pull<double> pull_of_arc(const Problem<T>& problem, const Adjoint<N>& adjoint,
                                       std::size_t arc) {
  using V = Pack<T>;
  const Field<N, V> actual(adjoint.movement);
  const Field<N, V> imagined(adjoint.virtual_movement);
  PullSums<V> sums;
  const auto add = [&](const ArcPoint<V>& point, const Spring<V>& spring) {
    const Site<V>& site = point.site;
    const Local<V>& d = point.movement;
    const Local<V> virtual_d = imagined.at(site);
    const V travel = dot<N>(d, virtual_d);
    const Local<V> work_per_d = combine(spring.secant, virtual_d, travel, point.slope_of(spring));
    const auto a = shift_of(problem, actual, site, work_per_d);
    const auto b = shift_of(problem, imagined, site, scaled(spring.secant, d));
    // A load that is placed from the centroid follows it, and every point draws the centroid.
    const V draw_x = spring.weight * adjoint.per_centroid_x;
    const V draw_y = spring.weight * adjoint.per_centroid_y;
    const V draw_along = draw_x * site.tx + draw_y * site.ty;
    const V draw_across = draw_y * site.tx - draw_x * site.ty;
    sums.add(site, point.position,
             spring.secant * travel + draw_along * site.along - draw_across * site.arm,
             dot<N>(work_per_d, d),
             {a.along + b.along + draw_along, a.across + b.across + draw_across, a.turn + b.turn});
  };
  visit_arcs<N>(problem, {problem.arcs + arc, 1}, adjoint.movement,
                problem.fraction / adjoint.critical.demand, [&](const ArcRun<V>& run) {
                  for (std::size_t i = 0; i < run.size; ++i) add(run.points[i], run.springs[i]);
                });
  if (const Critical& critical = adjoint.critical; critical.weld == problem.lines.lines + arc) {
    const V share = adjoint.per_demand / V::size;  // every lane adds the same
    const Site<V> site = map_site<V>(critical.site, [](double value) { return V(value); });
    const Local<V> slope{critical.slope.axial, critical.slope.normal, critical.slope.lift};
    sums.add(site, critical.position, 0, share,
             shift_of(problem, actual, site, scaled(share, slope)));
  }
  return sums.total();
}

template <int N, class T>
WELDIC_INLINE void pull_lines(const Problem<T>& problem, const Adjoint<N>& adjoint,
                              LineGradient<double>* out) {
  using V = Pack<T>;
  const LinePacks<T>& packs = problem.lines;
  const Critical& critical = adjoint.critical;
  // Each of a line's lanes adds its share of what belongs to the whole line.
  const double share = 1.0 / static_cast<double>(packs.spread);
  const LineAdjoint<N, V> fields{{{0, problem.lift_x_per_y}, {problem.lift_y_per_x, 0}},
                                 Field<N, V>(adjoint.movement).q,
                                 Field<N, V>(adjoint.virtual_movement).q,
                                 {share * adjoint.per_centroid_x, share * adjoint.per_centroid_y},
                                 deformation_scales_with_leg(problem.law)};
  const Local<V> slope{critical.slope.axial, critical.slope.normal, critical.slope.lift};
  for (std::size_t i = 0; i < packs.lines; ++i) out[i] = {};
  for (std::size_t pack = 0; pack < packs.packs; ++pack) {
    const std::size_t first_lane = pack * V::size;
    const FrameLine<V> line = pack_of(packs, pack);
    LineForces<N, V> own;  // NOLINT(*-member-init)
    std::memcpy(static_cast<void*>(&own), kept_forces(problem, pack), sizeof own);
    std::array<T, V::size> shares{};
    for (std::size_t i = 0; i < V::size; ++i) {
      const bool is_critical = packs.line_in(first_lane + i) == critical.weld;
      shares[i] = is_critical ? static_cast<T>(share * adjoint.per_demand) : 0;
    }
    const V end = (2 * critical.position - 1) * line.half_length;
    const auto [x1, y1, x2, y2, leg] =
        gradient_of(fields, line, own, end, scaled(V::load(shares.data()), slope));
    const std::array lanes{unpack(x1), unpack(y1), unpack(x2), unpack(y2), unpack(leg)};
    for (std::size_t i = 0; i < V::size && packs.line_in(first_lane + i) < packs.lines; ++i) {
      LineGradient<double>& sum = out[packs.line_in(first_lane + i)];
      sum = {sum.x1 + lanes[0][i], sum.y1 + lanes[1][i], sum.x2 + lanes[2][i], sum.y2 + lanes[3][i],
             sum.leg + lanes[4][i]};
    }
  }
}

template <int N, class T>
WELDIC_FLATTEN void pulls(const Problem<T>& problem, const Adjoint<N>& adjoint,
                          LineGradient<double>* lines, Pull<double>* arcs) {
  pull_lines(problem, adjoint, lines);
  for (std::size_t i = 0; i < problem.arc_count; ++i) arcs[i] = pull_of_arc(problem, adjoint, i);
}

}  // namespace weldic::WELDIC_ISA
