// What the true values of every family are made of.
#pragma once

#include <stdexcept>

#include "ball.hpp"

namespace reference {

inline constexpr long wanted_bits = 80;

// Repeats a computation at rising precision until it says that it is accurate.
template <class Attempt>
void at_sufficient_precision(long start, const Attempt& attempt) {
  for (precision = start; precision < 100000; precision *= 2) {
    if (attempt()) return;
  }
  throw std::runtime_error("Arb did not reach the accuracy wanted");
}

inline long starting_precision(double v, std::complex<double> z) {
  return 116 + std::max(0, std::ilogb(std::abs(v) + 1.0L + std::abs(std::complex<long double>(z))));
}

inline ball upper(std::complex<double> z) { return {z.real(), std::abs(z.imag())}; }

inline std::complex<long double> at_side_of(std::complex<double> z, const ball& k) {
  return std::signbit(z.imag()) ? std::conj(k.rounded()) : k.rounded();
}

// From this order on, the true values come from uniform_expansion.cpp. Each of these takes Im z >=
// 0.
inline constexpr double least_uniform_order = 1e4;
inline constexpr long uniform_bits = 130;  // that they are good to
ball uniform_j(const ball& v, const ball& z);
ball uniform_i(const ball& v, const ball& z);
ball uniform_k(const ball& v, const ball& z);

// K_{v+n} in the upper half-plane. It leaves the working precision high enough to use it.
ball accurate_k(double v, long n, std::complex<double> z, long bits);

}  // namespace reference
