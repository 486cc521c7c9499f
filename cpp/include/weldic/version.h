/** @file
 * The one source of weldic's version.
 */
#ifndef WELDIC_VERSION_H
#define WELDIC_VERSION_H

/** The release that these headers belong to, as "major.minor.patch". */
#define WELDIC_VERSION "0.1.0"

/** Changes only if a program built against the C API would no longer run. */
#define WELDIC_ABI_VERSION 1

#endif
