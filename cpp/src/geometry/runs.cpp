#include "geometry/runs.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>

namespace weldic {
namespace {

// These keep the work linear where thousands of ends crowd together. A link that is missed leaves a
// run shorter, which is safe.
constexpr std::size_t most_neighbours = 256, most_links = 16;

// How far an end reaches for another. A tiny piece must not reach past its neighbours.
double reach_of(const Weld& weld) { return std::min(joining_tolerance(weld.leg), weld.length); }

}  // namespace

void RunFinder::list_ends(std::span<const Weld> welds) {
  ends_.clear();
  for (std::size_t i = 0; i < welds.size(); ++i) {
    for (const double side : {-1.0, 1.0}) {
      const auto [x, y, tx, ty] = welds[i].end(side);
      // No drawing favours this direction, so few ends that lie apart share a place along it.
      ends_.push_back({x, y, -side * tx, -side * ty, 0.8253 * x + 0.5646 * y, i, false});
    }
  }
  std::sort(ends_.begin(), ends_.end(), [](const End& a, const End& b) {
    return std::tie(a.order, a.weld) < std::tie(b.order, b.weld);
  });
}

void RunFinder::list_links(std::span<const Weld> welds) {
  links_.clear();
  for (std::size_t i = 0; i < ends_.size(); ++i) {
    const End& a = ends_[i];
    const Weld& first = welds[a.weld];
    const std::size_t last = std::min(i + 1 + most_neighbours, ends_.size());
    const std::size_t full = links_.size() + most_links;
    for (std::size_t j = i + 1; j < last && links_.size() < full; ++j) {
      const End& b = ends_[j];
      if (b.order - a.order > reach_of(first)) break;
      const Weld& second = welds[b.weld];
      const double gap = std::sqrt((b.x - a.x) * (b.x - a.x) + (b.y - a.y) * (b.y - a.y));
      if (a.weld == b.weld || gap > std::min(reach_of(first), reach_of(second))) continue;

      const double tolerance = joining_tolerance(std::min(first.leg, second.leg));
      const double shorter = std::min(first.length, second.length);
      const double cosine = a.inward_x * b.inward_x + a.inward_y * b.inward_y;
      const double sine = a.inward_x * b.inward_y - a.inward_y * b.inward_x;
      const bool doubles_back = cosine > 0.5 && std::abs(sine) * shorter <= 2 * tolerance;
      // A piece that is no longer than a gap chooses first, or its neighbours would join across it.
      if (!doubles_back) links_.push_back({shorter <= 2 * tolerance ? -2 : cosine, gap, i, j});
    }
  }
  std::sort(links_.begin(), links_.end(), [](const Link& p, const Link& q) {
    return std::tie(p.rank, p.gap, p.a, p.b) < std::tie(q.rank, q.gap, q.a, q.b);
  });
}

std::size_t RunFinder::first_of_run(std::size_t weld) {
  while (earlier_[weld] != weld) weld = earlier_[weld] = earlier_[earlier_[weld]];
  return weld;
}

void RunFinder::find(std::span<const Weld> welds, std::vector<double>& lengths) {
  list_ends(welds);
  list_links(welds);
  earlier_.resize(welds.size());
  std::iota(earlier_.begin(), earlier_.end(), std::size_t{0});
  for (const Link& link : links_) {
    End& a = ends_[link.a];
    End& b = ends_[link.b];
    if (a.is_joined || b.is_joined) continue;
    a.is_joined = b.is_joined = true;
    const std::size_t one = first_of_run(a.weld);
    const std::size_t other = first_of_run(b.weld);
    earlier_[std::max(one, other)] = std::min(one, other);
  }
  lengths.assign(welds.size(), 0);
  for (std::size_t i = 0; i < welds.size(); ++i) lengths[first_of_run(i)] += welds[i].length;
  for (std::size_t i = 0; i < welds.size(); ++i) lengths[i] = lengths[first_of_run(i)];
}

}  // namespace weldic
