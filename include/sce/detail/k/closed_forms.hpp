// The coefficients of K's closed forms at half-integer orders and of its polynomials at integer
// orders, which the compiler computes. See real/half_integer.ipp and real/integer.ipp.
#pragma once

#include <array>
#include <cstddef>

namespace sce::detail {

inline constexpr std::size_t half_integer_orders = 6;

// [0][n][k] is the coefficient of x^-k in K, and [1][n][k] in -K'; those are exact. [2][n][k] is
// that of x^k in the Matern function, where K's sum is read backwards. [2][n][6] is the x above
// which its terms of degree 4 and 5 weigh too much for an uncompensated sum.
alignas(64) inline constexpr auto half_integer_coefficients = [] {
  std::array<std::array<std::array<double, 8>, half_integer_orders>, 3> c{};
  for (std::size_t n = 0; n < half_integer_orders; ++n) {
    auto& of_k = c[0][n];
    of_k[0] = c[1][n][0] = 1;
    for (std::size_t k = 1; k <= n + 1; ++k) {
      of_k[k] =
          of_k[k - 1] * static_cast<double>((n + k) * (n + 1 - k)) / static_cast<double>(2 * k);
      c[1][n][k] = of_k[k] + (static_cast<double>(k) - 0.5) * of_k[k - 1];
    }
    for (std::size_t k = 0; k <= n; ++k) c[2][n][k] = of_k[n - k] / of_k[n];
    c[2][n][6] = n >= 4 ? 2 : 1e300;
  }
  return c;
}();

inline constexpr std::size_t largest_integer_order = 20;

// [n][k] is the coefficient of w^k in A + B: one has the even powers and the other the odd. Up to
// this order they are exact in a double.
alignas(64) inline constexpr auto integer_coefficients = [] {
  std::array<std::array<double, largest_integer_order>, largest_integer_order + 1> c{};
  c[0][0] = c[1][0] = 1;
  for (std::size_t n = 2; n < c.size(); ++n) {
    for (std::size_t k = 0; k < n; ++k) {
      c[n][k] = c[n - 2][k] + (k > 0 ? static_cast<double>(n - 1) * c[n - 1][k - 1] : 0);
    }
  }
  return c;
}();

}  // namespace sce::detail
