/* A mistake in a check or a sizing gets a status and a message, and never reads as a pass. */
#include "check.h"

/* The arguments of a single call. */
typedef struct {
  const weldic_group* group;
  const weldic_load* load;
  const weldic_part* parts;
  int32_t part_count;
  const weldic_design* design;
} call;

/* The message of each function has `word` in it. */
static void all_refuse(call c, weldic_status status, const char* word) {
  weldic_verdict v = {.passed = 1, .governing = 1};
  weldic_sizing s = {.found = 1, .required_leg = 1};
  /* It fits the group, or it would be refused whatever else was wrong. */
  weldic_line by_line[3];
  weldic_gradient gradient = {.lines = by_line, .line_count = c.group ? c.group->line_count : 0};
  weldic_limit_states* states = (weldic_limit_states*)&v;
  REFUSED(weldic_check(c.group, c.load, c.parts, c.part_count, c.design, &v, NULL), v, utilization,
          status);
  CHECK(!v.passed && !v.governing && isnan(v.available) && strstr(v.message, word) != NULL);
  CHECK(weldic_check(c.group, c.load, c.parts, c.part_count, c.design, &v, &gradient) == status);
  CHECK(isnan(gradient.force[0]) && strstr(v.message, word) != NULL);
  v.passed = 1;
  REFUSED(weldic_explain(c.group, c.load, c.parts, c.part_count, c.design, &v, &states), v,
          utilization, status);
  CHECK(!v.passed && states == NULL && strstr(v.message, word) != NULL);
  REFUSED(weldic_size(c.group, c.load, 1, c.parts, c.part_count, c.design, &s), s, leg, status);
  CHECK(!s.found && isnan(s.required_leg) && strstr(s.message, word) != NULL);
}

static void design_is_refused(weldic_design design, weldic_status status, const char* word) {
  all_refuse((call){&channel, &bracket_load, plate_on_flange, 2, &design}, status, word);
}

static void part_is_refused(weldic_part part, weldic_status status, const char* word) {
  const weldic_part parts[2] = {plate_on_flange[0], part};
  all_refuse((call){&channel, &bracket_load, parts, 2, &lrfd}, status, word);
}

static void null_pointers(void) {
  const weldic_status null = WELDIC_NULL_POINTER;
  weldic_verdict v;
  weldic_limit_states* states = (weldic_limit_states*)&v;
  all_refuse((call){NULL, &bracket_load, NULL, 0, &lrfd}, null, "null");
  all_refuse((call){&channel, NULL, NULL, 0, &lrfd}, null, "null");
  all_refuse((call){&channel, &bracket_load, NULL, 1, &lrfd}, null, "null");
  all_refuse((call){&channel, &bracket_load, NULL, 0, NULL}, null, "design");
  design_is_refused((weldic_design){.size = sizeof(weldic_design)}, null, "code");
  CHECK(weldic_check(&channel, &bracket_load, NULL, 0, &lrfd, NULL, NULL) == null);
  CHECK(weldic_size(&channel, &bracket_load, 1, NULL, 0, &lrfd, NULL) == null);
  CHECK(weldic_explain(&channel, &bracket_load, NULL, 0, &lrfd, NULL, &states) == null);
  CHECK(states == NULL);
  REFUSED(weldic_explain(&channel, &bracket_load, NULL, 0, &lrfd, &v, NULL), v, utilization, null);
}

static void bad_groups_and_loads(void) {
  weldic_group group = channel;
  weldic_load load = bracket_load;
  const call c = {&group, &load, NULL, 0, &lrfd};
  group.line_count = -1;
  all_refuse(c, WELDIC_BAD_COUNT, "count");
  group = channel;
  group.units = 0;
  all_refuse(c, WELDIC_INVALID_INPUT, "units");
  group = channel;
  load.origin = 2;
  all_refuse(c, WELDIC_INVALID_INPUT, "origin");
  load = (weldic_load){.force = {NAN}};
  all_refuse(c, WELDIC_INVALID_INPUT, "finite");
  load = (weldic_load){.moment = {0, 1, 0}};
  group.line_count = 1;
  all_refuse(c, WELDIC_CANNOT_RESIST, "one line");
}

/* Each block is just as long as it claims, so the address sanitizer sees any read beyond it. */
static void design_sizes(void) {
  design_is_refused((weldic_design){.code = lrfd.code}, WELDIC_BAD_STRUCT_SIZE, "size");
  for (uint32_t size = sizeof size; size <= 2 * sizeof(weldic_design); size += sizeof size) {
    if (size == sizeof(weldic_design)) continue;
    void* block = calloc(size, 1);
    CHECK(block != NULL);
    memcpy(block, &size, sizeof size);
    all_refuse((call){&channel, &bracket_load, NULL, 0, block}, WELDIC_BAD_STRUCT_SIZE, "size");
    free(block);
  }
}

static void bad_designs(void) {
  const char* const codes[] = {"", "aisc360-22", "aisc360-22-lrfd "};
  const double tolerances[] = {NAN, -1e-4, 1e-11, 0.1};
  weldic_design design = lrfd;
  for (size_t i = 0; i < COUNT(codes); ++i) {
    design.code = codes[i];
    design_is_refused(design, WELDIC_INVALID_INPUT, "code");
  }
  design.code = "en1993-1-8";
  design_is_refused(design, WELDIC_INVALID_INPUT, "grade");
  design.method = WELDIC_IC_METHOD;
  design_is_refused(design, WELDIC_INVALID_INPUT, "instantaneous centre");
  design = lrfd;
  for (size_t i = 0; i < COUNT(tolerances); ++i) {
    design.tolerance = tolerances[i];
    design_is_refused(design, WELDIC_INVALID_INPUT, "tolerance");
  }
  design = lrfd;
  design.threads = -1;
  design_is_refused(design, WELDIC_BAD_COUNT, "threads");
}

/* The last two would be valid if they were cut down to one byte. */
static void unknown_constants(void) {
  const int32_t unknown[] = {-1, 6, 257, -255};
  weldic_design design;
  int32_t* const fields[] = {&design.method, &design.directional, &design.end_loaded,
                             &design.reserved, &design.deduct_ends};
  const char* const words[] = {"method", "directional", "end_loaded", "reserved", "deduct_ends"};
  for (size_t i = 0; i < COUNT(unknown); ++i) {
    for (size_t j = 0; j < COUNT(fields); ++j) {
      design = lrfd;
      *fields[j] = unknown[i];
      design_is_refused(design, WELDIC_INVALID_INPUT, words[j]);
    }
    part_is_refused((weldic_part){.joint = unknown[i]}, WELDIC_INVALID_INPUT, "joint");
    part_is_refused((weldic_part){.grade = unknown[i]}, WELDIC_INVALID_INPUT, "grade");
  }
  CHECK(same_text(weldic_limit_name(-1), "") && same_text(weldic_limit_name(257), ""));
  CHECK(same_text(weldic_code_name(-1), "") && same_text(weldic_code_name(INT32_MAX), ""));
}

static void bad_parts(void) {
  const weldic_status invalid = WELDIC_INVALID_INPUT;
  const weldic_part three[3] = {plate_on_flange[0], plate_on_flange[1], plate_on_flange[1]};
  all_refuse((call){&channel, &bracket_load, three, 3, &lrfd}, WELDIC_BAD_COUNT, "parts");
  all_refuse((call){&channel, &bracket_load, three, -1, &lrfd}, WELDIC_BAD_COUNT, "parts");
  const double values[] = {NAN, INFINITY, -1};
  for (size_t i = 0; i < COUNT(values); ++i) {
    const double by_weld[3] = {0.5, 0.5, values[i]};
    part_is_refused((weldic_part){.thickness = values[i]}, invalid, "thickness");
    part_is_refused((weldic_part){.yield_stress = values[i]}, invalid, "stresses");
    part_is_refused((weldic_part){.tensile_strength = values[i]}, invalid, "stresses");
    part_is_refused((weldic_part){.correlation_factor = values[i]}, invalid, "correlation");
    part_is_refused((weldic_part){.thickness_by_weld = by_weld, .thickness_count = 3}, invalid,
                    "thickness");
  }
  part_is_refused((weldic_part){.fillets = -2}, invalid, "fillets");

  const double by_weld[3] = {0.5, 0.5, 0.5};
  const int32_t counts[] = {-1, 0, 2, 4, INT32_MAX};
  weldic_part part = {.thickness_by_weld = by_weld};
  for (size_t i = 0; i < COUNT(counts); ++i) {
    part.thickness_count = counts[i];
    part_is_refused(part, WELDIC_BAD_COUNT, "thickness_count");
  }
  part.thickness_count = 3;
  part.thickness = 0.5;
  part_is_refused(part, invalid, "one thickness");
  part_is_refused((weldic_part){.thickness_count = 3}, WELDIC_NULL_POINTER, "null");
}

static void batch_counts(void) {
  const weldic_status bad = WELDIC_BAD_COUNT;
  const weldic_group* g = &channel;
  const weldic_load* load = &bracket_load;
  const weldic_parts parts = {plate_on_flange, 2};
  const weldic_combinations one = {load, 1};
  weldic_verdict v[3];
  weldic_sizing s[3];
  const int64_t counts[] = {-1, 0, 2, INT64_MIN, INT64_MAX};
  for (size_t i = 0; i < COUNT(counts); ++i) {
    const int64_t n = counts[i];
    REFUSED(weldic_check_batch(g, n, load, 1, &parts, 1, &lrfd, v, NULL, 3), v[2], available, bad);
    REFUSED(weldic_check_batch(g, 1, load, n, &parts, 1, &lrfd, v, NULL, 3), v[2], available, bad);
    REFUSED(weldic_check_batch(g, 1, load, 1, &parts, n, &lrfd, v, NULL, 3), v[2], available, bad);
    REFUSED(weldic_size_batch(g, n, &one, 1, &parts, 1, &lrfd, s, 3), s[2], leg, bad);
    REFUSED(weldic_size_batch(g, 1, &one, n, &parts, 1, &lrfd, s, 3), s[2], leg, bad);
    REFUSED(weldic_size_batch(g, 1, &one, 1, &parts, n, &lrfd, s, 3), s[2], leg, bad);
    if (n == 0 || n == 2) continue;
    CHECK(weldic_check_batch(g, 1, load, 1, NULL, 0, &lrfd, v, NULL, n) == bad);
    CHECK(weldic_size_batch(g, 1, &one, 1, NULL, 0, &lrfd, s, n) == bad);
  }
  REFUSED(weldic_check_batch(g, 1, load, 1, NULL, 1, &lrfd, v, NULL, 3), v[2], available,
          WELDIC_NULL_POINTER);
  REFUSED(weldic_size(g, load, 0, NULL, 0, &lrfd, s), s[0], leg, bad);
  REFUSED(weldic_size(g, load, -1, NULL, 0, &lrfd, s), s[0], leg, bad);
  CHECK(weldic_check_batch(NULL, 0, NULL, 0, NULL, 0, &lrfd, NULL, NULL, 0) == WELDIC_OK);
  CHECK(weldic_size_batch(NULL, 0, NULL, 0, NULL, 0, &lrfd, NULL, 0) == WELDIC_OK);
}

static void bad_rows_spare_the_others(void) {
  const weldic_part no_number = {.thickness = NAN};
  const weldic_parts parts[4] = {{NULL, 0}, {&no_number, 1}, {NULL, 3}, {NULL, 0}};
  weldic_line lines[4][3];
  weldic_gradient gradients[4];
  weldic_verdict v[4];
  for (int i = 0; i < 4; ++i) gradients[i] = (weldic_gradient){.lines = lines[i], .line_count = 3};
  CHECK(weldic_check_batch(&channel, 1, &bracket_load, 1, parts, 4, &lrfd, v, gradients, 4) ==
        WELDIC_INVALID_INPUT);
  CHECK(v[0].passed && v[2].status == WELDIC_BAD_COUNT && v[3].utilization == v[0].utilization);
  CHECK(isnan(lines[1][0].leg) && isnan(lines[2][0].leg) && lines[3][0].leg == lines[0][0].leg);
  gradients[0].line_count = 2;
  REFUSED(weldic_check(&channel, &bracket_load, NULL, 0, &lrfd, v, gradients), v[0], utilization,
          WELDIC_BAD_COUNT);

  const weldic_load loads[2] = {bracket_load, {.force = {NAN}}};
  const weldic_combinations rows[4] = {{loads, 1}, {loads, 2}, {NULL, 1}, {loads, 1}};
  weldic_sizing s[4];
  CHECK(weldic_size_batch(&channel, 1, rows, 4, NULL, 0, &lrfd, s, 4) == WELDIC_INVALID_INPUT);
  CHECK(s[0].found && s[2].status == WELDIC_NULL_POINTER && s[3].leg == s[0].leg);
  CHECK(!s[1].found && s[1].combination == 1 && s[2].combination == -1);
}

static void bad_handles(void) {
  weldic_verdict v;
  weldic_limit_states* states;
  weldic_limit_state s;
  CHECK(weldic_explain(&channel, &bracket_load, NULL, 0, &lrfd, &v, &states) == WELDIC_OK);
  const int32_t count = weldic_limit_state_count(states);
  const int32_t indices[] = {-1, count, INT32_MIN, INT32_MAX};
  CHECK(weldic_get_limit_state(states, count - 1, &s) == WELDIC_OK);
  for (size_t i = 0; i < COUNT(indices); ++i) {
    CHECK(weldic_get_limit_state(states, 0, &s) == WELDIC_OK && s.checked);
    REFUSED(weldic_get_limit_state(states, indices[i], &s), s, utilization, WELDIC_BAD_COUNT);
    CHECK(!s.checked && s.term_count == 0 && same_text(s.formula, ""));
  }
  CHECK(weldic_get_limit_state(states, 0, NULL) == WELDIC_NULL_POINTER);
  weldic_free_limit_states(states);

  REFUSED(weldic_get_limit_state(NULL, 0, &s), s, utilization, WELDIC_NULL_POINTER);
  CHECK(weldic_limit_state_count(NULL) == 0);
  weldic_free_limit_states(NULL);
}

int main(void) {
  null_pointers();
  bad_groups_and_loads();
  design_sizes();
  bad_designs();
  unknown_constants();
  bad_parts();
  batch_counts();
  bad_rows_spare_the_others();
  bad_handles();
  return 0;
}
