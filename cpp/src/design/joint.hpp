// A weld group and the parts that it joins: all that a check knows before it is given a load.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "geometry/laps.hpp"
#include "geometry/runs.hpp"
#include "ic/general/prepared_group.hpp"
#include "weldic/design.hpp"

namespace weldic::design {

enum class WeldKind : std::uint8_t { fillet };  // with equal legs, between square faces

// How much weld there is at one line or arc, and how much steel.
struct WeldSize {
  WeldKind kind;
  double leg;                               // as it is drawn
  double throat;                            // as it counts, which is less for a short weld
  std::array<double, max_parts> thickness;  // of each part here; no value if it is not known
};

// What a joint may borrow while it is measured. One serves any number of joints on one thread.
struct Workspace {
  RunFinder runs;
  LapFinder laps;
  PreparedGroup group;
};

class WeldedJoint {
 public:
  explicit WeldedJoint(Workspace& workspace) : workspace_(&workspace) {}

  // A weld that is shorter than `legs_per_length` legs counts with a smaller leg; zero for no such
  // rule. `leg`, if given, goes on every weld in place of its own.
  void assign(const Group& group, std::span<const Part> parts, double legs_per_length,
              std::optional<double> leg = {});
  void refuse(const char* fault) { fault_ = fault; }

  // What is wrong with the input, or nullptr. If anything is, nothing else here may be used.
  [[nodiscard]] const char* fault() const { return fault_; }

  [[nodiscard]] Group drawn() const { return {lines_, arcs_, fexx_, units_}; }
  [[nodiscard]] std::span<const Part> parts() const { return {parts_.data(), part_count_}; }

  // The group that is analysed, in which short welds have their smaller legs.
  [[nodiscard]] Group effective() const {
    return has_short_welds_ ? Group{short_lines_, short_arcs_, fexx_, units_} : drawn();
  }
  // The same load on that group. The centroid moves with the legs, and the load must not.
  [[nodiscard]] Load effective(Load load) const;
  [[nodiscard]] bool has_short_welds() const { return has_short_welds_; }

  // Of the effective group. Each list below has one item for each of its welds.
  [[nodiscard]] const Shape& shape() const { return shape_; }
  [[nodiscard]] std::span<const WeldSize> sizes() const { return sizes_; }
  // These are found when they are first asked for.
  [[nodiscard]] std::span<const double> run_lengths() const;
  [[nodiscard]] std::span<const Lap> laps() const;

  // The element that is nearest to fracture under a movement at the centroid: of all the welds, or
  // of `only`. Welds are numbered here as in `shape`.
  [[nodiscard]] Element first_to_break(const Law& law, const Movement& movement,
                                       std::optional<std::size_t> only) const;

 private:
  const char* copy_parts(std::span<const Part> parts);
  void measure_sizes();
  void shorten(double legs_per_length);

  Workspace* workspace_;
  const char* fault_ = "no group has been set";
  std::vector<Line> lines_, short_lines_;
  std::vector<Arc> arcs_, short_arcs_;
  double fexx_ = no_value;
  Units units_ = Units::unset;
  std::array<Part, max_parts> parts_{};
  std::size_t part_count_ = 0;
  std::array<std::vector<double>, max_parts> thickness_by_weld_;
  Shape shape_;
  std::vector<WeldSize> sizes_;
  bool has_short_welds_ = false;
  double shift_x_ = 0, shift_y_ = 0;  // from the effective centroid to the drawn one
  mutable std::vector<double> run_lengths_;
  mutable std::vector<Lap> laps_;
};

inline bool has_thickness(const Part& part) {
  return part.thickness || !part.thickness_by_weld.empty();
}

}  // namespace weldic::design
