/// @file
/// Weld groups and their loads, and the conventions of the whole C++ API.
///
/// The welds lie in the x-y plane: x is right, y is up, and z is towards the viewer. A load is what
/// the connected part puts on the welds, so gravity has a negative y. Moments and rotations follow
/// the right-hand rule, so about z they are positive anticlockwise.
///
/// Lengths, forces, moments and stresses are in the group's `units`. Angles are in degrees, and
/// only a Movement's rotation is in radians. Text is UTF-8.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

namespace weldic {

/// The systems of units.
enum class Units : std::uint8_t {
  unset = 0,   ///< refused: there is no default
  kip_in = 1,  ///< in, kip, kip in and ksi
  n_mm = 2,    ///< mm, N, N mm and MPa
  kn_mm = 3    ///< mm, kN, kN mm and MPa
};

/// A straight weld, as a line of no width along its root.
struct Line {
  double x1, y1, x2, y2;  ///< its two ends, in either order
  double leg;  ///< above zero; for another kind of weld, the size that WeldType::Kind names
};

/// A weld along an arc of a circle.
struct Arc {
  /// The circle's centre and radius; the angle of the weld's start, anticlockwise from +x; and the
  /// angle that it turns through, from -360 to 360, which is positive anticlockwise.
  double x, y, radius, start_angle, sweep;
  double leg;  ///< as for a Line
};

/// The most lines and arcs that a group may have together.
inline constexpr std::size_t max_welds = 100'000;

/// A view of the welds of one connection, which the caller owns. Results number them from 0, with
/// the lines first. A weld of no length is padding, and is ignored unless it is a plug.
struct Group {
  std::span<const Line> lines{};  ///< the straight welds
  std::span<const Arc> arcs{};    ///< the curved ones
  double fexx{};  ///< the weld metal's tensile strength: 40 to 150 ksi, or 276 to 1034 MPa
  Units units{};  ///< of the group, and of its loads, parts and results
};

/// Components along or about x, y and z.
using Vector3 = std::array<double, 3>;

/// A force at a point, and a moment. It is solved in six components if it has a force along z or a
/// moment about x or y, and otherwise in the plane. A load of zero is valid.
struct Load {
  Vector3 force{};   ///< a positive z pulls the part off the weld plane
  Vector3 moment{};  ///< in addition to the force's own
  Vector3 point{};   ///< where the force acts; z is its distance out of the weld plane
  /// Whether `point` is measured from the centroid of the throat area, or else from the origin.
  bool from_centroid = true;
};

}  // namespace weldic
