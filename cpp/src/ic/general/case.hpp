// One load on one group, and where its answers go.
#pragma once

#include "geometry/placed_load.hpp"
#include "ic/general/prepared_group.hpp"

namespace weldic {

struct Case {
  PreparedGroup* group;
  const Load* load;
  Solution* solution;
  Gradient* gradient;  // may be null
};

}  // namespace weldic
