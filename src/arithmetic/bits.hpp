// Doubles as bit patterns, and the exact products of each instruction set.
#pragma once

#include <hwy/base.h>

#include <cmath>
#include <cstdint>
#include <cstring>
#include <sce/detail/arithmetic/double_word.hpp>

namespace sce::detail {

inline constexpr int fraction_bits = 52;
inline constexpr std::int64_t exponent_bias = 1023;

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

// Adding this rounds to a multiple of 2^-32.
inline constexpr double round_to_short = round_to_integer * 0x1p-32;

HWY_INLINE double short_head(double x) { return (x + round_to_short) - round_to_short; }

// The number of the piece that holds x > 0, with 2^piece_bits pieces to an octave. Anything outside
// the octaves from 2^lowest_octave up, NaN and negative numbers included, gives a huge number.
HWY_INLINE std::uint64_t piece_index(double x, int piece_bits, int lowest_octave) {
  return (bits_of(x) - bits_of(power_of_two(lowest_octave))) >> (fraction_bits - piece_bits);
}

// These stand outside the per-target namespaces because double_word does. Once inlined into a
// kernel, std::fma is one instruction.
struct fused_products {
  static HWY_INLINE double keep(double x) { return x; }
  static HWY_INLINE double product_error(double a, double b, double product) {
    return std::fma(a, b, -product);
  }
};

// A type of its own, so that the linker never swaps in a copy compiled with the caller's flags.
struct unfused_products : split_products {};

}  // namespace sce::detail
