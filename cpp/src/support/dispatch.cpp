// Chooses the instruction set at run time.
#include <cstdlib>
#include <stdexcept>
#include <string>
#include <vector>

#include "bearing/problem.hpp"
#include "ic/kernel/kernels.hpp"
#include "ic/lanes/problem.hpp"
#include "weldic/build_config.hpp"
#include "weldic/version.h"

#if defined(WELDIC_HAS_X86) && defined(_MSC_VER)
#include <immintrin.h>
#include <intrin.h>
#endif

namespace weldic {

// Declares the tables that an instruction set's files define, and names them.
// NOLINTBEGIN(*-macro-usage, *-macro-parentheses)
#define WELDIC_DECLARE_KERNELS(isa)              \
  namespace isa {                                \
  extern const Kernels kernels;                  \
  extern const lanes::Kernels lane_kernels;      \
  extern const bearing::Kernels bearing_kernels; \
  }
#define WELDIC_KERNELS(isa) {#isa, &isa::kernels, &isa::lane_kernels, &isa::bearing_kernels}
// NOLINTEND(*-macro-usage, *-macro-parentheses)

WELDIC_DECLARE_KERNELS(avx512)
WELDIC_DECLARE_KERNELS(avx2)
WELDIC_DECLARE_KERNELS(neon)
WELDIC_DECLARE_KERNELS(scalar)

namespace {

struct InstructionSet {
  const char* name;
  const Kernels* kernels;
  const lanes::Kernels* lane_kernels;
  const bearing::Kernels* bearing_kernels;
};

#if defined(WELDIC_HAS_X86) && defined(_MSC_VER)
bool has_bits(int leaf, int word, unsigned bits) {
  std::array<int, 4> words{};
  __cpuid(words.data(), 0);
  if (words[0] < leaf) return false;
  __cpuidex(words.data(), leaf, 0);
  return (static_cast<unsigned>(words[word]) & bits) == bits;
}

// The operating system must also save the wide registers.
bool has_avx2() {
  constexpr unsigned fma_osxsave_avx = 1U << 12 | 1U << 27 | 1U << 28;
  return has_bits(1, 2, fma_osxsave_avx) && (_xgetbv(0) & 0x06) == 0x06 && has_bits(7, 1, 1U << 5);
}

bool has_avx512() {
  constexpr unsigned f_dq_cd_bw_vl = 1U << 16 | 1U << 17 | 1U << 28 | 1U << 30 | 1U << 31;
  return has_avx2() && (_xgetbv(0) & 0xE0) == 0xE0 && has_bits(7, 1, f_dq_cd_bw_vl);
}
#elif defined(WELDIC_HAS_X86)
bool has_avx2() {
  __builtin_cpu_init();
  return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
}

bool has_avx512() {
  return has_avx2() && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512cd") &&
         __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512bw") &&
         __builtin_cpu_supports("avx512vl");
}
#endif

std::vector<InstructionSet> available() {
  std::vector<InstructionSet> sets;
#ifdef WELDIC_HAS_X86
  if (has_avx512()) sets.push_back(WELDIC_KERNELS(avx512));
  if (has_avx2()) sets.push_back(WELDIC_KERNELS(avx2));
#endif
#ifdef WELDIC_HAS_NEON
  sets.push_back(WELDIC_KERNELS(neon));
#endif
  sets.push_back(WELDIC_KERNELS(scalar));
  return sets;
}

InstructionSet choose() {
  const char* variable = std::getenv("WELDIC_ISA");  // NOLINT(concurrency-mt-unsafe)
  const std::string forced = variable == nullptr ? "" : variable;
  std::string names;
  for (const InstructionSet& set : available()) {
    if (forced.empty() || forced == set.name) return set;
    names += std::string(names.empty() ? "" : ", ") + set.name;
  }
  throw std::invalid_argument("WELDIC_ISA is '" + forced + "'; on this machine it must be one of " +
                              names + ".");
}

const InstructionSet& active() {
  static const InstructionSet set = choose();
  return set;
}

}  // namespace

const Kernels& active_kernels() { return *active().kernels; }

const lanes::Kernels& lanes::active_kernels() { return *active().lane_kernels; }

const bearing::Kernels& bearing::active_kernels() { return *active().bearing_kernels; }

BuildConfig build_config() {
  BuildConfig config{WELDIC_VERSION, WELDIC_COMPILER, WELDIC_XSIMD_VERSION, active().name, {}};
  for (const InstructionSet& set : available()) {
    config.available_instruction_sets.emplace_back(set.name);
  }
  return config;
}

}  // namespace weldic
