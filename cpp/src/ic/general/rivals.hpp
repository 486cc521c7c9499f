// Tells a root that stands alone from one that may have lower rivals. The limits are empirical:
// each lies above the stiffest root of its kind from which a search found a lower one, among
// millions that were planted. scripts/plant_roots.py counts those that are overlooked.
#pragma once

#include <algorithm>

#include "ic/kernel/forces.hpp"

namespace weldic {

WELDIC_INLINE double select(bool where, double a, double b) { return where ? a : b; }

// How a group's welds are spread out.
template <class V>
struct Scatter {
  // The share of the polar moment that the welds have about their own centroids. It is small for
  // short welds that lie far apart, and for any weld that is drawn in many pieces.
  V compactness;
  // The square of the welds' length over that of one line with the same polar radius, however they
  // are drawn. A thinner weld counts as a shorter one of the thickest leg.
  V fullness;
  V leg_ratio;  // of the thickest to the thinnest
};

// A root that is stiffer than this, in every direction across the load, has no rival. More is
// needed where the welds are scattered, where legs are mixed, and past the peak load. None is
// enough for a few short welds that lie far apart, or for a very thin one among thick ones.
template <int N, class V>
WELDIC_INLINE V rival_stiffness(const Scatter<V>& scatter, const Forces<N, V>& root) {
  using std::max, std::min;
  const V never = 1e9;
  const V if_compact = min(V(0.5), (N == 3 ? 0.05 : 0.1) + 1.6 * (1 - scatter.compactness));
  const V if_full = min(max(0.95 - 0.25 * scatter.fullness, V(0.2)), V(0.45));
  const V share = min(select(0.1 < scatter.compactness, if_compact, never),
                      select(0.3 < scatter.fullness, if_full, never));
  const V for_legs =
      select(scatter.leg_ratio < 2.55, select(1 < scatter.leg_ratio, V(0.1), V(0)), never);
  return (share + for_legs) * root.force[0] + max(V(0), -dot(root.growth, root.x));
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
