// What the vector kernels read and write. All of it is in a group's frame (geometry/frame.hpp).
//
// A movement has N components: (ux, uy, ωz) in the plane, and for N = 6 also (uz, ωx, ωy).
#pragma once

#include <array>
#include <cstddef>

#include "support/linear.hpp"
#include "weldic/law.hpp"

namespace weldic {

// Where an element is, as the coefficients of its movement.
template <class V>
struct Site {
  V tx, ty;          // the weld's unit tangent
  V arm, along;      // ωz moves the element by `arm` along the weld and by `along` across it
  V lift_x, lift_y;  // ωx and ωy move it by these along z
  V compliance;      // turns movement into the law's deformation
};

// In an element's axes: along the weld, across it in the plane, and along z.
template <class V>
struct Local {
  V axial, normal, lift;
};

template <class To, class From, class Convert>
inline Site<To> map_site(const Site<From>& s, const Convert& convert) {
  return {convert(s.tx),     convert(s.ty),     convert(s.arm),       convert(s.along),
          convert(s.lift_x), convert(s.lift_y), convert(s.compliance)};
}

// The force and moments, about the frame's origin, of a force at a site.
template <int N, class V>
inline Vector<N, V> about_origin(const Site<V>& s, const Local<V>& f) {
  Vector<N, V> wrench;  // NOLINT(*-member-init)
  wrench[0] = s.tx * f.axial - s.ty * f.normal;
  wrench[1] = s.ty * f.axial + s.tx * f.normal;
  wrench[2] = s.arm * f.axial + s.along * f.normal;
  if constexpr (N == 6) {
    wrench[3] = f.lift;
    wrench[4] = s.lift_x * f.lift;
    wrench[5] = s.lift_y * f.lift;
  }
  return wrench;
}

// The ends of the straight welds, sixteen to a block. Line i has ends 2i and 2i + 1.
inline constexpr std::size_t ends_per_block = 16;
template <class T>
struct alignas(64) EndBlock {
  Site<std::array<T, ends_per_block>> site;
  std::array<T, ends_per_block> weight;  // the line's share of the throat area
};

// An arc, anticlockwise, told from its midpoint so that a shallow one loses no digits.
struct FrameArc {
  double x, y, tx, ty;
  double radius, half_sweep;
  double weight, compliance;
};

// Points on [-1, 1] and their weights, crowded towards 0. Each side's weights add up to 1.
template <class T>
struct Rule {
  const T* nodes;
  const T* weights;
  std::size_t side;  // points on each side; in a Problem, a multiple of 8
};

template <class T>
struct Problem {  // NOLINT(*-member-init)
  const EndBlock<T>* ends;
  std::size_t lines;
  const FrameArc* arcs;
  std::size_t arc_count;
  double lift_x_per_y, lift_y_per_x;
  Rule<T> line_rule, arc_rule;
  Law law;
  double fraction;  // of its ultimate deformation, that the critical element reaches
};

// The element with the greatest demand Δ / Δu.
struct Critical {
  double demand;
  std::size_t weld;
  double position;  // from 0 to 1 along the weld
  Site<double> site;
  Local<double> slope;  // ∂ ln demand / ∂ movement
};

template <int N>
struct Resultant {
  Critical critical;
  Vector<N> force;      // at the movement scaled by fraction / demand
  Matrix<N> stiffness;  // ∂ force / ∂ movement, with that scale held
};

// How a sum over one weld changes with the weld's geometry. `moments` are weighted by position.
template <class V>
struct Pull {
  struct Shift {
    V along, across, turn;
  };
  V value;  // the sum itself, which is in proportion to the weld's area
  V per_compliance;
  V x, y;
  Shift total, moments;
};

// The fields whose work on the welds gives the load factor's derivatives.
template <int N>
struct Adjoint {
  Vector<N> movement, virtual_movement;
  double per_centroid_x, per_centroid_y;
  double per_demand;  // of the critical element's ln demand
  Critical critical;
};

template <class V>
struct Sample {
  Site<V> site;
  V weight, angle, deformation;
  Local<V> force;  // in the law's units
};

inline constexpr std::size_t most_arc_pieces = 7;

template <int N, class T>
struct Kernel {
  void (*resultant)(const Problem<T>& problem, const Vector<N>& movement, Resultant<N>& out);
  // Fills one Pull a weld.
  void (*pulls)(const Problem<T>& problem, const Adjoint<N>& adjoint, Pull<double>* out);
};

}  // namespace weldic
