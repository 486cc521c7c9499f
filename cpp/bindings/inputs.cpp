#include "inputs.hpp"

#include <stdexcept>

namespace weldic::bindings {

Law to_law(const LawTuple& law) {
  const auto [kind, strength_factor, deformation_factor] = law;
  return {static_cast<Law::Kind>(kind), strength_factor, deformation_factor};
}

GroupReader::GroupReader(Inputs& inputs, const py::tuple& arrays, int units)
    : first_(inputs.add(arrays[segments], 2)), units_(static_cast<Units>(units)) {
  inputs.add(arrays[legs], 1);
  inputs.add(arrays[arc_rows], 2);
  inputs.add(arrays[arc_legs], 1);
  for (const Array part : {x_scale, y_scale, fexx}) inputs.add(arrays[part]);
  line_count_ = inputs.count(first_ + segments);
  arc_count_ = inputs.count(first_ + arc_rows);
  const auto fits = [&](Array part, std::size_t count) {
    return inputs.count(first_ + part) == 1 || inputs.count(first_ + part) == count;
  };
  if (inputs.width(first_ + segments) != 4 || inputs.width(first_ + arc_rows) != 5 ||
      !fits(legs, line_count_) || !fits(arc_legs, arc_count_)) {
    throw std::length_error("a group's arrays do not agree in shape");
  }
}

bool GroupReader::read(const Row& row) {
  bool is_same = true;
  for (std::size_t part = 0; part < array_count; ++part) {
    is_same = is_same && current_[part] == row.address(first_ + part);
    current_[part] = row.address(first_ + part);
  }
  if (is_same) return false;
  read_welds(row, {row(first_ + x_scale), row(first_ + y_scale)});
  fexx_ = row(first_ + fexx);
  return true;
}

void GroupReader::read_welds(const Row& row, Stretch stretch) {
  lines_.resize(line_count_);
  arcs_.resize(arc_count_);
  for (std::size_t i = 0; i < line_count_; ++i) {
    const auto at = [&](std::size_t j) { return row(first_ + segments, i, j); };
    lines_[i] = stretch(Line{at(0), at(1), at(2), at(3), 0}, row(first_ + legs, i));
  }
  for (std::size_t i = 0; i < arc_count_; ++i) {
    const auto at = [&](std::size_t j) { return row(first_ + arc_rows, i, j); };
    arcs_[i] = stretch(Arc{at(0), at(1), at(2), at(3), at(4), 0}, row(first_ + arc_legs, i));
  }
}

LoadReader::LoadReader(Inputs& inputs, const py::tuple& arrays, bool absolute)
    : first_(inputs.add(arrays[0])), absolute_(absolute) {
  for (std::size_t i = 1; i < 9; ++i) inputs.add(arrays[i]);
}

}  // namespace weldic::bindings
