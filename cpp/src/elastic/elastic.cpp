// Checks a load, spreads it over the throat area, and reports the peak in the caller's terms.
#include "weldic/elastic.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <vector>

#include "elastic/peak.hpp"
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

Vector3 moment_about_centroid(const Load& load, const Shape& shape) {
  const auto [fx, fy, fz] = load.force;
  const double x = load.point[0] - (load.from_centroid ? 0 : shape.centroid_x());
  const double y = load.point[1] - (load.from_centroid ? 0 : shape.centroid_y());
  const double z = load.point[2];
  return {load.moment[0] + (y * fz - z * fy), load.moment[1] + (z * fx - x * fz),
          load.moment[2] + (x * fy - y * fx)};
}

Vector3 scaled(double factor, const Vector3& v) {
  return {factor * v[0], factor * v[1], factor * v[2]};
}

double magnitude_bound(const Vector3& v) {
  return std::abs(v[0]) + std::abs(v[1]) + std::abs(v[2]);
}

}  // namespace

struct ElasticSolver::State {
  const char* bad_input = "no group was given";
  Shape shape;
  std::vector<Line> lines;            // to report an end with the caller's own digits
  double force_per_leg_area = 0;      // at unit stress
  std::optional<PrincipalAxes> axes;  // found when a load first bends the group

  // Sets the slopes of the normal stress, times the area. False if the moment is not resisted.
  bool bend(const Vector3& moment, Vector3& slope) {
    if (!axes) axes = shape.principal_axes();
    const auto [cosine, sine, major, minor] = *axes;
    const double twist = cosine * moment[0] + sine * moment[1];
    const double rounding = std::min(shape.resolution(), 1e-3 * shape.polar_radius());
    if (minor == 0 && !(std::abs(twist) <= rounding)) return false;
    const double about_x = minor > 0 ? twist / (minor * minor) : 0;
    const double about_y = (cosine * moment[1] - sine * moment[0]) / (major * major);
    slope[0] = cosine * about_x - sine * about_y;
    slope[1] = sine * about_x + cosine * about_y;
    return true;
  }

  // `field` times `scale` is the stress.
  [[nodiscard]] ElasticSolution peak(const StressField& field, double scale,
                                     const StressMeasure& measure) const {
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
    s.peak_force = scale * std::sqrt(by_leg) * force_per_leg_area;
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
    // The throat lies at 45° to the plane.
    const double across = scale * throat_per_leg * std::abs(at.across);
    const double normal = scale * throat_per_leg * std::abs(at.normal);
    s.tau_parallel = scale * std::abs(at.along);
    s.tau_perpendicular = across + normal;
    s.sigma_perpendicular = std::abs(across - normal);
    s.field = {shape.centroid_x(), shape.centroid_y(), scaled(scale, field.direct),
               scaled(scale, field.slope)};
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
  state_->force_per_leg_area = throat_per_leg * force_per_stress_area(group.units);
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
  const double radius = shape.polar_radius();
  const Vector3 about_centroid = moment_about_centroid(load, shape);
  const double size = magnitude_bound(load.force) + magnitude_bound(about_centroid) / radius;
  if (!std::isfinite(size)) {
    return failure(Status::invalid_input, "the load, its point and its moment must be finite");
  }

  // The field of a load of size one on a unit area, whose squares cannot underflow.
  const double per_size = size < std::numeric_limits<double>::min() ? 0 : 1 / size;
  const Vector3 moment = scaled(per_size, about_centroid);
  StressField field{0, 0, scaled(per_size, load.force), {0, 0, moment[2] / (radius * radius)}};
  if ((moment[0] != 0 || moment[1] != 0) && !state_->bend(moment, field.slope)) {
    return failure(Status::cannot_resist,
                   "the welds lie on one line, and cannot resist the load's moment about it");
  }
  const double area = shape.leg_area() * state_->force_per_leg_area;
  const ElasticSolution solution = state_->peak(field, size / area, measure);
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
