#include "ic/general/level.hpp"

namespace weldic {

const Levels& levels() {
  using enum Accuracy;
  static const Levels all{
      {{{2, 2, rough}, {2, 2, rough}, {4, 2, rough}}},
      {{2, 2, rough}, {{2, 1, 2}, {3, 2}}, 1, 1, 1},
      {{8, 3, fine}, {{2, 1, 0.2}, {4, 1, 2}, {6, 2, 20}, {10, 2}}, 3e-5, 1.5e-4, 5e-5},
      {{
          {{8, 3, exact}, {{16, 2}}, 3e-5, 1.5e-4, 5e-5},
          {{16, 3, exact}, {{24, 3}}, 3e-6, 1e-5, 1e-5},
      }},
      {{
          {{32, 4, exact}, {{48, 3}}, 2e-10, 2e-8, 1e-9},
          {{longest_side, 4, exact}, {{longest_arc_side, 4}}, 3e-11, 1e-11, 1e-10},
      }}};
  return all;
}

}  // namespace weldic
