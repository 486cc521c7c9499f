// What the lane kernel reads and writes. It solves sixteen small groups of lines at once, one in
// each lane, in single precision. It answers only for the lanes that it is sure of, and the general
// solver takes the others on from where it stopped.
//
// No lane affects another, so a row's bits do not depend on its neighbours.
//
// Legs are over a row's first leg (see Outline), and its load is over that load's size. The
// components of a load or a movement are in the order of ic/kernel/problem.hpp, along the caller's
// axes.
#pragma once

#include "ic/kernel/problem.hpp"

namespace weldic::lanes {

inline constexpr std::size_t width = 16;
// A lone connection leaves the other lanes idle, which larger groups cannot afford.
inline constexpr std::size_t most_lines = 16;
// Newton's method takes this many, and then one at full accuracy.
inline constexpr std::size_t rough_steps = 3;

using Floats = std::array<float, width>;

template <class V>
struct Line {
  V x, y;    // the midpoint
  V dx, dy;  // from the first end to the second
  V leg;     // zero for padding, which is otherwise a copy of the first line
};

template <int N>
struct alignas(64) Problem {
  std::array<Line<Floats>, most_lines> lines;
  Vector<N, Floats> load;
  Floats is_from_centroid;  // 1 if the moments are about the centroid, 0 if about the origin
  std::size_t line_count, lane_count;
  bool is_resumed;          // from `start`, with no rough steps
  Vector<N, Floats> start;  // an earlier outcome's `next`
};

struct Settings {  // NOLINT(*-member-init)
  Law law;
  std::array<LineRule<float>, rough_steps + 1> rules;  // one for each step
  double work_error, force_error;                      // of the last; see Level
  double tolerance;
  bool with_gradient;
};

template <int N>
struct alignas(64) Outcome {
  Floats is_sure, has_settled;  // 1 or 0
  Vector<N, Floats> next;       // where Newton's method would go on from
  Floats load_factor, residual;
  Vector<N, Floats> movement;  // at the centroid
  // Derivatives of the load factor.
  Vector<N, Floats> per_load;
  std::array<LineGradient<Floats>, most_lines> per_line;
};

// Room for the kernel's work, which is too much for the stack that some systems give a thread.
struct alignas(64) Workspace {
  std::array<std::byte, std::size_t{48} * 1024> bytes;
};

template <int N>
using Kernel = void (*)(const Settings& settings, const Problem<N>& problem, Workspace& workspace,
                        Outcome<N>& outcome);

struct Kernels {
  Kernel<3> in_plane;
  Kernel<6> spatial;
};

const Kernels& active_kernels();

}  // namespace weldic::lanes
