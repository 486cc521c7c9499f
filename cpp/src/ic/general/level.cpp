#include "ic/general/level.hpp"

namespace weldic {

const Levels& levels() {
  using enum Accuracy;
  // clang-format off
  static const Levels all{
      {{{2, 2, rough}, {2, 2, rough}, {4, 2, rough}}},
      {{2, 2, rough}, {{{2, 1, 2}, {3, 2}}, 0}, 1, 1, 1},
      {{
          {{8, 3, exact}, {{{2, 1, 0.2}, {4, 1, 2}, {6, 2, 12}, {12, 2}}, 1}, 3e-5, 1.5e-4, 5e-5},
          {{16, 3, exact}, {{{24, 3}}, 2}, 3e-6, 1e-5, 1e-5},
      }},
      {{
          {{32, 4, exact}, {{{48, 3}}, 5}, 2e-10, 2e-8, 1e-9},
          {{longest_side, 4, exact}, {{{longest_arc_side, 4}}, 5}, 3e-11, 1e-11, 1e-10},
      }}};
  // clang-format on
  return all;
}

}  // namespace weldic
