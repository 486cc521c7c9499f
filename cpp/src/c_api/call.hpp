// What every analysis in the C API does: check the call, share out the rows, and catch everything.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <initializer_list>

#include "weldic/parallel.hpp"
#include "weldic/status.hpp"
#include "weldic/weldic.h"

namespace weldic::c_api {

struct Fault {
  weldic_status status = WELDIC_OK;
  const char* message = "";

  explicit operator bool() const { return status != WELDIC_OK; }
};

// A C result whose numbers say nothing. Each analysis defines it for its own type.
template <class Result>
Result failed(Fault fault);

static_assert(static_cast<int>(Status::invalid_input) == WELDIC_INVALID_INPUT &&
              static_cast<int>(Status::cannot_resist) == WELDIC_CANNOT_RESIST &&
              static_cast<int>(Status::not_converged) == WELDIC_NOT_CONVERGED &&
              static_cast<int>(Status::nothing_passes) == WELDIC_NOTHING_PASSES);

Fault check_input(const void* items, std::int64_t count, std::int64_t rows);

// For an array that may be null if its count is 0.
Fault check_array(const void* items, std::int32_t count);

// An array with one item for each row, or one for them all.
template <class T>
struct Input {
  const T* items;
  std::int64_t count;

  const T& operator[](std::size_t row) const { return items[count == 1 ? 0 : row]; }
  [[nodiscard]] Fault check(std::int64_t rows) const { return check_input(items, count, rows); }
};

// Does the work with the caller's options, or the defaults, unless they or the inputs are faulty.
// Exceptions become faults. The work sees the default floating-point environment, because the host
// may trap on NaN or round another way.
Fault attempt(std::initializer_list<Fault> inputs, const weldic_options* options,
              const std::function<void(const weldic_options&)>& work) noexcept;
// The same with the caller's design, made up to this library's size.
Fault attempt(std::initializer_list<Fault> inputs, const weldic_design* design,
              const std::function<void(const weldic_design&)>& work) noexcept;

// `cost` is a row's work, counted in straight welds of a solve.
void share_rows(std::int64_t rows, int threads, double cost,
                const std::function<RowWorker()>& make_worker);

template <class Result>
bool is_possible_count(std::int64_t rows) {
  return rows >= 0 && static_cast<std::uint64_t>(rows) <= PTRDIFF_MAX / sizeof(Result);
}

// Runs `work(settings)`, which fills the results. If the whole call fails, every result says why,
// so that none keeps a strength from an earlier call.
template <class Result, class Settings, class Work>
weldic_status analyse(Result* results, std::int64_t rows, std::initializer_list<Fault> inputs,
                      const Settings* settings, const Work& work) noexcept {
  if (!is_possible_count<Result>(rows)) return WELDIC_BAD_COUNT;
  if (results == nullptr && rows > 0) return WELDIC_NULL_POINTER;
  Result* const end = results + rows;
  if (const Fault fault = attempt(inputs, settings, std::cref(work))) {
    std::fill(results, end, failed<Result>(fault));
    return fault.status;
  }
  const Result* bad = std::find_if(results, end, [](const Result& r) { return r.status != 0; });
  return bad == end ? WELDIC_OK : bad->status;
}

}  // namespace weldic::c_api
