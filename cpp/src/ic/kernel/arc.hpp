// Elements on a circular weld, and the angles at which the forces on it are not smooth.
#pragma once

#include <cmath>
#include <numbers>

#include "ic/kernel/element.hpp"

namespace weldic::WELDIC_ISA {

// An angle from an arc's midpoint.
template <class V>
struct Turn {
  V sine, versine;
};

template <class V>
WELDIC_INLINE Turn<V> turn_of(V angle) {
  return {sin(angle), versine(angle)};
}

// One arc, as numbers or in every lane.
template <class V>
class ArcSites {
 public:
  template <class T>
  WELDIC_INLINE ArcSites(const Problem<T>& problem, const FrameArc& arc)
      : x_(arc.x),
        y_(arc.y),
        tx_(arc.tx),
        ty_(arc.ty),
        radius_(arc.radius),
        compliance_(arc.compliance),
        lift_x_per_y_(problem.lift_x_per_y),
        lift_y_per_x_(problem.lift_y_per_x) {}

  [[nodiscard]] WELDIC_INLINE Site<V> at(const Turn<V>& turn) const {
    const V dx = tx_ * turn.sine - ty_ * turn.versine;
    const V dy = ty_ * turn.sine + tx_ * turn.versine;
    const V x = x_ + radius_ * dx;
    const V y = y_ + radius_ * dy;
    const V tx = tx_ - dy;
    const V ty = ty_ + dx;
    return {tx,         ty, x * ty - y * tx, x * tx + y * ty, y * lift_x_per_y_, x * lift_y_per_x_,
            compliance_};
  }

 private:
  V x_, y_, tx_, ty_, radius_, compliance_, lift_x_per_y_, lift_y_per_x_;
};

// a cos φ + b sin φ + c, where φ is the angle from an arc's midpoint.
struct Wave {
  double a, b, c;

  [[nodiscard]] WELDIC_INLINE double amplitude_squared() const { return a * a + b * b; }
};

// The movement of an arc's elements, as numbers or in every lane.
template <int N, class V>
class ArcMovement {
 public:
  WELDIC_INLINE explicit ArcMovement(const Local<Wave>& w)
      : middle_{w.axial.a + w.axial.c, w.normal.a, w.lift.a + w.lift.c},
        per_sine_{w.axial.b, w.normal.b, w.lift.b},
        per_versine_{-w.axial.a, -w.normal.a, -w.lift.a} {}

  [[nodiscard]] WELDIC_INLINE Local<V> at(const Turn<V>& turn) const {
    const auto part = [&](V Local<V>::* of) {
      return middle_.*of + per_sine_.*of * turn.sine + per_versine_.*of * turn.versine;
    };
    return {part(&Local<V>::axial), part(&Local<V>::normal), N == 6 ? part(&Local<V>::lift) : V(0)};
  }

 private:
  Local<V> middle_, per_sine_, per_versine_;
};

// How the movement of an arc's elements varies along it.
template <int N, class T>
WELDIC_INLINE Local<Wave> waves_on(const Problem<T>& problem, const FrameArc& arc,
                                   const Vector<N>& q) {
  const double ux = q[0] - q[2] * arc.y;
  const double uy = q[1] + q[2] * arc.x;
  const double spin = q[2] * arc.radius;
  const double axial = arc.tx * ux + arc.ty * uy - spin;
  const double normal = arc.tx * uy - arc.ty * ux;
  Local<Wave> waves{{axial, normal, spin}, {normal, -axial, 0}, {}};
  if constexpr (N == 6) {
    const double per_x = q[5] * problem.lift_y_per_x;
    const double per_y = q[4] * problem.lift_x_per_y;
    const double inward = arc.radius * (arc.tx * per_y - arc.ty * per_x);
    waves.lift = {-inward, arc.radius * (arc.tx * per_x + arc.ty * per_y),
                  q[3] + per_x * arc.x + per_y * arc.y + inward};
  }
  return waves;
}

// An arc's ends, and between them the angles at which some waves are zero or nearest to it.
template <class T>
class ArcBreaks {
 public:
  struct Break {
    double angle, half_tangent;  // φ and tan(φ/2)

    [[nodiscard]] WELDIC_INLINE Turn<double> turn() const {
      const double sine = 2 * half_tangent / (1 + half_tangent * half_tangent);
      return {sine, sine * half_tangent};
    }
  };

  template <class... Waves>
  WELDIC_INLINE explicit ArcBreaks(const FrameArc& arc,
                                   const Waves&... waves)  // NOLINT(*-member-init)
      : end_{arc.half_sweep, arc.end_tangent} {
    breaks_[0] = {-end_.angle, -end_.half_tangent};
    (add_zeros(waves), ...);
    breaks_[count_] = end_;
  }

  [[nodiscard]] std::size_t pieces() const { return count_; }
  const Break& operator[](std::size_t i) const { return breaks_[i]; }

 private:
  // The wave is a quadratic in tan(φ/2), over 1 + tan²(φ/2).
  WELDIC_INLINE void add_zeros(const Wave& wave) {
    const auto [a, b, c] = wave;
    if (c * c < wave.amplitude_squared()) {
      const double root = std::sqrt(wave.amplitude_squared() - c * c);
      const double sum = b < 0 ? root - b : -root - b;
      add(sum, c - a);
      add(a + c, sum);
    } else if (wave.amplitude_squared() > 0) {
      const double amplitude = std::sqrt(wave.amplitude_squared());
      const double cosine = c < 0 ? a : -a;
      const double sine = c < 0 ? b : -b;
      cosine > 0 ? add(sine, amplitude + cosine) : add(amplitude - cosine, sine);
    }
  }

  WELDIC_INLINE void add(double above, double below) {
    if (!(std::abs(above) < end_.half_tangent * std::abs(below))) return;
    const double tangent = above / below;
    // tan(φ/4) stays within [-1, 1].
    const double quarter = tangent / (1 + std::sqrt(1 + tangent * tangent));
    const double angle = 4 * quarter * polynomial<Coefficients<T>::atan>(quarter * quarter);
    std::size_t i = count_++;
    for (; i > 1 && breaks_[i - 1].half_tangent > tangent; --i) breaks_[i] = breaks_[i - 1];
    breaks_[i] = {angle, tangent};
  }

  Break end_;
  std::array<Break, most_arc_pieces + 1> breaks_;
  std::size_t count_ = 1;
};

}  // namespace weldic::WELDIC_ISA
