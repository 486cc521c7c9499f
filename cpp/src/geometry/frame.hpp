// A group in the coordinates that the solver works in.
//
// The origin is the centroid and the unit of length is the polar radius of gyration. For N = 6 the
// axes are the principal ones, and ωx and ωy are scaled by their own radii of gyration. The elastic
// stiffness is then the identity, however slender the group and wherever it lies.
#pragma once

#include <tuple>
#include <vector>

#include "geometry/placed_load.hpp"
#include "geometry/shape.hpp"
#include "ic/kernel/rules.hpp"
#include "weldic/solve.hpp"

namespace weldic {

template <int N>
class Frame {
 public:
  // The shape must outlive the frame's use. `as_line` takes its welds to lie on its major axis.
  void assign(const Shape& shape, const Law& law, Units units, bool as_line);

  // `width` is that of the kernel's packs.
  template <class T>
  Problem<T> problem(std::size_t width, const GradedLineRule<T>& line_rule,
                     const ArcScheme<T>& arc_scheme, double fraction) {
    auto& [numbers, packs] = std::get<StoredPacks<T>>(lines_);
    if (numbers.empty()) packs = lay_out(width, numbers);
    return {packs,         arcs_.data(),  arcs_.size(),
            lift_x_per_y_, lift_y_per_x_, line_rule.view(packs.spread),
            arc_scheme,    law_,          least_ductility_,
            fraction};
  }

  [[nodiscard]] const Law& law() const { return law_; }
  [[nodiscard]] const Shape& shape() const { return *shape_; }

  // Nothing resists rotation about the x axis, on which all the welds lie.
  [[nodiscard]] bool is_collinear() const { return N == 6 && lift_x_per_y_ == 0; }

  // The shape's own, for N = 6.
  [[nodiscard]] const PrincipalAxes& axes() const { return axes_; }

  [[nodiscard]] Vector<N> to_frame(const Wrench& wrench) const;
  [[nodiscard]] Vector<N> to_frame(const Movement& movement) const;
  // `scale` is the length that a movement of 1 stands for.
  [[nodiscard]] Movement to_group(const Vector<N>& q, double scale) const;
  // Turns a direction in the frame's axes to the group's, and back.
  [[nodiscard]] Vector<2> to_group(double x, double y) const {
    return {axes_.cosine * x - axes_.sine * y, axes_.sine * x + axes_.cosine * y};
  }
  [[nodiscard]] Vector<2> to_frame(double x, double y) const {
    return {axes_.cosine * x + axes_.sine * y, axes_.cosine * y - axes_.sine * x};
  }

  // About the farthest that any element goes in a movement of 1.
  [[nodiscard]] double leverage() const { return leverage_; }

  // The length that a movement of 1 stands for.
  [[nodiscard]] double deformation_unit() const { return deformation_unit_; }

 private:
  template <class T>
  struct StoredPacks {
    std::vector<T> numbers;
    LinePacks<T> packs{};
  };

  template <class T>
  LinePacks<T> lay_out(std::size_t width, std::vector<T>& numbers) const;
  [[nodiscard]] FrameLine<double> place_line(const Weld& weld) const;
  [[nodiscard]] FrameArc place(const Weld& weld) const;

  const Shape* shape_ = nullptr;
  Law law_;
  Units units_{};
  PrincipalAxes axes_{1, 0, 0, 0};
  double per_radius_ = 0, per_area_ = 0;
  double lift_x_per_y_ = 0, lift_y_per_x_ = 0;
  double least_ductility_ = 0, deformation_unit_ = 0, leverage_ = 0;
  std::vector<FrameArc> arcs_;
  // Each precision is filled when it is first asked for.
  std::tuple<StoredPacks<float>, StoredPacks<double>> lines_;
};

}  // namespace weldic
