// How each weld's geometry pulls on the load factor.
//
// At equilibrium the load factor is the work of the welds' forces in the adjoint's virtual
// movement, so its derivatives are those of that work with both movements held still, less a term
// that keeps the critical element at its limit.
#pragma once

#include "ic/kernel/critical.hpp"
#include "ic/kernel/quadrature.hpp"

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

template <int N, class T, class ElementLaw>
WELDIC_FLATTEN void pulls(const ElementLaw& law, const Problem<T>& problem,
                          const Adjoint<N>& adjoint, Pull<double>* out) {
  using V = Pack<T>;
  const Field<N, V> actual(adjoint.movement);
  const Field<N, V> imagined(adjoint.virtual_movement);
  const double scale = problem.fraction / adjoint.critical.demand;
  for (std::size_t weld = 0; weld < problem.lines + problem.arc_count; ++weld) {
    PullSums<V> sums;
    visit_weld<N>(problem, weld, adjoint.movement, [&](const Points<V>& points) {
      const Site<V>& site = points.site;
      const Local<V> d = actual.at(site);
      const Local<V> virtual_d = imagined.at(site);
      const Resistance<V> r = resistance(law, slip_of<N>(d, actual.floor_squared),
                                         scale * site.compliance, points.weight);
      const V travel = dot<N>(r.direction, virtual_d);
      const Local<V> work_per_d = combine(r.secant, virtual_d, travel, r.excess);
      const auto a = shift_of(problem, actual, site, work_per_d);
      const auto b = shift_of(problem, imagined, site, scaled(r.force, r.direction));
      // A load that is placed from the centroid follows it, and every point draws the centroid.
      const V draw_x = points.weight * adjoint.per_centroid_x;
      const V draw_y = points.weight * adjoint.per_centroid_y;
      const V draw_along = draw_x * site.tx + draw_y * site.ty;
      const V draw_across = draw_y * site.tx - draw_x * site.ty;
      sums.add(
          site, points.position,
          r.force * travel + draw_along * site.along - draw_across * site.arm,
          dot<N>(work_per_d, d),
          {a.along + b.along + draw_along, a.across + b.across + draw_across, a.turn + b.turn});
    });
    if (const Critical& critical = adjoint.critical; weld == critical.weld) {
      const V share = adjoint.per_demand / V::size;  // every lane adds the same
      const Site<V> site = map_site<V>(critical.site, [](double value) { return V(value); });
      const Local<V> slope{critical.slope.axial, critical.slope.normal, critical.slope.lift};
      sums.add(site, critical.position, 0, share,
               shift_of(problem, actual, site, scaled(share, slope)));
    }
    out[weld] = sums.total();
  }
}

}  // namespace weldic::WELDIC_ISA
