// The arrays that several topics give back.
#pragma once

#include <algorithm>
#include <optional>

#include "inputs.hpp"

namespace weldic::bindings {

// One number a row: an array for a batch, and a plain number for a single connection.
template <class T>
class Column {
 public:
  explicit Column(const Dimensions& shape) {
    if (!shape.empty()) data_ = array_.emplace(shape).mutable_data();
  }
  explicit Column(const Inputs& inputs) : Column(inputs.shape()) {}

  T& operator[](std::size_t row) { return data_ != nullptr ? data_[row] : single_; }

  [[nodiscard]] py::object value() const {
    return array_ ? py::object(*array_) : py::cast(single_);
  }

 private:
  std::optional<py::array_t<T>> array_;
  T* data_ = nullptr;
  T single_{};
};

// Each row's derivatives, in the layout of the group's and the load's own arrays.
class GradientArrays {
 public:
  GradientArrays(const Inputs& inputs, const GroupReader& group)
      : line_count_(group.lines()),
        arc_count_(group.arcs()),
        lines_(output<double>(inputs, {line_count_, 5})),
        arcs_(output<double>(inputs, {arc_count_, 6})),
        load_(output<double>(inputs, {9})),
        line_data_(reinterpret_cast<Line*>(lines_.mutable_data())),  // NOLINT(*-reinterpret-cast)
        arc_data_(reinterpret_cast<Arc*>(arcs_.mutable_data())),     // NOLINT(*-reinterpret-cast)
        load_data_(load_.mutable_data()) {}

  // The solver writes the welds' derivatives in place.
  [[nodiscard]] Gradient view(std::size_t row) const {
    return {{line_data_ + row * line_count_, line_count_},
            {arc_data_ + row * arc_count_, arc_count_}};
  }

  void write_load(const Gradient& gradient, std::size_t row) const {
    double* out = load_data_ + 9 * row;
    for (const Vector3& part : {gradient.force, gradient.moment, gradient.point}) {
      out = std::copy(part.begin(), part.end(), out);
    }
  }

  [[nodiscard]] py::tuple arrays() const { return py::make_tuple(lines_, arcs_, load_); }

 private:
  static_assert(sizeof(Line) == 5 * sizeof(double) && sizeof(Arc) == 6 * sizeof(double));
  std::size_t line_count_, arc_count_;
  py::array_t<double> lines_, arcs_, load_;
  Line* line_data_;
  Arc* arc_data_;
  double* load_data_;
};

}  // namespace weldic::bindings
