// Reports single elements, for people to look at. The movement is a unit vector, as the kernels'
// guards against zero expect, and the problem's `fraction` is its size.
#pragma once

#include "ic/kernel/arc_springs.hpp"
#include "ic/kernel/critical.hpp"

namespace weldic::WELDIC_ISA {

using Doubles = Pack<double>;

WELDIC_INLINE Sample<double> lane(const Site<Doubles>& site, const Local<Doubles>& movement,
                                  const Spring<Doubles>& spring, double size, std::size_t i) {
  return {map_site<double>(site, [i](Doubles values) { return lane(values, i); }),
          lane(spring.weight, i), lane(scaled(Doubles(size), movement), i),
          lane(scaled(spring.secant, movement), i)};
}

// Fills in the first `count` lanes.
WELDIC_INLINE void sample_at(const Problem<double>& problem, const Field<6, Doubles>& field,
                             const Site<Doubles>& site, Doubles weight, std::size_t count,
                             Sample<double>* out) {
  const Local<Doubles> movement = field.at(site);
  const Slip<Doubles> slip = slip_of<6>(movement, field.floor_squared);
  Spring<Doubles> spring{slip.along, slip.across, site.compliance, weight, 0, 0, 0};
  resist(problem.law, Accuracy::exact, Doubles(problem.fraction), std::span(&spring, 1));
  for (std::size_t i = 0; i < count; ++i)
    out[i] = lane(site, movement, spring, problem.fraction, i);
}

WELDIC_FLATTEN inline std::size_t sample_critical(const Problem<double>& problem,
                                                  const Vector<6>& q, Sample<double>& out) {
  Critical critical{};
  find_critical<6>(problem, q, critical);
  const auto site = map_site<Doubles>(critical.site, [](double value) { return Doubles(value); });
  sample_at(problem, Field<6, Doubles>(q), site, 1, 1, &out);
  return critical.weld;
}

// A line takes the arcs' rule, so that its points come in order.
WELDIC_FLATTEN inline std::size_t sample_weld(const Problem<double>& problem, const Vector<6>& q,
                                              std::size_t weld, Sample<double>* out) {
  using V = Doubles;
  std::size_t count = 0;
  if (const std::size_t lines = problem.lines.lines; weld >= lines) {
    visit_arcs<6>(problem, {problem.arcs + (weld - lines), 1}, q, problem.fraction,
                  [&](const ArcRun<V>& run) {
                    for (std::size_t k = 0; k < run.size; ++k) {
                      for (std::size_t i = 0; i < V::size; ++i) {
                        out[count++] = lane(run.points[k].site, run.points[k].movement,
                                            run.springs[k], problem.fraction, i);
                      }
                    }
                  });
    return count;
  }
  const Field<6, V> field(q);
  const FrameLine<V> line = pack_of(problem.lines, weld);  // in doubles, each has a whole pack
  const V foot = foot_of<6>(movement_of<6>(line, field.q), line.half_length);
  for (const Rule<double>& rule = problem.arc_scheme.rules->rule; count < 2 * rule.side;
       count += V::size) {
    const V node = V::load(rule.nodes + count);
    const V reach = line.half_length + select(node < 0, foot, -foot);
    const V weight = line.weight * reach / (2 * line.half_length) * V::load(rule.weights + count);
    sample_at(problem, field, told_from(line, foot + reach * node).middle, weight, V::size,
              out + count);
  }
  return count;
}

}  // namespace weldic::WELDIC_ISA
