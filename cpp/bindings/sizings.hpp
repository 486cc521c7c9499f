// What the searches for a leg, a length and a layout share: sets of load combinations, and what
// became of each.
#pragma once

#include <atomic>
#include <mutex>

#include "outputs.hpp"
#include "problem.hpp"
#include "weldic/size.hpp"

namespace weldic::bindings {

// The rows of a batch, in sets that run along an axis. With no axis, each row is a set.
struct Sets {
  // Every input must have been added.
  Sets(Inputs& inputs, std::optional<int> axis) {
    if (axis) inputs.move_to_end(*axis);
    shape = inputs.shape();
    if (axis) {
      size = static_cast<std::size_t>(shape.back());
      shape.pop_back();
    }
    if (size == 0) throw std::length_error("a set needs a load combination");
    count = inputs.rows() / size;
  }

  // How many to queue at once, to fill the solver's lanes.
  [[nodiscard]] std::size_t at_once() const { return (Solver::full_queue + size - 1) / size; }

  Dimensions shape;
  std::size_t count = 0, size = 1;
};

// The fields of a weldic._design.outcomes.Outcomes.
class OutcomeArrays {
 public:
  explicit OutcomeArrays(const Dimensions& shape)
      : statuses_(shape),
        combinations_(shape),
        unchecked_(shape),
        reasons_(shape),
        demands_(shape),
        available_(shape) {}

  template <class AnySizing>
  void write(const AnySizing& sizing, std::size_t set) {
    const Obstacle& obstacle = sizing.obstacle;
    statuses_[set] = static_cast<std::uint8_t>(sizing.status);
    combinations_[set] = static_cast<py::ssize_t>(sizing.combination);
    unchecked_[set] = sizing.not_checked.bits();
    reasons_[set] = obstacle.kind == Obstacle::Kind::none ? std::int16_t{-1} : number_of(obstacle);
    demands_[set] = obstacle.demand;
    available_[set] = obstacle.available;
    if (sizing.status != Status::ok) any_failed_.store(true, std::memory_order_relaxed);
  }

  [[nodiscard]] py::tuple arrays() const {
    py::object failures = py::none();
    if (any_failed_) {
      failures = py::make_tuple(statuses_.value(), known_, reasons_.value(), demands_.value(),
                                available_.value());
    }
    return py::make_tuple(combinations_.value(), unchecked_.value(), failures);
  }

 private:
  // The kind, the limit state's name and its clause.
  using Reason = std::tuple<int, const char*, const char*>;

  std::int16_t number_of(const Obstacle& obstacle) {
    const Reason reason{static_cast<int>(obstacle.kind), name_of(obstacle.limit), obstacle.clause};
    const std::scoped_lock lock(mutex_);
    auto found = std::find(known_.begin(), known_.end(), reason);
    if (found == known_.end()) found = known_.insert(found, reason);
    return static_cast<std::int16_t>(found - known_.begin());
  }

  Column<std::uint8_t> statuses_;
  Column<py::ssize_t> combinations_;
  Column<std::uint64_t> unchecked_;
  Column<std::int16_t> reasons_;
  Column<double> demands_, available_;
  std::atomic<bool> any_failed_{false};
  std::mutex mutex_;
  std::vector<Reason> known_;
};

}  // namespace weldic::bindings
