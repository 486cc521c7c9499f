// Seeded random groups, loads and joints, weighted towards those that solvers get wrong.
#pragma once

#include <bit>
#include <cmath>
#include <cstdint>
#include <initializer_list>
#include <vector>

#include "weldic/weldic.h"

// NaN equals NaN.
inline bool same_bits(double a, double b) {
  return std::bit_cast<std::uint64_t>(a) == std::bit_cast<std::uint64_t>(b) ||
         (std::isnan(a) && std::isnan(b));
}

struct Connection {
  std::vector<weldic_line> lines;
  std::vector<weldic_arc> arcs;
  weldic_load load{};
  weldic_joint joint{};
  double eccentricity{};

  [[nodiscard]] weldic_group group() const {
    return {lines.data(),
            arcs.data(),
            static_cast<std::int32_t>(lines.size()),
            static_cast<std::int32_t>(arcs.size()),
            70,
            WELDIC_KIP_IN};
  }
};

// The standard library's distributions differ between platforms, so this has its own.
class RandomCases {
 public:
  explicit RandomCases(std::uint64_t seed) : state_(seed) {}

  // The group can always resist the load.
  Connection next() {
    Connection c;
    const double depth = spread(1, 100);
    const bool is_line = add_welds(c, depth);
    c.load.force[0] = pick({0, uniform(-1, 1)});
    c.load.force[1] = pick({-1, uniform(-1, 1)});
    c.load.moment[2] = lever() * depth;
    if (below(2) == 0) {
      c.load.force[2] = pick({0, uniform(-1, 1)});
      c.load.moment[0] = lever() * depth;
      c.load.moment[1] = is_line ? 0 : lever() * depth;
    }
    c.joint = {below(3),
               WELDIC_KIP_IN,
               depth,
               spread(0.05, 4),
               leg(),
               uniform(30, 100),
               70,
               spread(0.05, 3) * depth,
               spread(0.1, 3),
               leg(),
               uniform(30, 100),
               spread(0.05, 3) * depth};
    c.eccentricity = std::abs(lever()) * depth;
    return c;
  }

  // Puts a number at the edge of floating point into the group or the load, and into the joint.
  void spoil(Connection& c) {
    const double value =
        pick({NAN, INFINITY, 0, 5e-324, 1e-300, 1e-150, 1e-30, 1e30, 1e150, 1e308}) * pick({-1, 1});
    weldic_line& line = c.lines.front();
    weldic_arc spare{};
    weldic_arc& arc = c.arcs.empty() ? spare : c.arcs.front();
    weldic_joint& j = c.joint;
    *one_of({&line.x1, &line.y2, &line.leg, &arc.radius, &arc.sweep, &arc.start_angle,
             c.load.force + below(3), c.load.moment + below(3), c.load.point + below(3)}) = value;
    *one_of({&j.length, &j.thickness, &j.leg, &j.yield_stress, &j.flange_width, &j.flange_leg,
             &j.compression_flange_width, &c.eccentricity}) = value;
  }

  weldic_options options() {
    const int law = below(3);
    const bool is_scaled = law == WELDIC_BUTLER_KULAK;
    return {sizeof(weldic_options),
            1,
            law,
            below(3),
            below(2),
            0,
            pick({1e-4, 1e-4, 1e-6, 1e-9}),
            is_scaled ? uniform(0.8, 1.2) : 1,
            is_scaled ? uniform(0.5, 1.2) : 1};
  }

 private:
  // Returns whether the welds are one line.
  bool add_welds(Connection& c, double depth) {
    const double x = pick({0, 0, spread(1, 1e5)});
    const auto line = [&](double x1, double y1, double x2, double y2) {
      c.lines.push_back({x + x1 * depth, y1 * depth, x + x2 * depth, y2 * depth, leg()});
    };
    line(0, 0, 0, 1);
    const int kind = below(6);
    const double width = kind == 1 ? spread(1e-4, 0.05) : spread(0.02, 20);
    if (kind == 1 || kind == 2) line(0, 0, width, 0);
    if (kind == 3) line(width, pick({0, -0.3}), width, 1);
    // Up to three packs of lines, and more than the lanes take.
    for (int left = kind == 4 ? 1 + below(18) : 0; left > 0; --left) {
      const double ends[] = {uniform(0, 1), uniform(0, 1), uniform(0, 1), uniform(0, 1)};
      line(ends[0], ends[1], ends[2], ends[3]);
    }
    if (kind == 5) {
      c.arcs.push_back({x + depth, 0, spread(0.05, 5) * depth, uniform(-720, 720),
                        pick({360, spread(0.01, 360), -spread(0.01, 360)}), leg()});
    }
    if (below(4) == 0) line(0, 0, 0, 0);
    return kind == 0;
  }

  // The top bits of a linear congruential generator.
  double uniform(double low, double high) {
    state_ = state_ * 6364136223846793005U + 1442695040888963407U;
    return low + (high - low) * static_cast<double>(state_ >> 11) * 0x1p-53;
  }
  int below(int count) { return static_cast<int>(uniform(0, count)); }
  double spread(double low, double high) { return low * std::pow(high / low, uniform(0, 1)); }
  double leg() { return pick({0.25, 0.25, (2 + below(11)) / 16.0}); }
  double lever() { return pick({0, spread(0.01, 5), -spread(0.01, 5), spread(1e-6, 1e5)}); }

  template <class T>
  T one_of(std::initializer_list<T> options) {
    return options.begin()[below(static_cast<int>(options.size()))];
  }
  double pick(std::initializer_list<double> options) { return one_of(options); }

  std::uint64_t state_;
};
