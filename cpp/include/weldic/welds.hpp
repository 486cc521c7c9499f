/// @file
/// Welds other than the fillet with equal legs between square faces.
#pragma once

#include <cstdint>
#include <vector>

#include "weldic/export.h"
#include "weldic/group.hpp"
#include "weldic/status.hpp"

namespace weldic {

/// How a groove is cut, for AISC 360-22, Table J2.1.
enum class Groove : std::uint8_t {
  unknown = 0,  ///< taken at its weakest
  j = 1,        ///< a J groove
  u = 2,        ///< a U groove
  v60 = 3,      ///< a V of 60 degrees
  bevel60 = 4,  ///< a bevel of 60 degrees
  bevel45 = 5   ///< a bevel of 45 degrees
};
/// The welding processes.
enum class Process : std::uint8_t {
  unknown = 0,  ///< taken at its weakest
  smaw = 1,     ///< shielded metal arc
  gmaw = 2,     ///< gas metal arc
  fcaw_g = 3,   ///< flux-cored, with gas
  fcaw_s = 4,   ///< flux-cored and self-shielded
  saw = 5,      ///< submerged arc
};
/// The welding positions.
enum class Position : std::uint8_t {
  unknown = 0,     ///< taken at its weakest
  flat = 1,        ///< F in AISC 360-22, Table J2.1
  horizontal = 2,  ///< H
  vertical = 3,    ///< V
  overhead = 4,    ///< OH
};

/// How one line or arc of a group is welded. The default is an equal fillet between square faces.
/// Fields that its kind does not have must keep their defaults, and no length may be negative.
struct WeldType {
  /// The kinds of weld. Each says what the `leg` of its Line or Arc is, and which fields it has.
  enum class Kind : std::uint8_t {
    /// A fillet. `leg` is its leg; of unequal legs, that on the part that stands or has the edge.
    /// It has `other_leg`, `angle`, `root_gap` and `spacing`.
    fillet = 0,
    /// A partial-joint-penetration groove. `leg` is its throat, or 0 for all that `depth` gives. It
    /// has `base_metal_on_thickness` and `depth`; with a depth, also `groove`, `process`,
    /// `position` and `underfill`.
    pjp = 1,
    /// A complete-joint-penetration groove. `leg` is the thickness of the thinner part there, or 0
    /// to take it from the parts. It has no other fields.
    cjp = 2,
    /// A groove between a rounded face and a flat one. `leg` is its throat, or 0 if it is filled
    /// flush. It needs `radius`, and has `process`, `underfill` and `base_metal_on_thickness`.
    flare_bevel = 3,
    /// The same between two rounded faces.
    flare_v = 4,
    /// A filled round hole. `leg` is its diameter, and both ends of the line are at its centre. It
    /// has `depth`.
    plug = 5,
    /// A filled slot with round ends. `leg` is its width, and the line runs from tip to tip. It has
    /// `depth`.
    slot = 6,
  };
  Kind kind = Kind::fillet;  ///< a code refuses a kind that it does not cover

  double other_leg = 0;  ///< a fillet's second leg, measured along its face; 0 if they are equal
  double angle = 90;     ///< between a fillet's faces, from 60 to 135; unlike in C, 0 is refused
  double root_gap = 0;   ///< between the parts, at a fillet's root
  double spacing = 0;    ///< for stitches, the widest clear gap between them; 0 for a whole weld

  /// Of a PJP's groove; or of the weld metal in a plug or a slot, where 0 fills the hole.
  double depth = 0;
  double radius = 0;                ///< of a flare groove's rounded face: twice the wall of a tube
  double underfill = 0;             ///< comes off the throat that a groove's depth or radius gives
  Groove groove = Groove::unknown;  ///< sets the throat that a PJP's depth gives
  Process process = Process::unknown;     ///< sets that too, and a flare groove's throat
  Position position = Position::unknown;  ///< matters for a PJP only
  /// By default the base metal at a PJP or a flare groove is checked on the throat's area, as in
  /// AISC's Design Example J.2B, and on the parts' thicknesses, as in K.1. This drops the first.
  bool base_metal_on_thickness = false;

  /// Whether every field is exactly the same.
  bool operator==(const WeldType&) const = default;
};

/// The pieces of an intermittent fillet, as Lines or as Arcs.
template <class LineOrArc>
struct Stitches {
  Status status = Status::invalid_input;     ///< there are no welds unless it is ok
  const char* message = "nothing was laid";  ///< why not, as static text; "" on success
  std::vector<LineOrArc> welds;              ///< in order from the start of the line or the arc
  WeldType type{};  ///< give it with the welds, so that the code's limits on stitches apply
};

/// Lays an intermittent fillet along a line: as many whole stitches of `length` as fit, `pitch`
/// apart from middle to middle, and centred on the line. `length` must be under the pitch and
/// within the line.
WELDIC_API Stitches<Line> stitches(const Line& line, double length, double pitch);
/// The same along an arc, with `length` and `pitch` measured round it. On a whole ring, the type's
/// spacing is the gap that closes it, which is the widest.
WELDIC_API Stitches<Arc> stitches(const Arc& arc, double length, double pitch);

}  // namespace weldic
