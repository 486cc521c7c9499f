// Searches arcs for the element with the greatest demand Δ / Δu.
//
// The demand has a ridge where θ is 90°, and is smooth at any other peak. So an arc is sampled from
// ridge to ridge, and the samples that could lie beside a higher peak are looked at closely.
#pragma once

#include "ic/kernel/arc_breaks.hpp"
#include "ic/kernel/arc_samples.hpp"

namespace weldic::WELDIC_ISA {

template <int N, class T>
class ArcSearch {
  using V = Pack<T>;
  static constexpr bool single = std::is_same_v<T, float>;
  static constexpr double widest_step = 0.23;  // radians
  static constexpr std::size_t least_samples = V::size > 8 ? V::size : 8;
  static constexpr std::size_t most_samples = 80;  // on three pieces of a circle, each rounded up
  static constexpr std::size_t zoom_samples = 16;
  static constexpr double magnification = 12;
  // Peaks that are closer than this are a tie, which goes to the first.
  static constexpr double rounding = single ? 1e-6 : 1e-13;

 public:
  WELDIC_INLINE ArcSearch(const Problem<T>& problem, const Vector<N>& q, Critical& worst)
      : problem_(problem), q_(q), floor_squared_(Field<N, V>(q).floor_squared), worst_(worst) {}

  WELDIC_APART void run() {
    for (const FrameArc& arc : std::span(problem_.arcs, problem_.arc_count)) {
      const ArcMovement<N, double> waves = movement_of<N>(problem_, arc, q_);
      if (could_be_critical(arc, waves)) search(arc, waves);
    }
  }

 private:
  // No element moves further than the midpoint does and the rotation adds.
  [[nodiscard]] WELDIC_INLINE bool could_be_critical(const FrameArc& arc,
                                                     const ArcMovement<N, double>& waves) const {
    const Local<double> middle = waves.at({0, 0});
    const double spin = q_[2] * arc.radius;
    const double rate_squared = spin * spin + waves.lift.amplitude_squared();
    const double farthest =
        std::sqrt(dot<N>(middle, middle)) + arc.half_sweep * std::sqrt(rate_squared);
    return farthest * arc.compliance > worst_.demand * problem_.least_ductility;
  }

  WELDIC_INLINE void search(const FrameArc& arc, const ArcMovement<N, double>& waves) {
    const ArcBreaks<T> ridges(arc, waves.axial);
    ArcSamples<N, T, most_samples> samples;  // NOLINT(*-member-init)
    std::array<Scan<T>, 3> scans;            // NOLINT(*-member-init)
    for (std::size_t piece = 0; piece < ridges.pieces(); ++piece) {
      const double steps = (ridges[piece + 1].angle - ridges[piece].angle) * (1 / widest_step);
      const auto count = (static_cast<std::size_t>(steps + 1) / least_samples + 1) * least_samples;
      scans[piece] = samples.add(ridges[piece].angle, ridges[piece + 1].angle, count);
    }
    const ArcMovement<N, V> movement = waves.template in_lanes<V>();
    const std::size_t best = samples.evaluate(problem_, arc, movement, floor_squared_);
    if (samples.demand(best) > worst_.demand) keep(arc, samples.describe(best, problem_, arc, q_));
    if (problem_.arc_scheme.zooms == 0) return;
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
    const int zooms = problem_.arc_scheme.zooms;
    const double low = coarse.from;
    const double high = coarse.angle(coarse.count - 1);
    Vector<2> top = coarse.summit(i);
    double step = coarse.step;
    for (int zoom = 1; zoom <= zooms; ++zoom) {
      step /= magnification;
      const double span = step * (zoom_samples - 1);
      double from = top[0] - step * (0.5 * zoom_samples);
      from = from < low ? low : from + span > high ? high - span : from;
      ArcSamples<N, T, zoom_samples> samples;  // NOLINT(*-member-init)
      const Scan<T> around = samples.add(from, from + span, zoom_samples);
      const std::size_t best = samples.evaluate(problem_, arc, movement, floor_squared_);
      top = around.summit(best);
      if (zoom == zooms && top[1] > (1 + rounding) * worst_.demand) {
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
