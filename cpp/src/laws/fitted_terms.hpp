// Written by scripts/fit_polynomials.py. Coefficients run from the constant term up.
#pragma once

#include <array>

#include "laws/laws.hpp"

namespace weldic {

// A law's terms in x = 2 √tan(θ/2) − 1, and a power of like accuracy. The root makes
// sin^1.5 θ smooth, and keeps the poles at small negative angles further off.
template <class ElementLaw>
struct FittedTerms;

// clang-format off
template <>
struct FittedTerms<LesikKennedy> {
  // log2(1 + x) / x, on [-0.25, 0.5], within 0.004
  static constexpr std::array log2{
      1.44557797e+00, -7.42734067e-01, 3.95495980e-01,
  };
  // (2^x - 1) / x, on [-0.5, 0.5], within 0.004
  static constexpr std::array exp2{
      6.93136726e-01, 2.42035934e-01, 5.58383427e-02,
  };
  // strength, on [-1, 1], within 0.0015
  static constexpr std::array strength{
      1.16165958e+00, 4.27442261e-01, 2.36120571e-01,
      -2.31294131e-01, -2.13200921e-01, 5.38959847e-02,
      6.56380002e-02,
  };
  // its slope, on [-1, 1], within 0.003
  static constexpr std::array strength_per_degree{
      6.40656646e-03, -7.40447359e-06, -6.72897143e-03,
  };
  // rate, on [-1, 1], within 0.0015
  static constexpr std::array rate{
      1.42141600e+01, 8.17929715e+00, -1.69462400e+00,
      -4.81379472e-01, -8.11157316e-01, 7.03370452e-01,
      1.44428293e+00, -1.22380010e+00,
  };
  // its slope, on [-1, 1], within 0.003
  static constexpr std::array rate_per_degree{
      1.20585046e-02, -2.58344331e-02, -1.27717862e-02,
      5.04824634e-02, 1.89428014e-01, -2.80749889e-01,
      -1.05210726e-01, 1.77203033e-01,
  };
  // exponent, on [-1, 1], within 0.0015
  static constexpr std::array exponent{
      3.00000000e-01,
  };
  // its slope, on [-1, 1], within 0.003
  static constexpr std::array exponent_per_degree{
      0.00000000e+00,
  };
  // ductility, on [-1, 1], within 0.0015
  static constexpr std::array ductility{
      1.09755928e-01, -1.12658439e-01, 1.00433180e-01,
      -7.23795845e-02, 7.05455723e-02, -3.54569894e-02,
      -7.67419014e-02, 9.90546750e-02, -6.64473065e-03,
      -1.99872494e-02,
  };
  // its slope, on [-1, 1], within 0.003
  static constexpr std::array ductility_per_degree{
      -1.76805507e-02, 2.58962077e-02, -5.86053572e-02,
      6.71078350e-02, 1.72174735e-02, -4.17762811e-02,
  };
};
template <>
struct FittedTerms<ButlerKulak> {
  // log2(1 + x) / x, on [-0.25, 0.5], within 0.004
  static constexpr std::array log2{
      1.44557797e+00, -7.42734067e-01, 3.95495980e-01,
  };
  // (2^x - 1) / x, on [-0.5, 0.5], within 0.004
  static constexpr std::array exp2{
      6.93136726e-01, 2.42035934e-01, 5.58383427e-02,
  };
  // strength, on [-1, 1], within 0.0015
  static constexpr std::array strength{
      1.45923710e+01, 2.49339408e+00, -2.56618785e+00,
      1.17335814e+00, 1.27567613e+00, -1.23153565e+00,
  };
  // its slope, on [-1, 1], within 0.003
  static constexpr std::array strength_per_degree{
      3.61147803e-03, -1.67423063e-02, 1.53323714e-02,
  };
  // rate, on [-1, 1], within 0.0015
  static constexpr std::array rate{
      1.03293835e+02, 6.35845160e+01, 4.37029101e+01,
      6.80918146e+00, -4.88917513e+00, -3.29188893e+00,
  };
  // its slope, on [-1, 1], within 0.003
  static constexpr std::array rate_per_degree{
      1.14000000e-02,
  };
  // exponent, on [-1, 1], within 0.0015
  static constexpr std::array exponent{
      6.02553241e-01, 4.75657315e-01, 3.70788794e-01,
      9.93468097e-02, -2.90003188e-02, -3.08019529e-02,
  };
  // its slope, on [-1, 1], within 0.003
  static constexpr std::array exponent_per_degree{
      1.46000000e-02,
  };
  // ductility, on [-1, 1], within 0.0015
  static constexpr std::array ductility{
      4.34873653e-02, -3.30050833e-02, 2.55997061e-02,
      -1.95831466e-02, 1.97135590e-02, -5.78122348e-04,
      -2.27826899e-02, 1.36357232e-02,
  };
  // its slope, on [-1, 1], within 0.003
  static constexpr std::array ductility_per_degree{
      -1.28802777e-02, 1.84505857e-02, -4.92794301e-02,
      6.34188100e-02, 1.10678057e-02, -3.67533690e-02,
  };
};
// clang-format on

}  // namespace weldic
