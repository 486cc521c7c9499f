// The equations of equilibrium, in axes whose first is along the load.
//
// Only the direction of the movement is unknown, because the critical element fixes its size. The
// load does positive work on any movement that resists it, so the direction can be written
// x = (1, x₁, …), and x = (1, 0, …) is the elastic solution. At equilibrium the resultant is
// (strength, 0, …).
#pragma once

#include "ic/kernel/problem.hpp"
#include "support/linear.hpp"

namespace weldic {

// No step turns the movement by more than about this many radians.
inline constexpr double longest_step = 0.5;

template <int N, class V = double>
struct Forces {
  Vector<N, V> x;
  Vector<N, V> force;
  Matrix<N, V> tangent;       // ∂ force / ∂x, with the critical element held at its limit
  Vector<N, V> growth;        // ∂ force / ∂ ln (size of the movement)
  Vector<N, V> demand_slope;  // ∂ ln demand / ∂x

  // From the resultant, its derivative at a fixed scale, and the demand's slope, all in the frame.
  void assign(const Reflection<N, V>& axes, const Vector<N, V>& resultant,
              const Matrix<N, V>& stiffness, const Vector<N, V>& slope) {
    force = axes(resultant);
    demand_slope = axes(slope);
    tangent = axes(stiffness);
    WELDIC_UNROLL for (int i = 0; i < N; ++i) {
      growth[i] = dot(tangent[i], x);
      tangent[i] = moved(tangent[i], -growth[i], demand_slope);
    }
  }

  // The virtual movement y = (1, …) on which a change in the welds' forces does work equal to the
  // change in strength. Without softening or a dependence on θ it would be x.
  [[nodiscard]] Vector<N, V> adjoint() const { return adjoint(1, tangent[0]); }

  // The same for the change in any function of the strength and of x, from its slope by the
  // strength, and its slope by x with the strength following x.
  [[nodiscard]] Vector<N, V> adjoint(V per_strength, const Vector<N, V>& per_x) const {
    Vector<N, V> y = cancel<N>(transposed<N>(tangent), per_x);
    y[0] = per_strength;
    return y;
  }
};

template <int N>
struct Trial : Forces<N> {
  Critical critical;
  double residual_squared;  // of the force across the load, over the whole force

  void set_residual() {
    residual_squared = dot<1>(this->force, this->force) / dot(this->force, this->force);
  }
  [[nodiscard]] double strength() const { return this->force[0]; }
  // Whether this is a better start than the elastic solution.
  [[nodiscard]] bool is_near_root() const { return residual_squared < 0.01 && strength() > 0; }
};

}  // namespace weldic
