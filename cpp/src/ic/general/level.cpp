#include "ic/general/level.hpp"

namespace weldic {

const Levels& levels() {
  static const Levels all{{{{2, 2}, {2, 2}, {4, 2}}},
                          {{
                              {{8, 3}, {16, 2}, 3e-5, 1.5e-4, 5e-5},
                              {{16, 3}, {24, 3}, 3e-6, 1e-5, 1e-5},
                          }},
                          {{
                              {{32, 4}, {48, 3}, 2e-10, 2e-8, 1e-9},
                              {{64, 4}, {96, 4}, 3e-11, 1e-11, 1e-10},
                          }}};
  return all;
}

}  // namespace weldic
