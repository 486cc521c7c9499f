// Adds up the force and the stiffness of a group at first fracture.
#pragma once

#include "ic/kernel/critical.hpp"
#include "ic/kernel/quadrature.hpp"

namespace weldic::WELDIC_ISA {

// Running sums, one for each lane: the stiffness row by row, then the force.
template <int N, class V>
class Sums {
 public:
  WELDIC_INLINE Sums() {  // NOLINT(*-member-init)
    for (V& sum : sums_) sum = 0;
  }

  WELDIC_INLINE void add(const Site<V>& s, const Resistance<V>& r) {
    const auto direction = about_origin<N>(s, r.direction);
    const auto excess = about_origin<N>(s, r.excess);
    WELDIC_UNROLL for (int i = 0; i < N; ++i) {
      sums_[first_force + i] += r.force * direction[i];
      WELDIC_UNROLL for (int j = 0; j < N; ++j) at(i, j) += direction[i] * excess[j];
    }
    // The secant part is the elastic stiffness of a point at (x, y).
    const V x = s.along * s.tx + s.arm * s.ty;
    const V y = s.along * s.ty - s.arm * s.tx;
    at(0, 0) += r.secant;
    at(1, 1) += r.secant;
    at(2, 2) += r.secant * (x * x + y * y);
    add_pair(0, 2, -r.secant, y);
    add_pair(1, 2, r.secant, x);
    if constexpr (N == 6) {
      at(3, 3) += r.secant;
      at(4, 4) += r.secant * s.lift_x * s.lift_x;
      at(5, 5) += r.secant * s.lift_y * s.lift_y;
      add_pair(3, 4, r.secant, s.lift_x);
      add_pair(3, 5, r.secant, s.lift_y);
      add_pair(4, 5, r.secant * s.lift_x, s.lift_y);
    }
  }

  WELDIC_INLINE void add_to(Resultant<N>& out) const {
    const auto totals = lane_sums(sums_);
    for (int i = 0; i < N; ++i) {
      out.force[i] += totals[first_force + i];
      for (int j = 0; j < N; ++j) out.stiffness[i][j] += totals[place(i, j)];
    }
  }

 private:
  static constexpr int first_force = N * N;
  static constexpr int place(int i, int j) { return N * i + j; }

  WELDIC_INLINE V& at(int i, int j) { return sums_[place(i, j)]; }

  WELDIC_INLINE void add_pair(int i, int j, V a, V b) {
    at(i, j) += a * b;
    at(j, i) += a * b;
  }

  std::array<V, first_force + N> sums_;
};

template <int N, class T, class ElementLaw>
WELDIC_FLATTEN void resultant(const ElementLaw& law, const Problem<T>& problem, const Vector<N>& q,
                              Resultant<N>& out) {
  using V = Pack<T>;
  // Sums in float move to double this often, so that their rounding does not grow with the group.
  constexpr std::size_t welds_per_sum = 32;
  const Field<N, V> field(q);
  find_critical<N>(law, problem, q, field, out.critical);
  const double scale = problem.fraction / out.critical.demand;
  out.force = {};
  out.stiffness = {};
  const std::size_t welds = problem.lines + problem.arc_count;
  for (std::size_t first = 0; first < welds; first += welds_per_sum) {
    Sums<N, V> sums;
    for (std::size_t weld = first; weld < welds && weld < first + welds_per_sum; ++weld) {
      visit_weld<N>(problem, weld, q, [&](const Points<V>& points) {
        const Slip<V> slip = slip_of<N>(field.at(points.site), field.floor_squared);
        sums.add(points.site, resistance(law, slip, scale * points.site.compliance, points.weight));
      });
    }
    sums.add_to(out);
  }
}

}  // namespace weldic::WELDIC_ISA
