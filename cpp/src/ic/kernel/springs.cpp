// Built once for each instruction set, with WELDIC_ISA naming it.
//
// A law is one long chain of dependent steps, and the processor would wait on each. So it is cut
// into stages, and each stage is a short loop over a run of elements.
#include "ic/kernel/springs.hpp"

#include "laws/fitted_terms.hpp"
#include "simd/math.hpp"

namespace weldic::WELDIC_ISA {
namespace {

constexpr std::size_t longest_run = 16;

// A slip in polar form. tan(θ/2) stays within [0, 1], so one polynomial covers every angle.
template <class V>
struct Polar {
  V size, per_size, half_tangent;
};

template <class V>
WELDIC_INLINE Polar<V> polar_of(V along, V across) {
  const V size = root(along * along + across * across);
  const V both = inverse(size * (size + along));
  return {size, (size + along) * both, (across * size) * both};
}

// The law as it is written, in θ.
template <class ElementLaw, class T>
struct Written {
  using V = Pack<T>;
  using Power = Coefficients<T>;
  ElementLaw law;

  static WELDIC_INLINE V variable(V half_tangent) {
    return 2 * degrees_per_radian * atan(half_tangent);
  }

  static WELDIC_INLINE OfAngle<V> strength(V degrees, V sine, V cosine) {
    return ElementLaw::ultimate_strength(Angle<V>{degrees, sine, cosine});
  }
  static WELDIC_INLINE OfAngle<V> rate(V degrees) { return ElementLaw::rate(degrees); }
  static WELDIC_INLINE OfAngle<V> exponent(V degrees) { return ElementLaw::exponent(degrees); }
  static WELDIC_INLINE OfAngle<V> ductility(V degrees) { return ElementLaw::ductility(degrees); }
};

// The law with short polynomials for all that depends on θ.
template <class ElementLaw>
struct Fitted {
  using V = Pack<float>;
  using Power = FittedTerms<ElementLaw>;
  using Fit = FittedTerms<ElementLaw>;
  ElementLaw law;

  static WELDIC_INLINE V variable(V half_tangent) { return 2 * root(half_tangent) - 1; }

  static WELDIC_INLINE OfAngle<V> strength(V x, V /*sine*/, V /*cosine*/) {
    return {polynomial<Fit::strength>(x), polynomial<Fit::strength_per_degree>(x)};
  }
  static WELDIC_INLINE OfAngle<V> rate(V x) {
    return {polynomial<Fit::rate>(x), polynomial<Fit::rate_per_degree>(x)};
  }
  static WELDIC_INLINE OfAngle<V> exponent(V x) {
    return {polynomial<Fit::exponent>(x), polynomial<Fit::exponent_per_degree>(x)};
  }
  static WELDIC_INLINE OfAngle<V> ductility(V x) {
    return {polynomial<Fit::ductility>(x), polynomial<Fit::ductility_per_degree>(x)};
  }
};

// Takes all of the elements through one stage, and then through the next.
template <class Work, class Element, class... Stages>
WELDIC_INLINE void in_stages(std::span<Element> elements, const Stages&... stages) {
  std::array<Work, longest_run> works;  // NOLINT(*-member-init)
  const auto run = [&](const auto& stage) {
    for (std::size_t i = 0; i < elements.size(); ++i) stage(elements[i], works[i]);
  };
  (run(stages), ...);
}

template <class Way, class V>
WELDIC_APART void resist_run(const Way& way, V scale, std::span<Spring<V>> springs) {
  using ElementLaw = decltype(way.law);
  using T = V::Scalar;
  struct Work {
    V deformation, per_size, variable;
    OfAngle<V> strength, rate;
    Base<V> base;
    V exponent, log2_share;
  };
  in_stages<Work>(
      springs,
      [&](const Spring<V>& s, Work& w) {
        const Polar<V> polar = polar_of(s.along, s.across);
        w.deformation = scale * s.compliance * polar.size;
        w.per_size = polar.per_size;
        w.variable = polar.half_tangent;
      },
      [](const Spring<V>& s, Work& w) {
        w.variable = Way::variable(w.variable);
        w.strength = Way::strength(w.variable, s.across * w.per_size, s.along * w.per_size);
      },
      [](const Spring<V>& /*s*/, Work& w) {
        w.rate = Way::rate(w.variable);
        w.exponent = Way::exponent(w.variable).value;
      },
      [](const Spring<V>& /*s*/, Work& w) {
        w.base = ElementLaw::base(w.rate.value * w.deformation);
      },
      [](const Spring<V>& /*s*/, Work& w) {
        w.log2_share = w.exponent * log2<T, typename Way::Power>(w.base.value);
      },
      [](Spring<V>& s, const Work& w) {
        const Terms<V> terms{
            w.strength, w.rate, {w.exponent, Way::exponent(w.variable).per_degree}};
        const V share = exp2<T, typename Way::Power>(w.log2_share);
        const ElementForce<V> force =
            compose<ElementLaw>(terms, w.base.growth, w.log2_share, share);
        s.secant = force.value * (s.weight * w.per_size);
        const V per_square = s.secant * (w.per_size * w.per_size);
        const V outward = force.hardening - 1;
        const V sideways = degrees_per_radian * force.per_degree;
        s.per_along = per_square * (outward * s.along - sideways * s.across);
        s.per_across = per_square * (outward * s.across + sideways * s.along);
      });
}

template <class Way, class V>
WELDIC_APART void probe_run(const Way& way, std::span<Probe<V>> probes) {
  struct Work {
    V size, per_size, variable;
    OfAngle<V> ductility;
  };
  in_stages<Work>(
      probes,
      [](const Probe<V>& p, Work& w) {
        const Polar<V> polar = polar_of(p.along, p.across);
        w.size = polar.size;
        w.per_size = polar.per_size;
        w.variable = Way::variable(polar.half_tangent);
      },
      [](const Probe<V>& /*p*/, Work& w) { w.ductility = Way::ductility(w.variable); },
      [&](Probe<V>& p, const Work& w) {
        const OfAngle<V> limit = way.law.ultimate_deformation(w.ductility);
        const V per_square = w.per_size * w.per_size;
        const V per_radian = degrees_per_radian * limit.per_degree;
        p.demand = w.size * p.compliance * inverse(limit.value);
        p.per_along = per_square * (p.along + per_radian * p.across);
        p.per_across = per_square * (p.across - per_radian * p.along);
      });
}

// Calls `visit` with the way to follow a law, and each run of the elements.
template <class T, class Element, class Visitor>
WELDIC_INLINE void in_runs(const Law& law, Accuracy accuracy, std::span<Element> elements,
                           const Visitor& visit) {
  for (std::size_t first = 0; first < elements.size(); first += longest_run) {
    const std::size_t left = elements.size() - first;
    const std::span run(&elements[first], left < longest_run ? left : longest_run);
    with_law(law, [&]<class ElementLaw>(const ElementLaw& type) {
      if constexpr (std::is_same_v<T, float>) {
        if (accuracy == Accuracy::rough) return visit(Fitted<ElementLaw>{type}, run);
      }
      visit(Written<ElementLaw, T>{type}, run);
    });
  }
}

}  // namespace

template <class T>
WELDIC_FLATTEN void resist(const Law& law, Accuracy accuracy, Pack<T> scale,
                           std::span<Spring<Pack<T>>> springs) {
  in_runs<T>(law, accuracy, springs,
             [&](const auto& way, auto run) { resist_run(way, scale, run); });
}

template <class T>
WELDIC_FLATTEN void probe(const Law& law, Accuracy accuracy, std::span<Probe<Pack<T>>> probes) {
  in_runs<T>(law, accuracy, probes, [](const auto& way, auto run) { probe_run(way, run); });
}

template void resist(const Law&, Accuracy, Pack<float>, std::span<Spring<Pack<float>>>);
template void resist(const Law&, Accuracy, Pack<double>, std::span<Spring<Pack<double>>>);
template void probe(const Law&, Accuracy, std::span<Probe<Pack<float>>>);
template void probe(const Law&, Accuracy, std::span<Probe<Pack<double>>>);

}  // namespace weldic::WELDIC_ISA
