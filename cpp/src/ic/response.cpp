// Samples the load-deformation curve, and searches it for the peak and for the applied load.
#include "weldic/response.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "support/bracket.hpp"

namespace weldic {
namespace {

// The searches start from these fractions, so that they do not depend on the caller's. No element
// of either law softens before half of its ultimate deformation, so they are closest after that.
constexpr auto scan_fractions = [] {
  std::array<double, 24> fractions{0.1, 0.3, 0.4};
  for (std::size_t i = 3; i < fractions.size(); ++i) {
    fractions[i] = static_cast<double>(i + 17) / 40;
  }
  return fractions;
}();
static_assert(scan_fractions.back() == 1);

using Scan = std::array<ResponsePoint, scan_fractions.size()>;

// The equilibria of one load. It remembers the first failure, and solves nothing after it.
class Path {
 public:
  Path(Solver& solver, const Load& load) : solver_(solver), load_(load) {}

  ResponsePoint at(double fraction) {
    if (has_failed()) return {};
    if (fraction == 0) return {0, 0, {{0, 0, 0}, {0, 0, 0}}};
    last_ = solver_.solve_at(load_, fraction);
    return {fraction, last_.load_factor, last_.movement};
  }

  [[nodiscard]] bool has_failed() const { return last_.status != Status::ok; }
  [[nodiscard]] Response failure() const { return {last_.status, last_.message}; }

 private:
  Solver& solver_;
  const Load& load_;
  Solution last_{Status::ok, ""};
};

// By golden sections, because a peak can be a corner, where the critical element changes.
ResponsePoint climb(Path& path, double low, ResponsePoint best, double high, double tolerance) {
  constexpr double section = 2 - std::numbers::phi;
  while (high - low > tolerance && !path.has_failed()) {
    const double from = best.fraction;
    const bool upwards = high - from > from - low;
    const ResponsePoint next = path.at(from + section * ((upwards ? high : low) - from));
    if (next.load_factor > best.load_factor) {
      (upwards ? low : high) = from;
      best = next;
    } else {
      (upwards ? high : low) = next.fraction;
    }
  }
  return best;
}

ResponsePoint find_peak(Path& path, const Scan& scan, double tolerance) {
  ResponsePoint peak = scan.back();
  for (std::size_t i = 1; i < scan.size(); ++i) {
    const ResponsePoint& before = scan[i - 1];
    const ResponsePoint& after = scan[std::min(i + 1, scan.size() - 1)];
    if (scan[i].load_factor < std::max(before.load_factor, after.load_factor)) continue;
    const ResponsePoint top = climb(path, before.fraction, scan[i], after.fraction, tolerance);
    if (top.load_factor > peak.load_factor) peak = top;
  }
  // Rounding alone must not take the peak away from the end of a flat curve.
  return peak.load_factor > scan.back().load_factor * (1 + 0.1 * tolerance) ? peak : scan.back();
}

// The curve starts as a power law, so the search is in logarithms.
ResponsePoint find_applied(Path& path, const Scan& scan, const ResponsePoint& peak,
                           double tolerance) {
  if (!(peak.load_factor >= 1 && std::isfinite(peak.load_factor))) return {};
  std::size_t i = 1;
  while (scan[i].load_factor < 1 && scan[i].fraction < peak.fraction) ++i;
  ResponsePoint below = scan[i - 1];
  ResponsePoint point = scan[i].fraction < peak.fraction ? scan[i] : peak;
  while (below.load_factor >= 1) {
    if (below.fraction == min_response_fraction) return {};
    point = below;
    below = path.at(std::max(below.fraction / 20, min_response_fraction));
  }
  Bracket bracket(std::log(below.fraction), std::log(below.load_factor), std::log(point.fraction),
                  std::log(point.load_factor));
  const auto miss = [&] { return std::abs(point.load_factor - 1); };
  constexpr int most_steps = 100;
  for (int steps = 0; steps < most_steps; ++steps) {
    if (!(miss() > 0.1 * tolerance && bracket.width() > 0.01 * tolerance)) break;
    const double x = bracket.next();
    point = path.at(std::clamp(std::exp(x), min_response_fraction, 1.0));
    bracket.narrow(x, std::log(point.load_factor));
  }
  // A curve that jumps between branches can step over the applied load.
  return miss() <= 2 * tolerance ? point : ResponsePoint{};
}

}  // namespace

Response response(Solver& solver, const Load& load, std::span<const double> fractions,
                  std::span<ResponsePoint> curve, double tolerance) {
  const auto fail = [&](const Response& failure) {
    std::fill(curve.begin(), curve.end(), ResponsePoint{});
    return failure;
  };
  if (curve.size() != fractions.size()) {
    return fail({Status::invalid_input, "the curve must have a point for each fraction"});
  }
  if (!(tolerance >= min_tolerance && tolerance <= max_tolerance)) {
    return fail({Status::invalid_input, "the tolerance must be from 1e-10 to 1e-2"});
  }
  Path path(solver, load);
  const auto at = [&](double fraction) { return path.at(fraction); };
  Scan scan;
  std::transform(scan_fractions.begin(), scan_fractions.end(), scan.begin(), at);
  std::transform(fractions.begin(), fractions.end(), curve.begin(), at);
  const ResponsePoint peak = find_peak(path, scan, tolerance);
  const ResponsePoint applied = find_applied(path, scan, peak, tolerance);
  if (path.has_failed()) return fail(path.failure());
  return {Status::ok, "", applied, peak, scan.back()};
}

}  // namespace weldic
