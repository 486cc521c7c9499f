// AISC Design Example II.A-26 from C++: its strength, its check and its leg, and the element that
// breaks first.
#include <array>
#include <cstdio>
#include <weldic/size.hpp>

static int fail(const char* message) {
  std::fprintf(stderr, "%s\n", message);
  return 1;
}

int main() {
  // x1, y1, x2, y2 and the leg: a channel 10 in deep and 5 in wide.
  const std::array<weldic::Line, 3> lines{
      {{0, 0, 0, 10, 0.375}, {0, 0, 5, 0, 0.375}, {0, 10, 5, 10, 0.375}}};
  const weldic::Group group{.lines = lines, .fexx = 70, .units = weldic::Units::kip_in};
  constexpr double force = 60;
  const weldic::Load load{.force = {0, -force, 0}, .point = {8.75, 0, 0}};
  const weldic::Design design{.code = "aisc360-22-lrfd"};

  weldic::Solver solver;
  solver.set_group(group);
  const weldic::Solution solution = solver.solve(load);
  if (solution.status != weldic::Status::ok) return fail(solution.message);
  const weldic::Verdict verdict = weldic::check(group, load, design);
  if (verdict.status != weldic::Status::ok) return fail(verdict.message);
  const weldic::Sizing sizing = weldic::size(group, load, design);
  if (sizing.status != weldic::Status::ok) return fail(sizing.message);

  std::printf("Example II.A-26: Rn = %.1f kips\n", solution.load_factor * force);
  std::printf("It %s: utilization %.3f\n", verdict.passed ? "passes" : "fails",
              verdict.utilization);
  std::printf("The least leg is %.4f in\n", sizing.leg);
  for (const weldic::Limit limit : verdict.not_checked.list()) {
    std::printf("Not checked: %s\n", weldic::name_of(limit));
  }

  const weldic::Element critical = solver.critical_element(solution.movement);
  std::printf("The weld breaks first at (%.1f, %.1f)\n", critical.x, critical.y);
}
