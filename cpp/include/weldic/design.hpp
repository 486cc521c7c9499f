/// @file
/// What a design check needs beside the welds and the load, and the limit states that it speaks of.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "weldic/export.h"
#include "weldic/profile.hpp"
#include "weldic/welds.hpp"

namespace weldic {

/// How a check shares the load among the welds.
enum class Method : std::uint8_t {
  /// The instantaneous centre method if the code has it, and every weld is an equal square fillet
  /// with no root gap. Otherwise the elastic method.
  usual = 0,
  /// The instantaneous centre method. It is refused where it would not be the usual one.
  ic = 1,
  /// The elastic method.
  elastic = 2,
};

/// The choices that hold for every connection of a batch. Only `code` must be set.
struct Design {
  std::string_view code{};        ///< exactly one of code_names(), such as "aisc360-22-lrfd"
  Method method = Method::usual;  ///< the analysis behind the weld metal's limit state
  /// False drops the extra strength of welds that are loaded across their axis, and for EN 1993-1-8
  /// selects the simplified method. True counts it. Left out, it counts unless a single-sided weld
  /// is in tension, as at the end of a rectangular tube.
  std::optional<bool> directional{};
  /// Whether the reduction for long end-loaded welds applies. Left out, it does to a straight weld
  /// when the force runs within about 45 degrees of it and nearly through the centroid.
  std::optional<bool> end_loaded{};
  /// The relative error of the instantaneous centre method, from 1e-10 to 1e-2.
  double tolerance = 1e-4;
  /// A national annex's gamma_M2 for EN 1993-1-8, from 1 to 2. Left out, it is 1.25. Other codes
  /// refuse it.
  std::optional<double> partial_factor{};
  /// Whether the code's allowance for a fillet's ends comes off the lengths that are drawn. Left
  /// out, it does under IS 800 and GB 50017, and not under EN 1993-1-8. The other codes refuse
  /// true.
  std::optional<bool> deduct_ends{};
};

/// The names that `Design::code` takes. Each is static text that ends in a null.
WELDIC_API std::vector<std::string_view> code_names();

/// How the welds meet a part.
enum class Meeting : std::uint8_t {
  unknown = 0,  ///< its steel is checked for the worst of the three
  edge = 1,     ///< it lies flat, and they run along its edge
  face = 2,     ///< they lie on its face
  tee = 3,      ///< it stands on the weld plane
};

/// The steels of EN 1993-1-8, Table 4.1. A grade gives the correlation factor, and no strength.
enum class Grade : std::uint8_t {
  unknown = 0,  ///< not given
  s235 = 1,     ///< beta_w is 0.80
  s275 = 2,     ///< beta_w is 0.85
  s355 = 3,     ///< beta_w is 0.90
  s420 = 4,     ///< beta_w is 1.00
  s460 = 5      ///< beta_w is 1.00
};

/// One of the two parts that the welds join, in the group's units. A limit state that needs a value
/// that is left out is listed as not checked. Unlike in C, zero is refused, and so is NaN.
///
/// EN 1993-1-8 needs at least one part, and each must have a tensile strength, and a grade or a
/// correlation factor.
struct Part {
  std::optional<double> thickness{};         ///< where the welds meet it
  std::optional<double> yield_stress{};      ///< from 20 to 135 ksi, or 138 to 930 MPa
  std::optional<double> tensile_strength{};  ///< in that range too, and not below the yield stress
  Meeting joint = Meeting::unknown;          ///< how the welds meet it
  /// How many lines of weld load the same thickness: a whole number from 1. Left out, 1 for an edge
  /// or a face, and else 2.
  std::optional<double> fillets{};
  Grade grade = Grade::unknown;  ///< for EN 1993-1-8
  /// EN 1993-1-8's beta_w, from 0.8 to 1.5, in place of `grade`.
  std::optional<double> correlation_factor{};
  /// In place of `thickness`, a view of one above zero for each weld of the group, with the lines
  /// first and padding included.
  std::span<const double> thickness_by_weld{};
  /// For the first part: the member that the group was laid `around`, which then gives its
  /// thicknesses, its joint and its fillets. If it has a chord, that is the second part. A load's
  /// point is then always measured from the member's axis, which is the origin.
  std::optional<MemberEnd> member{};
};

/// The most parts that a check takes.
inline constexpr std::size_t max_parts = 2;

/// A way to fail, or a detailing limit. Part 1 and part 2 are the parts in the order given. Some
/// are only ever listed as not checked. A later version may add more, but changes no value.
enum class Limit : std::uint8_t {
  none = 0,                         ///< no limit state
  weld_metal = 1,                   ///< the strength of the welds
  weld_normal_stress = 2,           ///< EN 1993-1-8: the stress normal to a throat
  base_metal = 3,                   ///< the parts as a whole, where none is checked
  part_1_shear_yield = 4,           ///< part 1 yields in shear along the welds
  part_1_shear_rupture = 5,         ///< it breaks in shear there
  part_1_tension_yield = 6,         ///< it yields in tension there
  part_1_tension_rupture = 7,       ///< it breaks in tension there
  part_2_shear_yield = 8,           ///< part 2 yields in shear along the welds
  part_2_shear_rupture = 9,         ///< it breaks in shear there
  part_2_tension_yield = 10,        ///< it yields in tension there
  part_2_tension_rupture = 11,      ///< it breaks in tension there
  part_2 = 12,                      ///< the part that is not given
  matching_weld_metal = 13,         ///< whether the weld metal suits the parts' steel
  least_leg = 14,                   ///< the smallest fillet for the parts
  greatest_leg = 15,                ///< the largest fillet along an edge
  greatest_leg_other_part = 16,     ///< the same, on a part with no thickness given
  least_length = 17,                ///< the shortest weld that is allowed
  short_and_long_welds = 18,        ///< a code's limits on length, as a whole
  long_end_loaded_weld = 19,        ///< the loss of strength in a long lap
  part_1_combined_yield = 20,       ///< part 1 yields under its forces together
  part_1_combined_rupture = 21,     ///< it breaks under them
  part_2_combined_yield = 22,       ///< part 2 yields under its forces together
  part_2_combined_rupture = 23,     ///< it breaks under them
  far_face = 24,                    ///< welds behind a part, sharing its thickness
  block_shear = 25,                 ///< a part tears out round the welds
  buckling = 26,                    ///< the parts' stability
  effective_length = 27,            ///< of welds on a wall or a flange that bends
  single_sided_weld = 28,           ///< one that is bent about its own axis
  least_lap = 29,                   ///< the shortest lap of two plates
  short_welds = 30,                 ///< whether very short welds may be laid
  stitch_spacing = 31,              ///< the widest gap in an intermittent fillet
  weld_ends = 32,                   ///< whether they are of full size
  overlapping_welds = 33,           ///< whether each is real, or one is drawn twice
  unusual_leg = 34,                 ///< over 2 in, so perhaps in other units
  shear_across_walls = 35,          ///< of a standing part, away from the welds
  member_strength = 36,             ///< of the parts' whole sections
  standing_plate = 37,              ///< whether an edge part stands between its welds
  unusual_thickness = 38,           ///< 150 mm or more, so perhaps in other units
  flange_welds = 39,                ///< of a member, under the forces in its flanges
  web_welds = 40,                   ///< the same for its web
  effective_welds = 41,             ///< those that count, on a chord that bends
  chord = 42,                       ///< its walls, and the branch's
  skewed_welds = 43,                ///< whether they have the throat that is counted
  complete_penetration_welds = 44,  ///< in a group that has others too
  base_metal_at_throats = 45,       ///< of PJP and flare grooves
  base_metal_at_plugs = 46,         ///< the steel under and round plugs and slots
  least_throat = 47,                ///< the smallest groove weld for the parts
  greatest_throat = 48,             ///< the most that a groove or a part allows
  root_gap = 49,                    ///< the widest gap at a fillet's root
  least_hole = 50,                  ///< a plug's least diameter, or a slot's width
  greatest_hole = 51,               ///< the greatest of the same
  slot_length = 52,                 ///< the longest slot
  plug_depth = 53,                  ///< the least weld metal in a plug or a slot
  plug_spacing = 54,                ///< the least distance between plugs or slots
  unstiffened_flange = 55,          ///< under the force of a plate across it
  least_effective_width = 56,       ///< below which that flange needs a stiffener
  intermittent_welds = 57,          ///< where the code allows none
  combined_stresses = 58,           ///< in a fillet, by a clause of uncertain scope
  least_leg_on_thick_parts = 59,    ///< where the code's table is not confirmed
  rounded_toe = 60,                 ///< the largest fillet along a rolled section's toe
};

/// Static text, such as "weld metal"; "" for `none` or an unknown value.
WELDIC_API const char* name_of(Limit limit);

/// A set of limit states, which starts empty.
class Limits {
 public:
  /// Adds one.
  void insert(Limit limit) { bits_ |= bit(limit); }
  /// Adds all those of another set.
  void insert(Limits others) { bits_ |= others.bits_; }

  /// Whether it is in the set.
  [[nodiscard]] bool contains(Limit limit) const { return (bits_ & bit(limit)) != 0; }
  /// Whether none is.
  [[nodiscard]] bool empty() const { return bits_ == 0; }
  /// The set as a number, whose bit i stands for the limit state of value i.
  [[nodiscard]] std::uint64_t bits() const { return bits_; }
  /// The limit states, in the order of their values.
  [[nodiscard]] WELDIC_API std::vector<Limit> list() const;

 private:
  static std::uint64_t bit(Limit limit) { return std::uint64_t{1} << static_cast<unsigned>(limit); }

  std::uint64_t bits_ = 0;
};

}  // namespace weldic
