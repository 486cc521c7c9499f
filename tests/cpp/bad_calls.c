/* A mistake in a call to the C API gets a status and a message, and leaves no strength behind. */
#include <string.h>

#include "check.h"

#define NO_ELEMENTS(call, result, expected)                       \
  do {                                                            \
    (result).count = 1;                                           \
    CHECK((call) == (expected) && (result).status == (expected)); \
    CHECK((result).count == 0 && strlen((result).message) > 10);  \
  } while (0)

static void both_refuse(const weldic_group* group, const weldic_load* load,
                        const weldic_options* options, weldic_status status) {
  weldic_solution solved;
  weldic_elastic_solution elastic;
  REFUSED(weldic_solve(group, load, options, &solved, NULL), solved, capacity, status);
  REFUSED(weldic_elastic(group, load, options, &elastic), elastic, peak_stress, status);
}

static void all_refuse(const weldic_group* group, const weldic_joint* joint,
                       const weldic_options* options, weldic_status status) {
  weldic_solution good;
  weldic_fracture fracture;
  weldic_bearing_solution bearing;
  weldic_response response;
  weldic_response_point point = {1, 1, {0}, {0}};
  weldic_element_count count;
  weldic_element element = {0, 1, 1, 1, 1, 1, {0}};
  weldic_bearing_element pressed = {0, 1, 1, 1, 1, 1, 1};
  const double half = 0.5;
  CHECK(weldic_solve(&channel, &bracket_load, NULL, &good, NULL) == WELDIC_OK);
  both_refuse(group, &bracket_load, options, status);
  REFUSED(weldic_find_fracture(group, &good, options, &fracture), fracture, x, status);
  REFUSED(weldic_bearing(joint, 8, options, &bearing), bearing, capacity, status);
  REFUSED(weldic_find_response(group, &bracket_load, &half, options, &response, &point, 1),
          response, peak.load_factor, status);
  CHECK(isnan(point.load_factor));
  NO_ELEMENTS(weldic_find_elements(group, &good, options, &count, &element, 1), count, status);
  CHECK(element.weld == -1 && element.length == 0 && isnan(element.force[0]));
  NO_ELEMENTS(weldic_bearing_elements(joint, 8, options, &count, &pressed, 1), count, status);
  CHECK(pressed.weld == -1 && pressed.length == 0 && isnan(pressed.shear));
}

static void null_pointers(void) {
  weldic_fracture fracture;
  weldic_bearing_solution bearing;
  weldic_solution solved;
  all_refuse(NULL, NULL, NULL, WELDIC_NULL_POINTER);
  both_refuse(&channel, NULL, NULL, WELDIC_NULL_POINTER);
  REFUSED(weldic_find_fracture(&channel, NULL, NULL, &fracture), fracture, x, WELDIC_NULL_POINTER);
  REFUSED(weldic_bearing_batch(&plate, 1, NULL, 1, NULL, &bearing, 1), bearing, capacity,
          WELDIC_NULL_POINTER);

  CHECK(weldic_solve(&channel, &bracket_load, NULL, &solved, NULL) == WELDIC_OK);
  CHECK(weldic_find_fracture(&channel, &solved, NULL, NULL) == WELDIC_NULL_POINTER);
  CHECK(weldic_solve(&channel, &bracket_load, NULL, NULL, NULL) == WELDIC_NULL_POINTER);
  CHECK(weldic_elastic(&channel, &bracket_load, NULL, NULL) == WELDIC_NULL_POINTER);
  CHECK(weldic_bearing(&plate, 8, NULL, NULL) == WELDIC_NULL_POINTER);
  CHECK(weldic_default_options(NULL, sizeof(weldic_options)) == WELDIC_NULL_POINTER);

  weldic_group group = channel;
  group.arc_count = 1;
  both_refuse(&group, &bracket_load, NULL, WELDIC_NULL_POINTER);
  group = channel;
  group.lines = NULL;
  both_refuse(&group, &bracket_load, NULL, WELDIC_NULL_POINTER);
}

static void weld_counts(void) {
  const int32_t counts[][2] = {
      {-1, 0}, {3, -1}, {INT32_MIN, INT32_MIN}, {100001, 0}, {INT32_MAX, INT32_MAX}};
  for (size_t i = 0; i < sizeof counts / sizeof *counts; ++i) {
    weldic_group group = channel;
    group.line_count = counts[i][0];
    group.arc_count = counts[i][1];
    both_refuse(&group, &bracket_load, NULL, WELDIC_BAD_COUNT);
  }
  const weldic_group empty = {NULL, NULL, 0, 0, 70, WELDIC_KIP_IN};
  both_refuse(&empty, &bracket_load, NULL, WELDIC_INVALID_INPUT);
}

static void batch_counts(void) {
  const double e = 8;
  weldic_solution s[3];
  weldic_elastic_solution el[3];
  weldic_bearing_solution b[3];
  const int64_t counts[] = {-1, 0, 2, INT64_MIN, INT64_MAX};
  for (size_t i = 0; i < sizeof counts / sizeof *counts; ++i) {
    const int64_t n = counts[i];
    const weldic_status bad = WELDIC_BAD_COUNT;
    REFUSED(weldic_solve_batch(&channel, n, &bracket_load, 1, NULL, s, NULL, 3), s[2], capacity,
            bad);
    REFUSED(weldic_solve_batch(&channel, 1, &bracket_load, n, NULL, s, NULL, 3), s[2], capacity,
            bad);
    REFUSED(weldic_elastic_batch(&channel, n, &bracket_load, 1, NULL, el, 3), el[2], x, bad);
    REFUSED(weldic_elastic_batch(&channel, 1, &bracket_load, n, NULL, el, 3), el[2], x, bad);
    REFUSED(weldic_bearing_batch(&plate, n, &e, 1, NULL, b, 3), b[2], capacity, bad);
    REFUSED(weldic_bearing_batch(&plate, 1, &e, n, NULL, b, 3), b[2], capacity, bad);
    if (n == 0 || n == 2) continue;
    weldic_gradient gradient = {NULL, NULL, 0, 0, {0}, {0}, {0}};
    CHECK(weldic_solve_batch(&channel, 1, &bracket_load, 1, NULL, s, &gradient, n) == bad);
    CHECK(weldic_elastic_batch(&channel, 1, &bracket_load, 1, NULL, el, n) == bad);
    CHECK(weldic_bearing_batch(&plate, 1, &e, 1, NULL, b, n) == bad);
  }
  CHECK(weldic_solve_batch(NULL, 0, NULL, 0, NULL, NULL, NULL, 0) == WELDIC_OK);
  CHECK(weldic_elastic_batch(NULL, 0, NULL, 0, NULL, NULL, 0) == WELDIC_OK);
  CHECK(weldic_bearing_batch(NULL, 0, NULL, 0, NULL, NULL, 0) == WELDIC_OK);
}

/* Each block is just as long as it claims, so the address sanitizer sees any read beyond it. */
static void struct_sizes(void) {
  for (uint32_t size = sizeof size; size <= 2 * sizeof(weldic_options); size += sizeof size) {
    if (size == sizeof(weldic_options)) continue;
    void* block = calloc(size, 1);
    CHECK(block != NULL);
    all_refuse(&channel, &plate, block, WELDIC_BAD_STRUCT_SIZE);
    CHECK(weldic_default_options(block, size) == WELDIC_BAD_STRUCT_SIZE);
    memcpy(block, &size, sizeof size);
    all_refuse(&channel, &plate, block, WELDIC_BAD_STRUCT_SIZE);
    free(block);
  }
}

/* The last two would be valid if they were cut down to one byte. */
static void unknown_constants(void) {
  const int32_t unknown[] = {-1, 4, 257, -255};
  for (size_t i = 0; i < sizeof unknown / sizeof *unknown; ++i) {
    weldic_group group = channel;
    weldic_joint joint = plate;
    weldic_load load = bracket_load;
    weldic_options options = usual_options();
    weldic_bearing_solution b;
    group.units = joint.units = load.origin = options.law = unknown[i];
    all_refuse(&group, &joint, NULL, WELDIC_INVALID_INPUT);
    all_refuse(&channel, &plate, &options, WELDIC_INVALID_INPUT);
    both_refuse(&channel, &load, NULL, WELDIC_INVALID_INPUT);
    int32_t* const fields[] = {&joint.kind, &options.block, &options.procedure, &options.reserved};
    for (size_t j = 0; j < sizeof fields / sizeof *fields; ++j) {
      joint = (weldic_joint){WELDIC_TEE, WELDIC_KIP_IN, 10, 0.5, 0.25, 36, 60, 6, 0.5, 0.25, 36, 6};
      options = usual_options();
      CHECK(weldic_bearing(&joint, 8, &options, &b) == WELDIC_OK);
      *fields[j] = unknown[i];
      REFUSED(weldic_bearing(&joint, 8, &options, &b), b, capacity, WELDIC_INVALID_INPUT);
    }
  }
}

static void bad_options(void) {
  weldic_options options = usual_options();
  weldic_solution solved;
  options.threads = -1;
  all_refuse(&channel, &plate, &options, WELDIC_BAD_COUNT);
  options = usual_options();
  options.tolerance = 0;
  REFUSED(weldic_solve(&channel, &bracket_load, &options, &solved, NULL), solved, capacity,
          WELDIC_INVALID_INPUT);
  CHECK(strstr(solved.message, "tolerance") != NULL);
}

static void bad_gradients(void) {
  weldic_line lines[3] = {{0, 0, 0, 0, 0}};
  weldic_gradient gradient = {NULL, NULL, 3, 0, {0}, {0}, {0}};
  weldic_solution s;
  REFUSED(weldic_solve(&channel, &bracket_load, NULL, &s, &gradient), s, capacity,
          WELDIC_NULL_POINTER);
  gradient.lines = lines;
  gradient.line_count = 2;
  REFUSED(weldic_solve(&channel, &bracket_load, NULL, &s, &gradient), s, capacity,
          WELDIC_BAD_COUNT);
  CHECK(isnan(gradient.force[0]) && lines[2].leg == 0);
  gradient.line_count = 3;
  REFUSED(weldic_solve(&channel, NULL, NULL, &s, &gradient), s, capacity, WELDIC_NULL_POINTER);
  CHECK(isnan(lines[2].leg));
}

static void bad_rows_spare_the_others(void) {
  weldic_group groups[4] = {channel, channel, channel, channel};
  const weldic_load twist = {{0, 0, 0}, {0, 1, 0}, {0, 0, 0}, WELDIC_FROM_CENTROID};
  const weldic_load loads[4] = {bracket_load, twist, bracket_load, bracket_load};
  weldic_solution s[4];
  weldic_fracture f;
  groups[1].line_count = 1;
  groups[2].lines = NULL;
  CHECK(weldic_solve_batch(groups, 4, loads, 4, NULL, s, NULL, 4) == WELDIC_CANNOT_RESIST);
  CHECK(s[0].status == WELDIC_OK && s[3].capacity == s[0].capacity);
  CHECK(s[1].status == WELDIC_CANNOT_RESIST && s[2].status == WELDIC_NULL_POINTER);
  REFUSED(weldic_find_fracture(&groups[1], &s[1], NULL, &f), f, x, WELDIC_INVALID_INPUT);
}

static void zero_load(void) {
  const weldic_load none = {{0, 0, 0}, {0, 0, 0}, {0, 0, 0}, WELDIC_FROM_CENTROID};
  weldic_solution s;
  weldic_fracture f;
  CHECK(weldic_solve(&channel, &none, NULL, &s, NULL) == WELDIC_OK);
  CHECK(isinf(s.load_factor) && isinf(s.capacity));
  REFUSED(weldic_find_fracture(&channel, &s, NULL, &f), f, x, WELDIC_INVALID_INPUT);
}

static void bad_element_arrays(void) {
  weldic_solution s;
  weldic_element_count n;
  weldic_element two[2];
  weldic_bearing_element pressed[2];
  CHECK(weldic_solve(&channel, &bracket_load, NULL, &s, NULL) == WELDIC_OK);
  NO_ELEMENTS(weldic_find_elements(&channel, &s, NULL, &n, two, 2), n, WELDIC_BAD_COUNT);
  CHECK(n.needed > 2 && two[0].weld == -1);
  NO_ELEMENTS(weldic_bearing_elements(&plate, 8, NULL, &n, pressed, 2), n, WELDIC_BAD_COUNT);
  CHECK(n.needed > 2 && pressed[0].weld == -1);
  NO_ELEMENTS(weldic_find_elements(&channel, &s, NULL, &n, two, -1), n, WELDIC_BAD_COUNT);
  NO_ELEMENTS(weldic_find_elements(&channel, &s, NULL, &n, NULL, 2), n, WELDIC_NULL_POINTER);
  NO_ELEMENTS(weldic_find_elements(&channel, NULL, NULL, &n, NULL, 0), n, WELDIC_NULL_POINTER);
  NO_ELEMENTS(weldic_bearing_elements(&plate, 8, NULL, &n, NULL, 2), n, WELDIC_NULL_POINTER);
  NO_ELEMENTS(weldic_bearing_elements(&plate, NAN, NULL, &n, NULL, 0), n, WELDIC_INVALID_INPUT);
  CHECK(weldic_find_elements(&channel, &s, NULL, NULL, two, 2) == WELDIC_NULL_POINTER);
  CHECK(weldic_bearing_elements(&plate, 8, NULL, NULL, pressed, 2) == WELDIC_NULL_POINTER);
  s.status = WELDIC_NOT_CONVERGED;
  NO_ELEMENTS(weldic_find_elements(&channel, &s, NULL, &n, NULL, 0), n, WELDIC_INVALID_INPUT);
}

static void curve_is_refused(const weldic_load* load, const double* fractions,
                             weldic_response_point* curve, int32_t points, weldic_status status) {
  weldic_response r;
  REFUSED(weldic_find_response(&channel, load, fractions, NULL, &r, curve, points), r,
          fracture.load_factor, status);
}

static void bad_curves(void) {
  const double fractions[] = {0.5, 1.5, 0.5, NAN, 0.5, -1};
  weldic_response_point curve[2];
  weldic_load misplaced = bracket_load;
  misplaced.origin = 2;
  for (int i = 0; i < 6; i += 2) {
    curve_is_refused(&bracket_load, fractions + i, curve, 2, WELDIC_INVALID_INPUT);
    CHECK(isnan(curve[0].load_factor));
  }
  curve_is_refused(&misplaced, fractions, curve, 1, WELDIC_INVALID_INPUT);
  curve_is_refused(NULL, fractions, curve, 1, WELDIC_NULL_POINTER);
  curve_is_refused(&bracket_load, NULL, curve, 1, WELDIC_NULL_POINTER);
  curve_is_refused(&bracket_load, fractions, NULL, 1, WELDIC_NULL_POINTER);
  curve_is_refused(&bracket_load, fractions, curve, -1, WELDIC_BAD_COUNT);
  CHECK(weldic_find_response(&channel, &bracket_load, NULL, NULL, NULL, NULL, 0) ==
        WELDIC_NULL_POINTER);
}

static void each_status_has_its_own_message(void) {
  const weldic_status statuses[] = {0, 1, 2, 3, 5, 10, 11, 12, 20, 21, 22, -7};
  for (size_t i = 0; i < sizeof statuses / sizeof *statuses; ++i) {
    for (size_t j = 0; j < i; ++j) {
      CHECK(strcmp(weldic_status_message(statuses[i]), weldic_status_message(statuses[j])) != 0);
    }
  }
}

int main(void) {
  null_pointers();
  weld_counts();
  batch_counts();
  struct_sizes();
  unknown_constants();
  bad_options();
  bad_gradients();
  bad_rows_spare_the_others();
  zero_load();
  bad_element_arrays();
  bad_curves();
  each_status_has_its_own_message();
  return 0;
}
