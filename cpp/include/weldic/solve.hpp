// The instantaneous centre method, for in-plane and six-component loads.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "weldic/export.h"
#include "weldic/group.hpp"
#include "weldic/law.hpp"
#include "weldic/status.hpp"

namespace weldic {

inline constexpr double min_tolerance = 1e-10;
inline constexpr double max_tolerance = 1e-2;

struct Options {
  Law law{};
  double tolerance = 1e-4;  // on the load factor, relative
};

// Of the connected part, at the group's centroid. Rotations are in radians.
struct Movement {
  Vector3 translation{no_value, no_value, no_value};
  Vector3 rotation{no_value, no_value, no_value};
};

// Reads as a failure until a solve proves otherwise.
struct Solution {
  Status status = Status::not_converged;
  const char* message = "no equilibrium was found";  // static text; "" on success
  double load_factor = no_value;                     // the load times this is the nominal strength
  double residual = no_value;                        // the out-of-balance force over the resultant
  int iterations = 0;
  Movement movement{};
};

// Derivatives of a solve's load factor or of a check's utilization, each in the place of the input
// that it belongs to. The caller sizes `lines` and `arcs` like the group.
struct Gradient {
  std::span<Line> lines{};
  std::span<Arc> arcs{};
  Vector3 force{}, moment{}, point{};
};

// A short piece of weld at one point.
struct Element {
  int weld = -1;
  double x = no_value, y = no_value;
  double length = 0;
  double angle = no_value;  // degrees between its movement and the weld's axis
  double deformation = no_value;
  Vector3 force{no_value, no_value, no_value};  // per unit length, on the weld
};

// Solves any number of loads on one group after another, without allocating for each.
// Use one Solver for each thread.
class Solver {
 public:
  // Enough loads for `solve_queued` to run at full speed.
  static constexpr std::size_t full_queue = 32;

  WELDIC_API explicit Solver(const Options& options = {});
  WELDIC_API Solver(Solver&& other) noexcept;
  WELDIC_API Solver& operator=(Solver&& other) noexcept;
  Solver(const Solver&) = delete;
  Solver& operator=(const Solver&) = delete;
  WELDIC_API ~Solver();

  // Copies the group. If it is invalid, each solve says so.
  WELDIC_API void set_group(const Group& group);

  WELDIC_API Solution solve(const Load& load);
  WELDIC_API Solution solve(const Load& load, Gradient& gradient);

  // The fast way to solve many connections, several times quicker than one by one and with the same
  // bits: queue several loads, with set_group between them as needed, and solve them together.
  WELDIC_API void enqueue(const Load& load);
  // Answers the queued loads in order, and empties the queue. Throws std::length_error unless there
  // is one solution for each, and one gradient for each or none.
  WELDIC_API void solve_queued(std::span<Solution> solutions, std::span<Gradient> gradients = {});

  // The equilibrium at which the critical element has `fraction` of its ultimate deformation.
  WELDIC_API Solution solve_at(const Load& load, double fraction);

  // The element that is nearest to fracture under a movement.
  WELDIC_API Element critical_element(const Movement& movement);

  // Elements whose forces times lengths add up to the group's resultant under a movement.
  WELDIC_API std::vector<Element> elements(const Movement& movement);

 private:
  class State;
  std::unique_ptr<State> state_;
};

WELDIC_API Solution solve(const Group& group, const Load& load, const Options& options = {});

}  // namespace weldic
