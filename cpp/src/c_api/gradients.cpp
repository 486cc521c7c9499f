#include "c_api/gradients.hpp"

#include "c_api/inputs.hpp"

namespace weldic::c_api {

Fault check_fit(const weldic_gradient& gradient, const weldic_group& group) {
  if (gradient.line_count != group.line_count || gradient.arc_count != group.arc_count) {
    return {WELDIC_BAD_COUNT, "a gradient's counts must be those of its group"};
  }
  if (check(weldic_group{gradient.lines, gradient.arcs, group.line_count, group.arc_count, 0, 0})) {
    return {WELDIC_NULL_POINTER, "a gradient counts welds in an array that is a null pointer"};
  }
  return {};
}

void write(const Gradient& from, weldic_gradient& to) {
  std::transform(from.lines.begin(), from.lines.end(), to.lines,
                 [](const Line& d) { return weldic_line{d.x1, d.y1, d.x2, d.y2, d.leg}; });
  std::transform(from.arcs.begin(), from.arcs.end(), to.arcs, [](const Arc& d) {
    return weldic_arc{d.x, d.y, d.radius, d.start_angle, d.sweep, d.leg};
  });
  std::copy_n(from.force.begin(), 3, to.force);
  std::copy_n(from.moment.begin(), 3, to.moment);
  std::copy_n(from.point.begin(), 3, to.point);
}

void clear(weldic_gradient& gradient, const weldic_group* group) {
  constexpr double n = no_value;
  for (double* part : {+gradient.force, +gradient.moment, +gradient.point}) std::fill_n(part, 3, n);
  if (group == nullptr || check(*group) || check_fit(gradient, *group)) return;
  std::fill_n(gradient.lines, gradient.line_count, weldic_line{n, n, n, n, n});
  std::fill_n(gradient.arcs, gradient.arc_count, weldic_arc{n, n, n, n, n, n});
}

}  // namespace weldic::c_api
