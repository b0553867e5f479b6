// The functions that one evaluation of K can be turned into.
#pragma once

#include <cstddef>

namespace sce::detail {

// Those up to `log` are also defined for complex arguments.
enum class quantity { value, scaled, prime, log, ratio, order_derivative, matern };
inline constexpr std::size_t quantity_count = 7;

}  // namespace sce::detail

namespace sce {

// ln K_v(x) and its partial derivatives.
template <class T>
struct log_gradient {
  T value;
  T dv;
  T dx;
};

}  // namespace sce
