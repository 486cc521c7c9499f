#include "geometry/laps.hpp"

#include <algorithm>
#include <cmath>

#include "geometry/runs.hpp"

namespace weldic {
namespace {

// In radians. It is far more than rounding can turn a weld, and a weld that bends so little is
// still loaded from its end.
constexpr double stray = 0.0503;

bool is_nearly_straight(const Weld& weld) { return std::abs(weld.sweep) <= 2 * stray; }

// Where a weld's ends are along the line of `leader`, from its middle.
struct Stretch {
  double from, to;
  bool is_in_line;
};

Stretch along(const Weld& leader, const Weld& weld) {
  const double tolerance = joining_tolerance(std::max(leader.leg, weld.leg));
  const double half = weld.length / 2;
  const double rise = half * (weld.ty * leader.tx - weld.tx * leader.ty);
  if (2 * std::abs(rise) > tolerance + stray * weld.length) return {0, 0, false};

  const double run = half * (weld.tx * leader.tx + weld.ty * leader.ty);
  const double x = (weld.x - leader.x) * leader.tx + (weld.y - leader.y) * leader.ty;
  const double y = (weld.y - leader.y) * leader.tx - (weld.x - leader.x) * leader.ty;
  const double sag =
      (std::abs(leader.sweep) * leader.length + std::abs(weld.sweep) * weld.length) / 8;
  const auto is_near = [&](double side) {
    const double beyond = std::max(std::abs(x + side * run) - leader.length / 2, 0.0);
    return std::abs(y + side * rise) <= tolerance + sag + stray * beyond;
  };
  return {x - std::abs(run), x + std::abs(run), is_near(-1) && is_near(1)};
}

}  // namespace

void LapFinder::find(std::span<const Weld> welds, std::vector<Lap>& laps) {
  laps.assign(welds.size(), {});
  longest_first_.clear();
  for (std::size_t i = 0; i < welds.size(); ++i) {
    if (is_nearly_straight(welds[i])) longest_first_.push_back(i);
  }
  // The longest piece of a lap knows its direction best.
  std::sort(longest_first_.begin(), longest_first_.end(), [&](std::size_t a, std::size_t b) {
    return welds[a].length > welds[b].length || (welds[a].length == welds[b].length && a < b);
  });
  for (const std::size_t first : longest_first_) {
    if (laps[first].length > 0) continue;
    const Weld& leader = welds[first];
    double from = -leader.length / 2;
    double to = leader.length / 2;
    in_line_.clear();
    for (const std::size_t i : longest_first_) {
      if (i == first) continue;
      if (const Stretch stretch = along(leader, welds[i]); stretch.is_in_line) {
        from = std::min(from, stretch.from);
        to = std::max(to, stretch.to);
        in_line_.push_back(i);
      }
    }
    laps[first] = {to - from, leader.tx, leader.ty};
    for (const std::size_t i : in_line_) {
      if (laps[first].length > laps[i].length) laps[i] = laps[first];
    }
  }
}

}  // namespace weldic
