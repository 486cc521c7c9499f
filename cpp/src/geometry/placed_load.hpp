// A load as forces and moments about one point.
#pragma once

#include <cmath>

#include "support/linear.hpp"
#include "weldic/solve.hpp"

namespace weldic {

struct Wrench {
  Vector3 force, moment;

  [[nodiscard]] bool is_in_plane() const {
    return force[2] == 0 && moment[0] == 0 && moment[1] == 0;
  }

  // For a tolerance, which must not depend on how the joint is turned.
  [[nodiscard]] double magnitude(double per_length) const {
    return std::hypot(force[0], force[1], force[2]) +
           std::hypot(moment[0], moment[1], moment[2]) * per_length;
  }

  // For scaling: quicker, and up to √3 times as much.
  [[nodiscard]] double size(double per_length) const {
    const auto sum = [](const Vector3& v) {
      return std::abs(v[0]) + std::abs(v[1]) + std::abs(v[2]);
    };
    return sum(force) + sum(moment) * per_length;
  }
};

// A load, with its moments about the centroid if it is placed from there, or else about (x, y).
struct PlacedLoad {
  PlacedLoad(const Load& load, double x, double y)
      : arm{load.point[0] - (load.from_centroid ? 0 : x),
            load.point[1] - (load.from_centroid ? 0 : y), load.point[2]},
        wrench{{load.force[0], load.force[1], load.force[2]},
               moved(cross(arm, load.force), 1, load.moment)} {}

  [[nodiscard]] bool is_in_plane() const { return wrench.is_in_plane(); }
  [[nodiscard]] double size(double per_length) const { return wrench.size(per_length); }

  // From the load factor's derivatives by the wrench.
  void set_gradient(const Movement& per_wrench, Gradient& gradient) const {
    gradient.force = moved(per_wrench.translation, 1, cross(per_wrench.rotation, arm));
    gradient.moment = per_wrench.rotation;
    gradient.point = cross(wrench.force, per_wrench.rotation);
  }

  Vector3 arm;
  Wrench wrench;
};

}  // namespace weldic
