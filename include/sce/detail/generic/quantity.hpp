// The functions that one evaluation of K can be turned into.
#pragma once

#include <cstddef>

namespace sce::detail {

// Those up to `log` are also defined for complex arguments.
enum class quantity {
  value,
  scaled,
  prime,
  log,
  ratio,
  order_derivative,
  matern,
  matern_complement,
  log_gradient,
  matern_gradient
};
inline constexpr std::size_t complex_quantities = 4;
inline constexpr std::size_t single_quantities = 8;  // those that are one number
inline constexpr std::size_t quantity_count = 10;

constexpr std::size_t outputs_of(quantity q) { return q < quantity::log_gradient ? 1 : 3; }

// Whether it is K or K' times a weight, or the logarithm of that.
constexpr bool is_product(quantity q) { return q <= quantity::log || q == quantity::matern; }

constexpr bool is_matern(quantity q) {
  return q == quantity::matern || q == quantity::matern_complement ||
         q == quantity::matern_gradient;
}

}  // namespace sce::detail

namespace sce {

// A function of v and x, and its partial derivatives.
template <class T>
struct log_gradient {
  T value;
  T dv;
  T dx;
};

template <class T>
using gradient = log_gradient<T>;

}  // namespace sce
