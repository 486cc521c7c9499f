// The forces on single elements under a given movement.
#include <cmath>
#include <utility>

#include "ic/general/level.hpp"
#include "ic/general/prepared_group.hpp"
#include "ic/kernel/kernels.hpp"
#include "support/linear.hpp"

namespace weldic {
namespace {

// A movement in the frame, as its direction and a problem that holds its size.
std::pair<Problem<double>, Vector<6>> pose(Frame<6>& frame, const Movement& movement) {
  static const GradedArcRules<double> rule({{32, 4}}, 5);
  const Vector<6> q = frame.to_frame(movement);
  const double size = std::sqrt(dot(q, q));
  return {frame.problem(kernels_in<double>().width, levels().full[0].line_rule, rule.view(), size),
          times(1 / size, q)};
}

}  // namespace

bool PreparedGroup::can_sample(const Movement& movement) {
  return measure() == nullptr && std::isnormal(dot(movement.translation, movement.translation) +
                                               dot(movement.rotation, movement.rotation));
}

Element PreparedGroup::describe(std::size_t weld, const Sample<double>& sample) {
  const Frame<6>& frame = this->frame<6>();
  const Weld& source = shape_.welds()[weld];
  const Site<double>& s = sample.site;
  const Local<double>& d = sample.movement;
  const Local<double>& f = sample.force;
  const double across = std::sqrt(d.normal * d.normal + d.lift * d.lift);
  const auto [x, y] = frame.to_group(s.along * s.tx + s.arm * s.ty, s.along * s.ty - s.arm * s.tx);
  const auto [fx, fy] =
      frame.to_group(s.tx * f.axial - s.ty * f.normal, s.ty * f.axial + s.tx * f.normal);
  return {static_cast<int>(source.index),
          shape_.centroid_x() + x * shape_.polar_radius(),
          shape_.centroid_y() + y * shape_.polar_radius(),
          sample.weight * shape_.leg_area() / source.leg,
          degrees_per_radian * std::atan2(across, std::abs(d.axial)),
          std::sqrt(d.axial * d.axial + across * across) * frame.deformation_unit(),
          times(force_unit_ * source.leg / sample.weight, Vector3{fx, fy, f.lift})};
}

Element PreparedGroup::critical_element(const Movement& movement) {
  if (!can_sample(movement)) return {};
  Sample<double> sample{};
  const auto [problem, q] = pose(frame<6>(), movement);
  const std::size_t weld = active_kernels().sample_critical(problem, q, sample);
  Element element = describe(weld, sample);
  element.length = 0;
  return element;
}

std::vector<Element> PreparedGroup::elements(const Movement& movement) {
  if (!can_sample(movement)) return {};
  const auto [problem, q] = pose(frame<6>(), movement);
  std::vector<Sample<double>> samples(most_arc_pieces * 2 * problem.arc_scheme.rules->rule.side);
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
