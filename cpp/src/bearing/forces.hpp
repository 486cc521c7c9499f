// The forces in a bearing joint that turns about a trial centre: Dawe and Kulak (1972), Section
// 3.2.3 and Appendix D.
//
// An element at y above the neutral axis moves at the slope y / r0 to the load, which is tan θ on
// the web (Eq. 3.3). All of them slip along the load by the same δ (Eq. 3.12).
#pragma once

#include "bearing/dual.hpp"
#include "bearing/problem.hpp"
#include "laws/element_law.hpp"
#include "support/units.hpp"

namespace weldic::WELDIC_ISA::dawe_kulak {

using bearing::Quadrature;
using bearing::Section;
using bearing::Settings;

template <class V>
WELDIC_INLINE Angle<V> angle_of(V slope) {
  const V square = 1 + slope * slope;
  const V cosine = inverse_sqrt(square);
  return {2 * degrees_per_radian * atan(slope * inverse(1 + square * cosine)), slope * cosine,
          cosine};
}

// δ, and the derivatives of its logarithm.
template <class V>
struct Slip {
  V value, per_tilt, per_axis;
};

// The slip at which the first weld breaks (Eqs. 3.4 and 3.5). A flange's weld always moves across
// its axis. It breaks first unless the law lets a larger leg stretch further than the web's.
template <class LawType, class V>
WELDIC_INLINE Slip<V> slip_at_fracture(const LawType& law, const Dual<V>& web_slope,
                                       const Dual<V>& flange_slope, V flange_strain, bool flanged) {
  const auto slip = [](const Dual<V>& slope, V cosine, const OfAngle<V>& ultimate) {
    const V rate = cosine * cosine * (degrees_per_radian * ultimate.per_degree - slope.value);
    return Dual<V>{ultimate.value * cosine, rate * slope.per_tilt, rate * slope.per_axis};
  };
  const Angle<V> theta = angle_of(web_slope.value);
  Dual<V> least = slip(web_slope, theta.cosine, fracture_at(law, theta.degrees));
  if (flanged) {
    const V ultimate = fracture_at(law, V(90)).value * inverse(flange_strain);
    const V cosine = inverse_sqrt(1 + flange_slope.value * flange_slope.value);
    const Dual<V> flange = slip(flange_slope, cosine, {ultimate, 0});
    least = choose(flange.value < least.value, flange, least);
  }
  return {least.value, least.per_tilt, least.per_axis};
}

// An element's force along the load (Eq. 3.9). Its tension is this times the slope (Eq. 3.10).
template <class V>
WELDIC_INLINE Dual<V> shear_of(const ElementForce<V>& force, const Dual<V>& slope, V cosine,
                               const Slip<V>& slip) {
  const V shear = force.value * cosine;
  const V per_slope = cosine * cosine *
                      (degrees_per_radian * force.per_degree + (force.hardening - 1) * slope.value);
  return {shear, shear * (per_slope * slope.per_tilt + force.hardening * slip.per_tilt),
          shear * (per_slope * slope.per_axis + force.hardening * slip.per_axis)};
}

template <class LawType, class V>
WELDIC_INLINE Dual<V> web_shear(const LawType& law, const Dual<V>& slope, const Slip<V>& slip) {
  const Angle<V> theta = angle_of(slope.value);
  const V deformation = slip.value * (1 + slope.value * slope.value) * theta.cosine;
  return shear_of(element_force(law, theta, deformation), slope, theta.cosine, slip);
}

template <class LawType, class V>
WELDIC_INLINE Dual<V> flange_shear(const LawType& law, const Dual<V>& slope, const Slip<V>& slip,
                                   V flange_strain) {
  const V square = 1 + slope.value * slope.value;
  const V cosine = inverse_sqrt(square);
  const auto force =
      element_force(law, Angle<V>{90, 1, 0}, flange_strain * slip.value * square * cosine);
  return shear_of({force.value, 0, force.hardening}, slope, cosine, slip);
}

template <class V>
struct WeldForces {
  Dual<V> shear, tension;
  Dual<V> moment;  // about the neutral axis
};

// The joint at fracture about a trial centre. Heights are above the neutral axis.
template <class V>
struct Pose {
  Dual<V> web_foot, stretched, top;  // where the stretched web starts, its length, the topmost weld
  Dual<V> foot_slope, slope_range, top_slope;
  Slip<V> slip;
};

// `slope` is that of the topmost weld, and `axis` the height of the neutral axis.
template <class LawType, class T, class V>
WELDIC_INLINE Pose<V> pose_at(const LawType& law, const Settings<T>& settings,
                              const Section<V>& section, V slope, V axis) {
  const Dual<V> web_top{section.base + section.web - axis, 0, -1};
  const Dual<V> web_foot =
      choose(axis < section.base, Dual<V>{section.base - axis, 0, -1}, Dual<V>{0, 0, 0});
  const Dual<V> top{web_top.value + section.overhang, 0, -1};
  const Dual<V> stretched = web_top - web_foot;

  const V per_top = inverse(top.value);
  const Dual<V> per_height = (slope * per_top) * Dual<V>{1, 1, per_top};
  const Dual<V> top_slope{slope, slope, 0};
  const Dual<V> foot_slope = per_height * web_foot;
  const Dual<V> slope_range = per_height * stretched;
  // The listing takes its last element's midpoint as critical.
  const V critical = settings.listing ? 1 - 0.5 * inverse(section.elements) : V(1);
  return {web_foot,
          stretched,
          top,
          foot_slope,
          slope_range,
          top_slope,
          slip_at_fracture(law, foot_slope + critical * slope_range, top_slope,
                           section.flange_strain, settings.flanged)};
}

template <class LawType, class T, class V>
WELDIC_INLINE WeldForces<V> weld_forces(const LawType& law, const Settings<T>& settings,
                                        const Quadrature<T>& rule, const Section<V>& section,
                                        const Pose<V>& pose) {
  const auto& [web_foot, stretched, top, foot_slope, slope_range, top_slope, slip] = pose;
  const Dual<V> none{0, 0, 0};
  const V share = inverse(section.elements);

  // The mean shear over the stretched web, and its first two moments along it.
  Dual<V> mean = none, first = none, second = none, nearest = none;
  for (std::size_t i = 0; i < rule.size; ++i) {
    const V middle = static_cast<double>(i) + 0.5;
    const V node =
        settings.listing ? min(middle, section.elements - 0.5) * share : V(rule.nodes[i]);
    const V weight =
        settings.listing ? select(middle < section.elements, share, V(0)) : V(rule.weights[i]);
    const Dual<V> shear = web_shear(law, foot_slope + node * slope_range, slip);
    if (i == 0) nearest = shear;
    mean = mean + weight * shear;
    first = first + (weight * node) * shear;
    second = second + (weight * node * node) * shear;
  }
  const Dual<V> tension = foot_slope * mean + slope_range * first;
  const Dual<V> raised = foot_slope * first + slope_range * second;
  // Below the axis the text takes the mean shear (Eq. 3.13), and the listing the nearest element's.
  const Dual<V> pressed = Dual<V>{section.web, 0, 0} - stretched;
  WeldForces<V> forces{settings.listing ? stretched * mean + pressed * nearest : section.web * mean,
                       stretched * tension, stretched * (web_foot * tension + stretched * raised)};
  if (settings.flanged) {
    const V strain = section.flange_strain;
    const Dual<V> shear = section.tension_weld * flange_shear(law, top_slope, slip, strain);
    const Dual<V> pull = shear * top_slope;
    forces.shear =
        forces.shear + shear + section.compression_weld * flange_shear(law, none, slip, strain);
    forces.tension = forces.tension + pull;
    forces.moment = forces.moment + pull * top;
  }
  return forces;
}

template <class V>
struct BearingForce {
  V force;
  Dual<V> arm;  // below the neutral axis
};

// Eqs. 3.14, D.2 and D.3. As much of the flange as lies below the axis bears at its yield stress.
template <class V>
WELDIC_INLINE BearingForce<V> bearing_force(const Section<V>& section, V block_arm, V axis) {
  const V in_flange = min(axis, section.base);
  const V in_web = axis - in_flange;
  const V flange = section.flange_bearing * in_flange;
  const V web = section.web_bearing * in_web;
  const V per_force = inverse(flange + web);
  const V arm = (flange * (axis - 0.5 * in_flange) + web * block_arm * in_web) * per_force;
  const V growth = select(axis < section.base, V(0.5),
                          (flange + 2 * block_arm * web - arm * section.web_bearing) * per_force);
  return {flange + web, {arm, 0, growth}};
}

}  // namespace weldic::WELDIC_ISA::dawe_kulak
