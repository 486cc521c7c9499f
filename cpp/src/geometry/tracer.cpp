#include "geometry/tracer.hpp"

#include <algorithm>
#include <bit>
#include <functional>
#include <numeric>

namespace weldic {
namespace {

// Each cut is settled with its neighbours where they are, so it takes a few rounds.
constexpr int rough_rounds = 2, rounds = 5;
// The share of the tolerance by which rounding alone bends a line.
constexpr double straight = 0.1;

double length_of(std::span<const Piece> pieces) {
  return std::transform_reduce(pieces.begin(), pieces.end(), 0.0, std::plus{},
                               [](const Piece& piece) { return piece.weld->length; });
}

}  // namespace

// How far from `from` one fit can go, if that is beyond `known`.
template <class Fitter>
std::size_t Tracer::reach(std::size_t from, std::size_t known, const Fitter& fit) const {
  const auto holds = [&](std::size_t to) {
    return to <= pieces.size() && fit(between(from, to), tolerance_).holds();
  };
  std::size_t step = std::bit_floor(known - from);
  for (; holds(known + step); step *= 2) known += step;
  for (step /= 2; step > 0; step /= 2) known += holds(known + step) ? step : 0;
  return known;
}

// Otherwise an arc through the points at which two lines are split could round off their corner.
void Tracer::join_straight_pieces() {
  const auto fit_straight = [](std::span<const Piece> some, double tolerance) {
    const auto is_line = [](const Piece& piece) { return piece.weld->radius == 0; };
    return std::ranges::all_of(some, is_line) ? fit_line(some, straight * tolerance) : Fit{};
  };
  std::size_t kept = 0;
  for (std::size_t from = 0, to = 0; from < pieces.size(); from = to) {
    to = reach(from, from + 1, fit_straight);
    Piece piece = pieces[from];
    if (to > from + 1) {
      joined_.push_front(fit_straight(between(from, to), tolerance_).weld);
      piece = Piece(joined_.front(), false, piece.size);
      piece.is_as_drawn = false;
    }
    pieces[kept++] = piece;
  }
  pieces.erase(pieces.begin() + static_cast<std::ptrdiff_t>(kept), pieces.end());
}

void Tracer::cut_greedily() {
  cuts_.assign(1, 0);
  for (std::size_t from = 0; from < pieces.size(); from = cuts_.back()) {
    const std::size_t line = reach(from, from + 1, fit_line);
    const std::size_t arc = reach(from, line, fit_arc);
    // A very flat arc always goes a little further round a corner than a line does.
    const bool is_curve = length_of(between(line, arc)) > 0.3 * length_of(between(from, line)) ||
                          (arc > line && !fit_line(between(from, line), tolerance_).holds());
    cuts_.push_back(is_curve ? arc : line);
  }
}

// A rough one takes an arc wherever that is closer. Otherwise a cut could not be drawn back from a
// flat arc, as the line that takes its place fits worse at first.
double Tracer::misfit(std::size_t from, std::size_t to, bool is_rough) const {
  const std::span<const Piece> some = between(from, to);
  if (!is_rough || some.size() == 1) return best_fit(some, tolerance_).misfit;
  return std::min(fit_line(some, tolerance_).misfit, fit_arc(some, tolerance_).misfit);
}

// A greedy fit runs on past a tangent point. This takes the cut back to where both sides fit best.
void Tracer::settle_cut(std::size_t cut, bool is_rough) {
  const std::size_t from = cuts_[cut - 1];
  const std::size_t to = cuts_[cut + 1];
  if (to - from == 2) return;
  const auto cost = [&](std::size_t at) {
    return misfit(from, at, is_rough) + misfit(at, to, is_rough);
  };
  std::size_t& at = cuts_[cut];
  double least = cost(at);
  const auto tries = [&](std::size_t other) {
    const double found = cost(other);
    if (!(found < least)) return false;
    least = found;
    at = other;
    return true;
  };
  for (std::size_t step = std::bit_floor(to - from) / 2; step > 0;) {
    const bool has_moved =
        (at > from + step && tries(at - step)) || (at + step < to && tries(at + step));
    if (!has_moved) step /= 2;
  }
}

void Tracer::drop_needless_cuts() {
  std::size_t kept = 0;
  for (std::size_t cut = 1; cut < cuts_.size(); ++cut) {
    const bool is_needed = cut + 1 == cuts_.size() ||
                           !best_fit(between(cuts_[kept], cuts_[cut + 1]), tolerance_).holds();
    if (is_needed) cuts_[++kept] = cuts_[cut];
  }
  cuts_.resize(kept + 1);
}

// Where a closed run happens to start is no cut of its own.
void Tracer::start_at_next_cut() {
  const std::size_t shift = cuts_[1];
  std::rotate(pieces.begin(), pieces.begin() + static_cast<std::ptrdiff_t>(shift), pieces.end());
  cuts_.erase(cuts_.begin());
  for (std::size_t& cut : cuts_) cut -= shift;
  cuts_.push_back(pieces.size());
}

std::span<const Fit> Tracer::trace(bool is_closed, double tolerance) {
  tolerance_ = tolerance;
  cuts_.assign({0, pieces.size()});
  if (!best_fit(pieces, tolerance).holds()) {
    joined_.clear();
    join_straight_pieces();
    if (is_closed) {
      std::rotate(pieces.begin(), pieces.begin() + 1, pieces.end());
      join_straight_pieces();
    }
    cut_greedily();
    if (is_closed) {
      start_at_next_cut();
      cut_greedily();
    }
    for (int round = 0; round < rounds && cuts_.size() <= pieces.size(); ++round) {
      for (std::size_t cut = 1; cut + 1 < cuts_.size(); ++cut) {
        settle_cut(cut, round < rough_rounds);
      }
      if (is_closed) start_at_next_cut();
      // Not before the cuts have settled, or a flat arc would take in a line and its corner.
      if (round > 0) drop_needless_cuts();
    }
  }
  fits_.clear();
  for (std::size_t cut = 1; cut < cuts_.size(); ++cut) {
    fits_.push_back(best_fit(between(cuts_[cut - 1], cuts_[cut]), tolerance));
  }
  // Twice, as a line turns a little when its other end is moved.
  for (int round = 0; round < 2; ++round) {
    for (std::size_t i = is_closed ? 0 : 1; i < fits_.size(); ++i) {
      make_tangent(fits_[(i + fits_.size() - 1) % fits_.size()], fits_[i], tolerance);
    }
  }
  return fits_;
}

}  // namespace weldic
