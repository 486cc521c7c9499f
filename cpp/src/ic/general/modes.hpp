// The directions across its load in which a group is softest and stiffest.
#pragma once

#include <algorithm>
#include <cmath>
#include <utility>

#include "ic/kernel/problem.hpp"

namespace weldic {

// The unit vectors v with v[0] = 0 along which v · m v is stationary, and its values, least first.
// By Jacobi's rotations, to the few digits that choosing a direction needs.
template <int N>
std::array<std::pair<double, Vector<N>>, N - 1> principal_directions(const Matrix<N>& m) {
  Matrix<N> a{};
  Matrix<N> axes{};
  for (int i = 1; i < N; ++i) {
    axes[i][i] = 1;
    for (int j = 1; j < N; ++j) a[i][j] = (m[i][j] + m[j][i]) / 2;
  }
  for (int sweep = 0; sweep < N / 2; ++sweep) {
    for (int i = 1; i < N; ++i) {
      for (int j = i + 1; j < N; ++j) {
        if (!(std::abs(a[i][j]) > 1e-3 * std::abs(a[j][j] - a[i][i]))) continue;
        const double cotangent = (a[j][j] - a[i][i]) / (2 * a[i][j]);
        const double t =
            1 / (cotangent + std::copysign(std::sqrt(1 + cotangent * cotangent), cotangent));
        const double c = 1 / std::sqrt(1 + t * t);
        const auto rotate = [&](auto& u, auto& v) {
          const double old = u;
          u = c * (old - t * v);
          v = c * (v + t * old);
        };
        for (int k = 1; k < N; ++k) rotate(a[i][k], a[j][k]);
        for (int k = 1; k < N; ++k) rotate(a[k][i], a[k][j]);
        for (int k = 1; k < N; ++k) rotate(axes[i][k], axes[j][k]);
      }
    }
  }
  std::array<std::pair<double, Vector<N>>, N - 1> pairs;
  for (int i = 1; i < N; ++i) pairs[i - 1] = {a[i][i], axes[i]};
  std::sort(pairs.begin(), pairs.end());
  return pairs;
}

}  // namespace weldic
