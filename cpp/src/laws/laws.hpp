// The list of element laws, and their scales in a caller's units.
#pragma once

#include "laws/butler_kulak.hpp"
#include "laws/lesik_kennedy.hpp"
#include "support/units.hpp"
#include "weldic/law.hpp"

namespace weldic {

// Calls `visit` with the law's own type.
template <class Visitor>
constexpr decltype(auto) with_law(const Law& law, const Visitor& visit) {
  if (law.kind == Law::Kind::butler_kulak) return visit(ButlerKulak(law));
  return visit(LesikKennedy(law));
}

constexpr bool is_valid(const Law& law) {
  return law.kind <= Law::Kind::butler_kulak &&
         with_law(law, [&](const auto& type) { return type.accepts(law); });
}

// The force per unit length, for each unit of leg, that the law calls 1.
constexpr double force_unit(const Law& law, double fexx, Units units) {
  return fexx * force_per_stress_area(units) *
         with_law(law, [](const auto& type) { return type.strength_coefficient(); });
}

constexpr bool deformation_scales_with_leg(const Law& law) {
  return with_law(law, [](const auto& type) { return type.deformation_scales_with_leg; });
}

// The deformation that the law calls 1.
constexpr double deformation_unit(const Law& law, double leg, Units units) {
  return deformation_scales_with_leg(law) ? leg : inch(units);
}

// The ultimate deformation at 90°, where it is least, in the law's own unit.
double least_ductility(const Law& law);

// The force per unit length in an element as it breaks. `angle` is θ in degrees.
double force_at_fracture(const Law& law, double angle, double leg, double fexx, Units units);

}  // namespace weldic
