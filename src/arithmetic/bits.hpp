// The fields of a double, and rounding by addition.
#pragma once

#include <hwy/base.h>

#include <sce/detail/arithmetic/bits.hpp>

namespace sce::detail {

inline constexpr std::uint64_t fraction_mask = (std::uint64_t{1} << fraction_bits) - 1;
inline constexpr std::uint64_t exponent_mask = std::uint64_t{0x7FF} << fraction_bits;

// For -1022 <= e <= 1023.
HWY_INLINE double power_of_two(std::int64_t e) {
  return from_bits(static_cast<std::uint64_t>(e + exponent_bias) << fraction_bits);
}

// Adding this rounds a number below 2^51 to an integer, which the sum's low bits then hold.
inline constexpr double round_to_integer = 0x1.8p52;

}  // namespace sce::detail
