// The table of kernels that each instruction set provides, and the choice between them.
#pragma once

#include <type_traits>

#include "ic/kernel/problem.hpp"

namespace weldic {

template <class T>
struct KernelsOfPrecision {
  Kernel<3, T> in_plane;
  Kernel<6, T> spatial;
};

struct Kernels {
  KernelsOfPrecision<float> single;
  KernelsOfPrecision<double> full;
  // Returns the critical element's weld.
  std::size_t (*sample_critical)(const Problem<double>& problem, const Vector<6>& movement,
                                 Sample<double>& out);
  // Returns how many integration points the weld has.
  std::size_t (*sample_weld)(const Problem<double>& problem, const Vector<6>& movement,
                             std::size_t weld, Sample<double>* out);
};

// Chosen once, from the processor and WELDIC_ISA.
const Kernels& active_kernels();

template <int N, class T>
const Kernel<N, T>& select_kernel(const Kernels& kernels) {
  const auto of = [](const KernelsOfPrecision<T>& precision) -> const Kernel<N, T>& {
    if constexpr (N == 3) {
      return precision.in_plane;
    } else {
      return precision.spatial;
    }
  };
  if constexpr (std::is_same_v<T, float>) {
    return of(kernels.single);
  } else {
    return of(kernels.full);
  }
}

}  // namespace weldic
