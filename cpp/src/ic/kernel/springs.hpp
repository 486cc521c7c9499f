// What a law gives to elements of weld. This is all that the solver knows of the laws,
// whatever the lanes hold: the points of one weld, the welds of one group, or several groups.
#pragma once

#include <span>

#include "laws/element_law.hpp"
#include "simd/pack.hpp"
#include "weldic/law.hpp"

namespace weldic::WELDIC_ISA {

// An element resists along its own movement: its force is that movement times the secant.
template <class V>
struct Spring {
  V along, across;  // see Slip
  V compliance;     // turns movement into the law's deformation
  V weight;         // multiplies the force

  V secant;
  V per_along, per_across;  // the secant's slopes
};

// Fills in each secant and its slopes, with the deformations multiplied by `scale`. Doubles always
// follow the law exactly.
template <class T>
void resist(const Law& law, Accuracy accuracy, Pack<T> scale, std::span<Spring<Pack<T>>> springs);

// An element that might be the first to fracture.
template <class V>
struct Probe {
  V along, across, compliance;

  V demand;                 // Δ / Δu
  V per_along, per_across;  // the slopes of its logarithm
};

// Fills in each demand and its slopes.
template <class T>
void probe(const Law& law, Accuracy accuracy, std::span<Probe<Pack<T>>> probes);

}  // namespace weldic::WELDIC_ISA
