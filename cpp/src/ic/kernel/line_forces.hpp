// The forces and stiffnesses of packs of lines, added up in each line's own axes.
#pragma once

#include <span>

#include "ic/kernel/line.hpp"

namespace weldic::WELDIC_ISA {

template <int N, class V>
struct LineForces {
  V foot;  // the offset that the others are told from
  Vector<M<N>, V> force;
  Matrix<M<N>, V> stiffness;  // by columns
};

// A line's movement is linear along it, so all that it needs of its springs is their moments Σ g sᵏ
// about its foot.
template <int N, class T>
class LineIntegrator {
  using V = Pack<T>;
  // Room for one line under the longest rule. More would take stack, and gain little.
  static constexpr std::size_t capacity = Pack<double>::size > 2 ? 32 : 2 * longest_side / V::size;
  static constexpr std::size_t most_at_once = 8;

 public:
  WELDIC_INLINE LineIntegrator(const Law& law, const LineRule<T>& rule,  // NOLINT(*-member-init)
                               const Field<N, V>& field, V scale)
      : law_(law), rule_(rule), field_(field), scale_(scale) {}

  WELDIC_INLINE void integrate(std::span<const FrameLine<V>> lines, LineForces<N, V>* out) {
    for (std::size_t first = 0; first < lines.size();) {
      std::size_t count = 0;
      size_ = 0;
      for (; first + count < lines.size() && count < most_at_once &&
             size_ + 2 * rule_.rows <= capacity;
           ++count) {
        place(lines[first + count], placed_[count], out[first + count].foot);
      }
      resist(law_, rule_.accuracy, scale_, std::span(springs_.data(), size_));
      for (std::size_t i = 0; i < count; ++i) {
        add_up(placed_[i], i == 0 ? 0 : placed_[i - 1].end, out[first + i]);
      }
      first += count;
    }
  }

 private:
  struct Placed {
    Vector<M<N>, V> p;  // the movement at the foot
    V sense;            // ∂ along / ∂ axial
    std::size_t end;    // of its springs
  };

  // Points crowd towards the foot from both sides. Most lines have it at an end, and one side only.
  WELDIC_INLINE void place(const FrameLine<V>& line, Placed& placed, V& foot_out) {
    Vector<M<N>, V> p = movement_of<N>(line, field_.q);
    const V half = line.half_length;
    const V foot = foot_of<N>(p, half);
    const Local<V> least = movement_at<N>(p, foot);
    p[1] = least.normal + 0;  // never −0, so a line that only slides is on one side of its kink
    if constexpr (N == 6) p[3] = least.lift;
    const Distance<V> along = along_weld(p[0], field_.floor_squared);
    const V density = line.weight * inverse(half + half);
    const V compliance = line.middle.compliance;
    std::size_t size = size_;
    const auto side = [&](V reach) {
      const V weight = abs(reach) * density;
      for (std::size_t k = 0; k < rule_.rows; ++k, ++size) {
        const V offset = reach * V::load(rule_.nodes + k * widest_pack);
        const Local<V> d = movement_at<N>(p, offset);
        Spring<V>& spring = springs_[size];
        if constexpr (N == 3) {
          spring.across = abs(d.normal);
          turns_[size] = with_sign_of(d.normal, 1);
        } else {
          const Distance<V> across = across_weld(d.normal, d.lift);
          spring.across = across.value;
          turns_[size] = across.inverse;
        }
        spring.along = along.value;
        spring.compliance = compliance;
        spring.weight = weight * V::load(rule_.weights + k * widest_pack);
        offsets_[size] = offset;
      }
    };
    const V near_end = with_sign_of(foot, half);
    side(-near_end - foot);
    if (bits_of(abs(foot) < half) != 0) side(near_end - foot);
    placed = {p, p[0] * along.inverse, size};
    size_ = size;
    foot_out = foot;
  }

  WELDIC_INLINE void add_up(const Placed& placed, std::size_t begin, LineForces<N, V>& out) const {
    Vector<3, V> secant{};
    Vector<3, V> per_along{};
    Vector<N == 3 ? 4 : 5, V> per_turn{};
    for (std::size_t i = begin; i < placed.end; ++i) {
      const Spring<V>& spring = springs_[i];
      const V s = offsets_[i];
      const V square = s * s;
      const auto add = [&](auto& moments, V value) {
        moments[0] += value;
        moments[1] += value * s;
        moments[2] += value * square;
      };
      const V turn = spring.per_across * turns_[i];
      add(secant, spring.secant);
      add(per_along, spring.per_along);
      add(per_turn, turn);
      per_turn[3] += (turn * square) * s;
      if constexpr (N == 6) per_turn[4] += (turn * square) * square;
    }

    // For each part of the line's movement: its direction, and the power of s that it goes with.
    constexpr std::array direction{0, 1, 1, 2, 2};
    constexpr std::array power{0, 0, 1, 0, 1};
    const Vector<M<N>, V>& p = placed.p;
    // The k-th moment of something, times the movement in one direction.
    const auto times_movement = [&](int way, const auto& moments, int k) {
      return way == 0 ? p[0] * moments[k]
                      : p[2 * way - 1] * moments[k] + p[2 * way] * moments[k + 1];
    };
    // The moments of the secant's slope by the movement in each direction.
    std::array<Vector<4, V>, 3> slopes{};
    WELDIC_UNROLL for (int k = 0; k < 4; ++k) {
      if (k < 3) slopes[0][k] = placed.sense * per_along[k];
      if constexpr (N == 3) {
        slopes[1][k] = per_turn[k];
      } else {
        slopes[1][k] = times_movement(1, per_turn, k);
        slopes[2][k] = times_movement(2, per_turn, k);
      }
    }
    WELDIC_UNROLL for (int j = 0; j < M<N>; ++j) {
      out.force[j] = times_movement(direction[j], secant, power[j]);
      WELDIC_UNROLL for (int i = 0; i < M<N>; ++i) {
        const int k = power[i] + power[j];
        const V excess = times_movement(direction[i], slopes[direction[j]], k);
        out.stiffness[j][i] = direction[i] == direction[j] ? excess + secant[k] : excess;
      }
    }
  }

  const Law& law_;
  const LineRule<T>& rule_;
  const Field<N, V>& field_;
  V scale_;
  std::size_t size_ = 0;
  std::array<Spring<V>, capacity> springs_;
  std::array<V, capacity> offsets_;
  // ∂ across / ∂ normal in the plane; in space, that over the normal movement.
  std::array<V, capacity> turns_;
  std::array<Placed, most_at_once> placed_;
};

// With every deformation multiplied by `scale`.
template <int N, class T, class V = Pack<T>>
WELDIC_APART void integrate(const Law& law, const LineRule<T>& rule, const Field<N, V>& field,
                            V scale, std::span<const FrameLine<V>> lines, LineForces<N, V>* out) {
  LineIntegrator<N, T>(law, rule, field, scale).integrate(lines, out);
}

// A group's force and stiffness about its frame's origin, in each lane.
template <int N, class V>
struct Totals {
  Vector<N, V> force;
  Matrix<N, V> stiffness;

  WELDIC_INLINE Totals() {  // NOLINT(*-member-init)
    WELDIC_UNROLL for (int i = 0; i < N; ++i) {
      force[i] = 0;
      WELDIC_UNROLL for (int j = 0; j < N; ++j) stiffness[i][j] = 0;
    }
  }

  WELDIC_INLINE void add(const FrameLine<V>& given, const LineForces<N, V>& own) {
    const FrameLine<V> line = told_from(given, own.foot);
    force = moved(force, 1, wrench_of<N>(line, own.force));
    Vector<N, Vector<M<N>, V>> half_turned;  // NOLINT(*-member-init)
    WELDIC_UNROLL for (int j = 0; j < M<N>; ++j) {
      const Vector<N, V> column = wrench_of<N>(line, own.stiffness[j]);
      WELDIC_UNROLL for (int i = 0; i < N; ++i) half_turned[i][j] = column[i];
    }
    WELDIC_UNROLL for (int i = 0; i < N; ++i) {
      stiffness[i] = moved(stiffness[i], 1, wrench_of<N>(line, half_turned[i]));
    }
  }
};

}  // namespace weldic::WELDIC_ISA
