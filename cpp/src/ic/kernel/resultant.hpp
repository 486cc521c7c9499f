// Adds up the force and the stiffness of a group at first fracture.
#pragma once

#include "ic/kernel/arc_springs.hpp"
#include "ic/kernel/critical.hpp"
#include "ic/kernel/forces.hpp"

namespace weldic::WELDIC_ISA {

// Each point adds secant × I + movement ⊗ ∂ secant / ∂ movement to the stiffness.
template <int N, class T, class V = Pack<T>>
WELDIC_APART void add_arc_run(const Problem<T>& problem, const ArcRun<V>& run,
                              Totals<N, V>& totals) {
  std::array<Vector<N, V>, ArcRun<V>::capacity> movements, slopes;  // NOLINT(*-member-init)
  for (std::size_t k = 0; k < run.size; ++k) {
    const ArcPoint<V>& point = run.points[k];
    movements[k] = about_origin<N>(point.site, point.movement);
    slopes[k] = about_origin<N>(point.site, point.slope_of(run.springs[k]));
  }
  for (int i = 0; i < N; ++i) {  // A row's sums fit in the registers.
    V force = totals.force[i];
    Vector<N, V> row = totals.stiffness[i];
    for (std::size_t k = 0; k < run.size; ++k) {
      force += movements[k][i] * run.springs[k].secant;
      row = moved(row, movements[k][i], slopes[k]);
    }
    totals.force[i] = force;
    totals.stiffness[i] = row;
  }

  // The secants' part is the elastic stiffness of their points, which follows from their moments.
  V sum = 0, x = 0, y = 0, xx = 0, xy = 0, yy = 0;
  for (std::size_t k = 0; k < run.size; ++k) {
    const Site<V>& s = run.points[k].site;
    const V secant = run.springs[k].secant;
    const V own_x = s.along * s.tx + s.arm * s.ty;
    const V own_y = s.along * s.ty - s.arm * s.tx;
    sum += secant;
    x += secant * own_x;
    y += secant * own_y;
    xx += (secant * own_x) * own_x;
    xy += (secant * own_x) * own_y;
    yy += (secant * own_y) * own_y;
  }
  const auto add = [&](int i, int j, V value) {
    totals.stiffness[i][j] += value;
    if (i != j) totals.stiffness[j][i] += value;
  };
  add(0, 0, sum);
  add(1, 1, sum);
  add(2, 2, xx + yy);
  add(0, 2, -y);
  add(1, 2, x);
  if constexpr (N == 6) {
    const double per_y = problem.lift_x_per_y;
    const double per_x = problem.lift_y_per_x;
    add(3, 3, sum);
    add(4, 4, (per_y * per_y) * yy);
    add(5, 5, (per_x * per_x) * xx);
    add(3, 4, per_y * y);
    add(3, 5, per_x * x);
    add(4, 5, (per_x * per_y) * xy);
  }
}

// Turns the totals to the load's axes while they are still in packs, and adds their lanes to a
// trial.
template <int N, class T>
WELDIC_INLINE void add_lanes(const Totals<N, Pack<T>>& totals, const Reflection<N>& axes,
                             const Vector<N>& slope, bool is_first, Trial<N>& out) {
  using V = Pack<T>;
  Forces<N, V> forces;  // NOLINT(*-member-init)
  forces.x = Field<N, V>(out.x).q;
  forces.assign(Reflection<N, V>(axes), totals.force, totals.stiffness, Field<N, V>(slope).q);
  std::array<V, std::size_t{N} * (N + 2)> packs;  // NOLINT(*-member-init)
  for (int i = 0; i < N; ++i) {
    for (int j = 0; j < N; ++j) packs[N * i + j] = forces.tangent[i][j];
    packs[N * N + i] = forces.force[i];
    packs[N * N + N + i] = forces.growth[i];
  }
  const auto sums = lane_sums(packs);
  const auto add_each = [&](const auto& add) {
    for (int i = 0; i < N; ++i) {
      for (int j = 0; j < N; ++j) add(out.tangent[i][j], sums[N * i + j]);
      add(out.force[i], sums[N * N + i]);
      add(out.growth[i], sums[N * N + N + i]);
    }
  };
  if (is_first) return add_each([](double& to, double sum) { to = sum; });
  add_each([](double& to, double sum) { to += sum; });
}

template <int N, class T>
WELDIC_FLATTEN void resultant(const Problem<T>& problem, const Reflection<N>& axes, Trial<N>& out) {
  using V = Pack<T>;
  // Sums in float move to double after this many packs of lines and this many arcs, so that their
  // rounding does not grow with the group.
  constexpr std::size_t per_sum = 32;
  const Vector<N> q = axes(out.x);
  find_critical<N>(problem, q, out.critical);
  const Vector<N> slope = about_origin<N>(out.critical.site, out.critical.slope);
  const double scale = problem.fraction / out.critical.demand;
  for (std::size_t first = 0; first < problem.lines.packs || first < problem.arc_count;
       first += per_sum) {
    const auto end = [&](std::size_t count) {
      return count < first + per_sum ? count : first + per_sum;
    };
    Totals<N, V> totals;
    add_lines(problem, first, end(problem.lines.packs), Field<N, V>(q), scale, totals);
    if (first < problem.arc_count) {
      visit_arcs<N>(problem, {problem.arcs + first, problem.arcs + end(problem.arc_count)}, q,
                    scale, [&](const ArcRun<V>& run) { add_arc_run<N>(problem, run, totals); });
    }
    if constexpr (N == 6) {
      // Nothing resists rotation about the line that collinear welds lie on, so a spring holds it.
      if (first == 0 && problem.lift_x_per_y == 0) {
        totals.stiffness[4][4] = 1.0 / V::size;
        totals.force[4] = q[4] / V::size;
      }
    }
    add_lanes(totals, axes, slope, first == 0, out);
  }
  out.demand_slope = axes(slope);
  out.set_residual();
}

}  // namespace weldic::WELDIC_ISA
