// Turns an arc's pull into derivatives with respect to the numbers that the caller gave.
#pragma once

#include "geometry/shape.hpp"
#include "ic/kernel/problem.hpp"
#include "weldic/solve.hpp"

namespace weldic {

void fill_gradient(Gradient& gradient, double value);

struct PullScale {
  double load_factor;  // that a pull of 1 stands for
  double length;       // that a shift of 1 stands for
  bool deformation_scales_with_leg;
};

// `pull.x` and `pull.y` are along the group's own axes.
void set_arc_gradient(const Weld& weld, const Pull<double>& pull, const PullScale& scale,
                      Gradient& gradient);

}  // namespace weldic
