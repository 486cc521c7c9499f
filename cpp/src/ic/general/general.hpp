// Solves any one case: checks it, poses it in its group's frame, and reports the equilibrium in the
// caller's terms.
#pragma once

#include <vector>

#include "ic/general/case.hpp"

namespace weldic {

// Where a solve begins. With no movement, that is the elastic solution.
struct Start {
  Movement movement{};
  int evaluations = 0;  // spent so far
};

template <int N>
class Equilibrium;

class GeneralSolver {
 public:
  explicit GeneralSolver(const Options& options) : options_(options) {}

  // The critical element reaches `fraction` of its ultimate deformation.
  void solve(const Case& c, const Start& start = {}, double fraction = 1);

 private:
  template <int N>
  void solve_in(const Case& c, const PlacedLoad& load, double size, const Start& start,
                double fraction);
  template <int N>
  void differentiate(const Case& c, const PlacedLoad& load, double per_load,
                     Equilibrium<N>& equilibrium);

  Options options_;
  std::vector<Pull<double>> pulls_;
};

}  // namespace weldic
