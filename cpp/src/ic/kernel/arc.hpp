// Elements on a circular weld, and the angles at which the forces on it are not smooth.
#pragma once

#include <cmath>
#include <numbers>

#include "ic/kernel/element.hpp"

namespace weldic::WELDIC_ISA {

// `angle` is in radians from the arc's midpoint.
template <class T>
WELDIC_INLINE Site<Pack<T>> site_on(const Problem<T>& problem, const FrameArc& arc, Pack<T> angle) {
  using V = Pack<T>;
  const V sine = sin(angle);
  const V drop = versine(angle);
  const V dx = arc.tx * sine - arc.ty * drop;
  const V dy = arc.ty * sine + arc.tx * drop;
  const V x = arc.x + arc.radius * dx;
  const V y = arc.y + arc.radius * dy;
  const V tx = arc.tx - dy;
  const V ty = arc.ty + dx;
  return {tx,
          ty,
          x * ty - y * tx,
          x * tx + y * ty,
          y * problem.lift_x_per_y,
          x * problem.lift_y_per_x,
          arc.compliance};
}

// An arc's ends, and between them each angle at which a component of the movement is zero or
// nearest to it: θ has a kink at 0° and at 90°, and the laws are singular at no movement.
template <int N>
class ArcBreaks {
 public:
  template <class T>
  ArcBreaks(const Problem<T>& problem, const FrameArc& arc, const Vector<N>& q)
      : half_sweep_(arc.half_sweep) {
    angles_[0] = -half_sweep_;
    angles_[1] = half_sweep_;
    const double ux = q[0] - q[2] * arc.y;
    const double uy = q[1] + q[2] * arc.x;
    const double spin = q[2] * arc.radius;
    const double axial = arc.tx * ux + arc.ty * uy - spin;
    const double normal = arc.tx * uy - arc.ty * ux;
    add_zeros(axial, normal, spin);
    add_zeros(normal, -axial, 0);
    if constexpr (N == 6) {
      const double per_x = q[5] * problem.lift_y_per_x;
      const double per_y = q[4] * problem.lift_x_per_y;
      const double inward = arc.radius * (arc.tx * per_y - arc.ty * per_x);
      add_zeros(-inward, arc.radius * (arc.tx * per_x + arc.ty * per_y),
                q[3] + per_x * arc.x + per_y * arc.y + inward);
    }
  }

  [[nodiscard]] std::size_t pieces() const { return count_ - 1; }
  double operator[](std::size_t i) const { return angles_[i]; }

 private:
  // Of a cos φ + b sin φ + c.
  void add_zeros(double a, double b, double c) {
    const double amplitude = std::sqrt(a * a + b * b);
    if (amplitude == 0) return;
    const double peak = std::atan2(b, a);
    if (std::abs(c) < amplitude) {
      const double spread = std::acos(-c / amplitude);
      add(peak - spread);
      add(peak + spread);
    } else {
      add(c < 0 ? peak : peak + std::numbers::pi);
    }
  }

  void add(double angle) {
    if (angle > std::numbers::pi) angle -= 2 * std::numbers::pi;
    if (angle < -std::numbers::pi) angle += 2 * std::numbers::pi;
    if (!(std::abs(angle) < half_sweep_)) return;
    std::size_t i = count_++;
    for (; i > 1 && angles_[i - 1] > angle; --i) angles_[i] = angles_[i - 1];
    angles_[i] = angle;
  }

  double half_sweep_;
  std::array<double, most_arc_pieces + 1> angles_{};
  std::size_t count_ = 2;
};

}  // namespace weldic::WELDIC_ISA
