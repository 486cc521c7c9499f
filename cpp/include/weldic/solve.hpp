/// @file
/// The instantaneous centre method, for in-plane and six-component loads. It gives the nominal
/// strength, with no code's factor, and takes every weld as an equal fillet.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "weldic/export.h"
#include "weldic/group.hpp"
#include "weldic/law.hpp"
#include "weldic/status.hpp"

namespace weldic {

inline constexpr double min_tolerance = 1e-10;  ///< the finest that any analysis takes
inline constexpr double max_tolerance = 1e-2;   ///< the coarsest

/// The choices for a solve.
struct Options {
  Law law{};                ///< Lesik-Kennedy by default
  double tolerance = 1e-4;  ///< the relative error allowed in the load factor
};

/// How the connected part has moved, at the centroid of the group's throat area.
struct Movement {
  Vector3 translation{no_value, no_value, no_value};  ///< lengths along x, y and z
  Vector3 rotation{no_value, no_value, no_value};     ///< radians about x, y and z
};

/// A group when its first element breaks. It reads as a failure until a solve proves otherwise.
struct Solution {
  Status status = Status::not_converged;             ///< the numbers have no value unless it is ok
  const char* message = "no equilibrium was found";  ///< why not, as static text; "" on success
  /// The load times this is the nominal strength. It is infinite for a zero load.
  double load_factor = no_value;
  double residual = no_value;  ///< the out-of-balance force over the resultant
  int iterations = 0;          ///< how many trial movements the solve took
  Movement movement{};         ///< at that strength; it has no value for a zero load
};

/// Derivatives of a solve's load factor or of a check's utilization, each in the place of the input
/// that it belongs to. The caller owns `lines` and `arcs`; unless they are as long as the group's,
/// the result is Status::invalid_input. The derivatives are NaN on failure, and for a solve under a
/// zero load.
struct Gradient {
  std::span<Line> lines{};             ///< receives those by each line's ends and leg
  std::span<Arc> arcs{};               ///< the same for the arcs; those by an angle are per degree
  Vector3 force{}, moment{}, point{};  ///< those by the Load's fields
};

/// A short piece of weld at one point.
struct Element {
  int weld = -1;                      ///< the number of its weld; -1 for no element
  double x = no_value, y = no_value;  ///< where it is
  double length = 0;                  ///< how much of the weld it stands for
  double angle = no_value;  ///< between its movement and the weld's axis: 0 is along, and 90 across
  double deformation = no_value;                ///< the length of that movement
  Vector3 force{no_value, no_value, no_value};  ///< per unit length, that the part puts on the weld
};

/// Solves any number of loads on one group after another, without allocating for each.
/// Use one Solver for each thread, and share a large batch out with run_rows.
class Solver {
 public:
  /// Enough loads for `solve_queued` to run at full speed.
  static constexpr std::size_t full_queue = 32;

  /// Starts with no group. If the options are invalid, each solve says so. Throws
  /// std::invalid_argument if WELDIC_ISA is wrong: see build_config().
  WELDIC_API explicit Solver(const Options& options = {});
  /// Takes over the group and the queue. `other` may then only be assigned to or destroyed.
  WELDIC_API Solver(Solver&& other) noexcept;
  /// The same, in place of this one's own.
  WELDIC_API Solver& operator=(Solver&& other) noexcept;
  Solver(const Solver&) = delete;
  Solver& operator=(const Solver&) = delete;
  /// Drops any loads that are still queued.
  WELDIC_API ~Solver();

  /// Copies the group, for the loads that follow. If it is invalid, each solve says so.
  WELDIC_API void set_group(const Group& group);

  /// The group's strength under a load. It leaves the queue alone. Valid input can still give
  /// Status::cannot_resist or Status::not_converged.
  WELDIC_API Solution solve(const Load& load);
  /// The same, and fills `gradient` with the load factor's derivatives.
  WELDIC_API Solution solve(const Load& load, Gradient& gradient);

  /// Queues a copy of a load on the current group. This is the fast way to solve many connections,
  /// several times quicker than one by one and with the same bits: queue `full_queue` loads or
  /// more, with set_group between them as needed, and solve them together.
  WELDIC_API void enqueue(const Load& load);
  /// Answers the queued loads in order, and empties the queue. Throws std::length_error unless
  /// there is one solution for each, and one gradient for each or none.
  WELDIC_API void solve_queued(std::span<Solution> solutions, std::span<Gradient> gradients = {});

  /// The equilibrium at which the critical element has `fraction` of its ultimate deformation, from
  /// 1e-6 to 1. Its load factor is what the group carries then.
  WELDIC_API Solution solve_at(const Load& load, double fraction);

  /// The element of the current group that is nearest to fracture under a movement. Its length is
  /// 0. Its weld is -1 if the group is invalid, or the movement is zero or has no value.
  WELDIC_API Element critical_element(const Movement& movement);

  /// The current group's elements, weld by weld. Their forces times their lengths add up to its
  /// resultant under the movement. There are none where there is no critical element.
  WELDIC_API std::vector<Element> elements(const Movement& movement);

 private:
  class State;
  std::unique_ptr<State> state_;
};

/// Solves one load on one group, with a Solver of its own. For many, keep a Solver.
WELDIC_API Solution solve(const Group& group, const Load& load, const Options& options = {});

}  // namespace weldic
