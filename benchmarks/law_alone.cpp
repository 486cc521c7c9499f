// Prints the seconds that one element's force and stiffness take in the solver's own vector code,
// in single and in double precision.
#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>

#include "ic/kernel/springs.hpp"

namespace {

template <class T>
double seconds_each() {
  using namespace weldic::WELDIC_ISA;
  using V = Pack<T>;
  constexpr int steps = 100;
  std::array<Spring<V>, 48> springs{};
  springs.fill({0.02, 0.01 + 1e-3 * lane_numbers<T>(), 1, 1, 0, 0, 0});
  double least = 1;
  for (int round = 0; round < 500; ++round) {
    const auto start = std::chrono::steady_clock::now();
    for (int step = 0; step < steps; ++step) {
      resist<T>(weldic::Law{}, weldic::Accuracy::exact, 1, springs);
    }
    const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
    least = std::min(least, taken.count());
  }
  return least / steps / (springs.size() * V::size);
}

}  // namespace

int main() { std::printf("%g %g\n", seconds_each<float>(), seconds_each<double>()); }
