# Adds the kernels to the library, once for each instruction set that the target may have.
# The property WELDIC_INSTRUCTION_SETS of the library lists them.

# Further arguments are the instruction set's compiler flags.
function(weldic_add_kernels isa xsimd_arch)
  set(target weldic_${isa})
  add_library(${target} OBJECT bearing/kernel.cpp ic/kernel/kernels.cpp ic/kernel/springs.cpp
                               ic/lanes/kernel.cpp)
  weldic_configure(${target})
  set_target_properties(${target} PROPERTIES INTERPROCEDURAL_OPTIMIZATION OFF)
  target_compile_definitions(${target} PRIVATE WELDIC_ISA=${isa})
  target_compile_options(${target} PRIVATE ${ARGN})
  if(xsimd_arch)
    target_compile_definitions(${target} PRIVATE WELDIC_XSIMD_ARCH=${xsimd_arch})
    target_include_directories(${target} SYSTEM PRIVATE "${XSIMD_HEADERS}")
  endif()
  if(WELDIC_SANITIZE)
    target_compile_definitions(${target} PRIVATE WELDIC_SANITIZED)
  elseif(NOT MSVC)
    # Optimised in every build type: an inline function that is left out of line could be the copy
    # that the linker gives to code for an older processor.
    target_compile_options(${target} PRIVATE $<$<CONFIG:Debug,>:-O2>)
  endif()
  if(NOT MSVC)
    target_compile_options(${target} PRIVATE -ffp-contract=fast -Wno-psabi)
  endif()
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC 12 warns about its own AVX-512 header.
    target_compile_options(${target} PRIVATE -Wno-maybe-uninitialized -Wno-uninitialized)
    if(WIN32 AND xsimd_arch)
      # On Windows GCC spills wide registers to a stack that it has not aligned (its bug 54412).
      target_compile_options(${target} PRIVATE -Wa,-muse-unaligned-vector-move)
    endif()
  endif()
  target_sources(weldic PRIVATE $<TARGET_OBJECTS:${target}>)
  set_property(TARGET weldic APPEND PROPERTY WELDIC_INSTRUCTION_SETS ${isa})
endfunction()

# Narrowest first, because a linker keeps the first copy that it meets.
weldic_add_kernels(scalar "")
if(NOT WELDIC_VECTORS)
  return()
endif()

include(CheckCXXSourceCompiles)
check_cxx_source_compiles("#if defined(__x86_64__) || defined(_M_X64)\nint main() {}\n#endif" WELDIC_X86)
check_cxx_source_compiles("#if defined(__aarch64__)\nint main() {}\n#endif" WELDIC_NEON)
if(WELDIC_X86 AND MSVC)
  weldic_add_kernels(avx2 avx2 /arch:AVX2)
  weldic_add_kernels(avx512 avx512dq /arch:AVX512)
elseif(WELDIC_X86)
  weldic_add_kernels(avx2 avx2 -mavx2 -mfma)
  weldic_add_kernels(avx512 avx512dq -mavx512f -mavx512cd -mavx512dq -mavx512bw -mavx512vl -mfma)
elseif(WELDIC_NEON)
  weldic_add_kernels(neon neon64)
endif()
target_compile_definitions(weldic_baseline PRIVATE $<$<BOOL:${WELDIC_X86}>:WELDIC_HAS_X86>
                                                   $<$<BOOL:${WELDIC_NEON}>:WELDIC_HAS_NEON>)
