// Built once for each instruction set, with WELDIC_ISA naming it.
#include "ic/kernel/kernels.hpp"

#include "ic/kernel/elements.hpp"
#include "ic/kernel/pulls.hpp"
#include "ic/kernel/resultant.hpp"
#include "laws/laws.hpp"

namespace weldic::WELDIC_ISA {
namespace {

template <int N, class T>
constexpr Kernel<N, T> kernel{
    [](const Problem<T>& problem, const Vector<N>& q, Resultant<N>& out) {
      with_law(problem.law, [&](const auto& law) { resultant<N>(law, problem, q, out); });
    },
    [](const Problem<T>& problem, const Adjoint<N>& adjoint, Pull<double>* out) {
      with_law(problem.law, [&](const auto& law) { pulls<N>(law, problem, adjoint, out); });
    }};

}  // namespace

extern const Kernels kernels;
// NOLINTNEXTLINE(*-throwing-static-initialization): it is a constant
constinit const Kernels kernels{
    {kernel<3, float>, kernel<6, float>},
    {kernel<3, double>, kernel<6, double>},
    [](const Problem<double>& problem, const Vector<6>& q, Sample<double>& out) {
      return with_law(problem.law,
                      [&](const auto& law) { return sample_critical(law, problem, q, out); });
    },
    [](const Problem<double>& problem, const Vector<6>& q, std::size_t weld, Sample<double>* out) {
      return with_law(problem.law,
                      [&](const auto& law) { return sample_weld(law, problem, q, weld, out); });
    }};

}  // namespace weldic::WELDIC_ISA
