// Gathers the cases that suit the lane kernel, and reports its answers in the caller's terms.
#pragma once

#include "ic/general/general.hpp"
#include "ic/lanes/problem.hpp"

namespace weldic::lanes {

// Each case, and all that it points to, must live until `finish`.
class Queue {
 public:
  // The general solver takes the cases that the lanes cannot.
  Queue(const Options& options, GeneralSolver& general, Workspace& workspace);

  void add(const Case& c);
  void finish();

 private:
  template <int N>
  struct Waiting {  // NOLINT(*-member-init)
    Problem<N> problem;
    std::array<Case, width> cases;
    std::array<double, width> per_size;  // the scale of each load
    std::size_t count = 0;
  };

  // The few rows that need a second step at full accuracy wait for each other, so that the rest of
  // their packs do not take it too.
  template <int N>
  struct Rounds {
    Waiting<N> first, second;
  };

  template <int N>
  void add_to(Rounds<N>& rounds, const Case& c, const Wrench& wrench, double per_size);
  template <int N>
  void solve_first(Rounds<N>& rounds);
  template <int N>
  void solve_second(Waiting<N>& waiting);
  // Empties `waiting`, and returns how many rows it had.
  template <int N>
  std::size_t run_kernel(Waiting<N>& waiting, bool is_resumed, Outcome<N>& outcome);
  template <int N>
  void answer(const Waiting<N>& waiting, const Outcome<N>& outcome, std::size_t lane);

  Settings settings_;
  GeneralSolver& general_;
  Workspace& workspace_;
  Rounds<3> in_plane_;
  Rounds<6> spatial_;
};

}  // namespace weldic::lanes
