// The load factor's derivatives, as in ic/kernel/pulls.hpp. A straight line's follow from the force
// and the stiffness that are already added up, so they need no integration.
#pragma once

#include "ic/lanes/trial.hpp"

namespace weldic::WELDIC_ISA::lanes {

// How some work changes as a line shifts, turns about its midpoint, and stretches by a share.
struct LinePull {
  V along = 0, across = 0, turn = 0, stretch = 0;

  // Adds that of `force` on the line's movement under q.
  template <int N>
  WELDIC_INLINE void add(const Frame<N>& frame, const Line<N>& line, const Vector<N, V>& q,
                         const Vector<M<N>, V>& force) {
    const Vector<M<N>, V> p = line.movement(q);
    along += force[1] * p[2];
    across += -force[0] * p[2];
    turn += force[0] * p[1] - force[1] * p[0];
    stretch += force[2] * p[2];
    if constexpr (N == 6) {
      const V tilt_across = inner(frame.tilt(q), {-line.middle.ty, line.middle.tx});
      along += force[3] * p[4];
      across += force[3] * tilt_across;
      turn += force[4] * tilt_across;
      stretch += force[4] * p[4];
    }
  }
};

// `adjoint` is in the frame. Calls `store(value, place)` for each derivative.
template <int N, class Store>
WELDIC_INLINE void differentiate(const Frame<N>& frame, const Trial<N>& trial,
                                 const Vector<N, V>& adjoint, V per_demand, V load_factor,
                                 bool deformation_scales_with_leg, weldic::lanes::Outcome<N>& out,
                                 const Store& store) {
  Vector<N, V> per_load = frame.to_group(times(-load_factor * frame.per_load, adjoint));
  const Vector<N, V>& load = frame.given_load;
  const Point arm = frame.arm_to_centroid();
  // A load that is placed from the centroid follows it.
  Point draw{load[1] * per_load[2], -load[0] * per_load[2]};
  per_load[0] += arm.y * per_load[2];
  per_load[1] += -arm.x * per_load[2];
  if constexpr (N == 6) {
    draw = {draw.x - load[3] * per_load[5], draw.y + load[3] * per_load[4]};
    per_load[3] += arm.x * per_load[5] - arm.y * per_load[4];
  }
  for (int i = 0; i < N; ++i) store(per_load[i], out.per_load[i]);
  const V unit = frame.area * frame.per_load;
  const V draw_scale = frame.is_from_centroid * inverse(unit * frame.per_radius);

  for (std::size_t i = 0; i < frame.count; ++i) {
    const Line<N>& line = frame.lines[i];
    const LineForces<N>& own = trial.lines[i];
    const Vector<M<N>, V> imagined = line.movement(adjoint);
    const V::Mask is_critical = abs(trial.critical.line - static_cast<double>(i)) < 0.5;
    Vector<M<N>, V> work_rate =
        times(select(is_critical, per_demand, V(0)), trial.critical.own_slope);
    for (int j = 0; j < M<N>; ++j) work_rate[j] += weldic::dot(own.stiffness[j], imagined);
    LinePull pull;
    pull.add(frame, line, trial.q, work_rate);
    pull.add(frame, line, adjoint, own.force);

    const V drawn = draw_scale * line.weight;
    const V per_area = weldic::dot(own.force, imagined) + drawn * inner(draw, line.centre);
    const V per_compliance =
        deformation_scales_with_leg ? weldic::dot(work_rate, line.movement(trial.q)) : V(0);
    const auto to_axes = [&](V along, V across) {
      return Point{along * line.middle.tx - across * line.middle.ty,
                   along * line.middle.ty + across * line.middle.tx};
    };
    const Point shift = to_axes(pull.along, pull.across);
    const Point each{0.5 * (shift.x + drawn * draw.x), 0.5 * (shift.y + drawn * draw.y)};
    const V per_length = inverse(2 * line.half_length);
    const Point apart = to_axes((pull.stretch + per_area) * per_length, pull.turn * per_length);
    const V per_shift = unit * frame.per_radius;
    weldic::lanes::LineGradient<weldic::lanes::Floats>& to = out.per_line[i];
    store(per_shift * (each.x - apart.x), to.x1);
    store(per_shift * (each.y - apart.y), to.y1);
    store(per_shift * (each.x + apart.x), to.x2);
    store(per_shift * (each.y + apart.y), to.y2);
    store(unit * (per_area - per_compliance) * inverse(line.leg), to.leg);
  }
}

}  // namespace weldic::WELDIC_ISA::lanes
