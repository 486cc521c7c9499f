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
  // The lap that each weld lies in. A weld is in line with another if it strays from it by no more
  // than about 3°, beyond the joining tolerance.
  void find(std::span<const Weld> welds, std::vector<Lap>& laps);

 private:
  std::vector<std::size_t> longest_first_, in_line_;
};

}  // namespace weldic
