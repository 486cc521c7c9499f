/// @file
/// How the library was built, and which vector instructions it uses here.
#pragma once

#include <string>
#include <vector>

#include "weldic/export.h"

namespace weldic {

/// What to quote with a result that must be reproduced to the bit.
struct BuildConfig {
  /// weldic's version; the compiler's name and version; and xsimd's version, or "none".
  std::string version, compiler, xsimd;
  std::string instruction_set;  ///< the one in use: "avx512", "avx2", "neon" or "scalar"
  std::vector<std::string> available_instruction_sets;  ///< on this machine, fastest first
};

/// Describes the library that is loaded.
///
/// The environment variable WELDIC_ISA, read once, forces an instruction set. If it names one that
/// is not available, this function throws std::invalid_argument. So does whatever runs the
/// instantaneous centre method or solves a joint in bearing.
WELDIC_API BuildConfig build_config();

}  // namespace weldic
