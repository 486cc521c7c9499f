// Response curves over a batch.
#include "weldic/response.hpp"

#include <algorithm>
#include <atomic>
#include <cstdint>

#include "inputs.hpp"
#include "topics.hpp"

namespace weldic::bindings {
namespace {

// A point is its fraction, its load factor and the six components of its movement.
constexpr std::size_t point_width = 8;
// The applied load, the peak and first fracture, and about how many solves it takes to find them.
constexpr std::size_t landmarks = 3;
constexpr std::size_t search_solves = 45;

double* write(const ResponsePoint& point, double* out) {
  *out++ = point.fraction;
  *out++ = point.load_factor;
  out = std::copy_n(point.movement.translation.begin(), 3, out);
  return std::copy_n(point.movement.rotation.begin(), 3, out);
}

py::tuple response_rows(const Dimensions& shape, const py::tuple& group_arrays, int units,
                        const py::tuple& load_arrays, bool absolute, const LawTuple& law,
                        double tolerance, int threads, const std::vector<double>& fractions) {
  Inputs inputs(shape);
  const GroupReader group(inputs, group_arrays, units);
  const LoadReader load(inputs, load_arrays, absolute);
  const Options options{to_law(law), tolerance};
  auto curves = output<double>(inputs, {fractions.size(), point_width});
  auto marks = output<double>(inputs, {landmarks, point_width});
  auto statuses = output<std::uint8_t>(inputs);
  std::atomic<bool> any_failed{false};

  double* curve_data = curves.mutable_data();
  double* mark_data = marks.mutable_data();
  std::uint8_t* status = statuses.mutable_data();
  for_each_row(inputs, threads, group.cost() * (fractions.size() + search_solves), [&] {
    return [&, reader = group, solver = Solver(options),
            curve = std::vector<ResponsePoint>(fractions.size())](const Row& row,
                                                                  std::size_t i) mutable {
      reader.update(row, solver);
      const Response r = response(solver, load(row), fractions, curve, tolerance);
      double* out = curve_data + i * curve.size() * point_width;
      for (const ResponsePoint& point : curve) out = write(point, out);
      out = mark_data + i * landmarks * point_width;
      for (const ResponsePoint& point : {r.applied, r.peak, r.fracture}) out = write(point, out);
      status[i] = static_cast<std::uint8_t>(r.status);
      if (r.status != Status::ok) any_failed.store(true, std::memory_order_relaxed);
    };
  });
  return py::make_tuple(py::make_tuple(curves, marks),
                        any_failed ? py::object(statuses) : py::none());
}

}  // namespace

void bind_response(py::module_& module) {
  module.def("response", &response_rows, py::arg("shape"), py::arg("group"), py::arg("units"),
             py::arg("load"), py::arg("absolute"), py::arg("law"), py::arg("tolerance"),
             py::arg("threads"), py::arg("fractions"));
}

}  // namespace weldic::bindings
