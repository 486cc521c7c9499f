// Built once for each instruction set, with WELDIC_ISA naming it.
#include "ic/kernel/kernels.hpp"

#include "ic/kernel/pulls.hpp"
#include "ic/kernel/resultant.hpp"
#include "ic/kernel/samples.hpp"

namespace weldic::WELDIC_ISA {
namespace {

template <int N, class T>
constexpr Kernel<N, T> kernel{resultant<N, T>, pulls<N, T>};

}  // namespace

extern const Kernels kernels;
// NOLINTNEXTLINE(*-throwing-static-initialization): it is a constant
constinit const Kernels kernels{{kernel<3, float>, kernel<6, float>, Pack<float>::size},
                                {kernel<3, double>, kernel<6, double>, Pack<double>::size},
                                sample_critical,
                                sample_weld};

}  // namespace weldic::WELDIC_ISA
