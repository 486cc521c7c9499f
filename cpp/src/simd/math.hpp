// Elementary functions of packs: branch-free, for finite arguments in the ranges given, and good to
// about 4e-7 in float and 2e-13 in double.
#pragma once

#include <bit>
#include <numbers>

#include "simd/coefficients.hpp"
#include "simd/pack.hpp"

namespace weldic::WELDIC_ISA {

// Horner's rule has the fewest operations, which suits a loop over independent packs.
template <const auto& Terms, std::size_t First = 0, class V>
WELDIC_INLINE V horner(V x) {
  constexpr double term = Terms[First];
  if constexpr (First + 1 == Terms.size()) {
    return term;
  } else {
    return term + x * horner<Terms, First + 1>(x);
  }
}

// Estrin's scheme has the shortest chain, which suits a long polynomial or an awaited result.
template <const auto& Terms, std::size_t First = 0, std::size_t Count = Terms.size(), class V>
WELDIC_INLINE V estrin(V x) {
  if constexpr (Count == 1) {
    constexpr double term = Terms[First];
    return term;
  } else {
    constexpr std::size_t half = std::bit_floor(Count - 1);
    V power = x;
    for (std::size_t degree = 1; degree < half; degree *= 2) power = power * power;
    return estrin<Terms, First, half>(x) + power * estrin<Terms, First + half, Count - half>(x);
  }
}

template <const auto& Terms, class V>
WELDIC_INLINE V polynomial(V x) {
  if constexpr (std::is_same_v<V, Pack<float>> && Terms.size() <= 8) return horner<Terms>(x);
  return estrin<Terms>(x);
}

namespace detail {

template <class T>
struct Ieee {
  using Word = std::conditional_t<std::is_same_v<T, float>, std::uint32_t, std::uint64_t>;
  using Bits = Register<Word>;
  static constexpr unsigned fraction_bits = std::numeric_limits<T>::digits - 1;
  static constexpr Word unit = Word{1} << fraction_bits;
  static constexpr double bias = std::numeric_limits<T>::max_exponent - 1;

  static WELDIC_INLINE Bits bits(Pack<T> x) {
    Bits word;
    std::memcpy(static_cast<void*>(&word), &x.lanes, sizeof word);
    return word;
  }
  static WELDIC_INLINE Pack<T> number(Bits word) {
    Pack<T> x;  // NOLINT(*-member-init)
    std::memcpy(static_cast<void*>(&x.lanes), &word, sizeof word);
    return x;
  }
};

// 2^x = scale × (1 + excess)
template <class T>
struct Power {
  Pack<T> scale, excess;
};

template <class Fit, class T>
WELDIC_INLINE Power<T> split_exp2(Pack<T> x) {
  using I = Ieee<T>;
  // Adding this leaves the nearest integer to x, plus the exponent's bias, in the lowest bits.
  const Pack<T> shift = 1.5 * static_cast<double>(I::unit) + I::bias;
  const Pack<T> shifted = x + shift;
  const Pack<T> fraction = x - (shifted - shift);
  return {I::number(I::bits(shifted) << I::fraction_bits),
          fraction * polynomial<Fit::exp2>(fraction)};
}

}  // namespace detail

// x > 0. Shorter polynomials can be given as `Fit`.
template <class T, class Fit = Coefficients<T>>
WELDIC_INLINE Pack<T> log2(Pack<T> x) {
  using I = detail::Ieee<T>;
  // x = mantissa × 2^exponent, with the mantissa in [0.75, 1.5).
  const auto word = I::bits(x) + typename I::Bits(I::unit / 2);
  const Pack<T> integers = static_cast<double>(I::unit);
  const Pack<T> exponent =
      I::number((word >> I::fraction_bits) | I::bits(integers)) - (integers + I::bias);
  const Pack<T> t = I::number((word & typename I::Bits(I::unit - 1)) + I::bits(0.75)) - 1;
  return exponent + t * polynomial<Fit::log2>(t);
}

// |x| < 126
template <class T, class Fit = Coefficients<T>>
WELDIC_INLINE Pack<T> exp2(Pack<T> x) {
  const auto [scale, excess] = detail::split_exp2<Fit>(x);
  return scale + scale * excess;
}

// |x| < 87
template <class T>
WELDIC_INLINE Pack<T> exp(Pack<T> x) {
  return exp2(x * std::numbers::log2e);
}

// 1 - exp(-x), without cancellation for small x ≥ 0.
template <class T>
WELDIC_INLINE Pack<T> one_minus_decay(Pack<T> x) {
  const auto [scale, excess] =
      detail::split_exp2<Coefficients<T>>(min(x, 60) * -std::numbers::log2e);
  return (1 - scale) - scale * excess;
}

// x > 0
template <class T>
WELDIC_INLINE Pack<T> pow(Pack<T> x, std::type_identity_t<Pack<T>> exponent) {
  return exp2(exponent * log2(x));
}

// |x| ≤ 1
template <class T>
WELDIC_INLINE Pack<T> atan(Pack<T> x) {
  return x * polynomial<Coefficients<T>::atan>(x * x);
}

// |x| ≤ π
template <class T>
WELDIC_INLINE Pack<T> sin(Pack<T> x) {
  return x * estrin<Coefficients<T>::sine>(x * x);
}

// 1 - cos x, for |x| ≤ π
template <class T>
WELDIC_INLINE Pack<T> versine(Pack<T> x) {
  return x * x * estrin<Coefficients<T>::versine>(x * x);
}

template <class T>
WELDIC_INLINE Pack<T> inverse(Pack<T> x) {
  return 1 / x;
}

template <class T>
WELDIC_INLINE Pack<T> inverse_sqrt(Pack<T> x) {
  return 1 / sqrt(x);
}

// x ≥ 0
template <class T>
WELDIC_INLINE Pack<T> root(Pack<T> x) {
  return sqrt(x);
}

#if defined(WELDIC_XSIMD_ARCH) && defined(__AVX512F__)
// A hardware estimate and one Newton step are several times quicker than a 512-bit division.
WELDIC_INLINE Pack<float> inverse(Pack<float> x) {
  const auto guess = Pack<float>::of(_mm512_maskz_rcp14_ps(0xFFFF, x.lanes));
  return guess + guess * (1 - x * guess);
}

WELDIC_INLINE Pack<float> inverse_sqrt(Pack<float> x) {
  const auto guess = Pack<float>::of(_mm512_maskz_rsqrt14_ps(0xFFFF, x.lanes));
  return guess + (0.5 * guess) * (1 - (x * guess) * guess);
}

WELDIC_INLINE Pack<float> root(Pack<float> x) { return x * inverse_sqrt(x + 1e-36); }
#endif

}  // namespace weldic::WELDIC_ISA
