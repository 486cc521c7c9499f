// The elements of a solved group in the C API: the one that breaks first, and all of them.
#include "c_api/element_list.hpp"
#include "c_api/inputs.hpp"
#include "geometry/shape.hpp"

namespace weldic::c_api {

template <>
weldic_fracture failed(Fault fault) {
  constexpr double n = no_value;
  return {fault.message, fault.status, -1, n, n, n, n, {n, n, n}, {n, n}, {n, n}};
}

namespace {

// A group under the movement of its solution.
struct MovedGroup {
  MovedGroup(const weldic_group& given, const weldic_solution& solution,
             const weldic_options& options)
      : solver(to_solver_options(options)),
        movement{std::to_array(solution.translation), std::to_array(solution.rotation)},
        fault(check(given)) {
    if (!fault) fault = prepare(given, solution.status);
  }

  Fault prepare(const weldic_group& given, weldic_status solved) {
    if (solved != WELDIC_OK) return {WELDIC_INVALID_INPUT, "a failed solution has no elements"};
    group = copy(given);
    solver.set_group(group);
    // A zero load costs nothing, and is refused only for a fault in the group or the options.
    if (const Solution idle = solver.solve({}); idle.status != Status::ok) {
      return {WELDIC_INVALID_INPUT, idle.message};
    }
    critical = solver.critical_element(movement);
    if (critical.weld >= 0) return {};
    return {WELDIC_INVALID_INPUT, "the solution has no movement, so no weld breaks"};
  }

  GroupCopy copy;
  Group group;
  Solver solver;
  Movement movement;
  Element critical;
  Fault fault;
};

weldic_fracture fracture_of(const MovedGroup& moved) {
  if (moved.fault) return failed<weldic_fracture>(moved.fault);
  const Element& e = moved.critical;
  const Vector3& u = moved.movement.translation;
  const Vector3& r = moved.movement.rotation;
  Shape shape;
  shape.assign(moved.group);
  const double x = shape.centroid_x();
  const double y = shape.centroid_y();
  const auto arm = [&](double movement) { return movement == 0 ? 0 : movement / r[2]; };
  return {"",
          WELDIC_OK,
          e.weld,
          e.x,
          e.y,
          e.angle,
          e.deformation,
          {e.force[0], e.force[1], e.force[2]},
          {x, y},
          {x - arm(u[1]), y + arm(u[0])}};
}

weldic_element to_c(const Element& e) {
  return {e.weld, e.x, e.y, e.length, e.angle, e.deformation, {e.force[0], e.force[1], e.force[2]}};
}

}  // namespace
}  // namespace weldic::c_api

using namespace weldic::c_api;

weldic_status weldic_find_fracture(const weldic_group* group, const weldic_solution* solution,
                                   const weldic_options* options, weldic_fracture* fracture) {
  return analyse(fracture, 1, {check_input(group, 1, 1), check_input(solution, 1, 1)}, options,
                 [&](const weldic_options& chosen) {
                   *fracture = fracture_of(MovedGroup(*group, *solution, chosen));
                 });
}

weldic_status weldic_find_elements(const weldic_group* group, const weldic_solution* solution,
                                   const weldic_options* options, weldic_element_count* count,
                                   weldic_element* elements, int32_t room) {
  const ElementList list(elements, room, to_c({}));
  const auto work = [&](const weldic_options& chosen) {
    MovedGroup moved(*group, *solution, chosen);
    *count = moved.fault ? failed<weldic_element_count>(moved.fault)
                         : list.fill(moved.solver.elements(moved.movement), to_c);
  };
  return analyse(count, 1, {check_input(group, 1, 1), check_input(solution, 1, 1), list.check()},
                 options, work);
}
