// Written by scripts/fit_polynomials.py. Coefficients run from the constant term up.
#pragma once

#include <array>

#include "laws/laws.hpp"

namespace weldic {

// A law's terms in x = 2 √tan(θ/2) − 1, and a power of like accuracy. The root makes
// sin^1.5 θ smooth, and keeps the poles at small negative angles further off.
template <class ElementLaw, Accuracy>
struct FittedTerms;

// clang-format off
template <>
struct FittedTerms<LesikKennedy, Accuracy::rough> {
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
struct FittedTerms<LesikKennedy, Accuracy::fine> {
  // log2(1 + x) / x, on [-0.25, 0.5], within 2e-05
  static constexpr std::array log2{
      1.44269163e+00, -7.21170358e-01, 4.81222781e-01,
      -3.69515000e-01, 2.95478579e-01, -1.52775847e-01,
  };
  // (2^x - 1) / x, on [-0.5, 0.5], within 2e-05
  static constexpr std::array exp2{
      6.93136726e-01, 2.40223489e-01, 5.58383427e-02,
      9.66637369e-03,
  };
  // strength, on [-1, 1], within 8e-06
  static constexpr std::array strength{
      1.16141328e+00, 4.27344584e-01, 2.44468078e-01,
      -2.28672609e-01, -2.57966209e-01, 4.18274329e-02,
      1.46364121e-01, 1.83102762e-02, -5.37743861e-02,
      -8.81588340e-03, 9.49478738e-03,
  };
  // its slope, on [-1, 1], within 0.0002
  static constexpr std::array strength_per_degree{
      6.76969942e-03, 1.20742105e-05, -9.63403509e-03,
      -2.59715787e-05, 2.90506365e-03,
  };
  // rate, on [-1, 1], within 8e-06
  static constexpr std::array rate{
      1.42190025e+01, 8.15934865e+00, -1.86023544e+00,
      -2.68969648e-01, 1.15100275e-01, 9.00344335e-02,
      -7.46689369e-01, -9.90274659e-01, 4.57712027e+00,
      1.56726217e+00, -9.66045328e+00, -2.31194200e+00,
      1.23363877e+01, 7.74453323e-01, -7.46462892e+00,
      1.61697336e-01, 1.63884140e+00,
  };
  // its slope, on [-1, 1], within 0.0002
  static constexpr std::array rate_per_degree{
      1.07006343e-02, -1.95914157e-02, 2.15154703e-02,
      -1.37341316e-02, 1.11877657e-01, -2.15144574e-01,
      -3.65633780e-01, 7.36991505e-01, 9.17138620e-01,
      -1.56898989e+00, -8.58503397e-01, 1.46261614e+00,
      2.44563380e-01, -4.60375763e-01,
  };
  // exponent, on [-1, 1], within 8e-06
  static constexpr std::array exponent{
      3.00000000e-01,
  };
  // its slope, on [-1, 1], within 0.0002
  static constexpr std::array exponent_per_degree{
      0.00000000e+00,
  };
  // ductility, on [-1, 1], within 8e-06
  static constexpr std::array ductility{
      1.09690313e-01, -1.12847301e-01, 1.04152305e-01,
      -7.29574736e-02, 4.19067029e-02, -1.72945523e-02,
      -1.67383566e-02, 6.17132493e-02, -2.18907316e-02,
      -8.74946094e-02, -2.26274449e-02, 2.47191524e-01,
      -7.90846911e-02, -2.21273260e-01, 1.25183330e-01,
      6.13435895e-02, -4.30287902e-02,
  };
  // its slope, on [-1, 1], within 0.0002
  static constexpr std::array ductility_per_degree{
      -1.92177077e-02, 2.99087635e-02, -3.09365311e-02,
      3.50073891e-02, -5.65660628e-02, 2.24246106e-02,
      4.91890242e-02, -3.66862238e-02,
  };
};
template <>
struct FittedTerms<ButlerKulak, Accuracy::rough> {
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
template <>
struct FittedTerms<ButlerKulak, Accuracy::fine> {
  // log2(1 + x) / x, on [-0.25, 0.5], within 2e-05
  static constexpr std::array log2{
      1.44269163e+00, -7.21170358e-01, 4.81222781e-01,
      -3.69515000e-01, 2.95478579e-01, -1.52775847e-01,
  };
  // (2^x - 1) / x, on [-0.5, 0.5], within 2e-05
  static constexpr std::array exp2{
      6.93136726e-01, 2.40223489e-01, 5.58383427e-02,
      9.66637369e-03,
  };
  // strength, on [-1, 1], within 8e-06
  static constexpr std::array strength{
      1.45717149e+01, 2.50485594e+00, -2.16125880e+00,
      1.02954294e+00, 6.95088758e-02, -5.41624734e-01,
      7.04126374e-01, -1.25643043e+00, 9.01935869e-01,
      8.15108020e-01, -1.05610757e+00, -1.08447951e-01,
      2.82604480e-01,
  };
  // its slope, on [-1, 1], within 0.0002
  static constexpr std::array strength_per_degree{
      3.18702184e-03, -7.16968696e-03, 1.32482459e-02,
      -2.71248829e-02, 1.85234505e-02, 1.72336686e-02,
      -1.75352800e-02,
  };
  // rate, on [-1, 1], within 8e-06
  static constexpr std::array rate{
      1.03287362e+02, 6.35019244e+01, 4.37988487e+01,
      7.55865890e+00, -4.98293006e+00, -4.90016919e+00,
      -2.88848963e-01, 9.61175207e-01, 3.06925018e-01,
  };
  // its slope, on [-1, 1], within 0.0002
  static constexpr std::array rate_per_degree{
      1.14000000e-02,
  };
  // exponent, on [-1, 1], within 8e-06
  static constexpr std::array exponent{
      6.02640231e-01, 4.74485863e-01, 3.68295164e-01,
      1.07321239e-01, -1.92696239e-02, -4.47908970e-02,
      -1.15279606e-02, 7.19340734e-03, 4.07244034e-03,
  };
  // its slope, on [-1, 1], within 0.0002
  static constexpr std::array exponent_per_degree{
      1.46000000e-02,
  };
  // ductility, on [-1, 1], within 8e-06
  static constexpr std::array ductility{
      4.34544088e-02, -3.33036969e-02, 2.71681570e-02,
      -1.70047167e-02, 9.26730262e-03, -4.80253960e-03,
      -2.73865863e-03, 1.88609419e-02, -9.89180945e-03,
      -3.52277023e-02, 1.11200842e-02, 7.90212466e-02,
      -4.51445115e-02, -6.34991039e-02, 4.68919979e-02,
      1.63869362e-02, -1.40945975e-02,
  };
  // its slope, on [-1, 1], within 0.0002
  static constexpr std::array ductility_per_degree{
      -1.42662062e-02, 2.36700480e-02, -2.66686357e-02,
      1.96074493e-02, -3.67694179e-02, 5.90920014e-02,
      6.97502599e-03, -6.88647527e-02, 2.13569626e-02,
      1.09635319e-02,
  };
};
// clang-format on

}  // namespace weldic
