#include "ic/general/gradient.hpp"

#include <algorithm>
#include <cmath>

#include "support/units.hpp"

namespace weldic {

void fill_gradient(Gradient& gradient, double value) {
  std::fill(gradient.lines.begin(), gradient.lines.end(), Line{value, value, value, value, value});
  std::fill(gradient.arcs.begin(), gradient.arcs.end(),
            Arc{value, value, value, value, value, value});
  gradient.force = gradient.moment = gradient.point = {value, value, value};
}

void set_arc_gradient(const Weld& weld, const Pull<double>& pull, const PullScale& scale,
                      Gradient& gradient) {
  const double k = scale.load_factor;
  const double per_shift = k / scale.length;
  const double leg =
      k * (pull.value - (scale.deformation_scales_with_leg ? pull.per_compliance : 0)) / weld.leg;
  const double both_ends = per_shift * weld.radius * pull.total.along + k * pull.total.turn;
  const double far_end = per_shift * weld.radius * pull.moments.along + k * pull.moments.turn +
                         k * pull.value / std::abs(weld.sweep);
  gradient.arcs[weld.index - gradient.lines.size()] = {
      per_shift * pull.x,
      per_shift * pull.y,
      k * pull.value / weld.radius - per_shift * pull.total.across,
      radians_per_degree * both_ends,
      radians_per_degree * (weld.sweep > 0 ? far_end : both_ends - far_end),
      leg};
}

}  // namespace weldic
