#include "ic/general/prepared_group.hpp"

namespace weldic {

void PreparedGroup::assign(const Group& group, const Law& law) {
  refuse("the group could not be stored");  // stands if a copy throws
  law_ = law;
  fexx_ = group.fexx;
  units_ = group.units;
  force_unit_ = weldic::force_unit(law, group.fexx, group.units);
  line_count_ = group.lines.size();
  arc_count_ = group.arcs.size();
  std::get<0>(frames_).is_current = std::get<1>(frames_).is_current = false;
  if (group.arcs.empty() && group.lines.size() <= max_welds && is_valid(units_) &&
      is_weld_metal(fexx_, units_)) {
    outline_.assign(group.lines);
    lines_.assign(group.lines.begin(), group.lines.end());
  }
  is_measured_ = outline_.count == 0;
  if (is_measured_) fault_ = shape_.assign(group);
}

void PreparedGroup::refuse(const char* fault) {
  fault_ = fault;
  outline_.count = 0;
  is_measured_ = true;
}

const char* PreparedGroup::measure() {
  if (!is_measured_) fault_ = shape_.assign({lines_, {}, fexx_, units_});
  is_measured_ = true;
  return fault_;
}

}  // namespace weldic
