/* The C API against published values and closed forms. */
#include <string.h>

#include "check.h"

static void in_plane(void) {
  weldic_solution solution;
  CHECK(weldic_solve(&channel, &bracket_load, NULL, &solution, NULL) == WELDIC_OK);
  CHECK(solution.status == WELDIC_OK && strcmp(solution.message, "") == 0);
  /* The example interpolates C = 1.88; a separate implementation converges to 1.87186. */
  CHECK_NEAR(solution.capacity, 1.87186 * 6 * 10, 1e-4);
  CHECK_NEAR(solution.load_factor, 1.87186, 1e-4);

  weldic_load from_corner = bracket_load;
  from_corner.origin = WELDIC_FROM_ORIGIN;
  from_corner.point[0] = 10;
  CHECK(weldic_solve(&channel, &from_corner, NULL, &solution, NULL) == WELDIC_OK);
  CHECK_NEAR(solution.load_factor, 1.87186, 1e-4);
}

static void six_components(void) {
  /* AISC Manual, Table 8-4: C = 3.09 for k = 0 and a = 0.3, which is bending out of the plane. */
  const weldic_line lines[2] = {{0, 0, 0, 1, 0.0625}, {0.5, 0, 0.5, 1, 0.0625}};
  const weldic_group pair = {lines, NULL, 2, 0, 70, WELDIC_KIP_IN};
  const weldic_load load = {{0, -1, 0}, {0, 0, 0}, {0, 0, 0.3}, WELDIC_FROM_CENTROID};
  weldic_solution solution;
  CHECK(weldic_solve(&pair, &load, NULL, &solution, NULL) == WELDIC_OK);
  CHECK_NEAR(solution.capacity, 3.09, 0.01);
}

/* Every element of a twisted ring moves along the weld, and reaches Δu = 0.17 w together. */
static const weldic_arc circle = {30, -20, 100, 0, 360, 8};
static const weldic_group ring = {NULL, &circle, 0, 1, 490, WELDIC_KN_MM};
static const weldic_load twist = {{0, 0, 0}, {0, 0, 5000}, {0, 0, 0}, WELDIC_FROM_CENTROID};

/* Per unit length, at a fraction of Δu. */
static double ring_force(double fraction) {
  const double p = fraction * 0.17 / (0.209 * pow(2, -0.32));
  return 0.6 * 0.490 * circle.leg * sqrt(0.5) * pow(p * (1.9 - 0.9 * p), 0.3);
}

static double ring_load_factor(double fraction) {
  return ring_force(fraction) * 2 * acos(-1) * circle.radius * circle.radius / twist.moment[2];
}

static void twisted_ring(void) {
  const double radius = circle.radius;
  const double leg = circle.leg;
  const double force = ring_force(1);
  weldic_solution solution;
  weldic_fracture fracture;
  CHECK(weldic_solve(&ring, &twist, NULL, &solution, NULL) == WELDIC_OK);
  CHECK_NEAR(solution.capacity, force * 2 * acos(-1) * radius * radius, 1e-4);
  CHECK(weldic_find_fracture(&ring, &solution, NULL, &fracture) == WELDIC_OK);
  CHECK(fracture.weld == 0 && fracture.angle < 0.01);
  CHECK_NEAR(fracture.deformation, 0.17 * leg, 1e-4);
  CHECK_NEAR(hypot(fracture.force[0], fracture.force[1]), force, 1e-4);
  CHECK_NEAR(hypot(fracture.x - 30, fracture.y + 20), radius, 1e-9);
  CHECK(hypot(fracture.centroid[0] - 30, fracture.centroid[1] + 20) < 1e-9);
  CHECK(hypot(fracture.centre[0] - 30, fracture.centre[1] + 20) < 1e-2);
}

static void response_of_the_ring(void) {
  const double fractions[3] = {0, 0.25, 1};
  weldic_response_point curve[3];
  weldic_response response;
  CHECK(weldic_find_response(&ring, &twist, fractions, NULL, &response, curve, 3) == WELDIC_OK);
  for (int i = 0; i < 3; ++i) {
    CHECK(curve[i].fraction == fractions[i]);
    CHECK_NEAR(curve[i].load_factor, ring_load_factor(fractions[i]), 1e-4);
    CHECK_NEAR(curve[i].rotation[2], fractions[i] * 0.17 * circle.leg / circle.radius, 1e-4);
  }
  CHECK_NEAR(ring_load_factor(response.applied.fraction), 1.0, 2e-4);
  /* The law would peak at p = 1.9 / 1.8, which lies beyond fracture. */
  CHECK(response.peak.fraction == 1 && response.fracture.fraction == 1);
  CHECK(weldic_find_response(&ring, &twist, NULL, NULL, &response, NULL, 0) == WELDIC_OK);
  CHECK_NEAR(response.peak.load_factor, ring_load_factor(1), 1e-4);
}

/* They add up to the channel's length, and to the load at the nominal strength. */
static void elements(void) {
  weldic_solution solution;
  weldic_element_count n;
  CHECK(weldic_solve(&channel, &bracket_load, NULL, &solution, NULL) == WELDIC_OK);
  CHECK(weldic_find_elements(&channel, &solution, NULL, &n, NULL, 0) == WELDIC_OK && n.count == 0);
  const int32_t needed = n.needed;
  weldic_element* all = malloc(sizeof *all * (size_t)(needed + 1));
  CHECK(weldic_find_elements(&channel, &solution, NULL, &n, all, needed + 1) == WELDIC_OK);
  CHECK(n.count == needed && all[needed - 1].weld == 2 && all[needed].weld == -1);
  double length = 0, force = 0, moment = 0;
  for (const weldic_element* e = all; e < all + n.count; ++e) {
    length += e->length;
    force += e->length * e->force[1];
    moment += e->length * (e->x * e->force[1] - e->y * e->force[0]);
  }
  free(all);
  CHECK_NEAR(length, 20.0, 1e-6);
  CHECK_NEAR(force, -60 * 1.87186, 1e-3);
  CHECK_NEAR(moment, -60 * 1.87186 * 10, 1e-3);
}

/* With this law the strength goes with the legs and inversely with the load, so by Euler's theorem
 * each set of derivatives times its inputs adds up to the load factor. */
static void gradient(void) {
  weldic_line lines[3];
  weldic_gradient derivatives = {lines, NULL, 3, 0, {0}, {0}, {0}};
  weldic_solution solution;
  CHECK(weldic_solve(&channel, &bracket_load, NULL, &solution, &derivatives) == WELDIC_OK);
  CHECK_NEAR(0.375 * (lines[0].leg + lines[1].leg + lines[2].leg), 1.87186, 1e-3);
  CHECK_NEAR(-60 * derivatives.force[1], -1.87186, 1e-3);
  CHECK_NEAR(derivatives.point[0], -60 * derivatives.moment[2], 1e-12);
}

/* The group of AISC Design Example II.A-27: J = 385.42 in³ about a centroid 1.25 in from the web.
 */
static void elastic(void) {
  const double polar =
      1000.0 / 12 + 2 * 5 * 25 + 10 * 1.25 * 1.25 + 2 * (125.0 / 12 + 5 * 1.25 * 1.25);
  const double peak = 60 * hypot(8.75 * 5 / polar, 1.0 / 20 + 8.75 * 3.75 / polar);
  weldic_elastic_solution solution;
  CHECK(weldic_elastic(&channel, &bracket_load, NULL, &solution) == WELDIC_OK);
  CHECK_NEAR(solution.peak_force, peak, 1e-12);
  CHECK_NEAR(solution.peak_stress, peak / (0.375 * sqrt(0.5)), 1e-12);
  CHECK_NEAR(solution.x, 5.0, 1e-12);
}

/* The row for L = 10 in of Dawe and Kulak's Appendix C, which their program gave within 1%. */
static void bearing(void) {
  const double eccentricities[4] = {4, 8, 12, 16};
  const double printed[4] = {158.05, 81.99, 54.81, 41.10};
  weldic_options options = usual_options();
  options.procedure = WELDIC_LISTING_1972;
  weldic_bearing_solution solutions[4];
  CHECK(weldic_bearing_batch(&plate, 1, eccentricities, 4, &options, solutions, 4) == WELDIC_OK);
  for (int i = 0; i < 4; ++i) CHECK_NEAR(solutions[i].capacity, printed[i], 0.01);

  weldic_bearing_element all[64];
  weldic_element_count n;
  double length = 0, shear = 0;
  CHECK(weldic_bearing_elements(&plate, 8, &options, &n, all, 64) == WELDIC_OK);
  for (int i = 0; i < n.count; ++i) {
    CHECK(all[i].weld == WELDIC_WEB);
    length += all[i].length;
    shear += all[i].length * all[i].shear;
  }
  CHECK_NEAR(length, 20.0, 1e-12);
  CHECK_NEAR(shear, printed[1], 0.01);
}

static void versions(void) {
  CHECK(strcmp(weldic_version(), WELDIC_VERSION) == 0);
  CHECK(weldic_abi_version() == WELDIC_ABI_VERSION);
}

int main(void) {
  if (!has_instruction_set()) return SKIPPED;
  in_plane();
  six_components();
  twisted_ring();
  response_of_the_ring();
  elements();
  gradient();
  elastic();
  bearing();
  versions();
  return 0;
}
