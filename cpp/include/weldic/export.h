/** @file
 * How the library's functions are exported.
 */
#ifndef WELDIC_EXPORT_H
#define WELDIC_EXPORT_H

/** @def WELDIC_API
 * Marks the functions that a shared library exports. The CMake target weldic::weldic defines
 * WELDIC_SHARED for a shared library; without CMake, define it yourself to use one.
 */
#if !defined(WELDIC_SHARED)
#define WELDIC_API
#elif !defined(_WIN32)
#define WELDIC_API __attribute__((visibility("default")))
#elif defined(WELDIC_BUILDING)
#define WELDIC_API __declspec(dllexport)
#else
#define WELDIC_API __declspec(dllimport)
#endif

#endif
