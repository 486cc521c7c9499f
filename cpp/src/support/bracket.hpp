// Regula falsi with Anderson and Björck's weights, which keep an end of the bracket from sticking.
#pragma once

#include <cmath>

namespace weldic {

class Bracket {
 public:
  // f_a and f_b have opposite signs.
  Bracket(double a, double f_a, double b, double f_b) : a_(a), f_a_(f_a), b_(b), f_b_(f_b) {}

  // Where to evaluate next.
  [[nodiscard]] double next() const { return b_ - f_b_ * (b_ - a_) / (f_b_ - f_a_); }

  // Takes in a value from inside the bracket.
  void narrow(double x, double f_x) {
    if ((f_x < 0) != (f_b_ < 0)) {
      a_ = b_;
      f_a_ = f_b_;
    } else {
      const double weight = 1 - f_x / f_b_;
      f_a_ *= weight > 0.1 ? weight : 0.5;
    }
    b_ = x;
    f_b_ = f_x;
  }

  [[nodiscard]] bool contains(double x) const { return (x - a_) * (x - b_) < 0; }
  [[nodiscard]] double width() const { return std::abs(b_ - a_); }

 private:
  double a_, f_a_, b_, f_b_;
};

}  // namespace weldic
