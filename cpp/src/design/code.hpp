// What a design code must say. Each is one file in codes/, and one line in the list in code.cpp.
#pragma once

#include <span>

#include "design/facts.hpp"
#include "design/sink.hpp"

namespace weldic::design {

// Writes some of a code's limit states, in the order of their values.
using Clauses = void (*)(const Facts& joint, Sink& sink);

struct Code {
  const char* name = "";
  // The element law of its instantaneous centre method, if it has one.
  std::optional<Law::Kind> law{};
  // A weld shorter than this many legs counts with a smaller leg. Zero: there is no such rule.
  double legs_per_length = 0;
  // A lap of up to this many legs loses no strength, so it need not be found.
  double short_lap_in_legs = 0;
  // Whether each part must have a tensile strength, and a grade or a correlation factor.
  bool needs_steel = false;

  // With one leg on every weld, a larger one never makes the weld metal weaker, and changes nothing
  // in the base metal. Sizing counts on both.
  Clauses weld_metal = nullptr;
  Clauses base_metal = nullptr;
  Clauses detailing = nullptr;

  void apply(const Facts& joint, Sink& sink) const {
    weld_metal(joint, sink);
    base_metal(joint, sink);
    detailing(joint, sink);
  }
};

std::span<const Code* const> codes();

}  // namespace weldic::design
