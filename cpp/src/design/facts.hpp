// What a design code may know of one joint under one load. It is worked out once, for all codes.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "design/joint.hpp"
#include "elastic/stresses.hpp"
#include "geometry/field.hpp"

namespace weldic::design {

// The caller's choices, with the defaults filled in.
struct Rules {
  Method method = Method::ic;
  Law law{};
  bool directional = true;
  std::optional<bool> end_loaded;
  double short_lap_in_legs = 0;  // see Code
};

// The special cases that codes have rules for.
struct Regime {
  bool straight = false;    // the group has no arc
  bool parallel = false;    // and its welds all run one way
  bool one_leg = false;     // all the welds count with the same leg
  bool in_plane = false;    // there is a force, and it is parallel to the plane of the welds
  bool concentric = false;  // and it passes through the centroid
  bool square = false;      // and each weld is straight, and runs along it or across it
  bool couple = false;      // the load is a moment with no force
};

// The angle θ between a straight weld and the force.
struct AngleToForce {
  double cosine, sine;

  [[nodiscard]] double degrees() const;
};

// The greatest elastic stress by some measure, and where it acts.
struct PeakStress {
  double stress;
  std::size_t weld;  // in the caller's group
  double x, y;
  double throat;
  ThroatStresses on_throat;
};

// The greatest force per unit length that one weld hands to a part, for the part's thickness there.
struct ForceOnPart {
  double force, thickness;
};

// How the welds are taken to share the load at the nominal strength.
enum class Sharing : std::uint8_t {
  solved,   // as the instantaneous centre method found
  sliding,  // the part moves along the force
  uniform,  // the same, with no directional increase
};

// The element that breaks first by the instantaneous centre method.
struct Fracture {
  double force;  // per unit length; no value under no load
  double throat;
};

// The most slender of some laps.
struct Slenderness {
  double length = 0, leg = 1, throat = 1;

  [[nodiscard]] double in_legs() const { return length / leg; }
};

class Branches;

struct Facts {
  // `solution` is that of the joint's effective group, and is not read by the elastic method.
  // `branches` may be null.
  Facts(const WeldedJoint& joint, const Rules& rules, const Load& load, const Solution& solution,
        Branches* branches = nullptr);

  // Unless this is ok, nothing else may be used.
  Status status = Status::ok;
  const char* message = "";

  const Rules& rules;
  Units units;
  double fexx;
  std::span<const Part> parts;
  std::span<const Weld> welds;      // where each lies, with its leg as it counts
  std::span<const WeldSize> sizes;  // one for each of `welds`
  // The same, or only the first if they are all alike.
  std::span<const WeldSize> distinct_sizes;
  double throat_area;
  double thinnest_leg;   // as it counts
  bool has_short_welds;  // that count with a smaller leg
  // For each of `welds`, the length of the continuous weld that it is a piece of.
  [[nodiscard]] std::span<const double> run_lengths() const { return joint_.run_lengths(); }

  Wrench wrench{};    // about the centroid
  double force = 0;   // its magnitude
  double demand = 0;  // the same; or for a load with no force, the magnitude of the moment
  Regime regime;

  // Of the welds and the force.
  [[nodiscard]] AngleToForce angle_to_force(const Weld& weld) const;
  [[nodiscard]] AngleToForce steepest_angle() const;
  // These two may give none in place of a lap that the code calls short.
  [[nodiscard]] Slenderness end_loaded_lap() const;
  // Among the laps with any force along them, where the caller has not said what is end-loaded.
  [[nodiscard]] Slenderness doubtful_lap() const;

  // Of the elastic method.
  [[nodiscard]] PeakStress peak_stress(const StressMeasure& measure) const;
  [[nodiscard]] ForceOnPart elastic_force(std::size_t part, Directions directions) const;

  // Of the instantaneous centre method.
  double load_factor = no_value;
  Movement movement{{0, 0, 0}, {0, 0, 0}};  // at the centroid
  [[nodiscard]] Fracture fracture() const;
  // The greatest directional increase of any element, or on an arc a bound on it.
  [[nodiscard]] double peak_increase() const;
  // A bound by the Lesik-Kennedy law, in which each weld is taken to reach `stress` times kds
  // where its angle is worst.
  [[nodiscard]] ForceOnPart ultimate_force(std::size_t part, Directions directions, Sharing sharing,
                                           double stress) const;

 private:
  [[nodiscard]] Regime find_regime(double moment) const;
  void find_stresses();
  template <class Counts>
  [[nodiscard]] Slenderness most_slender(const Counts& counts, bool is_doubt) const;
  // `square(i)` times the square of `stress` is that of the greatest stress on weld i's throat.
  template <class Square>
  [[nodiscard]] ForceOnPart most_loaded(std::size_t part, Directions directions, double stress,
                                        const Square& square) const;

  const WeldedJoint& joint_;
  Branches* branches_;
  Stresses stresses_;
};

}  // namespace weldic::design
