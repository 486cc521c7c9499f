// Finds the welds as they are laid, however they were split into pieces or rounded.
#pragma once

#include <span>
#include <vector>

#include "geometry/shape.hpp"

namespace weldic {

// A weld is a leg wide, so a gap or a kink of a twentieth of a leg is not geometry. The little more
// keeps the limit away from the round numbers that drawings are made of.
constexpr double joining_tolerance(double leg) { return 0.051 * leg; }

// Keeps its working memory from one group to the next.
class RunFinder {
 public:
  // For each weld, the length of the run that it forms end to end with others, round corners too.
  // Where several ends meet, the straightest pairs join. Two fillets that are drawn on one line are
  // two runs.
  void find(std::span<const Weld> welds, std::vector<double>& lengths);

 private:
  struct End {
    double x, y;
    double inward_x, inward_y;
    double order;  // its place along the direction in which the ends are sorted
    std::size_t weld;
    bool is_joined;
  };
  struct Link {
    double rank, gap;
    std::size_t a, b;
  };

  void list_ends(std::span<const Weld> welds);
  void list_links(std::span<const Weld> welds);
  std::size_t first_of_run(std::size_t weld);

  std::vector<End> ends_;
  std::vector<Link> links_;
  std::vector<std::size_t> earlier_;  // a weld of the same run, or the weld itself
};

}  // namespace weldic
