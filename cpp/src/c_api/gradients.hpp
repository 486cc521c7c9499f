// Hands derivatives to the caller's weldic_gradient.
#pragma once

#include "c_api/call.hpp"
#include "weldic/solve.hpp"

namespace weldic::c_api {

Fault check_fit(const weldic_gradient& gradient, const weldic_group& group);

void write(const Gradient& from, weldic_gradient& to);

// Its arrays are written only if they can belong to the group, which may be null.
void clear(weldic_gradient& gradient, const weldic_group* group);

// After any call, so that no failed row keeps the derivatives of an earlier one.
template <class Result>
void clear_failed(const Result* results, weldic_gradient* gradients, Input<weldic_group> groups,
                  std::int64_t rows) {
  if (gradients == nullptr || results == nullptr || !is_possible_count<Result>(rows)) return;
  for (std::size_t i = 0; i < static_cast<std::size_t>(rows); ++i) {
    if (results[i].status == WELDIC_OK) continue;
    clear(gradients[i], groups.check(rows) ? nullptr : &groups[i]);
  }
}

}  // namespace weldic::c_api
