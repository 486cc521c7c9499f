#include "geometry/laps.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

#include "geometry/runs.hpp"

namespace weldic {
namespace {

// In radians. It is far more than rounding can turn a weld, and a weld that bends so little is
// still loaded from its end.
constexpr double stray = 0.0503;

bool is_nearly_straight(const Weld& weld) { return std::abs(weld.sweep) <= 2 * stray; }

double sine_between(const Weld& a, const Weld& b) { return std::abs(a.tx * b.ty - a.ty * b.tx); }

// A piece that is hardly longer than the tolerance can point any way.
bool runs_with(const Weld& axis, const Weld& weld, double angle) {
  return sine_between(axis, weld) * weld.length <=
         angle * weld.length + joining_tolerance(weld.leg);
}

}  // namespace

LapFinder::Piece LapFinder::piece_of(std::span<const Weld> welds, std::size_t weld,
                                     const Weld& axis) {
  const auto place = [&](double side) {
    const WeldPoint end = welds[weld].end(side);
    const double x = end.x - axis.x;
    const double y = end.y - axis.y;
    return Place{x * axis.tx + y * axis.ty, y * axis.tx - x * axis.ty};
  };
  const Place a = place(-1);
  const Place b = place(1);
  return a.along <= b.along ? Piece{weld, a, b} : Piece{weld, b, a};
}

// Of every weld that could lie in a lap whose longest piece strays little from the axis.
void LapFinder::gather_family(std::span<const Weld> welds, const Weld& axis) {
  family_.clear();
  double from = 0;
  double to = 0;
  double leg = 0;
  for (const std::size_t i : longest_first_) {
    if (!runs_with(axis, welds[i], 2 * stray)) continue;
    const Piece& piece = family_.emplace_back(piece_of(welds, i, axis));
    from = std::min(from, piece.from.along);
    to = std::max(to, piece.to.along);
    leg = std::max(leg, welds[i].leg);
  }
  const double tolerance = joining_tolerance(leg);
  strip_ = 2 * tolerance + (2 * stray + tolerance / axis.length) * (to - from);
  std::ranges::sort(family_, {}, [](const Piece& piece) { return piece.from.across; });
}

// `leader` is in the family's axes.
void LapFinder::grow(std::span<const Weld> welds, const Piece& leader, std::vector<Lap>& laps) {
  const Weld& axis = welds[leader.weld];
  const auto across = [](const Piece& piece) { return piece.from.across; };
  nearby_.clear();
  for (auto other = std::ranges::lower_bound(family_, across(leader) - strip_, {}, across);
       other != family_.end() && across(*other) <= across(leader) + strip_; ++other) {
    if (other->weld != leader.weld && runs_with(axis, welds[other->weld], stray)) {
      nearby_.push_back(piece_of(welds, other->weld, axis));
    }
  }

  Piece lap = piece_of(welds, leader.weld, axis);
  members_.assign(1, leader.weld);
  // The slope of the lap's first leg of length. Pieces too short to show a direction of their own
  // must keep near it, or they would lead the lap round a curve.
  double heading = 0;
  // Onwards from one end of the leader; then, with everything mirrored, from the other.
  for (int side = 0; side < 2; ++side) {
    std::ranges::sort(nearby_, {}, [](const Piece& p) { return std::tie(p.from.along, p.weld); });
    for (const Piece& piece : nearby_) {
      if (piece.to.along < 0) continue;
      const double beyond = (piece.from.along - lap.to.along) / (lap.to.along - lap.from.along);
      const double expected = lap.to.across + beyond * (lap.to.across - lap.from.across);
      // The longer the gap, the less surely the lap so far points across it.
      const double tolerance = joining_tolerance(std::max(axis.leg, welds[piece.weld].leg));
      const bool is_ahead =
          std::abs(piece.from.across - expected) <= tolerance * (1 + std::max(beyond, 0.0));
      const bool keeps_heading = std::abs(piece.to.across - heading * piece.to.along) <=
                                 2 * (tolerance + stray * piece.to.along);
      const bool has_heading = lap.to.along - lap.from.along >= axis.leg;
      if (!is_ahead || (has_heading && !keeps_heading)) continue;
      members_.push_back(piece.weld);
      if (piece.to.along > lap.to.along) lap.to = piece.to;
      if (!has_heading) {
        heading = (lap.to.across - lap.from.across) / (lap.to.along - lap.from.along);
      }
    }
    const auto mirror = [](Piece& p) {
      p = {p.weld, {-p.to.along, p.to.across}, {-p.from.along, p.from.across}};
    };
    mirror(lap);
    heading = -heading;
    std::ranges::for_each(nearby_, mirror);
  }

  // A lone weld keeps its own length, to the bit.
  const double span = members_.size() == 1 ? 0 : lap.to.along - lap.from.along;
  const Lap found{std::max(span, axis.length), axis.tx, axis.ty};
  for (const std::size_t i : members_) {
    if (found.length > laps[i].length) laps[i] = found;
  }
}

void LapFinder::find(std::span<const Weld> welds, std::vector<Lap>& laps) {
  laps.assign(welds.size(), {});
  longest_first_.clear();
  for (std::size_t i = 0; i < welds.size(); ++i) {
    if (is_nearly_straight(welds[i])) longest_first_.push_back(i);
  }
  // The longest piece of a lap knows its direction best.
  std::ranges::sort(longest_first_, {},
                    [&](std::size_t i) { return std::pair(-welds[i].length, i); });
  for (const std::size_t first : longest_first_) {
    if (laps[first].length > 0) continue;
    const Weld& axis = welds[first];
    gather_family(welds, axis);
    for (const std::size_t i : longest_first_) {
      if (laps[i].length == 0 && sine_between(axis, welds[i]) <= stray) {
        grow(welds, piece_of(welds, i, axis), laps);
      }
    }
  }
}

}  // namespace weldic
