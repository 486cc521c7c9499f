#include "ic/general/general.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "ic/general/equilibrium.hpp"
#include "ic/general/gradient.hpp"

namespace weldic {
namespace {

void refuse(const Case& c, Status status, const char* message) {
  *c.solution = {status, message};
  if (c.gradient != nullptr) fill_gradient(*c.gradient, no_value);
}

}  // namespace

void GeneralSolver::solve(const Case& c, const Start& start, double fraction) {
  if (const char* fault = c.group->measure()) return refuse(c, Status::invalid_input, fault);
  if (c.gradient != nullptr && !c.group->fits(*c.gradient)) {
    return refuse(c, Status::invalid_input, "the gradient must have as many welds as the group");
  }
  if (!(fraction >= 1e-6 && fraction <= 1)) {
    return refuse(c, Status::invalid_input, "the fraction must be from 1e-6 to 1");
  }
  const Shape& shape = c.group->shape();
  const PlacedLoad load(*c.load, shape.centroid_x(), shape.centroid_y());
  const double size = load.size(1 / shape.polar_radius());
  if (!std::isfinite(size)) {
    return refuse(c, Status::invalid_input, "the load, its point and its moment must be finite");
  }
  if (size < std::numeric_limits<double>::min()) {
    *c.solution = {Status::ok, "", std::numeric_limits<double>::infinity(), 0};
    if (c.gradient != nullptr) fill_gradient(*c.gradient, no_value);
  } else if (load.is_in_plane()) {
    solve_in<3>(c, load, size, start, fraction);
  } else {
    solve_in<6>(c, load, size, start, fraction);
  }
}

template <int N>
void GeneralSolver::solve_in(const Case& c, const PlacedLoad& load, double size, const Start& start,
                             double fraction) {
  const Shape& shape = c.group->shape();
  const PrincipalAxes axes = c.group->frame<N>().axes();
  const Twist twist = N == 6 ? shape.twist(axes, load.wrench) : Twist::resisted;
  if (twist == Twist::refused) {
    return refuse(c, Status::cannot_resist,
                  "the welds lie on one line, and cannot resist the load's moment about it");
  }
  Frame<N>& frame = c.group->frame<N>(twist == Twist::dropped && axes.minor > 0);
  const Vector<N> direction = times(1 / size, frame.to_frame(load.wrench));
  const double per_norm = 1 / std::sqrt(dot(direction, direction));
  Equilibrium<N> equilibrium(frame, times(per_norm, direction), options_.tolerance, fraction,
                             c.gradient != nullptr ? &kept_ : nullptr);
  if (equilibrium.solve(frame.to_frame(start.movement))) {
    const double per_load = per_norm / size;
    *c.solution = {Status::ok,
                   "",
                   c.group->force_unit() * shape.leg_area() * per_load * equilibrium.strength(),
                   equilibrium.residual(),
                   0,
                   frame.to_group(equilibrium.movement(), frame.deformation_unit())};
    if (c.gradient != nullptr) differentiate(c, frame, load, per_load, equilibrium);
  } else {
    refuse(c, Status::not_converged, Solution{}.message);
  }
  c.solution->iterations = start.evaluations + equilibrium.evaluations();
}

template <int N>
void GeneralSolver::differentiate(const Case& c, const Frame<N>& frame, const PlacedLoad& load,
                                  double per_load, Equilibrium<N>& equilibrium) {
  const Shape& shape = c.group->shape();
  const double unit = c.group->force_unit() * shape.leg_area() * per_load;
  Gradient& gradient = *c.gradient;
  fill_gradient(gradient, 0);
  Vector<N> per_movement{};
  for (int i = 0; i < N; ++i) {
    Vector<N> q{};
    q[i] = 1;
    const auto [translation, rotation] = frame.to_group(q, frame.deformation_unit() / unit);
    per_movement[i] = dot(objective_.per_movement.translation, translation) +
                      dot(objective_.per_movement.rotation, rotation);
  }
  Adjoint<N> adjoint = equilibrium.adjoint(objective_.per_load_factor, per_movement);
  load.set_gradient(frame.to_group(adjoint.virtual_movement, -c.solution->load_factor * per_load),
                    gradient);
  if (c.load->from_centroid) {
    const auto [x, y] = frame.to_frame(gradient.point[0], gradient.point[1]);
    adjoint.per_centroid_x = x * shape.polar_radius() / unit;
    adjoint.per_centroid_y = y * shape.polar_radius() / unit;
  }
  line_pulls_.resize(shape.lines());
  arc_pulls_.resize(shape.welds().size() - shape.lines());
  equilibrium.pulls(adjoint, line_pulls_.data(), arc_pulls_.data());
  const PullScale scale{unit, shape.polar_radius(), deformation_scales_with_leg(options_.law)};
  const Weld* weld = shape.welds().data();
  for (const LineGradient<double>& pull : line_pulls_) {
    const double per_shift = unit / shape.polar_radius();
    const auto [x1, y1] = frame.to_group(per_shift * pull.x1, per_shift * pull.y1);
    const auto [x2, y2] = frame.to_group(per_shift * pull.x2, per_shift * pull.y2);
    gradient.lines[weld->index] = {x1, y1, x2, y2, unit * pull.leg / weld->leg};
    ++weld;
  }
  for (Pull<double>& pull : arc_pulls_) {
    const auto [x, y] = frame.to_group(pull.x, pull.y);
    pull.x = x;
    pull.y = y;
    set_arc_gradient(*weld++, pull, scale, gradient);
  }
}

}  // namespace weldic
