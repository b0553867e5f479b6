// The partial derivatives d^(a+b) M / dv^a dx^b of the Matern function, for a <= 2. M is x^v K
// times a function of the order, so its series is that in v at a fixed x, times the series of
// modified.hpp.
#pragma once

#include <sce/detail/matern/functions.hpp>
#include <sce/detail/partials/modified.hpp>

namespace SCE_DETAIL {

// At x = 0, from the term in x^b of M's first power series, (x^2 / 4)^k / (k! (1 - v)_k). A
// derivative that does not exist there counts as 0.
inline double matern_partial_at_zero(std::size_t a, std::size_t b, double v) {
  if (b % 2 == 1 || !(2 * v > static_cast<double>(b))) return 0;
  taylor_series term(a, 0);
  term(0, 0) = factorial(b);
  for (std::size_t step = 1; step <= b / 2; ++step) {
    const auto k = static_cast<double>(step);
    taylor_series factor(2, 0);
    factor(0, 0) = 4 * k * (k - v);
    factor(1, 0) = -4 * k;
    term = term.over(factor);
  }
  return term.last_derivative();
}

template <class Values>
double matern_partial(std::size_t a, std::size_t b, double v, double x) {
  const hessian<double> h = Values::template at<functions::matern_hessian>(v, x);
  if (std::isnan(h.value)) return h.value;
  if (x == 0) return matern_partial_at_zero(a, b, v);
  if (h.value == 0) return 0;
  taylor_series in_order(a, b);
  for (std::size_t i = 0; i <= a; ++i)
    in_order(i, 0) = i == 0 ? h.value : i == 1 ? h.dv : h.dvv / 2;
  return in_order.times(modified_partials<true, Values>::without_power(a, b, v, x))
      .last_derivative();
}

}  // namespace SCE_DETAIL
