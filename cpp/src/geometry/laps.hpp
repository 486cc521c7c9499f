// Finds how long a lap the straight welds make, for the codes' rules on long end-loaded welds.
#pragma once

#include <span>
#include <vector>

#include "geometry/shape.hpp"

namespace weldic {

// The overall length of the welds that lie in one line, gaps included, and their direction.
struct Lap {
  double length = 0;  // zero for an arc that is not nearly straight
  double tx = 0, ty = 0;
};

// Keeps its working memory from one group to the next.
class LapFinder {
 public:
  // The lap that each weld lies in. A lap grows from its longest piece. It takes in each weld that
  // runs within about 3° of that piece, and begins where the lap so far points.
  void find(std::span<const Weld> welds, std::vector<Lap>& laps);

 private:
  // In the axes of some weld: along it and across it, from its middle.
  struct Place {
    double along, across;
  };
  struct Piece {
    std::size_t weld;
    Place from, to;
  };

  static Piece piece_of(std::span<const Weld> welds, std::size_t weld, const Weld& axis);
  void gather_family(std::span<const Weld> welds, const Weld& axis);
  void grow(std::span<const Weld> welds, const Piece& leader, std::vector<Lap>& laps);

  std::vector<std::size_t> longest_first_;
  // The welds that run roughly one way, sorted across it, so that a lap looks only at its own
  // strip.
  std::vector<Piece> family_;
  double strip_ = 0;
  std::vector<Piece> nearby_;
  std::vector<std::size_t> members_;
};

}  // namespace weldic
