// One group's lines, side by side in the lanes.
#pragma once

#include "ic/kernel/line_forces.hpp"

namespace weldic::WELDIC_ISA {

template <class T>
WELDIC_INLINE FrameLine<Pack<T>> pack_of(const LinePacks<T>& packs, std::size_t pack) {
  using V = Pack<T>;
  const T* first = packs.numbers + pack * (sizeof(FrameLine<V>) / sizeof(T));
  const auto at = [&](std::size_t i) { return V::load(first + i * V::size); };
  return {{at(0), at(1), at(2), at(3), at(4), at(5), at(6)}, at(7), at(8), at(9), at(10)};
}

template <class T>
WELDIC_INLINE void* kept_forces(const Problem<T>& problem, std::size_t pack) {
  static_assert(sizeof(LineForces<6, Pack<T>>) == numbers_of_forces * sizeof(Pack<T>));
  return problem.line_forces + pack * numbers_of_forces * Pack<T>::size;
}

// Adds the packs from `begin` to `end`.
template <int N, class T>
WELDIC_INLINE void add_lines(const Problem<T>& problem, std::size_t begin, std::size_t end,
                             const Field<N, Pack<T>>& field, double scale,
                             Totals<N, Pack<T>>& totals) {
  using V = Pack<T>;
  constexpr std::size_t at_once = 4;
  std::array<FrameLine<V>, at_once> lines;       // NOLINT(*-member-init)
  std::array<LineForces<N, V>, at_once> forces;  // NOLINT(*-member-init)
  for (std::size_t first = begin; first < end; first += at_once) {
    const std::size_t count = end - first < at_once ? end - first : at_once;
    for (std::size_t i = 0; i < count; ++i) lines[i] = pack_of(problem.lines, first + i);
    integrate<N, T, V>(problem.law, problem.line_rule, field, scale, {lines.data(), count},
                       forces.data());
    for (std::size_t i = 0; i < count; ++i) {
      totals.add(lines[i], forces[i]);
      if (problem.line_forces == nullptr) continue;
      std::memcpy(kept_forces(problem, first + i), &forces[i], sizeof forces[i]);
    }
  }
}

}  // namespace weldic::WELDIC_ISA
