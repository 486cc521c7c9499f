/// @file
/// Runs the rows of a batch on several threads.
#pragma once

#include <cstddef>
#include <functional>

#include "weldic/export.h"

namespace weldic {

/// Handles the rows from `begin` up to, but not including, `end`. It is called once for each chunk.
using RowWorker = std::function<void(std::size_t begin, std::size_t end)>;

/// How run_rows shares the rows out.
struct Schedule {
  /// The most threads, counting the caller's; 0 is available_cores(). A batch gets no more than one
  /// for each two chunks.
  int threads = 0;
  /// The rows that are handed out at a time. Above 16, it is rounded down to a multiple of 16.
  std::size_t chunk = 256;
  /// If it is set and returns true, the batch stops early. It is asked at most once in 50 ms, on
  /// the calling thread only.
  std::function<bool()> stop;
};

/// Handles the rows from 0 to `rows`, in chunks whose order is not fixed.
///
/// It calls `make_worker` once on each thread, perhaps at the same time, so each worker can own a
/// Solver or a Checker. Threads live only for the call, so it is safe after fork. Returns false if
/// it was stopped early. If a worker throws, the others stop and the first exception is thrown
/// again.
WELDIC_API bool run_rows(std::size_t rows, const Schedule& schedule,
                         const std::function<RowWorker()>& make_worker);

/// The number of the machine's cores, at least 1. On Linux, only those that the process may use.
WELDIC_API int available_cores();

}  // namespace weldic
