// Tells a root that stands alone from one that may have lower rivals. The limits are empirical:
// tests/analysis/test_lowest_equilibrium.py plants equilibria and checks that none is overlooked.
#pragma once

#include <algorithm>

#include "ic/general/forces.hpp"

namespace weldic {

// Short welds that lie far apart can have rivals however stiff a root is.
inline constexpr double least_compactness = 0.1;

// A root that is stiffer than this, in every direction across the load, has no rival. More is
// needed where the welds are scattered, where legs are mixed (1, or else 0), and past the peak
// load.
template <int N, class V>
inline V rival_stiffness(V compactness, V has_mixed_legs, const Forces<N, V>& root) {
  using std::max, std::min;
  const V share = min(V(0.5), 0.05 + 1.6 * (1 - compactness)) + 0.1 * has_mixed_legs;
  return share * root.force[0] + max(V(0), -dot(root.growth, root.x));
}

// Positive if v · m v > floor v · v for every v with v[0] = 0.
template <int N, class V>
inline V least_pivot(V floor, const Matrix<N, V>& m) {
  using std::min;
  Matrix<N, V> rest;  // NOLINT(*-member-init)
  WELDIC_UNROLL for (int i = 1; i < N; ++i) {
    rest[i][i] = m[i][i] - floor;
    WELDIC_UNROLL for (int j = i + 1; j < N; ++j) rest[i][j] = 0.5 * (m[i][j] + m[j][i]);
  }
  V least = rest[1][1];
  WELDIC_UNROLL for (int k = 1; k < N - 1; ++k) {
    const V per_pivot = -1 / rest[k][k];
    WELDIC_UNROLL for (int i = k + 1; i < N; ++i) {
      WELDIC_UNROLL for (int j = i; j < N; ++j) rest[i][j] += per_pivot * rest[k][i] * rest[k][j];
    }
    least = min(least, rest[k + 1][k + 1]);
  }
  return least;
}

}  // namespace weldic
