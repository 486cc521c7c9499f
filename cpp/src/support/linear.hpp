// The little linear algebra that the core needs, for numbers or for packs of them.
#pragma once

#include <array>
#include <cstddef>
#include <type_traits>

#include "simd/inline.hpp"

namespace weldic {

template <int N, class V = double>
using Vector = std::array<V, std::size_t{N}>;
template <int N, class V = double>
using Matrix = std::array<Vector<N, V>, std::size_t{N}>;

// Over the components from `First` on.
template <int First = 0, class V, std::size_t N>
inline V dot(const std::array<V, N>& a, const std::array<V, N>& b) {
  V sum = a[First] * b[First];
  for (std::size_t i = First + 1; i < N; ++i) sum += a[i] * b[i];
  return sum;
}

inline Vector<3> cross(const Vector<3>& a, const Vector<3>& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

// a + t b
template <class V, std::size_t N>
inline std::array<V, N> moved(std::array<V, N> a, std::type_identity_t<V> t,
                              const std::array<V, N>& b) {
  for (std::size_t i = 0; i < N; ++i) a[i] += t * b[i];
  return a;
}

template <class V, std::size_t N>
inline std::array<V, N> times(std::type_identity_t<V> t, std::array<V, N> a) {
  for (V& part : a) part = t * part;
  return a;
}

template <int N, class V>
inline Matrix<N, V> transposed(const Matrix<N, V>& m) {
  Matrix<N, V> result;  // NOLINT(*-member-init)
  for (int i = 0; i < N; ++i) {
    for (int j = 0; j < N; ++j) result[i][j] = m[j][i];
  }
  return result;
}

// The x with x[0] = 0 that makes m x + b zero in every component but the first.
// It is not finite if there is none.
template <int N, class V>
inline Vector<N, V> cancel(Matrix<N, V> m, Vector<N, V> b) {
  if constexpr (N == 3) {
    const V scale = 1 / (m[1][1] * m[2][2] - m[1][2] * m[2][1]);
    return {0, (m[1][2] * b[2] - m[2][2] * b[1]) * scale,
            (m[2][1] * b[1] - m[1][1] * b[2]) * scale};
  } else {
    // No pivoting: the matrices are close to positive definite, and a poor step is only tried.
    WELDIC_UNROLL for (int k = 1; k < N; ++k) {
      m[k][k] = 1 / m[k][k];
      WELDIC_UNROLL for (int i = k + 1; i < N; ++i) {
        const V factor = -m[i][k] * m[k][k];
        WELDIC_UNROLL for (int j = k + 1; j < N; ++j) m[i][j] += factor * m[k][j];
        b[i] += factor * b[k];
      }
    }
    Vector<N, V> x{};
    WELDIC_UNROLL for (int i = N - 1; i > 0; --i) {
      WELDIC_UNROLL for (int j = N - 1; j > i; --j) b[i] += m[i][j] * x[j];
      x[i] = -b[i] * m[i][i];
    }
    return x;
  }
}

// A Householder reflection that swaps a unit vector with the first axis. It is its own inverse.
template <int N, class V = double>
class Reflection {
 public:
  explicit Reflection(const Vector<N>& unit) : Reflection(unit, unit[0] < 0 ? 1 : -1) {}

  // `sign` is opposite to that of unit[0], so that no digits are lost.
  Reflection(const Vector<N, V>& unit, V sign) : sign_(sign), normal_(unit) {
    normal_[0] += -sign;
    twice_normal_ = times(1 / (1 - sign * unit[0]), normal_);
  }

  // The same reflection in every lane.
  explicit Reflection(const Reflection<N>& other)  // NOLINT(*-member-init)
    requires(!std::is_same_v<V, double>)
      : sign_(other.sign_) {
    for (int i = 0; i < N; ++i) {
      normal_[i] = other.normal_[i];
      twice_normal_[i] = other.twice_normal_[i];
    }
  }

  Vector<N, V> operator()(const Vector<N, V>& v) const { return times(sign_, mirror(v)); }

  // The same linear map, in the reflected axes.
  Matrix<N, V> operator()(const Matrix<N, V>& m) const {
    Matrix<N, V> result;  // NOLINT(*-member-init)
    result[0] = mirror(m[0]);
    Vector<N, V> across = times(normal_[0], result[0]);
    WELDIC_UNROLL for (int i = 1; i < N; ++i) {
      result[i] = mirror(m[i]);
      across = moved(across, normal_[i], result[i]);
    }
    WELDIC_UNROLL for (int i = 0; i < N; ++i) result[i] =
        moved(result[i], -twice_normal_[i], across);
    return result;
  }

 private:
  template <int, class>
  friend class Reflection;

  [[nodiscard]] Vector<N, V> mirror(const Vector<N, V>& v) const {
    return moved(v, -dot(normal_, v), twice_normal_);
  }

  V sign_;
  Vector<N, V> normal_, twice_normal_{};
};

}  // namespace weldic
