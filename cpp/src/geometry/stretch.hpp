// Stretches a preset, which is drawn in the unit square, to its dimensions.
#pragma once

#include "weldic/group.hpp"
#include "weldic/status.hpp"

namespace weldic {

class Stretch {
 public:
  // A negative dimension would mirror the shape, so it is passed on as invalid.
  Stretch(double x, double y) : x_(x < 0 ? no_value : x), y_(y < 0 ? no_value : y) {}

  Line operator()(const Line& unit, double leg) const {
    return {unit.x1 * x_, unit.y1 * y_, unit.x2 * x_, unit.y2 * y_, leg};
  }

  Arc operator()(const Arc& unit, double leg) const {
    return {unit.x * x_, unit.y * y_, unit.radius * x_, unit.start_angle, unit.sweep, leg};
  }

 private:
  double x_, y_;
};

}  // namespace weldic
