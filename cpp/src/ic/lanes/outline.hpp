// A small group of lines, told from its first line so that single precision can hold it.
#pragma once

#include <cmath>

#include "ic/lanes/problem.hpp"
#include "weldic/group.hpp"

namespace weldic::lanes {

struct Outline {
  std::array<Line<float>, most_lines> lines;
  std::array<std::size_t, most_lines> places;  // of each line in the caller's group
  std::size_t count = 0;                       // zero if the group does not suit the lanes
  double origin_x, origin_y, leg;              // the first line's first end, and its leg

  // Whatever is invalid, or merely extreme, is left to the general solver to judge.
  void assign(std::span<const weldic::Line> given) {
    count = 0;
    std::size_t found = 0;
    for (std::size_t i = 0; i < given.size(); ++i) {
      const weldic::Line& line = given[i];
      const double dx = line.x2 - line.x1;
      const double dy = line.y2 - line.y1;
      const double length = std::abs(dx) + std::abs(dy);
      if (length == 0) continue;
      if (found == 0) {
        origin_x = line.x1;
        origin_y = line.y1;
        leg = line.leg;
      }
      const double x = (line.x1 - origin_x) + dx / 2;
      const double y = (line.y1 - origin_y) + dy / 2;
      const double ratio = line.leg == leg ? 1 : line.leg / leg;
      if (!(found < most_lines && length > 1e-9 && length + std::abs(x) + std::abs(y) < 1e9 &&
            is_within(ratio, 100))) {
        return;
      }
      lines[found] = {static_cast<float>(x), static_cast<float>(y), static_cast<float>(dx),
                      static_cast<float>(dy), static_cast<float>(ratio)};
      places[found++] = i;
    }
    if (found > 0 && is_within(leg, 1e30)) count = found;
  }

  static bool is_within(double value, double factor) {
    return value > 1 / factor && value < factor;
  }
};

}  // namespace weldic::lanes
