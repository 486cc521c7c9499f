// The forces on single elements under a given movement.
#include <cmath>

#include "ic/general/level.hpp"
#include "ic/general/prepared_group.hpp"
#include "ic/kernel/kernels.hpp"
#include "support/linear.hpp"

namespace weldic {

bool PreparedGroup::can_sample(const Movement& movement) {
  return measure() == nullptr && std::isnormal(dot(movement.translation, movement.translation) +
                                               dot(movement.rotation, movement.rotation));
}

Element PreparedGroup::describe(std::size_t weld, const Sample<double>& sample) {
  const Frame<6>& frame = this->frame<6>();
  const Weld& source = shape_.welds()[weld];
  const Site<double>& s = sample.site;
  const Local<double>& f = sample.force;
  const auto [x, y] = frame.to_group(s.along * s.tx + s.arm * s.ty, s.along * s.ty - s.arm * s.tx);
  const auto [fx, fy] =
      frame.to_group(s.tx * f.axial - s.ty * f.normal, s.ty * f.axial + s.tx * f.normal);
  return {static_cast<int>(source.index),
          shape_.centroid_x() + x * shape_.polar_radius(),
          shape_.centroid_y() + y * shape_.polar_radius(),
          sample.weight * shape_.leg_area() / source.leg,
          std::fmin(sample.angle, 90),
          sample.deformation * frame.deformation_unit(),
          times(force_unit_ * source.leg, Vector3{fx, fy, f.lift})};
}

Element PreparedGroup::critical_element(const Movement& movement) {
  if (!can_sample(movement)) return {};
  Sample<double> sample{};
  const std::size_t weld = active_kernels().sample_critical(frame<6>().problem<double>({}, {}, 1),
                                                            frame<6>().to_frame(movement), sample);
  return describe(weld, sample);
}

std::vector<Element> PreparedGroup::elements(const Movement& movement) {
  if (!can_sample(movement)) return {};
  const Rule<double> rule = levels().full[0].line_rule.view();
  const Problem<double> problem = frame<6>().problem(rule, rule, 1);
  const Vector<6> q = frame<6>().to_frame(movement);
  std::vector<Sample<double>> samples(most_arc_pieces * 2 * problem.arc_rule.side);
  std::vector<Element> elements;
  for (std::size_t weld = 0; weld < shape_.welds().size(); ++weld) {
    const std::size_t count = active_kernels().sample_weld(problem, q, weld, samples.data());
    for (std::size_t i = 0; i < count; ++i) {
      if (samples[i].weight > 0) elements.push_back(describe(weld, samples[i]));
    }
  }
  return elements;
}

}  // namespace weldic
