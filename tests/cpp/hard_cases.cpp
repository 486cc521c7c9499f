// Hard random cases through every analysis of the C and C++ APIs, for the sanitizers above all.
// Usage: hard_cases [COUNT [SEED]]
#include <cstdlib>
#include <cstring>

#include "check.h"
#include "random_cases.hpp"
#include "weldic/bearing.hpp"
#include "weldic/build_config.hpp"
#include "weldic/elastic.hpp"
#include "weldic/parallel.hpp"
#include "weldic/response.hpp"
#include "weldic/solve.hpp"

namespace {

using namespace weldic;

// A connection as the C++ API takes it.
struct Mirror {
  explicit Mirror(const Connection& c) {
    for (const weldic_line& l : c.lines) lines.push_back({l.x1, l.y1, l.x2, l.y2, l.leg});
    for (const weldic_arc& a : c.arcs) {
      arcs.push_back({a.x, a.y, a.radius, a.start_angle, a.sweep, a.leg});
    }
    for (int i = 0; i < 3; ++i) {
      load.force[i] = c.load.force[i];
      load.moment[i] = c.load.moment[i];
      load.point[i] = c.load.point[i];
    }
  }
  [[nodiscard]] Group group() const { return {lines, arcs, 70, Units::kip_in}; }

  std::vector<Line> lines;
  std::vector<Arc> arcs;
  Load load;
};

Law law_of(const weldic_options& options, bool is_bearing) {
  const bool is_butler_kulak =
      options.law == WELDIC_BUTLER_KULAK || (options.law == WELDIC_USUAL_LAW && is_bearing);
  return {is_butler_kulak ? Law::Kind::butler_kulak : Law::Kind::lesik_kennedy,
          options.strength_factor, options.deformation_factor};
}

// The two APIs agree to the bit, and a result has a strength or a message, never both.
template <class CResult, class Result>
bool succeeded(const CResult& c, double c_strength, const Result& result, double strength) {
  CHECK(c.status == static_cast<int>(result.status) && std::strcmp(c.message, result.message) == 0);
  CHECK(same_bits(c_strength, strength));
  CHECK(c.status == WELDIC_OK ? strength >= 0 && *c.message == 0
                              : isnan(strength) && *c.message != 0);
  return c.status == WELDIC_OK;
}

// The elements come from other kernels and another rule than the solve, and must balance the load.
void check_balance(const std::vector<Element>& elements, const Load& load, double load_factor) {
  for (int i = 0; i < 3; ++i) {
    double sum = 0;
    double all = 0;
    for (const Element& e : elements) {
      sum += e.force[i] * e.length;
      all += std::hypot(e.force[0], e.force[1], e.force[2]) * e.length;
    }
    CHECK(std::abs(sum - load_factor * load.force[i]) < 1e-2 * all);
  }
}

void try_solve(const Connection& c, const weldic_options& c_options, bool is_sound) {
  const weldic_group c_group = c.group();
  std::vector<weldic_line> c_lines = c.lines;
  std::vector<weldic_arc> c_arcs = c.arcs;
  weldic_gradient c_gradient{
      c_lines.data(), c_arcs.data(), c_group.line_count, c_group.arc_count, {}, {}, {}};
  weldic_solution c_solution;
  weldic_fracture fracture;
  weldic_solve(&c_group, &c.load, &c_options, &c_solution, &c_gradient);
  weldic_find_fracture(&c_group, &c_solution, &c_options, &fracture);

  const Mirror mirror(c);
  const Options options{law_of(c_options, false), c_options.tolerance};
  Solver solver(options);
  solver.set_group(mirror.group());
  Mirror derivatives = mirror;
  Gradient gradient{derivatives.lines, derivatives.arcs};
  const Solution solution = solver.solve(mirror.load, gradient);
  const bool is_solved =
      succeeded(c_solution, c_solution.load_factor, solution, solution.load_factor);
  CHECK(same_bits(c_lines[0].leg, gradient.lines[0].leg));
  CHECK(same_bits(solve(mirror.group(), mirror.load, options).load_factor, solution.load_factor));
  const Element critical = solver.critical_element(solution.movement);
  CHECK(critical.weld == fracture.weld && same_bits(critical.angle, fracture.angle));
  const std::vector<Element> elements = solver.elements(solution.movement);
  std::array<Solution, 2> queued;
  for (int i = 0; i < 2; ++i) solver.enqueue(mirror.load);
  solver.solve_queued(queued);
  CHECK(same_bits(queued[1].load_factor, solution.load_factor));
  const Solution halfway = solver.solve_at(mirror.load, 0.5);
  if (!is_sound) return;

  CHECK(is_solved && halfway.status == Status::ok && std::isfinite(gradient.lines[0].x2));
  check_balance(elements, mirror.load, solution.load_factor);
  const auto weld = static_cast<std::size_t>(critical.weld);
  const double leg = weld < c.lines.size() ? c.lines[weld].leg : c.arcs[0].leg;
  const ElementResponse law =
      element_response(options.law, critical.angle, 0, leg, 70, Units::kip_in);
  CHECK_NEAR(critical.deformation, law.ultimate_deformation, 2 * options.tolerance);
}

void try_response(const Connection& c, bool is_sound) {
  const Mirror mirror(c);
  Solver solver;
  solver.set_group(mirror.group());
  const double fraction = 0.5;
  ResponsePoint halfway;
  const Response curve = response(solver, mirror.load, {&fraction, 1}, {&halfway, 1});
  if (is_sound) CHECK(curve.peak.load_factor >= halfway.load_factor * (1 - 2e-4));
}

void try_elastic(const Connection& c, bool is_sound) {
  const weldic_group c_group = c.group();
  weldic_elastic_solution c_solution;
  weldic_elastic(&c_group, &c.load, nullptr, &c_solution);
  const Mirror mirror(c);
  const ElasticSolution solution = elastic(mirror.group(), mirror.load);
  CHECK(succeeded(c_solution, c_solution.peak_stress, solution, solution.peak_stress) || !is_sound);

  ElasticSolver solver;
  solver.set_group(mirror.group());
  const ElasticSolution directional = solver.solve(mirror.load, {3, 2, 2, 2});
  if (is_sound) CHECK(directional.peak_stress >= solution.peak_stress);
}

void try_bearing(const Connection& c, const weldic_options& c_options, bool is_sound) {
  const weldic_joint& j = c.joint;
  weldic_bearing_solution c_solution;
  weldic_bearing(&j, c.eccentricity, &c_options, &c_solution);
  const bearing::Joint joint{static_cast<bearing::Kind>(j.kind),
                             j.length,
                             j.thickness,
                             j.leg,
                             j.yield_stress,
                             j.fexx,
                             Units::kip_in,
                             {j.flange_width, j.flange_thickness, j.flange_leg,
                              j.flange_yield_stress, j.compression_flange_width}};
  const bearing::Options options{
      law_of(c_options, true), static_cast<bearing::Block>(c_options.block),
      static_cast<bearing::Procedure>(c_options.procedure), c_options.tolerance};
  const bearing::Solution solution = bearing::solve(joint, c.eccentricity, options);
  CHECK(succeeded(c_solution, c_solution.capacity, solution, solution.capacity) || !is_sound);
  bearing::Solution in_batch;
  bearing::solve({&joint, 1}, {&c.eccentricity, 1}, {&in_batch, 1}, options);
  CHECK(same_bits(in_batch.capacity, solution.capacity));
  double shear = 0;
  for (const bearing::Element& e : bearing::elements(joint, solution, options))
    shear += e.shear * e.length;
  // The tolerance is on the capacity. The centre, and so the shears, can be far less exact.
  if (is_sound && options.tolerance <= 1e-6) CHECK_NEAR(shear, solution.capacity, 1e-2);
}

}  // namespace

int main(int count, char** arguments) {
  if (has_instruction_set() == 0) return SKIPPED;
  const std::size_t cases = count > 1 ? std::strtoul(arguments[1], nullptr, 10) : 400;
  RandomCases random(count > 2 ? std::strtoull(arguments[2], nullptr, 10) : 1);
  printf("%s, %d cores\n", build_config().instruction_set.c_str(), available_cores());
  std::size_t tried = 0;
  CHECK(run_rows(cases, {1, 1, {}}, [&]() -> RowWorker {
    return [&](std::size_t row, std::size_t /*end*/) {
      printf("\rcase %zu ", row);
      Connection connection = random.next();
      const weldic_options options = random.options();
      const bool is_sound = row % 3 != 0;
      if (!is_sound) random.spoil(connection);
      try_solve(connection, options, is_sound);
      if (row % 20 == 0) try_response(connection, is_sound);
      try_elastic(connection, is_sound);
      try_bearing(connection, options, is_sound);
      ++tried;
    };
  }));
  CHECK(cases > 0 && tried == cases);
}
