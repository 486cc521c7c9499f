// The load factor's derivatives by the load and by each line, in the caller's axes.
#pragma once

#include "ic/lanes/trial.hpp"
#include "laws/laws.hpp"

namespace weldic::WELDIC_ISA::lanes {

// `adjoint` is in the frame. Calls `store(value, place)` for each derivative.
template <int N, class Store>
WELDIC_INLINE void differentiate(const Law& law, const Frame<N>& frame, const Trial<N>& trial,
                                 const Vector<N, V>& adjoint, V per_demand, V load_factor,
                                 weldic::lanes::Outcome<N>& out, const Store& store) {
  Vector<N, V> per_load = frame.to_group(times(-load_factor * frame.per_load, adjoint));
  const Vector<N, V>& load = frame.given_load;
  const Point<V> arm = frame.arm_to_centroid();
  // A load that is placed from the centroid follows it.
  Point<V> draw{load[1] * per_load[2], -load[0] * per_load[2]};
  per_load[0] += arm.y * per_load[2];
  per_load[1] += -arm.x * per_load[2];
  if constexpr (N == 6) {
    draw = {draw.x - load[3] * per_load[5], draw.y + load[3] * per_load[4]};
    per_load[3] += arm.x * per_load[5] - arm.y * per_load[4];
  }
  for (int i = 0; i < N; ++i) store(per_load[i], out.per_load[i]);
  const V unit = frame.area * frame.per_load;
  const V per_shift = unit * frame.per_radius;
  const V draw_scale = frame.is_from_centroid * inverse(per_shift);
  const LineAdjoint<N, V> fields{frame.lifts,
                                 trial.q,
                                 adjoint,
                                 {draw_scale * draw.x, draw_scale * draw.y},
                                 deformation_scales_with_leg(law)};
  for (std::size_t i = 0; i < frame.count; ++i) {
    const LineEnd<V>& end = trial.critical.ends[i];
    const V::Mask is_critical = abs(trial.critical_line - static_cast<double>(i)) < 0.5;
    const Local<V> slope =
        scaled(select(is_critical, per_demand, V(0)), end.slope(trial.critical.probes[i]));
    const LineGradient<V> from =
        gradient_of(fields, frame.lines[i], trial.lines[i], end.offset, slope);
    LineGradient<weldic::lanes::Floats>& to = out.per_line[i];
    store(per_shift * from.x1, to.x1);
    store(per_shift * from.y1, to.y1);
    store(per_shift * from.x2, to.x2);
    store(per_shift * from.y2, to.y2);
    store(unit * from.leg * inverse(frame.legs[i]), to.leg);
  }
}

}  // namespace weldic::WELDIC_ISA::lanes
