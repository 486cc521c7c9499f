// Solves any one case: checks it, poses it in its group's frame, and reports the equilibrium in the
// caller's terms.
#pragma once

#include <tuple>
#include <vector>

#include "ic/general/case.hpp"

namespace weldic {

// Where a solve begins. With no movement, that is the elastic solution.
struct Start {
  Movement movement{};
  int evaluations = 0;  // spent so far
};

// What a gradient is taken of: a function of the load factor and of the movement's direction, by
// its slopes. The movement is that of the point where the centroid is now.
struct Objective {
  double per_load_factor = 1;
  Movement per_movement{{0, 0, 0}, {0, 0, 0}};
};

// Room for the lines' forces, in each precision.
using KeptForces = std::tuple<std::vector<float>, std::vector<double>>;

template <int N>
class Equilibrium;

class GeneralSolver {
 public:
  explicit GeneralSolver(const Options& options, const Objective& objective = {})
      : options_(options), objective_(objective) {}

  // The critical element reaches `fraction` of its ultimate deformation.
  void solve(const Case& c, const Start& start = {}, double fraction = 1);

 private:
  template <int N>
  void solve_in(const Case& c, const PlacedLoad& load, double size, const Start& start,
                double fraction);
  template <int N>
  void differentiate(const Case& c, const Frame<N>& frame, const PlacedLoad& load, double per_load,
                     Equilibrium<N>& equilibrium);

  Options options_;
  Objective objective_;
  KeptForces kept_;
  std::vector<LineGradient<double>> line_pulls_;
  std::vector<Pull<double>> arc_pulls_;
};

}  // namespace weldic
