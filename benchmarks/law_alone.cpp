// Prints the seconds that one element's angle and force take in the solver's own vector code.
#include <algorithm>
#include <chrono>
#include <cstdio>

#include "ic/kernel/element.hpp"
#include "laws/lesik_kennedy.hpp"
#include "simd/twin.hpp"

int main() {
  using namespace weldic::WELDIC_ISA;
  using V = Pack<float>;
  using W = Twin<V>;
  constexpr int steps = 100'000;
  double least = 1;
  W sum = 0;
  for (int round = 0; round < 50; ++round) {
    const auto start = std::chrono::steady_clock::now();
    W movement(0.01 + 1e-4 * lane_numbers<float>(), 0.02 + 1e-4 * lane_numbers<float>());
    for (int step = 0; step < steps; ++step) {
      movement += 1e-7;
      const Slip<W> slip = slip_of<3>(weldic::Local<W>{0.02, movement, 0}, W(1e-12));
      sum += weldic::LesikKennedy::force(slip.theta, slip.size).value;
    }
    const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
    least = std::min(least, taken.count());
  }
  std::printf("%g %g\n", least / steps / (2 * V::size), unpack(sum.a + sum.b)[0]);
}
