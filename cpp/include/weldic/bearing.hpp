/// @file
/// Joints under shear and out-of-plane moment whose compression zone bears on the support, by Dawe
/// and Kulak (1972), "Behaviour of Welded Connections under Combined Shear and Moment".
///
/// The load runs along the web's welds, at an eccentricity out of their plane. Heights are measured
/// from the extreme compression fibre. Lengths, forces and stresses are in the joint's `units`.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "weldic/export.h"
#include "weldic/group.hpp"
#include "weldic/law.hpp"
#include "weldic/status.hpp"

namespace weldic::bearing {

/// The kinds of joint.
enum class Kind : std::uint8_t {
  plate = 0,    ///< a plate with a fillet on each face
  tee = 1,      ///< the same on a web, and one along the outside of the tension flange
  i_shape = 2,  ///< those, and one along the outside of the compression flange
};

/// The flanges of a tee or an I shape.
struct Flanges {
  double width{};              ///< of the tension flange, and the length of its weld
  double thickness{};          ///< of each flange
  double leg{};                ///< of the fillets on the flanges
  double yield_stress{};       ///< of the flanges' steel
  double compression_width{};  ///< of the compression flange; zero for a tee that has none
};

/// One joint. Its sizes must be above zero, and its yield stresses from 20 to 135 ksi, or 138 to
/// 930 MPa.
struct Joint {
  Kind kind = Kind::plate;  ///< which welds it has
  /// Of the plate, or of the web between the flanges. The length is also that of its two fillets.
  double length{}, thickness{}, leg{}, yield_stress{};
  double fexx{};  ///< the weld metal's tensile strength: 40 to 150 ksi, or 276 to 1034 MPa
  /// Must be set: there is no default.
  Units units{};      // NOLINT(*-invalid-enum-default-initialization)
  Flanges flanges{};  ///< a plate's are not read
};

/// The shapes of the bearing stress on the plate or web. Each reaches the yield stress.
enum class Block : std::uint8_t {
  triangular = 0,  ///< it grows in a straight line from the neutral axis
  parabolic = 1,   ///< it grows along a parabola
  rectangular = 2  ///< it is uniform
};

/// How the welds' forces are summed.
enum class Procedure : std::uint8_t {
  converged = 0,     ///< as in the report's text, to the tolerance
  listing_1972 = 1,  ///< as in its program, with elements no longer than 0.5 in
};

/// The choices for a solve.
struct Options {
  Law law{Law::Kind::butler_kulak};            ///< by default the report's own
  Block block = Block::triangular;             ///< the shape of the bearing stress
  Procedure procedure = Procedure::converged;  ///< the listing takes lengths up to 500 in
  double tolerance = 1e-4;  ///< the relative error allowed in the capacity, from 1e-10 to 1e-2
};

/// A joint at its nominal strength, with no code's factor. It reads as a failure until a solve
/// proves otherwise.
struct Solution {
  Status status = Status::not_converged;             ///< the numbers have no value unless it is ok
  const char* message = "no equilibrium was found";  ///< why not, as static text; "" on success
  double capacity = no_value;                        ///< the load at which the first weld breaks
  double neutral_axis = no_value;                    ///< its height
  /// The report's r0: how far behind the welds the instantaneous centre lies, on the neutral axis.
  /// It is infinite with no eccentricity.
  double centre = no_value;
  double bearing_force = no_value;  ///< the compression on the support, as a positive force
  /// 1, unless the whole section bears before a weld breaks. The welds then carry this share of
  /// their forces at fracture.
  double weld_share = no_value;
  int iterations = 0;        ///< how many steps the solve took
  int listing_elements = 0;  ///< in the web's tension zone, for Procedure::listing_1972; else 0
  bool extrapolated = true;  ///< whether the proportions are outside those that the report tested
};

/// The welds of a joint.
enum class Weld : std::uint8_t {
  web = 0,                ///< the two fillets on the plate or the web
  tension_flange = 1,     ///< the fillet on the tension flange
  compression_flange = 2  ///< the fillet on the compression flange
};

/// A piece of weld.
struct Element {
  Weld weld = Weld::web;     ///< which it is a piece of
  double height = no_value;  ///< above the extreme compression fibre
  double length = 0;         ///< a web element stands for both fillets, so this is twice its depth
  double angle = no_value;   ///< degrees between its movement and its axis: 0 is along, 90 across
  double deformation = no_value;  ///< the length of that movement; NaN where weld_share is below 1
  /// Its forces per unit length: with the load, and away from the support.
  double shear = no_value, tension = no_value;
};

/// Finds a joint's lowest equilibrium. `eccentricity` is the load's distance from the welds' plane.
/// It is zero or more, but noise below zero by up to 0.1% of the length counts as zero. Valid input
/// can still give Status::not_converged.
WELDIC_API Solution solve(const Joint& joint, double eccentricity, const Options& options = {});

/// The same for many joints, several times quicker for each and with the same bits. It runs on the
/// calling thread; share a large batch out with run_rows. Throws std::invalid_argument if the spans
/// differ in size.
WELDIC_API void solve(std::span<const Joint> joints, std::span<const double> eccentricities,
                      std::span<Solution> solutions, const Options& options = {});

/// The elements of a solved joint, from the bottom up; none for a failed one. Give it the joint and
/// the options that gave the solution. Their shears times their lengths add up to the capacity, and
/// their tensions times their lengths to the bearing force.
WELDIC_API std::vector<Element> elements(const Joint& joint, const Solution& solution,
                                         const Options& options = {});

}  // namespace weldic::bearing
