#include "design/joint.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "support/units.hpp"

namespace weldic::design {
namespace {

bool is_positive(double value) { return value > 0 && value <= std::numeric_limits<double>::max(); }

const char* fault_of(const Part& part, std::size_t welds, Units units) {
  const auto is_steel = [&](std::optional<double> stress) {
    return !stress || (*stress >= 20 * ksi(units) && *stress <= 135 * ksi(units));
  };
  const std::span<const double> by_weld = part.thickness_by_weld;
  if (!by_weld.empty() && (part.thickness || by_weld.size() != welds)) {
    return "a part may have one thickness, or else one for each weld of the group";
  }
  if (!(by_weld.empty() ? is_positive(part.thickness.value_or(1))
                        : std::ranges::all_of(by_weld, is_positive))) {
    return "a part's thickness must be finite and greater than zero";
  }
  if (!is_steel(part.yield_stress) || !is_steel(part.tensile_strength)) {
    return "a part's stresses must be those of a steel: 20 to 135 ksi, or 138 to 930 MPa";
  }
  if (part.yield_stress && part.tensile_strength && *part.yield_stress > *part.tensile_strength) {
    return "a part's yield stress must be at most its tensile strength";
  }
  if (part.fillets && !(is_positive(*part.fillets) && *part.fillets == std::floor(*part.fillets))) {
    return "a part's number of fillets must be a whole number from 1 up";
  }
  if (part.joint > Meeting::tee) return "a part's joint must be unknown, an edge, a face or a tee";
  if (part.grade > Grade::s460) return "a part's grade must be unknown, or one of S235 to S460";
  if (const std::optional<double> factor = part.correlation_factor) {
    if (part.grade != Grade::unknown) return "a part may have a grade or a correlation factor";
    if (!(*factor >= 0.8 && *factor <= 1.5)) return "a correlation factor must be from 0.8 to 1.5";
  }
  return nullptr;
}

}  // namespace

void WeldedJoint::assign(const Group& group, std::span<const Part> parts, double legs_per_length,
                         std::optional<double> leg) {
  fault_ = "the group could not be stored";  // stands if a copy throws
  if (group.lines.size() + group.arcs.size() > max_welds) return refuse(shape_.assign(group));
  lines_.assign(group.lines.begin(), group.lines.end());
  arcs_.assign(group.arcs.begin(), group.arcs.end());
  if (leg) {
    for (Line& line : lines_) line.leg = *leg;
    for (Arc& arc : arcs_) arc.leg = *leg;
  }
  fexx_ = group.fexx;
  units_ = group.units;
  has_short_welds_ = false;
  run_lengths_.clear();
  laps_.clear();
  movement_ = {};
  if (const char* fault = shape_.assign(drawn())) return refuse(fault);
  if (const char* fault = copy_parts(parts)) return refuse(fault);
  measure_sizes();
  shorten(legs_per_length);
  fault_ = nullptr;
  if (!has_short_welds_) return;

  const double drawn_x = shape_.centroid_x();
  const double drawn_y = shape_.centroid_y();
  fault_ = shape_.assign(effective());
  shift_x_ = drawn_x - shape_.centroid_x();
  shift_y_ = drawn_y - shape_.centroid_y();
}

void WeldedJoint::set_leg(double leg) {
  for (Line& line : lines_) line.leg = leg;
  for (Arc& arc : arcs_) arc.leg = leg;
  for (WeldSize& size : sizes_) size = {size.kind, leg, throat_per_leg * leg, size.thickness};
  shape_.set_leg(leg);
  run_lengths_.clear();
  laps_.clear();
}

const char* WeldedJoint::copy_parts(std::span<const Part> parts) {
  if (parts.size() > max_parts) return "the welds join at most two parts";
  part_count_ = parts.size();
  for (std::size_t i = 0; i < part_count_; ++i) {
    const Part& part = parts[i];
    if (const char* fault = fault_of(part, lines_.size() + arcs_.size(), units_)) return fault;
    parts_[i] = part;
    if (part.thickness_by_weld.empty()) continue;
    thickness_by_weld_[i].assign(part.thickness_by_weld.begin(), part.thickness_by_weld.end());
    parts_[i].thickness_by_weld = thickness_by_weld_[i];
  }
  return nullptr;
}

void WeldedJoint::measure_sizes() {
  sizes_.resize(shape_.welds().size());
  // From the centroid, which lies among the welds.
  Vector<2> low{};
  Vector<2> high{};
  for (std::size_t i = 0; i < sizes_.size(); ++i) {
    const Weld& weld = shape_.welds()[i];
    sizes_[i] = {WeldKind::fillet, weld.leg, throat_per_leg * weld.leg, {no_value, no_value}};
    const double half = weld.length / 2;
    const double reach_x = weld.radius > 0 ? half : half * std::abs(weld.tx);
    const double reach_y = weld.radius > 0 ? half : half * std::abs(weld.ty);
    low = {std::min(low[0], weld.x - reach_x), std::min(low[1], weld.y - reach_y)};
    high = {std::max(high[0], weld.x + reach_x), std::max(high[1], weld.y + reach_y)};
  }
  has_one_size_ = !shape_.has_mixed_legs();
  for (std::size_t k = 0; k < part_count_; ++k) {
    const std::span<const double> by_weld = parts_[k].thickness_by_weld;
    has_one_size_ = has_one_size_ && by_weld.empty();
    const double one = parts_[k].thickness.value_or(no_value);
    for (std::size_t i = 0; i < sizes_.size(); ++i) {
      sizes_[i].thickness[k] = by_weld.empty() ? one : by_weld[shape_.welds()[i].index];
    }
  }
  const Vector<2> diagonal = moved(high, -1, low);
  extent_ = std::sqrt(dot(diagonal, diagonal));
}

void WeldedJoint::shorten(double legs_per_length) {
  for (std::size_t i = 0; i < sizes_.size(); ++i) {
    const Weld& weld = shape_.welds()[i];
    // A run is never shorter than its pieces, so most groups need none to be found.
    if (weld.leg * legs_per_length <= weld.length) continue;
    const double leg = run_lengths()[i] / legs_per_length;
    if (weld.leg <= leg) continue;
    if (!has_short_welds_) {
      short_lines_ = lines_;
      short_arcs_ = arcs_;
      // The tolerances go with the legs as they are drawn.
      workspace_->laps.find(shape_.welds(), laps_);
      has_short_welds_ = true;
      has_one_size_ = false;
    }
    const bool is_line = weld.index < lines_.size();
    (is_line ? short_lines_[weld.index].leg : short_arcs_[weld.index - lines_.size()].leg) = leg;
    sizes_[i].throat = throat_per_leg * leg;
  }
}

Load WeldedJoint::shifted(Load load) const {
  if (load.from_centroid) {
    load.point[0] += shift_x_;
    load.point[1] += shift_y_;
  }
  return load;
}

std::span<const double> WeldedJoint::run_lengths() const {
  if (run_lengths_.empty()) workspace_->runs.find(shape_.welds(), run_lengths_);
  return run_lengths_;
}

std::span<const Lap> WeldedJoint::laps() const {
  if (laps_.empty()) workspace_->laps.find(shape_.welds(), laps_);
  return laps_;
}

void WeldedJoint::forget_other_than(const Movement& movement) const {
  if (movement.translation == movement_.translation && movement.rotation == movement_.rotation) {
    return;
  }
  movement_ = movement;
  movements_.clear();
  first_to_break_.reset();
}

std::span<const WeldMovement> WeldedJoint::movements(const Movement& movement) const {
  forget_other_than(movement);
  if (!movements_.empty()) return movements_;
  for (const Weld& weld : shape_.welds()) movements_.emplace_back(ranges_on(weld, movement));
  return movements_;
}

Element WeldedJoint::first_to_break(const Law& law, const Movement& movement,
                                    std::optional<std::size_t> only) const {
  if (only) return find_first_to_break(law, movement, only);
  forget_other_than(movement);
  if (!first_to_break_) first_to_break_ = find_first_to_break(law, movement, {});
  return *first_to_break_;
}

Element WeldedJoint::find_first_to_break(const Law& law, const Movement& movement,
                                         std::optional<std::size_t> only) const {
  const std::vector<Weld>& welds = shape_.welds();
  Group group = effective();
  if (only) {
    const std::size_t index = welds[*only].index;
    const bool is_line = index < lines_.size();
    group.lines = is_line ? group.lines.subspan(index, 1) : group.lines.first(0);
    group.arcs = is_line ? group.arcs.first(0) : group.arcs.subspan(index - lines_.size(), 1);
  }
  PreparedGroup& prepared = workspace_->group;
  prepared.assign(group, law);
  if (prepared.measure() != nullptr) return {};
  Element element = prepared.critical_element(
      movement_at(movement, prepared.shape().centroid_x() - shape_.centroid_x(),
                  prepared.shape().centroid_y() - shape_.centroid_y()));
  if (element.weld < 0) return element;
  const auto is_its = [&](const Weld& weld) { return std::cmp_equal(weld.index, element.weld); };
  const auto place = std::find_if(welds.begin(), welds.end(), is_its) - welds.begin();
  element.weld = static_cast<int>(only.value_or(static_cast<std::size_t>(place)));
  return element;
}

}  // namespace weldic::design
