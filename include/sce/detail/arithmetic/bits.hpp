// Doubles as bit patterns.
#pragma once

#include <cstdint>
#include <cstring>
#include <sce/detail/compiler.hpp>

namespace sce::detail {

inline constexpr int fraction_bits = 52;
inline constexpr std::int64_t exponent_bias = 1023;

SCE_DETAIL_INLINE std::uint64_t bits_of(double x) {
  std::uint64_t bits = 0;
  std::memcpy(&bits, &x, sizeof bits);
  return bits;
}

SCE_DETAIL_INLINE double from_bits(std::uint64_t bits) {
  double x = 0;
  std::memcpy(&x, &bits, sizeof x);
  return x;
}

}  // namespace sce::detail
