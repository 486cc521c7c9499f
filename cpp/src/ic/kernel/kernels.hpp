// The table of kernels that each instruction set provides, and the choice between them.
#pragma once

#include <type_traits>

#include "ic/kernel/forces.hpp"

namespace weldic {

template <int N, class T>
struct Kernel {
  // Fills in the trial from its x.
  void (*resultant)(const Problem<T>& problem, const Reflection<N>& axes, Trial<N>& trial);
  // At the last resultant's movement, fills in one of each for each line and arc. A line's leg has
  // the derivative by its logarithm.
  void (*pulls)(const Problem<T>& problem, const Adjoint<N>& adjoint, LineGradient<double>* lines,
                Pull<double>* arcs);
};

template <class T>
struct KernelsOfPrecision {
  Kernel<3, T> in_plane;
  Kernel<6, T> spatial;
  std::size_t width;  // of a pack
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

template <class T>
const KernelsOfPrecision<T>& kernels_in() {
  if constexpr (std::is_same_v<T, float>) {
    return active_kernels().single;
  } else {
    return active_kernels().full;
  }
}

template <int N, class T>
const Kernel<N, T>& kernel_for() {
  if constexpr (N == 3) {
    return kernels_in<T>().in_plane;
  } else {
    return kernels_in<T>().spatial;
  }
}

}  // namespace weldic
