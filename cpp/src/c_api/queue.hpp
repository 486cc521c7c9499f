// Takes the rows of a batch through a Solver's or a Checker's queue, which fills the vector lanes.
#pragma once

#include <memory>

#include "c_api/gradients.hpp"
#include "c_api/inputs.hpp"

namespace weldic::c_api {

// One thread's share. A Task holds the `groups` and `loads`, and names the C++ Engine and its
// Answer. It checks a row's group, prepares the engine for it, has the queue answered, and turns
// each answer into a C result.
template <class Task, class Result>
class QueueWorker {
 public:
  using Engine = typename Task::Engine;

  QueueWorker(const Task& task, Engine engine, Result* results, weldic_gradient* gradients)
      : task_(task), feeder_(std::move(engine)), results_(results), c_gradients_(gradients) {}

  void run(std::size_t begin, std::size_t end) {
    for (std::size_t i = begin; i < end; ++i) {
      if (const Fault fault = check_row(i)) {
        results_[i] = failed<Result>(fault);
      } else {
        enqueue(i);
      }
      if (queued_.size() == Solver::full_queue || i + 1 == end) answer_queued();
    }
  }

 private:
  [[nodiscard]] Fault check_row(std::size_t i) const {
    if (const Fault fault = task_.check_group(i)) return fault;
    if (const Fault fault = check(task_.loads[i])) return fault;
    return c_gradients_ == nullptr ? Fault{} : check_fit(c_gradients_[i], task_.groups[i]);
  }

  void enqueue(std::size_t i) {
    task_.prepare(feeder_, i).enqueue(to_load(task_.loads[i]));
    if (c_gradients_ != nullptr) {
      auto& [lines, arcs] = derivatives_[queued_.size()];
      lines.resize(static_cast<std::size_t>(task_.groups[i].line_count));
      arcs.resize(static_cast<std::size_t>(task_.groups[i].arc_count));
      gradients_.push_back({lines, arcs});
    }
    queued_.push_back(i);
  }

  void answer_queued() {
    answers_.resize(queued_.size());
    Task::answer(feeder_.solver(), answers_, gradients_);
    for (std::size_t k = 0; k < queued_.size(); ++k) {
      const std::size_t i = queued_[k];
      results_[i] = task_.result(answers_[k], i);
      if (c_gradients_ != nullptr) write(gradients_[k], c_gradients_[i]);
    }
    queued_.clear();
    gradients_.clear();
  }

  Task task_;
  Feeder<Engine> feeder_;
  Result* results_;
  weldic_gradient* c_gradients_;  // may be null
  std::vector<std::size_t> queued_;
  std::vector<typename Task::Answer> answers_;
  std::vector<Gradient> gradients_;
  std::array<std::pair<std::vector<Line>, std::vector<Arc>>, Solver::full_queue> derivatives_;
};

// Each thread makes its own engine from `settings`.
template <class Task, class Settings, class Result>
void answer_rows(const Task& task, const Settings& settings, int threads, Result* results,
                 weldic_gradient* gradients, std::int64_t rows) {
  share_rows(rows, threads, cost_of(task.groups, rows), [&]() -> RowWorker {
    const auto worker = std::make_shared<QueueWorker<Task, Result>>(
        task, typename Task::Engine(settings), results, gradients);
    return [worker](std::size_t begin, std::size_t end) { worker->run(begin, end); };
  });
}

}  // namespace weldic::c_api
