/// @file
/// The elastic vector method: stresses in the throat area, taken as an elastic section
/// (AISC Manual, Eqs. 8-5 to 8-11; Dawe and Kulak 1972, Eqs. 2.1 to 2.3).
#pragma once

#include <memory>
#include <span>

#include "weldic/export.h"
#include "weldic/group.hpp"
#include "weldic/status.hpp"
#include "weldic/welds.hpp"

namespace weldic {

/// What is maximised over the welds. With s, t and n the stresses along the weld, across it and
/// normal to the plane, it is
///
///     sqrt(along s^2 + across t^2 + normal n^2 + product |t n|)
///
/// The default is the resultant. The stress of EN 1993-1-8's directional method is {3, 2, 2, 2}.
struct StressMeasure {
  /// The weights. None may be negative, and product^2 may not exceed 4 across normal.
  double along = 1, across = 1, normal = 1, product = 0;
};

/// The stress on a throat at any point p of the plane, along x, y and z and in the sense of the
/// load:
///
///     direct + cross(slope, p - centroid)
struct StressField {
  double centroid_x = no_value, centroid_y = no_value;  ///< of the throat area
  Vector3 direct{no_value, no_value, no_value};         ///< the force over the throat area
  Vector3 slope{no_value, no_value, no_value};  ///< from the moments, as stress per unit length
};

/// The stresses that a load causes. It reads as a failure until an analysis proves otherwise.
struct ElasticSolution {
  Status status = Status::invalid_input;         ///< the numbers have no value unless it is ok
  const char* message = "nothing was analysed";  ///< why not, as static text; "" on success
  double peak_stress = no_value;                 ///< the greatest StressMeasure on a throat
  /// The greatest of that stress times its throat, as a force per unit length. With mixed legs it
  /// can lie on another weld. Plugs and slots do not count.
  double peak_force = no_value;

  int weld = -1;                      ///< the number of the weld that has the peak stress
  double x = no_value, y = no_value;  ///< where that stress acts
  double leg = no_value;              ///< of that weld
  /// The magnitudes of the stresses on the throat there: the shears along and across the weld, and
  /// the normal stress. They are for a fillet on the side of its line that has the greater shear;
  /// the other side swaps the last two.
  double tau_parallel = no_value, tau_perpendicular = no_value, sigma_perpendicular = no_value;

  StressField field{};  ///< for the stress anywhere else
};

/// Analyses any number of loads on one group after another, without allocating for each.
/// Use one ElasticSolver for each thread.
class ElasticSolver {
 public:
  /// Starts with no group.
  WELDIC_API ElasticSolver();
  /// Takes over the group. `other` may then only be assigned to or destroyed.
  WELDIC_API ElasticSolver(ElasticSolver&& other) noexcept;
  /// The same, in place of this one's own.
  WELDIC_API ElasticSolver& operator=(ElasticSolver&& other) noexcept;
  ElasticSolver(const ElasticSolver&) = delete;
  ElasticSolver& operator=(const ElasticSolver&) = delete;
  /// Frees the copy of the group.
  WELDIC_API ~ElasticSolver();

  /// Copies a group of equal fillets. If it is invalid, each solve says so.
  WELDIC_API void set_group(const Group& group);
  /// The same with a type for each weld, or one for them all. A solution's `leg` is then that of
  /// the equal fillet with the same throat. A CJP needs its thickness.
  WELDIC_API void set_group(const Group& group, std::span<const WeldType> types);

  /// Finds the peak of `measure` under a load. Valid input can still give Status::cannot_resist.
  WELDIC_API ElasticSolution solve(const Load& load, const StressMeasure& measure = {});

 private:
  struct State;
  std::unique_ptr<State> state_;
};

/// Analyses one load on one group of equal fillets. For many, keep an ElasticSolver.
WELDIC_API ElasticSolution elastic(const Group& group, const Load& load,
                                   const StressMeasure& measure = {});

}  // namespace weldic
