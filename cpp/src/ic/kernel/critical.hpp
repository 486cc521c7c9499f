// Finds the element that fractures first: an end of a line, or any point of an arc.
#pragma once

#include "ic/kernel/arc_search.hpp"
#include "ic/kernel/line_packs.hpp"

namespace weldic::WELDIC_ISA {

template <int N, class T>
WELDIC_APART void search_lines(const Problem<T>& problem, const Vector<N>& q, Critical& worst) {
  using V = Pack<T>;
  constexpr std::size_t at_once = 4;
  const LinePacks<T>& packs = problem.lines;
  const Field<N, V> field(q);
  std::array<LineEnd<V>, at_once> ends;  // NOLINT(*-member-init)
  std::array<Probe<V>, at_once> probes;  // NOLINT(*-member-init)
  for (std::size_t first = 0; first < packs.packs; first += at_once) {
    const std::size_t count = packs.packs - first < at_once ? packs.packs - first : at_once;
    for (std::size_t k = 0; k < count; ++k) {
      ends[k] = LineEnd<V>(pack_of(packs, first + k), field, probes[k]);
    }
    probe(problem.law, problem.line_rule.accuracy, std::span(probes.data(), count));
    for (std::size_t k = 0; k < count; ++k) {
      const T most = greatest(probes[k].demand);
      if (most <= worst.demand) continue;
      const std::size_t i = greatest_lane(probes[k].demand);
      const Site<V> site = told_from(pack_of(packs, first + k), ends[k].offset).middle;
      worst = {most, packs.line_in((first + k) * V::size + i),
               lane(ends[k].offset, i) > 0 ? 1.0 : 0.0,
               map_site<double>(site, [i](V values) { return lane(values, i); }),
               lane(ends[k].slope(probes[k]), i)};
    }
  }
}

template <int N, class T>
WELDIC_INLINE void find_critical(const Problem<T>& problem, const Vector<N>& q, Critical& worst) {
  worst.demand = 0;
  if (problem.lines.packs > 0) search_lines<N>(problem, q, worst);
  if (problem.arc_count > 0) ArcSearch<N, T>(problem, q, worst).run();
}

}  // namespace weldic::WELDIC_ISA
