// What checks and sizings share in the C API: the design that goes in, and the verdicts and the
// lists of limit states that come out.
#pragma once

#include "c_api/call.hpp"
#include "weldic/check.hpp"

namespace weldic::c_api {

// Copies a design of any size that this library knows into a zeroed one, and checks it.
Fault read(const weldic_design* given, weldic_design& whole);

// A view of the code's name.
Design to_design(const weldic_design& design);

weldic_limits to_c(Limits limits);
weldic_verdict to_c(const Verdict& verdict);

template <>
weldic_verdict failed(Fault fault);

}  // namespace weldic::c_api
