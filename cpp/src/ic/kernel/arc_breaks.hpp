// The angles at which the forces on an arc are not smooth.
#pragma once

#include <cmath>
#include <numbers>

#include "ic/kernel/arc.hpp"

namespace weldic::WELDIC_ISA {

// An arc's ends, and between them the angles at which some waves are zero or nearest to it.
template <class T>
class ArcBreaks {
 public:
  struct Break {
    double angle;
    Turn<double> turn;
  };

  template <class... Waves>  // NOLINTNEXTLINE(*-member-init)
  WELDIC_INLINE explicit ArcBreaks(const FrameArc& arc, const Waves&... waves)
      : end_tangent_(arc.end_tangent) {
    const Turn<double> end = turn_at(end_tangent_, 1);
    breaks_[0] = {-arc.half_sweep, {-end.sine, end.versine}};
    (add_zeros(waves), ...);
    breaks_[count_] = {arc.half_sweep, end};
  }

  [[nodiscard]] std::size_t pieces() const { return count_; }
  const Break& operator[](std::size_t i) const { return breaks_[i]; }

 private:
  // The wave is a quadratic in tan(φ/2), over 1 + tan²(φ/2).
  WELDIC_INLINE void add_zeros(const Wave<double>& wave) {
    const auto [middle, per_sine, per_versine] = wave;
    const double opposite = middle + 2 * per_versine;
    if (const double discriminant = per_sine * per_sine - middle * opposite; discriminant > 0) {
      const double sum = -per_sine - std::copysign(std::sqrt(discriminant), per_sine);
      add(sum, opposite);
      add(middle, sum);
    } else if (wave.amplitude_squared() > 0) {
      const double amplitude = std::sqrt(wave.amplitude_squared());
      const double sign = std::copysign(1.0, middle + per_versine);
      const double cosine = sign * per_versine;
      const double sine = -sign * per_sine;
      cosine > 0 ? add(sine, amplitude + cosine) : add(amplitude - cosine, sine);
    }
  }

  // Where tan(φ/2) = above / below.
  static WELDIC_INLINE Turn<double> turn_at(double above, double below) {
    const double scale = 2 * above / (above * above + below * below);
    return {scale * below, scale * above};
  }

  WELDIC_INLINE void add(double above, double below) {
    if (!(std::abs(above) < end_tangent_ * std::abs(below))) return;
    const bool is_wide = std::abs(below) < std::abs(above);
    const double ratio = (is_wide ? below : above) / (is_wide ? above : below);
    const double twice = 2 * ratio * polynomial<Coefficients<T>::atan>(ratio * ratio);
    const double angle = is_wide ? std::copysign(std::numbers::pi, ratio) - twice : twice;
    if (!(std::abs(angle) < -breaks_[0].angle)) return;
    std::size_t i = count_++;
    for (; i > 1 && breaks_[i - 1].angle > angle; --i) breaks_[i] = breaks_[i - 1];
    breaks_[i] = {angle, turn_at(above, below)};
  }

  double end_tangent_;
  std::array<Break, most_arc_pieces + 1> breaks_;
  std::size_t count_ = 1;
};

}  // namespace weldic::WELDIC_ISA
