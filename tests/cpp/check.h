/* The checks and the example that the C and C++ tests share. */
#ifndef WELDIC_TESTS_CHECK_H
#define WELDIC_TESTS_CHECK_H

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "weldic/weldic.h"

/* The exit code of a test whose instruction set this machine lacks. */
#define SKIPPED 77

#define COUNT(array) (sizeof(array) / sizeof *(array))

#define CHECK(condition) ((condition) ? (void)0 : fail(__FILE__, __LINE__, #condition))
#define CHECK_NEAR(value, expected, relative) \
  CHECK(fabs((value) - (expected)) <= (relative) * fabs(expected))

/* The call fails with that status and a message, and leaves no number in that field. */
#define REFUSED(call, result, strength, expected)                     \
  do {                                                                \
    (result).strength = 1;                                            \
    CHECK((call) == (expected));                                      \
    CHECK((result).status == (expected) && isnan((result).strength)); \
    CHECK(strlen((result).message) > 10);                             \
  } while (0)

static inline void fail(const char* file, int line, const char* condition) {
  fprintf(stderr, "%s:%d: failed: %s\n", file, line, condition);
  fflush(NULL);
  _Exit(EXIT_FAILURE);
}

/* AISC Design Example II.A-26: a channel 10 in by 5 in, with 3/8 in E70 fillets. */
static const weldic_line channel_lines[3] = {
    {0, 0, 0, 10, 0.375}, {0, 0, 5, 0, 0.375}, {0, 10, 5, 10, 0.375}};
static const weldic_group channel = {channel_lines, NULL, 3, 0, 70, WELDIC_KIP_IN};
static const weldic_load bracket_load = {
    {0, -60, 0}, {0, 0, 0}, {8.75, 0, 0}, WELDIC_FROM_CENTROID};

/* Dawe and Kulak (1972), Appendix C: a 1 in plate, 10 in long, with 1/4 in E60 fillets. */
static const weldic_joint plate = {WELDIC_PLATE, WELDIC_KIP_IN, 10, 1, 0.25, 36, 60, 0, 0, 0, 0, 0};

static const weldic_design lrfd = {
    sizeof(weldic_design), 0, "aisc360-22-lrfd", 0, 0, 0, 0, 0, 0, NULL, 0, 0};

/* A 1/2 in A36 plate, welded along its edge to the face of a 3/4 in flange of Grade 50. */
static const weldic_part plate_on_flange[2] = {
    {0.5, 36, 58, 0, NULL, 0, WELDIC_EDGE_JOINT, 0, 0, NULL},
    {0.75, 50, 65, 0, NULL, 0, WELDIC_FACE_JOINT, 0, 0, NULL}};

static inline int same_text(const char* a, const char* b) { return strcmp(a, b) == 0; }

/* False if this machine lacks the instruction set that WELDIC_ISA asks for. Only the AVX sets may
 * be lacking, and a set that is there must be the one in use. */
static inline int has_instruction_set(void) {
  const char* wanted = getenv("WELDIC_ISA"); /* NOLINT(concurrency-mt-unsafe) */
  const char* used = weldic_instruction_set();
  if (wanted == NULL || *wanted == 0) wanted = used;
  CHECK(*used != 0 ? same_text(used, wanted) : strncmp(wanted, "avx", 3) == 0);
  return *used != 0 ? 1 : 0;
}

static inline int has(weldic_limits limits, int limit) {
  for (int i = 0; i < limits.count; ++i) {
    if (limits.items[i] == limit) return 1;
  }
  return 0;
}

static inline weldic_options usual_options(void) {
  weldic_options options;
  CHECK(weldic_default_options(&options, sizeof options) == WELDIC_OK);
  return options;
}

#endif
