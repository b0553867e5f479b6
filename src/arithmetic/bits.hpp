// Doubles as bit patterns.
#pragma once

#include <hwy/base.h>

#include <cstdint>
#include <cstring>

namespace sce::detail {

inline constexpr int fraction_bits = 52;
inline constexpr std::int64_t exponent_bias = 1023;
inline constexpr std::uint64_t fraction_mask = (std::uint64_t{1} << fraction_bits) - 1;
inline constexpr std::uint64_t exponent_mask = std::uint64_t{0x7FF} << fraction_bits;

HWY_INLINE std::uint64_t bits_of(double x) {
  std::uint64_t bits = 0;
  std::memcpy(&bits, &x, sizeof bits);
  return bits;
}

HWY_INLINE double from_bits(std::uint64_t bits) {
  double x = 0;
  std::memcpy(&x, &bits, sizeof x);
  return x;
}

// For -1022 <= e <= 1023.
HWY_INLINE double power_of_two(std::int64_t e) {
  return from_bits(static_cast<std::uint64_t>(e + exponent_bias) << fraction_bits);
}

// Adding this rounds a number below 2^51 to an integer, which the sum's low bits then hold.
inline constexpr double round_to_integer = 0x1.8p52;

HWY_INLINE std::int64_t integer_in(double shifted) {
  return static_cast<std::int64_t>(bits_of(shifted) - bits_of(round_to_integer));
}

}  // namespace sce::detail
