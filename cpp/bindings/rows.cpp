#include "rows.hpp"

#include <algorithm>
#include <stdexcept>

namespace weldic::bindings {

Inputs::Inputs(Dimensions shape) : shape_(std::move(shape)), strides_(shape_.size()) {
  constexpr std::size_t usual_arrays = 16;
  arrays_.reserve(usual_arrays);
  for (auto& along_axis : strides_) along_axis.reserve(usual_arrays);
  for (const py::ssize_t length : shape_) rows_ *= static_cast<std::size_t>(length);
}

std::size_t Inputs::add(const py::handle& array, int trailing) {
  if (!py::isinstance<py::array_t<double>>(array)) throw py::type_error("expected a float64 array");
  const auto values = py::reinterpret_borrow<py::array>(array);
  const py::ssize_t leading = values.ndim() - trailing;
  const py::ssize_t missing = static_cast<py::ssize_t>(shape_.size()) - leading;
  if (leading < 0 || missing < 0) throw std::length_error("an array has the wrong number of axes");
  const auto stride = [&](py::ssize_t axis) {
    return values.shape(axis) == 1 ? 0 : values.strides(axis);
  };
  for (py::ssize_t axis = 0; axis < leading; ++axis) {
    if (values.shape(axis) != 1 && values.shape(axis) != shape_[missing + axis]) {
      throw std::length_error("an array does not broadcast to the batch");
    }
    if (stride(axis) != 0) strides_[missing + axis].push_back({arrays_.size(), stride(axis)});
  }
  Array& added = arrays_.emplace_back(Array{static_cast<const char*>(values.data()), {1, 1}, {}});
  for (int axis = 0; axis < trailing; ++axis) {
    added.lengths.at(axis) = values.shape(leading + axis);
    added.strides.at(axis) = stride(leading + axis);
  }
  return arrays_.size() - 1;
}

void Inputs::move_to_end(int axis) {
  const auto axes = static_cast<std::ptrdiff_t>(shape_.size());
  if (axis >= 0 || axis < -axes) throw std::length_error("the batch has no such axis");
  const auto rotate = [&](auto end) { std::rotate(end + axis, end + axis + 1, end); };
  rotate(shape_.end());
  rotate(strides_.end());
}

Row::Row(const Inputs& inputs) : inputs_(inputs), index_(inputs.shape_.size()) {
  addresses_.reserve(inputs.arrays_.size());
  for (const Inputs::Array& array : inputs.arrays_) addresses_.push_back(array.data);
}

void Row::move(std::size_t axis, py::ssize_t steps) {
  index_[axis] += steps;
  for (const auto [array, bytes] : inputs_.strides_[axis]) addresses_[array] += steps * bytes;
}

void Row::seek(std::size_t row) {
  auto rest = static_cast<py::ssize_t>(row);
  for (std::size_t axis = index_.size(); axis-- > 0;) {
    move(axis, rest % inputs_.shape_[axis] - index_[axis]);
    rest /= inputs_.shape_[axis];
  }
}

void Row::next() {
  for (std::size_t axis = index_.size(); axis-- > 0;) {
    if (index_[axis] + 1 < inputs_.shape_[axis]) return move(axis, 1);
    move(axis, -index_[axis]);
  }
}

void run(std::size_t rows, int threads, std::size_t cost,
         const std::function<RowWorker()>& make_worker) {
  constexpr std::size_t welds_per_chunk = 768;
  const Schedule schedule{threads, welds_per_chunk / std::max<std::size_t>(cost, 1), [] {
                            const py::gil_scoped_acquire lock;
                            return PyErr_CheckSignals() != 0;
                          }};
  bool finished = false;
  {
    const py::gil_scoped_release unlock;
    finished = run_rows(rows, schedule, make_worker);
  }
  if (!finished) throw py::error_already_set();
}

}  // namespace weldic::bindings
