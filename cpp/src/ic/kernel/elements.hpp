// Reports single elements, for people to look at.
#pragma once

#include "ic/kernel/critical.hpp"
#include "ic/kernel/quadrature.hpp"

namespace weldic::WELDIC_ISA {

template <class ElementLaw, class V>
WELDIC_INLINE Sample<V> sample_at(const ElementLaw& law, const Field<6, V>& field,
                                  const Points<V>& points) {
  const Slip<V> slip = slip_of<6>(field.at(points.site), field.floor_squared);
  const V force = law.force(slip.theta, slip.size * points.site.compliance).value;
  return {points.site, points.weight, slip.theta.degrees, slip.size, scaled(force, slip.direction)};
}

WELDIC_INLINE Sample<double> lane(const Sample<Pack<double>>& s, std::size_t i) {
  return {map_site<double>(s.site, [i](Pack<double> values) { return lane(values, i); }),
          lane(s.weight, i), lane(s.angle, i), lane(s.deformation, i), lane(s.force, i)};
}

template <class ElementLaw>
WELDIC_FLATTEN std::size_t sample_critical(const ElementLaw& law, const Problem<double>& problem,
                                           const Vector<6>& q, Sample<double>& out) {
  using V = Pack<double>;
  const Field<6, V> field(q);
  Critical critical{};
  find_critical<6>(law, problem, q, field, critical);
  const Site<V> site = map_site<V>(critical.site, [](double value) { return V(value); });
  out = lane(sample_at(law, field, Points<V>{site, 0, 0}), 0);
  return critical.weld;
}

template <class ElementLaw>
WELDIC_FLATTEN std::size_t sample_weld(const ElementLaw& law, const Problem<double>& problem,
                                       const Vector<6>& q, std::size_t weld, Sample<double>* out) {
  using V = Pack<double>;
  const Field<6, V> field(q);
  std::size_t count = 0;
  visit_weld<6>(problem, weld, q, [&](const Points<V>& points) {
    const Sample<V> samples = sample_at(law, field, points);
    for (std::size_t i = 0; i < V::size; ++i) out[count++] = lane(samples, i);
  });
  return count;
}

}  // namespace weldic::WELDIC_ISA
