// Checks a load, spreads it over the throat area, and reports the peak in the caller's terms.
#include "weldic/elastic.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

#include "elastic/stresses.hpp"
#include "geometry/shape.hpp"
#include "support/units.hpp"

namespace weldic {
namespace {

ElasticSolution failure(Status status, const char* message) {
  ElasticSolution solution;
  solution.status = status;
  solution.message = message;
  return solution;
}

bool is_convex(const StressMeasure& m) {
  return std::isfinite(m.along + m.across + m.normal + m.product) &&
         std::min({m.along, m.across, m.normal, m.product}) >= 0 &&
         m.product * m.product <= 4 * m.across * m.normal;
}

}  // namespace

struct ElasticSolver::State {
  const char* bad_input = "no group was given";
  Shape shape;
  std::vector<Line> lines;  // to report an end with the caller's own digits
  Units units{};
  std::optional<PrincipalAxes> axes;  // found when a load first bends the group

  [[nodiscard]] ElasticSolution peak(const Stresses& stresses, const StressMeasure& measure) const {
    const StressField& field = stresses.field;
    const double scale = stresses.scale;
    Station at;
    const Weld* critical = shape.welds().data();
    double by_leg = 0;
    for (const Weld& weld : shape.welds()) {
      const Station station = peak_on(weld, field, measure);
      by_leg = std::max(by_leg, station.square * weld.leg * weld.leg);
      if (station.square > at.square) {
        at = station;
        critical = &weld;
      }
    }
    ElasticSolution s = failure(Status::ok, "");
    s.peak_stress = scale * std::sqrt(at.square);
    s.peak_force = scale * std::sqrt(by_leg) * (throat_per_leg * force_per_stress_area(units));
    s.weld = static_cast<int>(critical->index);
    s.leg = critical->leg;
    s.x = shape.centroid_x() + at.x;
    s.y = shape.centroid_y() + at.y;
    if (critical->index < lines.size()) {
      const Line& line = lines[critical->index];
      const bool is_far_end =
          (at.x - critical->x) * critical->tx + (at.y - critical->y) * critical->ty > 0;
      s.x = is_far_end ? line.x2 : line.x1;
      s.y = is_far_end ? line.y2 : line.y1;
    }
    const ThroatStresses throat = stresses.on_throat(at);
    s.tau_parallel = throat.tau_parallel;
    s.tau_perpendicular = throat.tau_perpendicular;
    s.sigma_perpendicular = throat.sigma_perpendicular;
    s.field = {shape.centroid_x(), shape.centroid_y(), times(scale, field.direct),
               times(scale, field.slope)};
    return s;
  }
};

ElasticSolver::ElasticSolver() : state_(std::make_unique<State>()) {}
ElasticSolver::ElasticSolver(ElasticSolver&& other) noexcept = default;
ElasticSolver& ElasticSolver::operator=(ElasticSolver&& other) noexcept = default;
ElasticSolver::~ElasticSolver() = default;

void ElasticSolver::set_group(const Group& group) {
  state_->bad_input = "the group could not be stored";  // stands if a copy throws
  const char* problem = state_->shape.assign(group);
  if (problem == nullptr) state_->lines.assign(group.lines.begin(), group.lines.end());
  state_->units = group.units;
  state_->axes.reset();
  state_->bad_input = problem;
}

ElasticSolution ElasticSolver::solve(const Load& load, const StressMeasure& measure) {
  if (state_->bad_input != nullptr) return failure(Status::invalid_input, state_->bad_input);
  if (!is_convex(measure)) {
    return failure(Status::invalid_input,
                   "a measure's weights must be zero or more, with product^2 <= 4 across normal");
  }
  const Shape& shape = state_->shape;
  const PlacedLoad placed(load, shape.centroid_x(), shape.centroid_y());
  const Stresses stresses = Stresses::of(shape, state_->units, placed.wrench, state_->axes);
  if (stresses.status != Status::ok) return failure(stresses.status, stresses.message);
  const ElasticSolution solution = state_->peak(stresses, measure);
  // Design codes go on to square the stress.
  if (!std::isfinite(solution.peak_stress * solution.peak_stress + solution.peak_force)) {
    return failure(Status::invalid_input, "the load gives a stress too large to compute with");
  }
  return solution;
}

ElasticSolution elastic(const Group& group, const Load& load, const StressMeasure& measure) {
  ElasticSolver solver;
  solver.set_group(group);
  return solver.solve(load, measure);
}

}  // namespace weldic
