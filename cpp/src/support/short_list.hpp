// A list of a few items that needs no allocation.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>

namespace weldic {

// Throws std::out_of_range if it is given more than `Capacity` items.
template <class T, std::size_t Capacity>
class ShortList {
 public:
  void push_back(const T& item) {
    items_.at(size_) = item;
    ++size_;
  }

  void push_front(const T& item) {
    push_back(item);
    std::rotate(items_.data(), &items_[size_ - 1], items_.data() + size_);
  }

  void clear() { size_ = 0; }

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] const T* begin() const { return items_.data(); }
  [[nodiscard]] const T* end() const { return items_.data() + size_; }

 private:
  std::array<T, Capacity> items_{};
  std::size_t size_ = 0;
};

}  // namespace weldic
