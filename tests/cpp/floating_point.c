/* The host's rounding mode and traps change no result, and come back as they were. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for feenableexcept */
#include <fenv.h>
#include <float.h>

#include "check.h"

enum { STRENGTHS = 8 };

/* C has no portable way to trap. Elsewhere only the rounding mode is tested. */
#if defined(__GLIBC__)
static void set_traps(void) { feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW); }
static int traps(void) { return fegetexcept(); }
#elif defined(_WIN32)
static void set_traps(void) {
  unsigned control;
  CHECK(_controlfp_s(&control, 0, _EM_INVALID | _EM_ZERODIVIDE | _EM_OVERFLOW) == 0);
}
static int traps(void) {
  unsigned control;
  CHECK(_controlfp_s(&control, 0, 0) == 0);
  return (int)(~control & _MCW_EM);
}
#else
static void set_traps(void) {}
static int traps(void) { return 0; }
#endif

static void analyse(double strengths[STRENGTHS]) {
  const weldic_load no_number = {{NAN, 0, 0}, {0, 0, 0}, {0, 0, 0}, WELDIC_FROM_CENTROID};
  weldic_solution solved;
  weldic_elastic_solution elastic;
  weldic_bearing_solution bearing;
  CHECK(weldic_solve(&channel, &no_number, NULL, &solved, NULL) == WELDIC_INVALID_INPUT);
  CHECK(weldic_bearing(&plate, NAN, NULL, &bearing) == WELDIC_INVALID_INPUT);
  CHECK(weldic_solve(&channel, &bracket_load, NULL, &solved, NULL) == WELDIC_OK);
  CHECK(weldic_elastic(&channel, &bracket_load, NULL, &elastic) == WELDIC_OK);
  CHECK(weldic_bearing(&plate, 8, NULL, &bearing) == WELDIC_OK);
  strengths[0] = solved.capacity;
  strengths[1] = elastic.peak_stress;
  strengths[2] = bearing.capacity;

  weldic_response response;
  weldic_element_count n;
  weldic_bearing_element pressed[64];
  CHECK(weldic_find_response(&channel, &bracket_load, NULL, NULL, &response, NULL, 0) == WELDIC_OK);
  CHECK(weldic_find_elements(&channel, &solved, NULL, &n, NULL, 0) == WELDIC_OK);
  CHECK(weldic_bearing_elements(&plate, 8, NULL, &n, pressed, 64) == WELDIC_OK);
  strengths[3] = response.applied.fraction;
  strengths[4] = pressed[0].shear;

  weldic_verdict verdict;
  weldic_sizing sizing;
  weldic_limit_states* states;
  weldic_limit_state state;
  CHECK(weldic_check(&channel, &no_number, NULL, 0, &lrfd, &verdict, NULL) == WELDIC_INVALID_INPUT);
  CHECK(weldic_size(&channel, &no_number, 1, NULL, 0, &lrfd, &sizing) == WELDIC_INVALID_INPUT);
  CHECK(weldic_size(&channel, &bracket_load, 1, plate_on_flange, 2, &lrfd, &sizing) == WELDIC_OK);
  CHECK(weldic_explain(&channel, &bracket_load, plate_on_flange, 2, &lrfd, &verdict, &states) ==
        WELDIC_OK);
  CHECK(weldic_get_limit_state(states, 1, &state) == WELDIC_OK);
  weldic_free_limit_states(states);
  CHECK(weldic_check(&channel, &bracket_load, plate_on_flange, 2, &lrfd, &verdict, NULL) ==
        WELDIC_OK);
  strengths[5] = verdict.utilization;
  strengths[6] = sizing.required_leg;
  strengths[7] = state.utilization;
}

int main(void) {
  double disturbed[STRENGTHS];
  double usual[STRENGTHS];
  CHECK(fesetround(FE_UPWARD) == 0 && feclearexcept(FE_ALL_EXCEPT) == 0);
  set_traps();
  const int trapped = traps();
  analyse(disturbed);
  CHECK(fegetround() == FE_UPWARD && fetestexcept(FE_ALL_EXCEPT) == 0 && traps() == trapped);
  CHECK(fesetenv(FE_DFL_ENV) == 0);
  analyse(usual);
  for (int i = 0; i < STRENGTHS; ++i) CHECK(disturbed[i] == usual[i]);
  return 0;
}
