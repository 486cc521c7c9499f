// A weld group and the parts that it joins: all that a check knows before it is given a load.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "geometry/field.hpp"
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

  // Of those that are known.
  [[nodiscard]] double thinner() const {
    return std::isnan(thickness[0]) ? thickness[1] : std::min(thickness[0], thickness[1]);
  }
};

// kds = 1 + 0.5 sin^1.5 θ (AISC 360-22, J2.4; CSA S16-14, 13.13.2.2).
inline double directional_increase(double sine) { return 1 + 0.5 * sine * std::sqrt(sine); }

// How one weld meets a movement.
struct WeldMovement {
  explicit WeldMovement(const MovementRanges& ranges)
      : shares(ranges),
        greatest_increase(
            directional_increase(std::sqrt(shares[{.across = true, .normal = true}]))) {}

  SquareShares shares;
  double greatest_increase;  // kds, where the weld's angle to the movement is worst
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
  // For a sound joint with one leg on every weld, puts another on them all, to count in full. It is
  // far quicker than `assign`.
  void set_leg(double leg);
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
  [[nodiscard]] Load effective(const Load& load) const {
    return has_short_welds_ ? shifted(load) : load;
  }
  [[nodiscard]] bool has_short_welds() const { return has_short_welds_; }

  // Of the effective group. Each list below has one item for each of its welds.
  [[nodiscard]] const Shape& shape() const { return shape_; }
  [[nodiscard]] std::span<const WeldSize> sizes() const { return sizes_; }
  [[nodiscard]] bool has_one_size() const { return fault_ == nullptr && has_one_size_; }
  // A quick bound on any lap's length over its leg.
  [[nodiscard]] double greatest_slenderness() const { return extent_ / shape_.thinnest_leg(); }

  // These are found when they are first asked for.
  [[nodiscard]] std::span<const double> run_lengths() const;
  [[nodiscard]] std::span<const Lap> laps() const;
  // Under a movement at the centroid. They last until those of another are asked for.
  [[nodiscard]] std::span<const WeldMovement> movements(const Movement& movement) const;

  // The element that is nearest to fracture under a movement at the centroid: of all the welds, or
  // of `only`. Welds are numbered here as in `shape`. Only its weld and its angle may be used.
  [[nodiscard]] Element first_to_break(const Law& law, const Movement& movement,
                                       std::optional<std::size_t> only) const;

 private:
  const char* copy_parts(std::span<const Part> parts);
  void measure_sizes();
  [[nodiscard]] Load shifted(Load load) const;
  void shorten(double legs_per_length);
  void forget_other_than(const Movement& movement) const;
  [[nodiscard]] Element find_first_to_break(const Law& law, const Movement& movement,
                                            std::optional<std::size_t> only) const;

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
  double extent_ = 0;  // the diagonal of a box round the welds
  bool has_one_size_ = false, has_short_welds_ = false;
  double shift_x_ = 0, shift_y_ = 0;  // from the effective centroid to the drawn one
  mutable std::vector<double> run_lengths_;
  mutable std::vector<Lap> laps_;
  // What follows from the last movement that was asked about.
  mutable Movement movement_;
  mutable std::vector<WeldMovement> movements_;
  mutable std::optional<Element> first_to_break_;
};

inline bool has_thickness(const Part& part) {
  return part.thickness || !part.thickness_by_weld.empty();
}

}  // namespace weldic::design
