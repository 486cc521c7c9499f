/* With WELDIC_ISA set to a name that is unknown, the core throws. C must see a status. */
#include <string.h>

#include "check.h"

int main(void) {
  weldic_solution solved;
  weldic_bearing_solution bearing;
  weldic_verdict verdict;
  weldic_sizing sizing;
  CHECK(weldic_solve(&channel, &bracket_load, NULL, &solved, NULL) == WELDIC_BAD_INSTRUCTION_SET);
  CHECK(isnan(solved.capacity) && strstr(solved.message, "WELDIC_ISA") != NULL);
  CHECK(weldic_bearing(&plate, 8, NULL, &bearing) == WELDIC_BAD_INSTRUCTION_SET);
  REFUSED(weldic_check(&channel, &bracket_load, NULL, 0, &lrfd, &verdict, NULL), verdict,
          utilization, WELDIC_BAD_INSTRUCTION_SET);
  REFUSED(weldic_size(&channel, &bracket_load, 1, NULL, 0, &lrfd, &sizing), sizing, leg,
          WELDIC_BAD_INSTRUCTION_SET);
  CHECK(strcmp(weldic_instruction_set(), "") == 0);
  return 0;
}
