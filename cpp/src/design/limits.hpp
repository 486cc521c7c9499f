// What the core knows of each limit state beside its name.
#pragma once

#include "weldic/design.hpp"

namespace weldic::design {

// Which of a code's three sets of clauses a limit state belongs to. A detailing limit counts
// towards the utilization only once it is broken.
enum class Topic : std::uint8_t { weld_metal, base_metal, detailing };

struct LimitEntry {
  const char* name;
  Topic topic;
};

// In the order of Limit's values.
inline constexpr LimitEntry limit_table[]{
    {"", Topic::weld_metal},
    {"weld metal", Topic::weld_metal},
    {"weld normal stress", Topic::weld_metal},
    {"base metal", Topic::base_metal},
    {"part 1 shear yield", Topic::base_metal},
    {"part 1 shear rupture", Topic::base_metal},
    {"part 1 tension yield", Topic::base_metal},
    {"part 1 tension rupture", Topic::base_metal},
    {"part 2 shear yield", Topic::base_metal},
    {"part 2 shear rupture", Topic::base_metal},
    {"part 2 tension yield", Topic::base_metal},
    {"part 2 tension rupture", Topic::base_metal},
    {"part 2", Topic::base_metal},
    {"matching weld metal", Topic::base_metal},
    {"least leg", Topic::detailing},
    {"greatest leg", Topic::detailing},
    {"greatest leg, other part", Topic::detailing},
    {"least length", Topic::detailing},
    {"short and long welds", Topic::detailing},
    {"long end-loaded weld", Topic::detailing},
};

inline constexpr std::size_t limit_count = std::size(limit_table);
static_assert(limit_count <= 64, "Limits holds one bit for each");

constexpr Topic topic_of(Limit limit) { return limit_table[static_cast<std::size_t>(limit)].topic; }

inline Limits of_topic(Limits limits, Topic topic) {
  Limits kept;
  for (std::size_t i = 0; i < limit_count; ++i) {
    const auto limit = static_cast<Limit>(i);
    if (topic_of(limit) == topic && limits.contains(limit)) kept.insert(limit);
  }
  return kept;
}

}  // namespace weldic::design
