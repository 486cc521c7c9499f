#include "geometry/laps.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <numeric>

#include "support/checkpoint.hpp"
#include "support/units.hpp"
#include "weldic/status.hpp"

namespace weldic {
namespace {

// In radians. Coarse rounding can turn a stitch by half of this, and a weld that bends so little is
// still loaded from its end.
constexpr double slight_bend = 0.1006;
constexpr double greatest_bend = 29.9 * radians_per_degree;
// How far to one side a weld may lie, over the length that it would give the lap.
constexpr double slight_step = 0.1, greatest_step = 0.25;
// Keeps the work linear in a group of many thousands of welds.
constexpr std::size_t most_pairs = 4'000'000;

Lap alone(const Weld& weld) {
  const double sweep = std::abs(weld.sweep);
  const double length = sweep > greatest_bend ? weld.radius * greatest_bend : weld.length;
  return {length, length, weld.tx, weld.ty, weld.leg, fade(sweep, slight_bend, greatest_bend)};
}

// How far a lap goes beyond each end of its weld.
struct Overhang {
  double back = 0, ahead = 0;

  void take(double weight, double from, double to) {
    back = std::max(back, weight * from);
    ahead = std::max(ahead, weight * to);
  }
};

void extend(std::span<const Weld> welds, const Runs* runs, std::size_t i, Lap& lap) {
  const Weld& axis = welds[i];
  const double half = axis.length / 2;
  Overhang counted;
  Overhang overall;
  std::array<double, 2> gaps{no_value, no_value};
  for (std::size_t j = 0; j < welds.size(); ++j) {
    const Weld& other = welds[j];
    const double sine = std::abs(axis.tx * other.ty - axis.ty * other.tx);
    if (j == i || sine > 0.5) continue;
    const double bend = std::asin(sine) + (std::abs(axis.sweep) + std::abs(other.sweep)) / 2;
    if (bend > greatest_bend) continue;
    const auto place = [&](double side) {
      const WeldPoint end = other.end(side);
      const double x = end.x - axis.x;
      const double y = end.y - axis.y;
      return std::pair(x * axis.tx + y * axis.ty, std::abs(y * axis.tx - x * axis.ty));
    };
    const auto [first, last] = std::minmax({place(-1), place(1)});
    const double shared = std::min(last.first, half) - std::max(first.first, -half);
    const double span = std::max(last.first, half) - std::min(first.first, -half);
    const double step = std::min(first.second, last.second);
    // A weld that runs beside this one has a lap of its own.
    const double carries_on = fade(shared / std::min(axis.length, other.length), 0.5, 0.9);
    if (carries_on == 0) continue;
    const double in_line =
        fade(bend, slight_bend, greatest_bend) * fade(step / span, slight_step, greatest_step);
    counted.take(carries_on * in_line, -half - first.first, last.first - half);
    overall.take(carries_on, -half - first.first, last.first - half);
    if (runs == nullptr || runs->index_of[j] == runs->index_of[i]) continue;
    if (shared >= 0 || bend > slight_bend || step > axis.leg + slight_bend / 2 * span) continue;
    lap.has_gap = true;
    double& gap = gaps[first.first > 0 ? 1 : 0];
    gap = std::fmin(gap, -shared);
  }
  if (!std::isnan(gaps[0] + gaps[1])) lap.spacing = std::max(gaps[0], gaps[1]);
  lap.length += counted.back + counted.ahead;
  lap.overall += overall.back + overall.ahead;
}

}  // namespace

void find_laps(std::span<const Weld> welds, const Runs* runs, std::vector<Lap>& laps) {
  laps.resize(welds.size());
  std::ranges::transform(welds, laps.begin(), alone);
  const std::size_t most = std::max<std::size_t>(most_pairs / welds.size(), 64);
  if (welds.size() <= most) {
    for (std::size_t i = 0; i < welds.size(); ++i) extend(welds, runs, i, laps[i]);
    return;
  }
  // The slenderest are followed. Any other might reach across the whole group.
  std::vector<std::size_t> order(welds.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, std::greater{}, [&](std::size_t i) { return laps[i].in_legs(); });
  double reach = 0;
  for (const Weld& weld : welds) reach = std::max(reach, std::hypot(weld.x, weld.y) + weld.length);
  for (const std::size_t i : std::span(order).subspan(most)) laps[i].overall = 2 * reach;
  for (const std::size_t i : std::span(order).first(most)) {
    checkpoint();
    extend(welds, runs, i, laps[i]);
  }
}

}  // namespace weldic
