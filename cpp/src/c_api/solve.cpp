// The instantaneous centre method in the C API.
#include "weldic/solve.hpp"

#include <cmath>

#include "c_api/queue.hpp"

namespace weldic::c_api {

template <>
weldic_solution failed(Fault fault) {
  constexpr double n = no_value;
  return {fault.message, fault.status, 0, n, n, n, {n, n, n}, {n, n, n}};
}

namespace {

double size_of(const weldic_load& load) {
  for (const double* v : {+load.force, +load.moment}) {
    if (const double size = std::hypot(std::hypot(v[0], v[1]), v[2]); size != 0) return size;
  }
  return 1;
}

weldic_solution to_c(const Solution& s, const weldic_load& load) {
  const auto& [u, r] = s.movement;
  return {s.message,
          static_cast<weldic_status>(s.status),
          s.iterations,
          s.load_factor,
          s.load_factor * size_of(load),
          s.residual,
          {u[0], u[1], u[2]},
          {r[0], r[1], r[2]}};
}

struct Solving {
  using Engine = Solver;
  using Answer = Solution;

  Engine& prepare(Feeder<Engine>& feeder, std::size_t row) const {
    return feeder.with(groups[row]);
  }
  [[nodiscard]] Fault check_group(std::size_t row) const { return check(groups[row]); }
  static void answer(Engine& solver, std::span<Answer> solutions, std::span<Gradient> gradients) {
    solver.solve_queued(solutions, gradients);
  }
  [[nodiscard]] weldic_solution result(const Answer& solution, std::size_t row) const {
    return to_c(solution, loads[row]);
  }

  Input<weldic_group> groups;
  Input<weldic_load> loads;
};

}  // namespace
}  // namespace weldic::c_api

using namespace weldic::c_api;

weldic_status weldic_solve_batch(const weldic_group* groups, int64_t group_count,
                                 const weldic_load* loads, int64_t load_count,
                                 const weldic_options* options, weldic_solution* solutions,
                                 weldic_gradient* gradients, int64_t rows) {
  const Solving task{{groups, group_count}, {loads, load_count}};
  const auto work = [&](const weldic_options& chosen) {
    answer_rows(task, to_solver_options(chosen), chosen.threads, solutions, gradients, rows);
  };
  const weldic_status status =
      analyse(solutions, rows, {task.groups.check(rows), task.loads.check(rows)}, options, work);
  if (status != WELDIC_OK) clear_failed(solutions, gradients, task.groups, rows);
  return status;
}

weldic_status weldic_solve(const weldic_group* group, const weldic_load* load,
                           const weldic_options* options, weldic_solution* solution,
                           weldic_gradient* gradient) {
  return weldic_solve_batch(group, 1, load, 1, options, solution, gradient, 1);
}
