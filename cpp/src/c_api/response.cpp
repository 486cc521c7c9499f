// The load-deformation curve in the C API.
#include "weldic/response.hpp"

#include "c_api/inputs.hpp"

namespace weldic::c_api {
namespace {

weldic_response_point to_c(const ResponsePoint& point) {
  const auto& [u, r] = point.movement;
  return {point.fraction, point.load_factor, {u[0], u[1], u[2]}, {r[0], r[1], r[2]}};
}

}  // namespace

template <>
weldic_response failed(Fault fault) {
  return {fault.message, fault.status, to_c({}), to_c({}), to_c({})};
}

namespace {

weldic_response follow(const weldic_group& group, const weldic_load& load,
                       std::span<const double> fractions, const Options& options,
                       weldic_response_point* curve) {
  if (const Fault fault = check(group)) return failed<weldic_response>(fault);
  if (const Fault fault = check(load)) return failed<weldic_response>(fault);
  Feeder feeder{Solver(options)};
  std::vector<ResponsePoint> points(fractions.size());
  const Response r =
      response(feeder.with(group), to_load(load), fractions, points, options.tolerance);
  std::transform(points.begin(), points.end(), curve, to_c);
  return {r.message, static_cast<weldic_status>(r.status), to_c(r.applied), to_c(r.peak),
          to_c(r.fracture)};
}

}  // namespace
}  // namespace weldic::c_api

using namespace weldic::c_api;

weldic_status weldic_find_response(const weldic_group* group, const weldic_load* load,
                                   const double* fractions, const weldic_options* options,
                                   weldic_response* response, weldic_response_point* curve,
                                   int32_t points) {
  const Fault bad_curve = check_array(curve, points);
  if (!bad_curve) std::fill_n(curve, points, to_c({}));
  const auto work = [&](const weldic_options& chosen) {
    *response = follow(*group, *load, {fractions, static_cast<size_t>(points)},
                       to_solver_options(chosen), curve);
  };
  return analyse(response, 1,
                 {check_input(group, 1, 1), check_input(load, 1, 1), check_array(fractions, points),
                  bad_curve},
                 options, work);
}
