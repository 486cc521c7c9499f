// Pack<T>: as many floats or doubles as one register holds, for the instruction set WELDIC_ISA.
//
// Each instruction set has its own namespace, so a template that is instantiated with a Pack can
// never be merged by the linker with one that was built for other instructions.
#pragma once

#include <array>
#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <limits>
#include <type_traits>

#include "simd/inline.hpp"

#ifdef WELDIC_XSIMD_ARCH
#include <xsimd/xsimd.hpp>
#endif

#ifndef WELDIC_ISA
#define WELDIC_ISA scalar
#endif

namespace weldic::WELDIC_ISA {

#ifdef WELDIC_XSIMD_ARCH
template <class T>
using Register = xsimd::batch<T, xsimd::WELDIC_XSIMD_ARCH>;
// GCC keeps this in a register more readily than xsimd's own type.
template <class T>
using Bare = typename Register<T>::register_type;
#else
template <class T>
using Register = T;
template <class T>
using Bare = T;
#endif

template <class T>
struct Pack {
  using Scalar = T;
  using Mask = decltype(Register<T>{} < Register<T>{});
  // NOLINTNEXTLINE(bugprone-sizeof-expression)
  static constexpr std::size_t size = sizeof(Register<T>) / sizeof(T);

  Bare<T> lanes;

  Pack() = default;
#if defined(WELDIC_XSIMD_ARCH) && defined(__GNUC__) && !defined(__clang__)
  // Written out, because GCC copies a trivial struct of packs in small pieces, and the next whole
  // load of one must then wait for them all.
  WELDIC_INLINE Pack(const Pack& other) noexcept : lanes(other.lanes) {}
  WELDIC_INLINE Pack& operator=(const Pack& other) noexcept {
    lanes = other.lanes;
    return *this;
  }
#endif
  // Implicit, so that formulas read as they are printed.
  // NOLINTNEXTLINE(*-explicit-*)
  WELDIC_INLINE Pack(double value) : lanes(Register<T>(static_cast<T>(value))) {}

  static WELDIC_INLINE Pack of(Register<T> value) {
    Pack pack;  // NOLINT(*-member-init)
    pack.lanes = value;
    return pack;
  }

  [[nodiscard]] WELDIC_INLINE Register<T> all() const { return lanes; }

  friend WELDIC_INLINE Pack operator+(Pack a, Pack b) { return of(a.all() + b.all()); }
  friend WELDIC_INLINE Pack operator-(Pack a, Pack b) { return of(a.all() - b.all()); }
  friend WELDIC_INLINE Pack operator*(Pack a, Pack b) { return of(a.all() * b.all()); }
  friend WELDIC_INLINE Pack operator/(Pack a, Pack b) { return of(a.all() / b.all()); }
  friend WELDIC_INLINE Pack operator-(Pack a) { return of(-a.all()); }
  friend WELDIC_INLINE Mask operator<(Pack a, Pack b) { return a.all() < b.all(); }
  WELDIC_INLINE Pack& operator+=(Pack other) { return *this = *this + other; }

#ifdef WELDIC_XSIMD_ARCH
  static WELDIC_INLINE Pack load(const T* from) { return of(Register<T>::load_unaligned(from)); }
  WELDIC_INLINE void store(T* to) const { all().store_unaligned(to); }

  friend WELDIC_INLINE Pack abs(Pack a) { return of(xsimd::abs(a.all())); }
  friend WELDIC_INLINE Pack min(Pack a, Pack b) { return of(xsimd::min(a.all(), b.all())); }
  friend WELDIC_INLINE Pack max(Pack a, Pack b) { return of(xsimd::max(a.all(), b.all())); }
  friend WELDIC_INLINE Pack sqrt(Pack a) { return of(xsimd::sqrt(a.all())); }
  friend WELDIC_INLINE Pack select(Mask where, Pack a, Pack b) {
    return of(xsimd::select(where, a.all(), b.all()));
  }
  // `size` is zero or more.
  friend WELDIC_INLINE Pack with_sign_of(Pack sign, Pack size) {
    return of(xsimd::bitofsign(sign.all()) | size.all());
  }
#else
  static WELDIC_INLINE Pack load(const T* from) { return of(*from); }
  WELDIC_INLINE void store(T* to) const { *to = lanes; }

  friend WELDIC_INLINE Pack abs(Pack a) { return of(std::abs(a.lanes)); }
  friend WELDIC_INLINE Pack min(Pack a, Pack b) { return a < b ? a : b; }
  friend WELDIC_INLINE Pack max(Pack a, Pack b) { return b < a ? a : b; }
  friend WELDIC_INLINE Pack sqrt(Pack a) { return of(std::sqrt(a.lanes)); }
  friend WELDIC_INLINE Pack select(Mask where, Pack a, Pack b) { return where ? a : b; }
  friend WELDIC_INLINE Pack with_sign_of(Pack sign, Pack size) {
    return of(std::copysign(size.lanes, sign.lanes));
  }
#endif
};

// The lanes of a pack, one by one.
template <class T>
WELDIC_INLINE std::array<T, Pack<T>::size> unpack(Pack<T> pack) {
  std::array<T, Pack<T>::size> lanes;  // NOLINT(*-member-init)
  pack.store(lanes.data());
  return lanes;
}

template <class T>
WELDIC_INLINE double lane(Pack<T> pack, std::size_t i) {
  return unpack(pack)[i];
}

template <class T>
WELDIC_INLINE T greatest(Pack<T> pack) {
#if defined(WELDIC_XSIMD_ARCH) && XSIMD_VERSION_MAJOR >= 10
  return xsimd::reduce_max(pack.all());
#else
  const auto lanes = unpack(pack);
  T most = lanes[0];
  for (const T value : lanes) most = most < value ? value : most;
  return most;
#endif
}

// Bit i is set if the mask holds in lane i.
#ifdef WELDIC_XSIMD_ARCH
template <class T>
WELDIC_INLINE std::uint64_t bits_of(xsimd::batch_bool<T, xsimd::WELDIC_XSIMD_ARCH> mask) {
#if XSIMD_VERSION_MAJOR >= 10
  return mask.mask();
#else
  const auto flags = unpack(select(mask, Pack<T>(1), Pack<T>(0)));
  std::uint64_t bits = 0;
  for (std::size_t i = 0; i < flags.size(); ++i) bits |= std::uint64_t{flags[i] != 0} << i;
  return bits;
#endif
}
#else
WELDIC_INLINE std::uint64_t bits_of(bool mask) { return mask ? 1 : 0; }
#endif

// The first lane that holds the greatest value.
template <class T>
WELDIC_INLINE std::size_t greatest_lane(Pack<T> pack) {
  return static_cast<std::size_t>(std::countr_zero(bits_of(!(pack < greatest(pack)))));
}

// 0, 1, 2, ...
template <class T>
WELDIC_INLINE Pack<T> lane_numbers() {
  static constexpr std::array<T, 16> numbers{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
  return Pack<T>::load(numbers.data());
}

#ifdef WELDIC_XSIMD_ARCH
// Lane i is the sum over the lanes of rows[i].
template <class T>
WELDIC_INLINE Register<T> row_sums(std::array<Register<T>, Pack<T>::size>& rows) {
#ifdef __AVX512F__
  if constexpr (std::is_same_v<T, float>) {  // xsimd's haddp gives these out of order.
    const __m512i even =
        _mm512_set_epi32(30, 28, 26, 24, 22, 20, 18, 16, 14, 12, 10, 8, 6, 4, 2, 0);
    const __m512i odd = _mm512_set_epi32(31, 29, 27, 25, 23, 21, 19, 17, 15, 13, 11, 9, 7, 5, 3, 1);
    WELDIC_UNROLL for (std::size_t half = 8; half > 0; half /= 2) {
      WELDIC_UNROLL for (std::size_t i = 0; i < half; ++i) {
        rows[i] = _mm512_add_ps(_mm512_permutex2var_ps(rows[2 * i], even, rows[2 * i + 1]),
                                _mm512_permutex2var_ps(rows[2 * i], odd, rows[2 * i + 1]));
      }
    }
    return rows[0];
  }
#endif
  return xsimd::haddp(rows.data());
}
#endif

// The sum over the lanes of each pack. Summing several at once shares the shuffles.
template <class T, std::size_t Count>
WELDIC_INLINE std::array<double, Count> lane_sums(const std::array<Pack<T>, Count>& packs) {
  constexpr std::size_t size = Pack<T>::size;
  std::array<double, Count> sums;  // NOLINT(*-member-init)
  for (std::size_t first = 0; first < Count; first += size) {
#ifdef WELDIC_XSIMD_ARCH
    std::array<Register<T>, size> rows;
    for (std::size_t i = 0; i < size; ++i) {
      rows[i] = first + i < Count ? packs[first + i].all() : Register<T>(T{0});
    }
    const auto totals = unpack(Pack<T>::of(row_sums<T>(rows)));
#else
    const auto totals = unpack(packs[first]);
#endif
    for (std::size_t i = 0; i < size && first + i < Count; ++i) sums[first + i] = totals[i];
  }
  return sums;
}

}  // namespace weldic::WELDIC_ISA
