// Direct evaluation of the element laws.
#include "inputs.hpp"
#include "topics.hpp"

namespace weldic::bindings {
namespace {

// [..., 3]: the force, the ultimate strength and the ultimate deformation.
py::array_t<double> respond(const Dimensions& shape, const LawTuple& law_tuple, int units,
                            const py::array& angle, const py::array& deformation,
                            const py::array& leg, const py::array& fexx) {
  Inputs inputs(shape);
  for (const py::array* array : {&angle, &deformation, &leg, &fexx}) inputs.add(*array);
  auto responses = output<double>(inputs, {3});
  double* out = responses.mutable_data();
  const Law law = to_law(law_tuple);
  for_each_row(inputs, 1, 1, [&] {
    return [&](const Row& row, std::size_t i) {
      const ElementResponse response =
          element_response(law, row(0), row(1), row(2), row(3), static_cast<Units>(units));
      out[3 * i] = response.force;
      out[3 * i + 1] = response.ultimate_strength;
      out[3 * i + 2] = response.ultimate_deformation;
    };
  });
  return responses;
}

}  // namespace

void bind_laws(py::module_& module) {
  module.def("element_response", &respond, py::arg("shape"), py::arg("law"), py::arg("units"),
             py::arg("angle"), py::arg("deformation"), py::arg("leg"), py::arg("fexx"));
}

}  // namespace weldic::bindings
