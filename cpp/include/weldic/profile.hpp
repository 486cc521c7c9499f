/// @file
/// Steel sections, and the fillets that join a member's end to a flat support. Lengths are in the
/// units of the group that the welds go into.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "weldic/export.h"
#include "weldic/group.hpp"
#include "weldic/status.hpp"

namespace weldic {

/// A section with its depth along y and its centroid at the origin. Make it with a function below;
/// around() then judges its sizes, which must be above zero but for the radius.
struct Profile {
  /// The kinds of section.
  enum class Kind : std::uint8_t {
    unset = 0,             ///< refused: there is no default
    i_shape = 1,           ///< two equal flanges, with a web between their middles
    channel = 2,           ///< its flanges point to +x
    angle = 3,             ///< its legs point to +y and +x
    tee = 4,               ///< its flange is at the top
    rectangular_tube = 5,  ///< a rectangular or square hollow section
    round_tube = 6,        ///< a circular hollow section
    plate = 7,             ///< its thickness is along x
  };

  Kind kind = Kind::unset;                         ///< which of them
  double depth = 0, width = 0;                     ///< overall, along y and along x
  double flange_thickness = 0, web_thickness = 0;  ///< the same, unless the section has both
  double radius = 0;  ///< of the roots, or of a rectangular tube's outer corners

  /// A beam or a column, whose flanges are `width` wide.
  static constexpr Profile i_shape(double depth, double width, double flange_thickness,
                                   double web_thickness, double root_radius) {
    return {Kind::i_shape, depth, width, flange_thickness, web_thickness, root_radius};
  }
  /// A channel, whose `width` is from the back of its web to its toes.
  static constexpr Profile channel(double depth, double width, double flange_thickness,
                                   double web_thickness, double root_radius) {
    return {Kind::channel, depth, width, flange_thickness, web_thickness, root_radius};
  }
  /// A tee, whose `depth` is from the top of its flange to the tip of its stem.
  static constexpr Profile tee(double depth, double width, double flange_thickness,
                               double web_thickness, double root_radius) {
    return {Kind::tee, depth, width, flange_thickness, web_thickness, root_radius};
  }
  /// An angle, whose upright leg is `depth` long and whose level one is `width` long.
  static constexpr Profile angle(double depth, double width, double thickness, double root_radius) {
    return {Kind::angle, depth, width, thickness, thickness, root_radius};
  }
  /// A rectangular tube, by its outer sizes and its design thickness.
  static constexpr Profile rectangular_tube(double depth, double width, double thickness,
                                            double corner_radius) {
    return {Kind::rectangular_tube, depth, width, thickness, thickness, corner_radius};
  }
  /// A round tube, by its outer diameter and its design thickness.
  static constexpr Profile round_tube(double diameter, double thickness) {
    return {Kind::round_tube, diameter, diameter, thickness, thickness, 0};
  }
  /// A plate, which gets a weld on each long face.
  static constexpr Profile plate(double thickness, double depth) {
    return {Kind::plate, depth, thickness, thickness, thickness, 0};
  }
};

/// Some faces of a section, as a sum of the bits below. Those that it lacks are ignored.
using Faces = std::uint8_t;
namespace faces {
/// The outer and inner faces of the top and bottom flanges. An angle's level leg is its bottom
/// flange, and a tube has only the outer two.
inline constexpr Faces top = 1, top_inner = 2, bottom_inner = 4, bottom = 8;
/// The -x and +x faces of a web, an upright leg, a plate or a tube.
inline constexpr Faces left = 16, right = 32;
/// The first four together, and the last two together.
inline constexpr Faces flanges = top + top_inner + bottom_inner + bottom, web = left + right;
/// All six.
inline constexpr Faces all = flanges + web;
}  // namespace faces

/// What a branch stands on: the face of a rectangular tube in a T, Y or cross joint, or else the
/// unstiffened flange of an I shape. Its thickness and its steel are those of the second Part.
struct Chord {
  double width = 0;  ///< of that face or flange; the branch may be no wider
  /// Between the two members, from 30 to 90. Only a rectangular tube may lean. Its footprint is
  /// then longer, and loads are still in the axes of the welds.
  double angle = 90;
  bool runs_along_x = false;  ///< otherwise it runs along y, which is the branch's depth
  /// Of an I shape; zero for a tube. A welded one's root radius is the leg of its fillets.
  double web_thickness = 0, root_radius = 0;
};

/// The end of a member that stands on the weld plane, and how it is welded.
struct MemberEnd {
  Profile profile{};  ///< its section
  /// Those that are welded. A round tube, and a member on a chord, must have all. A tube's corner
  /// is welded where both of its faces are.
  Faces faces = faces::all;
  std::optional<Chord> chord{};  ///< left out, the bending of the support is not checked
  bool has_one_leg = false;      ///< whether sizing must give the flanges and the web the same leg
  /// The flanges and the web that have a groove weld: none, `flanges`, `web` or `all`. Each gets
  /// one line, along the middle of its thickness, and its type must be a PJP or a CJP.
  Faces grooved = 0;
};

/// The welds of a member's end.
struct Fillets {
  Status status = Status::invalid_input;     ///< there are no welds unless it is ok
  const char* message = "nothing was laid";  ///< why not, as static text; "" on success
  std::vector<Line> lines;                   ///< the flanges' welds, and then the web's
  std::vector<Arc> arcs;  ///< a round tube's ring, or a rectangular tube's corners

  /// The welds as a Group. It is a view, which lasts as long as this does, so a temporary has none.
  [[nodiscard]] Group group(double fexx, Units units) const& { return {lines, arcs, fexx, units}; }
  Group group(double fexx, Units units) const&& = delete;
};

/// Lays welds along the steel's faces, clear of its root radii and not round its toes.
///
/// `leg` must be above zero, even for a CJP, which takes its thickness from the profile. `web_leg`
/// is only for the web of an I shape, a channel or a tee; left out, it is `leg`. To check or size
/// the welds, give the same end as the `member` of the first Part. Two types may then stand for the
/// flanges' welds and the web's.
WELDIC_API Fillets around(const MemberEnd& end, double leg, std::optional<double> web_leg = {});

}  // namespace weldic
