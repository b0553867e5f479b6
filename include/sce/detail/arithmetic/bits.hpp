// Doubles as bit patterns.
#pragma once

#include <cstdint>
#include <cstring>
#include <sce/detail/compiler.hpp>

namespace SCE_DETAIL {

inline constexpr int fraction_bits = 52;
inline constexpr std::int64_t exponent_bias = 1023;

SCE_DETAIL_ON_DEVICE SCE_DETAIL_INLINE std::uint64_t bits_of(double x) {
  std::uint64_t bits = 0;
  std::memcpy(&bits, &x, sizeof bits);
  return bits;
}

SCE_DETAIL_ON_DEVICE SCE_DETAIL_INLINE double from_bits(std::uint64_t bits) {
  double x = 0;
  std::memcpy(&x, &bits, sizeof x);
  return x;
}

inline constexpr std::uint64_t fraction_mask = (std::uint64_t{1} << fraction_bits) - 1;
inline constexpr std::uint64_t exponent_mask = std::uint64_t{0x7FF} << fraction_bits;

// For -1022 <= e <= 1023.
SCE_DETAIL_ON_DEVICE SCE_DETAIL_INLINE double power_of_two(std::int64_t e) {
  return from_bits(static_cast<std::uint64_t>(e + exponent_bias) << fraction_bits);
}

// Adding this rounds a number below 2^51 to an integer, which the sum's low bits then hold.
inline constexpr double round_to_integer = 0x1.8p52;

}  // namespace SCE_DETAIL
