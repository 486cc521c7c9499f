// Evaluates one connection's equations of equilibrium at one level of accuracy.
#pragma once

#include "geometry/frame.hpp"
#include "ic/general/forces.hpp"
#include "ic/general/level.hpp"
#include "ic/kernel/kernels.hpp"

namespace weldic {

template <int N, class T>
class Balance {
 public:
  Balance(Frame<N>& frame, const Level<T>& level, const Reflection<N>& axes, double fraction)
      : frame_(frame), level_(level), axes_(axes), fraction_(fraction) {}

  void evaluate(const Vector<N>& x, Trial<N>& trial) {
    ++evaluations_;
    const Vector<N> q = axes_(x);
    Resultant<N> r;  // NOLINT(*-member-init)
    select_kernel<N, T>(active_kernels()).resultant(problem(), q, r);
    if constexpr (N == 6) {
      if (frame_.is_collinear()) {  // A spring holds the idle rotation at zero.
        r.stiffness[4][4] = 1;
        r.force[4] = q[4];
      }
    }
    trial.x = x;
    trial.critical = r.critical;
    trial.assign(axes_, r.force, r.stiffness, about_origin<N>(r.critical.site, r.critical.slope));
  }

  void pulls(const Adjoint<N>& adjoint, Pull<double>* out) {
    select_kernel<N, T>(active_kernels()).pulls(problem(), adjoint, out);
  }

  [[nodiscard]] double leverage() const { return frame_.leverage(); }
  [[nodiscard]] int evaluations() const { return evaluations_; }

 private:
  Problem<T> problem() {
    return frame_.problem(level_.line_rule.view(), level_.arc_rule.view(), fraction_);
  }

  Frame<N>& frame_;
  const Level<T>& level_;
  const Reflection<N>& axes_;
  double fraction_;
  int evaluations_ = 0;
};

}  // namespace weldic
