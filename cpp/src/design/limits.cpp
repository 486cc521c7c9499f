#include "design/limits.hpp"

namespace weldic {

const char* name_of(Limit limit) {
  const auto index = static_cast<std::size_t>(limit);
  return index < design::limit_count ? design::limit_table[index].name : "";
}

std::vector<Limit> Limits::list() const {
  std::vector<Limit> limits;
  for (std::size_t i = 1; i < design::limit_count; ++i) {
    if (const auto limit = static_cast<Limit>(i); contains(limit)) limits.push_back(limit);
  }
  return limits;
}

}  // namespace weldic
