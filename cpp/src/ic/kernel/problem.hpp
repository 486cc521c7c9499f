// What the vector kernels read and write. All of it is in a group's frame (geometry/frame.hpp).
//
// A movement has N components: (ux, uy, ωz) in the plane, and for N = 6 also (uz, ωx, ωy).
#pragma once

#include <array>
#include <bit>
#include <cstddef>

#include "laws/element_law.hpp"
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

template <class V>
struct FrameLine {
  Site<V> middle;
  V lift_x_rate, lift_y_rate;  // along the line
  V half_length;
  V weight;  // its share of the throat area
};

// A group's lines, laid out in packs of a kernel's width. Where there are more lanes than lines,
// each line has `spread` lanes side by side, which share its points. Spare lanes repeat the first
// line with no weight.
template <class T>
struct LinePacks {
  const T* numbers;  // one FrameLine of packs after another
  std::size_t lines, packs, spread;

  [[nodiscard]] WELDIC_INLINE std::size_t line_in(std::size_t lane) const {
    return lane >> static_cast<unsigned>(std::countr_zero(spread));
  }
};

// A line's force and stiffness are at most this many numbers.
inline constexpr std::size_t numbers_of_forces = 31;

// An arc, anticlockwise, told from its midpoint so that a shallow one loses no digits.
struct FrameArc {
  double x, y, tx, ty;
  double radius, half_sweep;
  double end_tangent;  // tan(half_sweep / 2)
  double weight, compliance;
};

inline constexpr std::size_t widest_pack = 16, widest_spread = 8, longest_side = 64,
                             longest_arc_side = 96;

// Points on [-1, 1] and their weights, crowded towards 0. Each side's weights add up to 1.
template <class T>
struct Rule {
  const T* nodes;
  const T* weights;
  std::size_t side;  // points on each side; a pack can be loaded from any of them
};

// The rule for half of a piece of arc is the first that suits its roughness. That is its angle, as
// the forces turn with the weld, and more where the movement changes fast for how far the weld is
// moved across itself at the break.
template <class T>
struct ArcRule {
  Rule<T> rule;
  double roughest;
};

template <class T>
struct ArcScheme {
  const ArcRule<T>* rules;  // the last suits any roughness
  int zooms;                // on a peak of the demand; each looks twelve times closer
};

// One side of a Rule, in rows of `widest_pack`. Each of a line's lanes has its own points.
template <class T>
struct LineRule {
  const T* nodes;
  const T* weights;
  std::size_t rows;
  Accuracy accuracy;  // of the law, to suit the rule
};

template <class T>
struct Problem {  // NOLINT(*-member-init)
  LinePacks<T> lines;
  const FrameArc* arcs;
  std::size_t arc_count;
  double lift_x_per_y, lift_y_per_x;
  LineRule<T> line_rule;
  ArcScheme<T> arc_scheme;
  Law law;
  double least_ductility;  // Δu at 90°
  double fraction;         // of its ultimate deformation, that the critical element reaches
  // If not null, a resultant leaves each pack of lines' forces here, for the pulls.
  T* line_forces = nullptr;
};

// The element with the greatest demand Δ / Δu.
struct Critical {
  double demand;
  std::size_t weld;
  double position;  // from 0 to 1 along the weld
  Site<double> site;
  Local<double> slope;  // ∂ ln demand / ∂ movement
};

template <class V>
struct LineGradient {
  V x1, y1, x2, y2, leg;
};

// How a sum over one arc changes with the arc's geometry. `moments` are weighted by position.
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
  V weight;
  Local<V> movement, force;  // in the law's units; the force is times the weight
};

inline constexpr std::size_t most_arc_pieces = 7;

}  // namespace weldic
