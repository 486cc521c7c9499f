// Walks NumPy arrays row by row as if they were broadcast, on several threads and without the GIL.
#pragma once

#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <cstddef>
#include <cstring>
#include <functional>
#include <vector>

#include "weldic/parallel.hpp"

namespace weldic::bindings {

namespace py = pybind11;

using Dimensions = std::vector<py::ssize_t>;

// The float64 inputs of a call, broadcast to one shape. The caller keeps the arrays alive.
class Inputs {
 public:
  explicit Inputs(Dimensions shape);

  // Adds an array whose last `trailing` axes lie within a row, and returns its number.
  std::size_t add(const py::handle& array, int trailing = 0);

  // Once every array is added, makes an axis the last, so that rows run along it first. It is
  // counted from the end, as -1 is the last.
  void move_to_end(int axis);

  [[nodiscard]] const Dimensions& shape() const { return shape_; }
  [[nodiscard]] std::size_t rows() const { return rows_; }
  // The length of an array's first and second trailing axis.
  [[nodiscard]] std::size_t count(std::size_t input) const { return arrays_[input].lengths[0]; }
  [[nodiscard]] std::size_t width(std::size_t input) const { return arrays_[input].lengths[1]; }

 private:
  friend class Row;
  struct Array {
    const char* data;
    std::array<std::size_t, 2> lengths;
    std::array<py::ssize_t, 2> strides;
  };
  struct Stride {
    std::size_t array;
    py::ssize_t bytes;
  };

  Dimensions shape_;
  std::size_t rows_ = 1;
  std::vector<Array> arrays_;
  // For each axis of the batch, the arrays that vary along it.
  std::vector<std::vector<Stride>> strides_;
};

// One thread's place in the inputs.
class Row {
 public:
  explicit Row(const Inputs& inputs);

  void seek(std::size_t row);
  void next();

  [[nodiscard]] const char* address(std::size_t input) const { return addresses_[input]; }

  double operator()(std::size_t input) const { return read(addresses_[input]); }

  double operator()(std::size_t input, std::size_t i, std::size_t j = 0) const {
    const auto& strides = inputs_.arrays_[input].strides;
    return read(addresses_[input] + static_cast<py::ssize_t>(i) * strides[0] +
                static_cast<py::ssize_t>(j) * strides[1]);
  }

 private:
  static double read(const char* address) {
    double value = 0;
    std::memcpy(&value, address, sizeof value);
    return value;
  }

  void move(std::size_t axis, py::ssize_t steps);

  const Inputs& inputs_;
  Dimensions index_;
  std::vector<const char*> addresses_;
};

// Runs every row. `cost` is a row's work, in welds. Ctrl-C raises KeyboardInterrupt.
void run(std::size_t rows, int threads, std::size_t cost,
         const std::function<RowWorker()>& make_worker);

// `make_body()` is called once a thread, and its result with (row, row number) for each row.
template <class MakeBody>
void for_each_row(const Inputs& inputs, int threads, std::size_t cost, const MakeBody& make_body) {
  run(inputs.rows(), threads, cost, [&]() -> RowWorker {
    // Shared only because std::function must be copyable.
    auto body = std::make_shared<decltype(make_body())>(make_body());
    return [body, row = Row(inputs)](std::size_t begin, std::size_t end) mutable {
      row.seek(begin);
      for (std::size_t i = begin; i < end; ++i) {
        if (i > begin) row.next();
        (*body)(row, i);
      }
    };
  });
}

// A new array of the batch's shape, with further axes after it.
template <class T>
py::array_t<T> output(const Inputs& inputs, std::initializer_list<std::size_t> trailing = {}) {
  Dimensions shape = inputs.shape();
  for (const std::size_t length : trailing) shape.push_back(static_cast<py::ssize_t>(length));
  return py::array_t<T>(std::move(shape));
}

}  // namespace weldic::bindings
