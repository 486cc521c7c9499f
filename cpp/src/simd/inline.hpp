// Hints for the kernels, whose speed depends on keeping packs in registers.
#pragma once

#ifdef _MSC_VER
#define WELDIC_INLINE __forceinline
#define WELDIC_APART __declspec(noinline)
#define WELDIC_FLATTEN
#define WELDIC_UNROLL
#elif defined(WELDIC_SANITIZED)  // Inlined, each kernel would take minutes to instrument.
#define WELDIC_INLINE inline
#define WELDIC_APART
#define WELDIC_FLATTEN
#define WELDIC_UNROLL
#else
#define WELDIC_INLINE inline __attribute__((always_inline))
#define WELDIC_APART __attribute__((noinline, flatten))
#define WELDIC_FLATTEN __attribute__((flatten))
#define WELDIC_UNROLL _Pragma("GCC unroll 16")
#endif
