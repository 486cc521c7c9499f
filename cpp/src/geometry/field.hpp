// The connected part's rigid movement, as each weld meets it.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "geometry/shape.hpp"
#include "support/linear.hpp"
#include "weldic/solve.hpp"

namespace weldic {

// The same movement, told from a point that lies (x, y) from the one that it was told from.
inline Movement movement_at(const Movement& movement, double x, double y) {
  return {moved(movement.translation, 1, cross(movement.rotation, {x, y, 0})), movement.rotation};
}

// The least and the greatest square that one component of a movement has along a weld.
struct SquareRange {
  SquareRange(double mean, double swing)
      : least(square(std::abs(mean) - std::min(swing, std::abs(mean)))),
        greatest(square(std::abs(mean) + swing)) {}

  static double square(double value) { return value * value; }

  double least, greatest;
};

// Some of a weld's own directions: along it, across it in the plane, and normal to the plane.
struct Directions {
  bool along = false, across = false, normal = false;

  bool operator==(const Directions&) const = default;
};

struct MovementRanges {
  SquareRange along, across, normal;
};

// For any directions, a bound on the share of a movement's square that lies in them.
class SquareShares {
 public:
  explicit SquareShares(const MovementRanges& ranges) {
    const auto& [along, across, normal] = ranges;
    const auto share = [](double inside, double outside) {
      return inside / (inside + outside + std::numeric_limits<double>::min());  // never 0 / 0
    };
    shares_ = {0,
               share(along.greatest, across.least + normal.least),
               share(across.greatest, along.least + normal.least),
               share(along.greatest + across.greatest, normal.least),
               share(normal.greatest, along.least + across.least),
               share(along.greatest + normal.greatest, across.least),
               share(across.greatest + normal.greatest, along.least),
               1};
  }

  double operator[](Directions in) const {
    return shares_[(in.along ? 1 : 0) + (in.across ? 2 : 0) + (in.normal ? 4 : 0)];
  }

 private:
  std::array<double, 8> shares_{};
};

// `movement` is at the group's centroid. On an arc the ranges are those of its whole circle.
inline MovementRanges ranges_on(const Weld& weld, const Movement& movement) {
  const auto [rx, ry, rz] = movement.rotation;
  if (weld.radius > 0) {
    const double r = weld.radius;
    const auto [ux, uy, uz] =
        movement_at(movement, weld.x - r * weld.ty, weld.y + r * weld.tx).translation;
    const double slide = std::sqrt(ux * ux + uy * uy);
    return {{rz * r, slide}, {0, slide}, {uz, r * std::sqrt(rx * rx + ry * ry)}};
  }
  // Along a line, the first component is constant and the others are linear.
  const auto [ux, uy, uz] = movement_at(movement, weld.x, weld.y).translation;
  const double half = weld.length / 2;
  return {{ux * weld.tx + uy * weld.ty, 0},
          {uy * weld.tx - ux * weld.ty, std::abs(rz) * half},
          {uz, std::abs(rx * weld.ty - ry * weld.tx) * half}};
}

}  // namespace weldic
