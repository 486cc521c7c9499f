#include "elastic/stresses.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "support/units.hpp"

namespace weldic {
namespace {

double magnitude_bound(const Vector3& v) {
  return std::abs(v[0]) + std::abs(v[1]) + std::abs(v[2]);
}

// Sets the slopes of the normal stress, times the area. False if the moment is not resisted.
bool bend(const Shape& shape, const PrincipalAxes& axes, const Vector3& moment, Vector3& slope) {
  const auto [cosine, sine, major, minor] = axes;
  const double twist = cosine * moment[0] + sine * moment[1];
  const double about_x = minor > 0 ? twist / (minor * minor) : 0;
  const double about_y = (cosine * moment[1] - sine * moment[0]) / (major * major);
  slope[0] = cosine * about_x - sine * about_y;
  slope[1] = sine * about_x + cosine * about_y;
  return minor > 0 || std::abs(twist) <= std::min(shape.resolution(), 1e-3 * shape.polar_radius());
}

}  // namespace

Stresses Stresses::of(const Shape& shape, Units units, const Wrench& wrench,
                      std::optional<PrincipalAxes>& axes, Twist twist) {
  const double radius = shape.polar_radius();
  const double size = magnitude_bound(wrench.force) + magnitude_bound(wrench.moment) / radius;
  if (!std::isfinite(size)) {
    return {Status::invalid_input, "the load, its point and its moment must be finite"};
  }
  const double per_size = size < std::numeric_limits<double>::min() ? 0 : 1 / size;
  const Vector3 moment = times(per_size, wrench.moment);
  StressField field{0, 0, times(per_size, wrench.force), {0, 0, moment[2] / (radius * radius)}};
  if (moment[0] != 0 || moment[1] != 0) {
    if (!axes) axes = shape.principal_axes();
    if (!bend(shape, *axes, moment, field.slope) && twist == Twist::refused) {
      return {Status::cannot_resist,
              "the welds lie on one line, and cannot resist the load's moment about it"};
    }
  }
  const double area = shape.leg_area() * (throat_per_leg * force_per_stress_area(units));
  return {Status::ok, "", field, size / area};
}

ThroatStresses Stresses::on_throat(const Station& at) const {
  // The throat lies at 45° to the plane.
  const double across = scale * throat_per_leg * std::abs(at.across);
  const double normal = scale * throat_per_leg * std::abs(at.normal);
  return {scale * std::abs(at.along), across + normal, std::abs(across - normal)};
}

}  // namespace weldic
