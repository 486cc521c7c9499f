#include "ic/lanes/queue.hpp"

#include <algorithm>
#include <utility>

#include "ic/general/gradient.hpp"
#include "ic/general/level.hpp"

namespace weldic::lanes {
namespace {

Settings settings_for(const Options& options) {
  const auto& rough = levels().rough;
  const Level<float>& level = levels().single[0];
  return {options.law,
          {rough[0].view(1), rough[1].view(1), rough[2].view(1), level.line_rule.view(1)},
          level.work_error,
          level.force_error,
          // A looser one would let a step be too long to judge.
          std::min(options.tolerance, 1e-3),
          false};
}

void put(const Line<float>& line, Line<Floats>& lines, std::size_t lane) {
  lines.x[lane] = line.x;
  lines.y[lane] = line.y;
  lines.dx[lane] = line.dx;
  lines.dy[lane] = line.dy;
  lines.leg[lane] = line.leg;
}

template <int N>
Movement movement_in(const Vector<N, Floats>& q, std::size_t lane, double scale) {
  const auto at = [&](int i) { return i < N ? scale * q[i][lane] : 0; };
  return {{at(0), at(1), at(3)}, {at(4), at(5), at(2)}};
}

// `unit` is the load factor that the kernel calls 1.
template <int N>
void write_gradient(const Case& c, const Outcome<N>& outcome, std::size_t lane, double unit,
                    double per_size) {
  const Outline& outline = c.group->outline();
  Gradient& gradient = *c.gradient;
  if (gradient.lines.size() > outline.count) fill_gradient(gradient, 0);
  PlacedLoad(*c.load, outline.origin_x, outline.origin_y)
      .set_gradient(movement_in<N>(outcome.per_load, lane, unit * per_size), gradient);
  const double per_leg = unit / outline.leg;
  for (std::size_t i = 0; i < outline.count; ++i) {
    const LineGradient<Floats>& d = outcome.per_line[i];
    gradient.lines[outline.places[i]] = {unit * d.x1[lane], unit * d.y1[lane], unit * d.x2[lane],
                                         unit * d.y2[lane], per_leg * d.leg[lane]};
  }
}

}  // namespace

// NOLINTNEXTLINE(*-member-init)
Queue::Queue(const Options& options, GeneralSolver& general, Workspace& workspace)
    : settings_(settings_for(options)), general_(general), workspace_(workspace) {}

void Queue::add(const Case& c) {
  const Outline& outline = c.group->outline();
  if (outline.count == 0 || (c.gradient != nullptr && !c.group->fits(*c.gradient))) {
    return general_.solve(c);
  }
  const PlacedLoad load(*c.load, outline.origin_x, outline.origin_y);
  const double size = load.size(1);
  if (!Outline::is_within(size, 1e60)) return general_.solve(c);
  if (load.is_in_plane()) return add_to(in_plane_, c, load.wrench, 1 / size);
  add_to(spatial_, c, load.wrench, 1 / size);
}

void Queue::finish() {
  solve_first(in_plane_);
  solve_second(in_plane_.second);
  solve_first(spatial_);
  solve_second(spatial_.second);
}

template <int N>
void Queue::add_to(Rounds<N>& rounds, const Case& c, const Wrench& wrench, double per_size) {
  Waiting<N>& waiting = rounds.first;
  const std::size_t lane = waiting.count++;
  waiting.cases[lane] = c;
  waiting.per_size[lane] = per_size;
  const auto& [force, moment] = wrench;
  const Vector<6> load{force[0], force[1], moment[2], force[2], moment[0], moment[1]};
  for (int i = 0; i < N; ++i)
    waiting.problem.load[i][lane] = static_cast<float>(load[i] * per_size);
  waiting.problem.is_from_centroid[lane] = c.load->from_centroid ? 1 : 0;
  if (waiting.count == width) solve_first(rounds);
}

template <int N>
void Queue::solve_first(Rounds<N>& rounds) {
  auto& [first, second] = rounds;
  Outcome<N> outcome;  // NOLINT(*-member-init)
  const std::size_t count = run_kernel(first, false, outcome);
  for (std::size_t lane = 0; lane < count; ++lane) {
    if (outcome.has_settled[lane] != 0) {
      answer(first, outcome, lane);
      continue;
    }
    const std::size_t place = second.count++;
    second.cases[place] = first.cases[lane];
    second.per_size[place] = first.per_size[lane];
    second.problem.is_from_centroid[place] = first.problem.is_from_centroid[lane];
    for (int i = 0; i < N; ++i) second.problem.load[i][place] = first.problem.load[i][lane];
    for (int i = 1; i < N; ++i) second.problem.start[i][place] = outcome.next[i][lane];
    if (second.count == width) solve_second(second);
  }
}

template <int N>
void Queue::solve_second(Waiting<N>& waiting) {
  Outcome<N> outcome;  // NOLINT(*-member-init)
  const std::size_t count = run_kernel(waiting, true, outcome);
  for (std::size_t lane = 0; lane < count; ++lane) answer(waiting, outcome, lane);
}

template <int N>
std::size_t Queue::run_kernel(Waiting<N>& waiting, bool is_resumed, Outcome<N>& outcome) {
  const std::span<const Case> cases(waiting.cases.data(), std::exchange(waiting.count, 0));
  if (cases.empty()) return 0;
  Problem<N>& problem = waiting.problem;
  problem.lane_count = cases.size();
  problem.is_resumed = is_resumed;
  problem.line_count = 0;
  settings_.with_gradient = false;
  for (const Case& c : cases) {
    problem.line_count = std::max(problem.line_count, c.group->outline().count);
    settings_.with_gradient |= c.gradient != nullptr;
  }
  if (cases.size() < width) {  // Idle lanes are computed too, so they must hold something.
    std::fill_n(problem.lines.begin(), problem.line_count, Line<Floats>{});
    const auto clear = [&](Floats& all) {
      std::fill_n(&all[cases.size()], width - cases.size(), 0.0F);
    };
    std::for_each(problem.load.begin(), problem.load.end(), clear);
    clear(problem.is_from_centroid);
    if (is_resumed) std::for_each(problem.start.begin(), problem.start.end(), clear);
  }
  for (std::size_t lane = 0; lane < cases.size(); ++lane) {
    const Outline& outline = cases[lane].group->outline();
    for (std::size_t i = 0; i < outline.count; ++i) put(outline.lines[i], problem.lines[i], lane);
    for (std::size_t i = outline.count; i < problem.line_count; ++i) {
      put(outline.lines[0], problem.lines[i], lane);
      problem.lines[i].leg[lane] = 0;
    }
  }

  if constexpr (N == 3) {
    active_kernels().in_plane(settings_, problem, workspace_, outcome);
  } else {
    active_kernels().spatial(settings_, problem, workspace_, outcome);
  }
  return cases.size();
}

template <int N>
void Queue::answer(const Waiting<N>& waiting, const Outcome<N>& outcome, std::size_t lane) {
  const Case& c = waiting.cases[lane];
  const Outline& outline = c.group->outline();
  const Movement movement =
      movement_in<N>(outcome.movement, lane, c.group->deformation_unit(outline.leg));
  const int evaluations = int{rough_steps} + (waiting.problem.is_resumed ? 2 : 1);
  if (outcome.is_sure[lane] == 0) {
    // Undamped steps can go astray, and the solver then begins again.
    return general_.solve(c, {outcome.residual[lane] < 0.03F ? movement : Movement{}, evaluations});
  }
  const double unit = c.group->force_unit() * outline.leg * waiting.per_size[lane];
  *c.solution = {Status::ok,  "",      unit * outcome.load_factor[lane], outcome.residual[lane],
                 evaluations, movement};
  if (c.gradient != nullptr) write_gradient(c, outcome, lane, unit, waiting.per_size[lane]);
}

}  // namespace weldic::lanes
