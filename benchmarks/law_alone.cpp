// Prints the seconds that one element's force and stiffness take in the solver's own vector code.
#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>

#include "ic/kernel/springs.hpp"

int main() {
  using namespace weldic::WELDIC_ISA;
  using V = Pack<float>;
  constexpr int steps = 2'000;
  std::array<Spring<V>, 48> springs{};
  springs.fill({0.02, 0.01 + 1e-3 * lane_numbers<float>(), 1, 1, 0, 0, 0});
  double least = 1;
  for (int round = 0; round < 500; ++round) {
    const auto start = std::chrono::steady_clock::now();
    for (int step = 0; step < steps; ++step) {
      resist<float>(weldic::Law{}, weldic::Accuracy::fine, 1, springs);
    }
    const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
    least = std::min(least, taken.count());
  }
  std::printf("%g\n", least / steps / (springs.size() * V::size));
}
