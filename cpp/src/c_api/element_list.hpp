// The caller's array for the elements of a group or of a bearing joint.
#pragma once

#include <vector>

#include "c_api/call.hpp"

namespace weldic::c_api {

template <>
inline weldic_element_count failed(Fault fault) {
  return {fault.message, fault.status, 0, 0};
}

template <class Item>
class ElementList {
 public:
  // Blanks the array at once, so that whatever fails it keeps nothing from an earlier call.
  ElementList(Item* items, std::int32_t room, const Item& blank) : items_(items), room_(room) {
    if (!check()) std::fill_n(items, room, blank);
  }

  [[nodiscard]] Fault check() const { return check_array(items_, room_); }

  template <class Found>
  weldic_element_count fill(const std::vector<Found>& found, Item (*to_c)(const Found&)) const {
    const auto needed = static_cast<std::int32_t>(found.size());
    if (items_ == nullptr) return {"", WELDIC_OK, 0, needed};
    if (room_ < needed) {
      return {"the array has too little room for the elements", WELDIC_BAD_COUNT, 0, needed};
    }
    std::transform(found.begin(), found.end(), items_, to_c);
    return {"", WELDIC_OK, needed, needed};
  }

 private:
  Item* items_;
  std::int32_t room_;
};

}  // namespace weldic::c_api
