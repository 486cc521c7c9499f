// Searches arcs for the element with the greatest demand Δ / Δu.
//
// The demand has a ridge where θ is 90°, and is smooth at any other peak. So an arc is sampled from
// ridge to ridge, and the samples that could lie beside a higher peak are looked at closely.
#pragma once

#include "ic/kernel/arc.hpp"
#include "ic/kernel/springs.hpp"

namespace weldic::WELDIC_ISA {

template <class T>
WELDIC_INLINE Local<double> lane(const Local<Pack<T>>& d, std::size_t i) {
  return {lane(d.axial, i), lane(d.normal, i), lane(d.lift, i)};
}

// Evenly spaced samples of the demand.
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

// The demand at points of one arc, which are all worked out together.
template <int N, class T, std::size_t Capacity>
class ArcSamples {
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
    const bool can_slide =
        std::abs(angle) < arc.half_sweep * (1 - 1e-6) || arc.half_sweep > 3.141592;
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

template <int N, class T>
class ArcSearch {
  using V = Pack<T>;
  static constexpr bool single = std::is_same_v<T, float>;
  static constexpr double widest_step = 0.23;  // radians
  // Three pieces of a circle, each rounded up.
  static constexpr std::size_t least_samples = V::size > 8 ? V::size : 8, most_samples = 80;
  static constexpr std::size_t zoom_samples = 16;
  static constexpr double magnification = 12;
  static constexpr double rounding = single ? 1e-6 : 1e-13;

 public:
  WELDIC_INLINE ArcSearch(const Problem<T>& problem, const Vector<N>& q, Critical& worst)
      : problem_(problem), q_(q), floor_squared_(Field<N, V>(q).floor_squared), worst_(worst) {}

  WELDIC_APART void run() {
    for (const FrameArc& arc : std::span(problem_.arcs, problem_.arc_count)) {
      const Local<Wave> waves = waves_on<N>(problem_, arc, q_);
      if (could_be_critical(arc, waves)) search(arc, waves);
    }
  }

 private:
  // No element moves further than the midpoint does and the rotation adds.
  [[nodiscard]] WELDIC_INLINE bool could_be_critical(const FrameArc& arc,
                                                     const Local<Wave>& waves) const {
    const Local<double> middle = ArcMovement<N, double>(waves).at({0, 0});
    const double rate_squared = waves.axial.c * waves.axial.c + waves.lift.amplitude_squared();
    const double farthest =
        std::sqrt(dot<N>(middle, middle)) + arc.half_sweep * std::sqrt(rate_squared);
    return farthest * arc.compliance > worst_.demand * problem_.least_ductility;
  }

  WELDIC_INLINE void search(const FrameArc& arc, const Local<Wave>& waves) {
    const ArcBreaks<T> ridges(arc, waves.axial);
    ArcSamples<N, T, most_samples> samples;  // NOLINT(*-member-init)
    std::array<Scan<T>, 3> scans;            // NOLINT(*-member-init)
    for (std::size_t piece = 0; piece < ridges.pieces(); ++piece) {
      const double steps = (ridges[piece + 1].angle - ridges[piece].angle) * (1 / widest_step);
      const auto count = (static_cast<std::size_t>(steps + 1) / least_samples + 1) * least_samples;
      scans[piece] = samples.add(ridges[piece].angle, ridges[piece + 1].angle, count);
    }
    const ArcMovement<N, V> movement(waves);
    const std::size_t best = samples.evaluate(problem_, arc, movement, floor_squared_);
    if (samples.demand(best) > worst_.demand) keep(arc, samples.describe(best, problem_, arc, q_));
    if (problem_.line_rule.accuracy == Accuracy::rough) return;
    for (const Scan<T>& scan : std::span(scans.data(), ridges.pieces())) {
      for (std::size_t first = 0; first < scan.count; first += V::size) {
        auto high = bits_of(0.9 * worst_.demand < V::load(scan.demand + first));
        for (; high != 0; high &= high - 1) {
          const std::size_t i = first + static_cast<std::size_t>(std::countr_zero(high));
          if (scan.ceiling(i) > (1 + rounding) * worst_.demand) climb(arc, movement, scan, i);
        }
      }
    }
  }

  WELDIC_INLINE void climb(const FrameArc& arc, const ArcMovement<N, V>& movement,
                           const Scan<T>& coarse, std::size_t i) {
    const int zooms = !single ? 5 : problem_.line_rule.accuracy == Accuracy::exact ? 2 : 1;
    const double low = coarse.from;
    const double high = coarse.angle(coarse.count - 1);
    Vector<2> top = coarse.summit(i);
    double step = coarse.step;
    for (int zoom = 1; zoom <= zooms; ++zoom) {
      step /= magnification;
      const double span = step * (zoom_samples - 1);
      double from = top[0] - step * (zoom_samples / 2);
      from = from < low ? low : from + span > high ? high - span : from;
      ArcSamples<N, T, zoom_samples> samples;  // NOLINT(*-member-init)
      const Scan<T> around = samples.add(from, from + span, zoom_samples);
      const std::size_t best = samples.evaluate(problem_, arc, movement, floor_squared_);
      top = around.summit(best);
      if (zoom == zooms && top[1] > worst_.demand) {
        keep(arc, samples.describe(best, problem_, arc, q_));
        worst_.demand = top[1];
      }
    }
  }

  WELDIC_INLINE void keep(const FrameArc& arc, const Critical& critical) {
    worst_ = critical;
    worst_.weld = problem_.lines.lines + static_cast<std::size_t>(&arc - problem_.arcs);
  }

  const Problem<T>& problem_;
  const Vector<N>& q_;
  V floor_squared_;
  Critical& worst_;
};

}  // namespace weldic::WELDIC_ISA
