/* AISC Design Example II.A-26 from C: its strength, its check and its leg, and then a batch. */
#include <stdio.h>
#include <weldic/weldic.h>

static int fail(const char* message) {
  fprintf(stderr, "%s\n", message);
  return 1;
}

int main(void) {
  /* x1, y1, x2, y2 and the leg: a channel 10 in deep and 5 in wide. */
  const weldic_line lines[] = {{0, 0, 0, 10, 0.375}, {0, 0, 5, 0, 0.375}, {0, 10, 5, 10, 0.375}};
  const weldic_group group = {.lines = lines, .line_count = 3, .fexx = 70, .units = WELDIC_KIP_IN};
  const weldic_load load = {.force = {0, -60, 0}, .point = {8.75, 0, 0}};
  const weldic_design design = {.size = sizeof design, .code = "aisc360-22-lrfd"};

  weldic_solution solution;
  weldic_verdict verdict;
  weldic_sizing sizing;
  if (weldic_solve(&group, &load, NULL, &solution, NULL)) return fail(solution.message);
  if (weldic_check(&group, &load, NULL, 0, &design, &verdict, NULL)) return fail(verdict.message);
  if (weldic_size(&group, &load, 1, NULL, 0, &design, &sizing)) return fail(sizing.message);

  printf("Example II.A-26: Rn = %.1f kips\n", solution.capacity);
  printf("It %s: utilization %.3f\n", verdict.passed ? "passes" : "fails", verdict.utilization);
  printf("The least leg is %.4f in\n", sizing.leg);
  for (int i = 0; i < verdict.not_checked.count; ++i) {
    printf("Not checked: %s\n", weldic_limit_name(verdict.not_checked.items[i]));
  }

  const weldic_load cases[] = {
      {.force = {25, -45, 0}, .point = {8.75, 0, 0}},
      {.force = {0, -60, 10}, .point = {8.75, 0, 2}},
  };
  weldic_verdict verdicts[2];
  const weldic_status status =
      weldic_check_batch(&group, 1, cases, 2, NULL, 0, &design, verdicts, NULL, 2);
  for (int i = 0; i < 2; ++i) {
    printf("Case %d: utilization %.3f %s\n", i + 1, verdicts[i].utilization, verdicts[i].message);
  }
  return status;
}
