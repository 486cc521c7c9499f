// Dawe and Kulak's method in the C API.
#include "weldic/bearing.hpp"

#include "c_api/element_list.hpp"
#include "c_api/inputs.hpp"

namespace weldic::c_api {
namespace {

static_assert(static_cast<int>(bearing::Kind::tee) == WELDIC_TEE &&
              static_cast<int>(bearing::Kind::i_shape) == WELDIC_I_SHAPE &&
              static_cast<int>(bearing::Block::parabolic) == WELDIC_PARABOLIC &&
              static_cast<int>(bearing::Block::rectangular) == WELDIC_RECTANGULAR &&
              static_cast<int>(bearing::Procedure::listing_1972) == WELDIC_LISTING_1972 &&
              static_cast<int>(bearing::Weld::tension_flange) == WELDIC_TENSION_FLANGE &&
              static_cast<int>(bearing::Weld::compression_flange) == WELDIC_COMPRESSION_FLANGE);

bearing::Options to_options(const weldic_options& options) {
  return {to_law(options, Law::Kind::butler_kulak), to_enum<bearing::Block>(options.block),
          to_enum<bearing::Procedure>(options.procedure), options.tolerance};
}

bearing::Joint to_joint(const weldic_joint& j) {
  bearing::Joint joint{
      to_enum<bearing::Kind>(j.kind), j.length, j.thickness, j.leg, j.yield_stress, j.fexx,
      to_enum<Units>(j.units)};
  if (j.kind != WELDIC_PLATE) {
    joint.flanges = {j.flange_width, j.flange_thickness, j.flange_leg, j.flange_yield_stress,
                     j.compression_flange_width};
  }
  return joint;
}

weldic_bearing_solution to_c(const bearing::Solution& s) {
  return {s.message,
          static_cast<weldic_status>(s.status),
          s.iterations,
          s.capacity,
          s.neutral_axis,
          s.centre,
          s.bearing_force,
          s.weld_share,
          s.extrapolated ? 1 : 0};
}

weldic_bearing_element element_to_c(const bearing::Element& e) {
  return {
      static_cast<int32_t>(e.weld), e.height, e.length, e.angle, e.deformation, e.shear, e.tension};
}

weldic_element_count list_elements(const bearing::Joint& joint, double eccentricity,
                                   const bearing::Options& options,
                                   const ElementList<weldic_bearing_element>& list) {
  const bearing::Solution solution = bearing::solve(joint, eccentricity, options);
  if (solution.status != Status::ok) {
    return failed<weldic_element_count>(
        {static_cast<weldic_status>(solution.status), solution.message});
  }
  return list.fill(bearing::elements(joint, solution, options), element_to_c);
}

// The joints of a chunk are solved together, because that fills the vector registers.
void solve_chunk(Input<weldic_joint> joint, Input<double> eccentricity,
                 const bearing::Options& options, weldic_bearing_solution* out, std::size_t begin,
                 std::size_t end) {
  std::vector<bearing::Joint> joints(end - begin);
  std::vector<double> eccentricities(end - begin);
  std::vector<bearing::Solution> solutions(end - begin);
  for (std::size_t i = begin; i < end; ++i) {
    joints[i - begin] = to_joint(joint[i]);
    eccentricities[i - begin] = eccentricity[i];
  }
  bearing::solve(joints, eccentricities, solutions, options);
  std::transform(solutions.begin(), solutions.end(), out + begin, to_c);
}

}  // namespace

template <>
weldic_bearing_solution failed(Fault fault) {
  constexpr double n = no_value;
  return {fault.message, fault.status, 0, n, n, n, n, n, 1};
}

}  // namespace weldic::c_api

using namespace weldic::c_api;

weldic_status weldic_bearing_batch(const weldic_joint* joints, int64_t joint_count,
                                   const double* eccentricities, int64_t eccentricity_count,
                                   const weldic_options* options,
                                   weldic_bearing_solution* solutions, int64_t rows) {
  const Input<weldic_joint> joint{joints, joint_count};
  const Input<double> eccentricity{eccentricities, eccentricity_count};
  const auto work = [&](const weldic_options& chosen) {
    share_rows(rows, chosen.threads, 1, [&]() -> weldic::RowWorker {
      return [&](size_t begin, size_t end) {
        solve_chunk(joint, eccentricity, to_options(chosen), solutions, begin, end);
      };
    });
  };
  return analyse(solutions, rows, {joint.check(rows), eccentricity.check(rows)}, options, work);
}

weldic_status weldic_bearing(const weldic_joint* joint, double eccentricity,
                             const weldic_options* options, weldic_bearing_solution* solution) {
  return weldic_bearing_batch(joint, 1, &eccentricity, 1, options, solution, 1);
}

weldic_status weldic_bearing_elements(const weldic_joint* joint, double eccentricity,
                                      const weldic_options* options, weldic_element_count* count,
                                      weldic_bearing_element* elements, int32_t room) {
  constexpr double n = weldic::no_value;
  const ElementList list(elements, room, weldic_bearing_element{-1, n, 0, n, n, n, n});
  const auto work = [&](const weldic_options& chosen) {
    *count = list_elements(to_joint(*joint), eccentricity, to_options(chosen), list);
  };
  return analyse(count, 1, {check_input(joint, 1, 1), list.check()}, options, work);
}
