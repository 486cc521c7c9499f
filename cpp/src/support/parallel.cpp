#include "weldic/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <exception>
#include <thread>
#include <utility>
#include <vector>

#include "support/checkpoint.hpp"

#ifdef __linux__
#include <sched.h>
#endif

namespace weldic {
namespace {

constexpr std::chrono::milliseconds poll_interval{50};
// Starting a thread costs about as much as a chunk of work.
constexpr std::size_t least_chunks_per_thread = 2;

class Queue;

// One thread's part in a batch.
struct Shift {
  Queue& queue;
  const std::function<bool()>& stop;
  std::chrono::steady_clock::time_point polled = std::chrono::steady_clock::now();
};

thread_local Shift* current_shift = nullptr;

struct Stopped : std::exception {};

class Queue {
 public:
  Queue(std::size_t rows, std::size_t chunk) : rows_(rows), chunk_(chunk) {}

  void drain(const std::function<RowWorker()>& make_worker, const std::function<bool()>& stop) {
    Shift shift{*this, stop};
    Shift* const outer = std::exchange(current_shift, &shift);
    try {
      const RowWorker worker = make_worker();
      while (!is_stopped(shift)) {
        const std::size_t begin = next_.fetch_add(chunk_);
        if (begin >= rows_) break;
        worker(begin, std::min(begin + chunk_, rows_));
      }
    } catch (...) {
      if (!stopped_.exchange(true)) error_ = std::current_exception();
    }
    current_shift = outer;
  }

  bool is_stopped(Shift& shift) {
    if (shift.stop && std::chrono::steady_clock::now() - shift.polled > poll_interval) {
      if (shift.stop()) stopped_ = true;
      shift.polled = std::chrono::steady_clock::now();
    }
    return stopped_;
  }

  // Call after every thread has been joined.
  [[nodiscard]] bool finished() const {
    if (error_) std::rethrow_exception(error_);
    return !stopped_;
  }

 private:
  std::size_t rows_, chunk_;
  std::atomic<std::size_t> next_{0};
  std::atomic<bool> stopped_{false};
  std::exception_ptr error_;
};

}  // namespace

void checkpoint() {
  if (current_shift != nullptr && current_shift->queue.is_stopped(*current_shift)) throw Stopped();
}

int available_cores() {
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
#endif
  return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

bool run_rows(std::size_t rows, const Schedule& schedule,
              const std::function<RowWorker()>& make_worker) {
  // Solvers work on sixteen rows at once, so a longer chunk is cut to leave none of them idle.
  constexpr std::size_t lanes = 16;
  const std::size_t chunk = std::max<std::size_t>(
      schedule.chunk < lanes ? schedule.chunk : schedule.chunk / lanes * lanes, 1);
  std::size_t threads = rows / chunk / least_chunks_per_thread;
  if (threads > 1) {
    const int wanted = schedule.threads > 0 ? schedule.threads : available_cores();
    threads = std::min(threads, static_cast<std::size_t>(wanted));
  }
  Queue queue(rows, chunk);
  std::vector<std::thread> others;
  if (threads > 1) others.reserve(threads - 1);
  try {
    while (others.size() + 1 < threads) others.emplace_back([&] { queue.drain(make_worker, {}); });
  } catch (const std::exception&) {  // NOLINT(bugprone-empty-catch)
    // The system has no more threads or memory to give; those that started share the work.
  }
  queue.drain(make_worker, schedule.stop);
  for (std::thread& thread : others) thread.join();
  return queue.finished();
}

}  // namespace weldic
