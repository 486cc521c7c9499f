// The elements of solved groups.
#include <algorithm>

#include "inputs.hpp"
#include "topics.hpp"

namespace weldic::bindings {
namespace {

constexpr std::size_t element_width = 9;

void write(const Element& e, double* out) {
  const std::array<double, element_width> values{static_cast<double>(e.weld),
                                                 e.x,
                                                 e.y,
                                                 e.length,
                                                 e.angle,
                                                 e.deformation,
                                                 e.force[0],
                                                 e.force[1],
                                                 e.force[2]};
  std::copy(values.begin(), values.end(), out);
}

// Calls `use(solver, movement, row number)` for each row of solved groups.
template <class Use>
void for_each_movement(Inputs& inputs, const py::tuple& group_arrays, int units,
                       const py::array& movements, const LawTuple& law, int threads,
                       const Use& use) {
  const GroupReader group(inputs, group_arrays, units);
  const std::size_t m = inputs.add(movements, 1);
  if (inputs.count(m) != 6) throw std::length_error("a movement has six components");
  const Options options{to_law(law)};
  for_each_row(inputs, threads, group.cost(), [&] {
    return [&, reader = group, solver = Solver(options)](const Row& row, std::size_t i) mutable {
      reader.update(row, solver);
      use(solver, Movement{{row(m, 0), row(m, 1), row(m, 2)}, {row(m, 3), row(m, 4), row(m, 5)}},
          i);
    };
  });
}

py::array_t<double> critical_elements(const Dimensions& shape, const py::tuple& group, int units,
                                      const py::array& movements, const LawTuple& law,
                                      int threads) {
  Inputs inputs(shape);
  auto elements = output<double>(inputs, {element_width});
  double* out = elements.mutable_data();
  for_each_movement(inputs, group, units, movements, law, threads,
                    [&](Solver& solver, const Movement& movement, std::size_t i) {
                      write(solver.critical_element(movement), out + element_width * i);
                    });
  return elements;
}

// Rows with fewer elements than the others are padded with elements of no length.
py::array_t<double> all_elements(const Dimensions& shape, const py::tuple& group, int units,
                                 const py::array& movements, const LawTuple& law, int threads) {
  Inputs inputs(shape);
  std::vector<std::vector<Element>> rows(inputs.rows());
  for_each_movement(inputs, group, units, movements, law, threads,
                    [&](Solver& solver, const Movement& movement, std::size_t i) {
                      rows[i] = solver.elements(movement);
                    });
  std::size_t most = 1;
  for (const auto& row : rows) most = std::max(most, row.size());
  auto elements = output<double>(inputs, {most, element_width});
  double* out = elements.mutable_data();
  for (const auto& row : rows) {
    Element padding = row.empty() ? Element{} : row.back();
    padding.length = 0;
    for (std::size_t i = 0; i < most; ++i, out += element_width) {
      write(i < row.size() ? row[i] : padding, out);
    }
  }
  return elements;
}

}  // namespace

void bind_elements(py::module_& module) {
  module.def("critical_elements", &critical_elements, py::arg("shape"), py::arg("group"),
             py::arg("units"), py::arg("movements"), py::arg("law"), py::arg("threads"));
  module.def("elements", &all_elements, py::arg("shape"), py::arg("group"), py::arg("units"),
             py::arg("movements"), py::arg("law"), py::arg("threads"));
}

}  // namespace weldic::bindings
