// Turns queued cases into verdicts.
#pragma once

#include "design/cases.hpp"

namespace weldic::design {

Verdict verdict_of(const Judgement& judgement);

// Solves and judges every case, and leaves them in the queue. There is one verdict for each, and
// one gradient for each or none.
std::span<const LoadCase> check_cases(CaseQueue& cases, std::span<Verdict> verdicts,
                                      std::span<Gradient> gradients);

// Writes a solved case's limit states. False, with nothing written, if it has no verdict.
bool explain(const CaseQueue& cases, const LoadCase& c, DetailSink& details);

}  // namespace weldic::design
