// A line's force and stiffness, added up in its own axes.
#pragma once

#include "ic/lanes/frame.hpp"
#include "simd/twin.hpp"

namespace weldic::WELDIC_ISA::lanes {

using W = Twin<V>;

template <int N>
struct LineForces {
  Vector<M<N>, V> force;
  Matrix<M<N>, V> stiffness;  // by columns
};

// The movement at an offset from a line's midpoint.
template <int N>
WELDIC_INLINE Local<W> movement_at(const Vector<M<N>, V>& p, W offset) {
  Local<W> d{p[0], p[1] + offset * p[2], 0};
  if constexpr (N == 6) d.lift = p[3] + offset * p[4];
  return d;
}

template <int N>
class LineSums {
  static constexpr int directions = N == 3 ? 2 : 3;

 public:
  WELDIC_INLINE void add(W offset, const Resistance<W>& r) {
    const std::array<W, 3> direction{r.direction.axial, r.direction.normal, r.direction.lift};
    const std::array<W, 3> excess{r.excess.axial, r.excess.normal, r.excess.lift};
    const W square = offset * offset;
    WELDIC_UNROLL for (int i = 0; i < directions; ++i) {
      add_product(forces_[0][i], r.force, direction[i]);
      if (i > 0) add_product(forces_[1][i], r.force * offset, direction[i]);
      WELDIC_UNROLL for (int j = 0; j < directions; ++j) {
        const W k = i == j ? direction[i] * excess[j] + r.secant : direction[i] * excess[j];
        moments_[0][i][j] = moments_[0][i][j] + k.a + k.b;
        if (i > 0 || j > 0) add_product(moments_[1][i][j], k, offset);
        if (i > 0 && j > 0) add_product(moments_[2][i][j], k, square);
      }
    }
  }

  WELDIC_INLINE void total(LineForces<N>& out) const {
    constexpr std::array direction{0, 1, 1, 2, 2};
    constexpr std::array power{0, 0, 1, 0, 1};
    WELDIC_UNROLL for (int j = 0; j < M<N>; ++j) {
      out.force[j] = forces_[power[j]][direction[j]];
      WELDIC_UNROLL for (int i = 0; i < M<N>; ++i) {
        out.stiffness[j][i] = moments_[power[i] + power[j]][direction[i]][direction[j]];
      }
    }
  }

 private:
  static WELDIC_INLINE void add_product(V& sum, W x, W y) { sum = sum + x.a * y.a + x.b * y.b; }

  // Weighted by the offset from the midpoint, to the power of the first index.
  std::array<Vector<directions, V>, 2> forces_{};
  std::array<Matrix<directions, V>, 3> moments_{};
};

// The twins are the two sides of the point at which the line moves least.
template <int N, class ElementLaw>
WELDIC_INLINE void integrate(const ElementLaw& law, const Line<N>& line, const Rule<float>& rule,
                             const Field<N, V>& field, V scale, LineForces<N>& out) {
  const Vector<M<N>, V> p = line.movement(field.q);
  V towards = -p[1] * p[2];
  V rate_squared = p[2] * p[2] + 1e-30;
  if constexpr (N == 6) {
    towards += -p[3] * p[4];
    rate_squared += p[4] * p[4];
  }
  const V half = line.half_length;
  const V foot = min(max(towards * inverse(rate_squared), -half), half);
  const W reach(-half - foot, half - foot);
  const W weight = abs(reach) * (line.weight * inverse(half + half));
  const W strain = scale * line.middle.compliance;
  LineSums<N> sums;
  for (std::size_t k = rule.side; k < 2 * rule.side; ++k) {
    const W offset = foot + reach * rule.nodes[k];
    const Slip<W> slip = slip_of<N>(movement_at<N>(p, offset), W(field.floor_squared));
    sums.add(offset, resistance(law, slip, strain, weight * rule.weights[k]));
  }
  sums.total(out);
}

}  // namespace weldic::WELDIC_ISA::lanes
