#include "weldic/law.hpp"

#include <algorithm>
#include <cmath>

#include "laws/laws.hpp"
#include "simd/math.hpp"

namespace weldic {
namespace {

using V = scalar::Pack<double>;

Angle<V> angle_of(double degrees) {
  const double radians = degrees * radians_per_degree;
  return {degrees, std::sin(radians), std::cos(radians)};
}

}  // namespace

double least_ductility(const Law& law) {
  return with_law(law, [](const auto& type) { return fracture_at(type, V(90)).value.lanes; });
}

double force_at_fracture(const Law& law, double angle, double leg, double fexx, Units units) {
  const Angle<V> theta = angle_of(angle);
  return force_unit(law, fexx, units) * leg * with_law(law, [&](const auto& type) {
           const V limit = fracture_at(type, theta.degrees).value;
           return element_force(type, theta, limit).value.lanes;
         });
}

ElementResponse element_response(const Law& law, double angle, double deformation, double leg,
                                 double fexx, Units units) {
  if (!(is_valid(law) && is_valid(units) && is_weld_metal(fexx, units) && angle >= 0 &&
        angle <= 90 && deformation >= 0 && leg > 0 && std::isfinite(leg))) {
    return {};
  }
  const Angle<V> theta = angle_of(angle);
  const double force = force_unit(law, fexx, units) * leg;
  const double length = deformation_unit(law, leg, units);
  return with_law(law, [&](const auto& type) {
    const double ultimate = length * fracture_at(type, theta.degrees).value.lanes;
    // The margin keeps an ultimate deformation that the caller worked out from counting as broken.
    const bool carries = deformation > 1e-200 && deformation <= ultimate * (1 + 1e-9);
    return ElementResponse{
        carries ? force * element_force(type, theta, V(deformation / length)).value.lanes : 0,
        force * type.ultimate_strength(theta).value.lanes, ultimate};
  });
}

}  // namespace weldic
