// A small group of lines, scaled so that single precision can hold it.
#pragma once

#include <cmath>

#include "ic/lanes/problem.hpp"
#include "weldic/group.hpp"

namespace weldic::lanes {

struct Outline {
  std::array<Line<float>, most_lines> lines;
  std::array<std::size_t, most_lines> places;  // of each line in the caller's group
  std::size_t count = 0;                       // zero if the group does not suit the lanes
  double origin_x, origin_y;                   // the first line's first end
  double extent, per_extent, leg;              // the scales

  // Whatever is invalid, or merely extreme, is left to the general solver to judge.
  void assign(std::span<const weldic::Line> given) {
    count = 0;
    std::size_t found = 0;
    double size = 0;
    for (std::size_t i = 0; i < given.size(); ++i) {
      const weldic::Line& line = given[i];
      const double length = std::abs(line.x2 - line.x1) + std::abs(line.y2 - line.y1);
      if (length == 0) continue;
      if (found == most_lines) return;
      places[found++] = i;
      const weldic::Line& first = given[places[0]];
      size += length + std::abs(line.x1 - first.x1) + std::abs(line.y1 - first.y1);
    }
    if (!is_within(size, 1e30)) return;
    const weldic::Line& first = given[places[0]];
    origin_x = first.x1;
    origin_y = first.y1;
    extent = size;
    per_extent = 1 / size;
    leg = first.leg;
    bool is_usual = is_within(leg, 1e30);
    for (std::size_t i = 0; i < found; ++i) {
      const weldic::Line& line = given[places[i]];
      const double dx = (line.x2 - line.x1) * per_extent;
      const double dy = (line.y2 - line.y1) * per_extent;
      const double ratio = line.leg == leg ? 1 : line.leg / leg;
      is_usual = is_usual && is_within(ratio, 100) && std::abs(dx) + std::abs(dy) > 1e-9;
      if (!is_usual) return;
      lines[i] = {static_cast<float>((line.x1 - origin_x) * per_extent + dx / 2),
                  static_cast<float>((line.y1 - origin_y) * per_extent + dy / 2),
                  static_cast<float>(dx), static_cast<float>(dy), static_cast<float>(ratio)};
    }
    count = found;
  }

  static bool is_within(double value, double factor) {
    return value > 1 / factor && value < factor;
  }
};

}  // namespace weldic::lanes
