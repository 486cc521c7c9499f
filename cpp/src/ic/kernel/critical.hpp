// Finds the element that fractures first: an end of a line, or any point of an arc.
#pragma once

#include "ic/kernel/arc.hpp"
#include "ic/kernel/element.hpp"

namespace weldic::WELDIC_ISA {

template <class V>
struct Demand {
  V value;         // Δ / Δu
  Local<V> slope;  // ∂ ln value / ∂ movement
};

template <int N, class ElementLaw, class V>
WELDIC_INLINE Demand<V> demand_of(const ElementLaw& law, const Local<V>& d, V floor_squared,
                                  V compliance) {
  const Slip<V> slip = slip_of<N>(d, floor_squared);
  const OfAngle<V> limit = law.ultimate_deformation(slip.theta.degrees);
  return {slip.size * compliance * inverse(limit.value),
          combine(slip.inverse_size, slip.direction,
                  slip.inverse_size * (-degrees_per_radian * limit.per_degree), slip.turn)};
}

template <int N, class ElementLaw, class V>
WELDIC_INLINE Demand<V> demand_at(const ElementLaw& law, const Field<N, V>& field,
                                  const Site<V>& site) {
  return demand_of<N>(law, field.at(site), field.floor_squared, site.compliance);
}

template <class T>
WELDIC_INLINE double lane(Pack<T> pack, std::size_t i) {
  return unpack(pack)[i];
}

template <class T>
WELDIC_INLINE Local<double> lane(const Local<Pack<T>>& d, std::size_t i) {
  return {lane(d.axial, i), lane(d.normal, i), lane(d.lift, i)};
}

template <int N, class ElementLaw, class T>
WELDIC_INLINE void search_lines(const ElementLaw& law, const Problem<T>& problem,
                                const Field<N, Pack<T>>& field, Critical& worst) {
  using V = Pack<T>;
  const std::size_t ends = 2 * problem.lines;
  for (std::size_t first = 0; first < ends; first += V::size) {
    const auto& block = problem.ends[first / ends_per_block].site;
    const std::size_t offset = first % ends_per_block;
    const Demand<V> demand = demand_at(
        law, field, map_site<V>(block, [&](const auto& all) { return V::load(&all[offset]); }));
    const auto values = unpack(demand.value);
    std::size_t best = 0;
    T most = values[0];
    for (std::size_t i = 1; i < V::size && first + i < ends; ++i) {
      best = values[i] > most ? i : best;
      most = values[i] > most ? values[i] : most;
    }
    if (most <= worst.demand) continue;
    worst = {most, (first + best) / 2, static_cast<double>((first + best) % 2),
             map_site<double>(block, [&](const auto& all) { return all[offset + best]; }),
             lane(demand.slope, best)};
  }
}

// The demand along one arc.
template <int N, class ElementLaw, class T>
class ArcSearch {
  using V = Pack<T>;
  static constexpr std::size_t samples = 16;
  static constexpr bool single = std::is_same_v<T, float>;
  // Each zoom narrows the search 7.5 times; the error in the demand falls as the square of that.
  static constexpr int zooms = single ? 2 : 7;

  struct Scan {
    double from, step;
    std::array<T, samples> demand;
  };

 public:
  ArcSearch(const ElementLaw& law, const Problem<T>& problem, const FrameArc& arc,
            const Field<N, V>& field)
      : law_(law), problem_(problem), arc_(arc), field_(field) {}

  void update(std::size_t weld, const Vector<N>& q, Critical& worst) const {
    const ArcBreaks<N> breaks(problem_, arc_, q);
    double most = worst.demand;
    double where = 0;
    for (std::size_t piece = 0; piece < breaks.pieces(); ++piece) {
      const Scan coarse = scan(breaks[piece], breaks[piece + 1]);
      for (std::size_t i = 0; i < samples; ++i) {
        if (!is_peak(coarse, i) || coarse.demand[i] < 0.9 * most) continue;
        const auto [angle, demand] = climb(coarse, i);
        where = demand > most ? angle : where;
        most = demand > most ? demand : most;
      }
    }
    if (most > worst.demand) worst = describe(weld, where, most, q);
  }

 private:
  [[nodiscard]] Scan scan(double from, double to) const {
    Scan result{from, (to - from) / (samples - 1), {}};
    for (std::size_t first = 0; first < samples; first += V::size) {
      const V angle = from + result.step * (lane_numbers<T>() + static_cast<double>(first));
      demand_at(law_, field_, site_on(problem_, arc_, angle)).value.store(&result.demand[first]);
    }
    return result;
  }

  static bool is_peak(const Scan& scan, std::size_t i) {
    return (i == 0 || scan.demand[i] > scan.demand[i - 1]) &&
           (i == samples - 1 || scan.demand[i] >= scan.demand[i + 1]);
  }

  // The angle and the demand at the peak next to sample i.
  [[nodiscard]] Vector<2> climb(Scan around, std::size_t i) const {
    const auto angle = [&](std::size_t k) {
      return around.from + around.step * static_cast<double>(k);
    };
    for (int zoom = 0; zoom < zooms; ++zoom) {
      around = scan(angle(i == 0 ? i : i - 1), angle(i == samples - 1 ? i : i + 1));
      i = 0;
      for (std::size_t k = 1; k < samples; ++k) i = around.demand[k] > around.demand[i] ? k : i;
    }
    return {angle(i), around.demand[i]};
  }

  [[nodiscard]] Critical describe(std::size_t weld, double angle, double demand,
                                  const Vector<N>& q) const {
    const Site<V> site = site_on(problem_, arc_, V(angle));
    Critical critical{demand, weld, 0.5 + 0.5 * angle / arc_.half_sweep,
                      map_site<double>(site, [](V values) { return lane(values, 0); }),
                      lane(demand_at(law_, field_, site).slope, 0)};
    // Δu has a kink at 90°, and a peak often sits on it. The peak then slides along the arc as the
    // movement changes, and the slope to use is the one that is level along the arc.
    const Local<double> d = lane(field_.at(site), 0);
    const double across = std::sqrt(d.normal * d.normal + d.lift * d.lift);
    const bool inside = std::abs(angle) < arc_.half_sweep * (1 - 1e-9);
    if (inside && std::abs(d.axial) < (single ? 1e-4 : 1e-9) * across) {
      double rise = critical.slope.normal * (q[2] * arc_.radius - d.axial);
      if constexpr (N == 6) {
        rise += critical.slope.lift * arc_.radius *
                (q[4] * problem_.lift_x_per_y * critical.site.ty +
                 q[5] * problem_.lift_y_per_x * critical.site.tx);
      }
      if (std::abs(rise) < std::abs(critical.slope.axial * d.normal)) {
        critical.slope.axial = -rise / d.normal;
      }
    }
    return critical;
  }

  const ElementLaw& law_;
  const Problem<T>& problem_;
  const FrameArc& arc_;
  const Field<N, V>& field_;
};

template <int N, class ElementLaw, class T>
WELDIC_INLINE void find_critical(const ElementLaw& law, const Problem<T>& problem,
                                 const Vector<N>& q, const Field<N, Pack<T>>& field,
                                 Critical& worst) {
  worst.demand = 0;
  search_lines(law, problem, field, worst);
  for (std::size_t i = 0; i < problem.arc_count; ++i) {
    ArcSearch<N, ElementLaw, T>(law, problem, problem.arcs[i], field)
        .update(problem.lines + i, q, worst);
  }
}

}  // namespace weldic::WELDIC_ISA
