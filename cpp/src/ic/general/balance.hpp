// Evaluates one connection's equations of equilibrium at one level of accuracy.
#pragma once

#include <cmath>
#include <vector>

#include "geometry/frame.hpp"
#include "ic/general/level.hpp"
#include "ic/kernel/kernels.hpp"

namespace weldic {

template <int N, class T>
class Balance {
 public:
  Balance(Frame<N>& frame, const Level<T>& level, const Reflection<N>& axes, double fraction)
      : problem_(frame.problem(kernels_in<T>().width, level.line_rule, level.arc_rules.view(),
                               fraction)),
        axes_(axes),
        leverage_(frame.leverage()) {}

  void evaluate(const Vector<N>& x, Trial<N>& trial) {
    ++evaluations_;
    last_ = trial.x = x;
    kernel_for<N, T>().resultant(problem_, axes_, trial);
  }

  // Whether arcs have their longest rule, however smooth they are.
  [[nodiscard]] bool is_steady() const {
    return problem_.arc_count == 0 || std::isinf(problem_.arc_scheme.rules->roughest);
  }

  void make_steady() {
    while (!is_steady()) ++problem_.arc_scheme.rules;
  }

  // Makes room for what `pulls` needs of each evaluation.
  void keep_forces_in(std::vector<T>& room) {
    room.resize(problem_.lines.packs * numbers_of_forces * kernels_in<T>().width);
    problem_.line_forces = room.data();
  }

  // Of the last evaluation whose forces were kept.
  void pulls(const Adjoint<N>& adjoint, LineGradient<double>* lines, Pull<double>* arcs) {
    kernel_for<N, T>().pulls(problem_, adjoint, lines, arcs);
  }

  [[nodiscard]] double leverage() const { return leverage_; }
  [[nodiscard]] bool was_last_at(const Vector<N>& x) const { return x == last_; }
  [[nodiscard]] int evaluations() const { return evaluations_; }

 private:
  Problem<T> problem_;
  const Reflection<N>& axes_;
  double leverage_;
  int evaluations_ = 0;
  Vector<N> last_{};
};

}  // namespace weldic
