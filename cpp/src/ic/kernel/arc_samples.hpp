// The demand Δ / Δu at evenly spaced points of an arc.
#pragma once

#include <cmath>
#include <numbers>

#include "ic/kernel/arc.hpp"
#include "ic/kernel/springs.hpp"

namespace weldic::WELDIC_ISA {

template <class T>
struct Scan {
  double from, step;
  std::size_t count;
  const T* demand;

  [[nodiscard]] WELDIC_INLINE double angle(std::size_t i) const {
    return from + step * static_cast<double>(i);
  }

  // Near a peak the demand is concave, so it lies below the line through any two samples beyond.
  // Zero if sample i is not the highest around it.
  [[nodiscard]] WELDIC_INLINE T ceiling(std::size_t i) const {
    const T* d = demand;
    if (i == 0) return d[0] < d[1] ? 0 : 2 * d[1] - d[2];
    if (d[i] <= d[i - 1]) return 0;
    if (i == count - 1) return 2 * d[i - 1] - d[i - 2];
    return d[i] < d[i + 1] ? 0 : 2 * d[i] - (d[i - 1] < d[i + 1] ? d[i - 1] : d[i + 1]);
  }

  // The angle and the demand at the top of the parabola through the samples round i.
  [[nodiscard]] WELDIC_INLINE Vector<2> summit(std::size_t i) const {
    const std::size_t k = i == 0 ? 1 : i == count - 1 ? i - 1 : i;
    const double bend = 2.0 * demand[k] - demand[k - 1] - demand[k + 1];
    const double rise = 0.5 * (demand[k + 1] - demand[k - 1]);
    if (!(std::abs(rise) < bend)) return {angle(i), demand[i]};
    const double steps = rise / bend;
    return {angle(k) + step * steps, demand[k] + 0.5 * rise * steps};
  }
};

// Scans of one arc, which are all worked out together.
template <int N, class T, std::size_t Capacity>
class ArcSamples {  // NOLINT(*-member-init)
  using V = Pack<T>;

 public:
  // `count` is a whole number of packs.
  WELDIC_INLINE Scan<T> add(double from, double to, std::size_t count) {
    const Scan<T> scan{from, (to - from) / static_cast<double>(count - 1), count,
                       &demands_[packs_ * V::size]};
    for (std::size_t first = 0; first < count; first += V::size) {
      angles_[packs_++] = from + scan.step * (lane_numbers<T>() + static_cast<double>(first));
    }
    return scan;
  }

  // Returns the sample with the greatest demand.
  WELDIC_INLINE std::size_t evaluate(const Problem<T>& problem, const FrameArc& arc,
                                     const ArcMovement<N, V>& movement, V floor_squared) {
    const V compliance = arc.compliance;
    for (std::size_t k = 0; k < packs_; ++k) turns_[k] = turn_of(angles_[k]);
    for (std::size_t k = 0; k < packs_; ++k) {
      const Slip<V> slip = slip_of<N>(movement.at(turns_[k]), floor_squared);
      probes_[k].along = slip.along;
      probes_[k].across = slip.across;
      probes_[k].compliance = compliance;
    }
    probe(problem.law, problem.line_rule.accuracy, std::span(probes_.data(), packs_));
    V most = 0;
    V where = 0;
    for (std::size_t k = 0; k < packs_; ++k) {
      probes_[k].demand.store(&demands_[k * V::size]);
      where = select(most < probes_[k].demand, V(static_cast<double>(k)), where);
      most = max(most, probes_[k].demand);
    }
    const std::size_t i = greatest_lane(most);
    return static_cast<std::size_t>(lane(where, i)) * V::size + i;
  }

  [[nodiscard]] T demand(std::size_t i) const { return demands_[i]; }

  // All but the weld's number.
  [[nodiscard]] WELDIC_INLINE Critical describe(std::size_t sample, const Problem<T>& problem,
                                                const FrameArc& arc, const Vector<N>& q) const {
    const std::size_t i = sample % V::size;
    const Probe<V>& probe = probes_[sample / V::size];
    const double angle = lane(angles_[sample / V::size], i);
    const Turn<V>& turn = turns_[sample / V::size];
    const Site<double> site =
        ArcSites<double>(problem, arc).at({lane(turn.sine, i), lane(turn.versine, i)});
    const Local<double> d = movement_at<N>(site, q);
    const double across = lane(probe.across, i);
    const double per_along = lane(probe.per_along, i);
    const double per_across = across > 0 ? lane(probe.per_across, i) / across : 0;
    Local<double> slope{per_along * d.axial / lane(probe.along, i), per_across * d.normal,
                        per_across * d.lift};
    // A peak on a ridge slides along the arc as the movement changes, and the slope to use is the
    // one that is level along the arc.
    const bool can_slide = std::abs(angle) < arc.half_sweep * (1 - 1e-6) ||
                           arc.half_sweep > std::numbers::pi * (1 - 1e-9);
    if (can_slide && std::abs(d.axial) < (std::is_same_v<T, float> ? 1e-4 : 1e-9) * across) {
      double rise = slope.normal * (q[2] * arc.radius - d.axial);
      if constexpr (N == 6) {
        rise += slope.lift * arc.radius *
                (q[4] * problem.lift_x_per_y * site.ty + q[5] * problem.lift_y_per_x * site.tx);
      }
      if (std::abs(rise) < std::abs(per_along * d.normal)) slope.axial = -rise / d.normal;
    }
    return {demands_[sample], 0, 0.5 + 0.5 * angle / arc.half_sweep, site, slope};
  }

 private:
  std::array<V, Capacity / V::size> angles_;
  std::array<Turn<V>, Capacity / V::size> turns_;
  std::array<Probe<V>, Capacity / V::size> probes_;
  std::array<T, Capacity> demands_;
  std::size_t packs_ = 0;
};

}  // namespace weldic::WELDIC_ISA
