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

// As a series in the change of v.
inline taylor_series matern_in_order(std::size_t a, std::size_t b, const hessian<double>& h) {
  taylor_series series(a, b);
  for (std::size_t i = 0; i <= a; ++i) series(i, 0) = i == 0 ? h.value : i == 1 ? h.dv : h.dvv / 2;
  return series;
}

template <class Values>
double matern_partial(std::size_t a, std::size_t b, double v, double x) {
  const hessian<double> h = Values::template at<functions::matern_hessian>(v, x);
  if (std::isnan(h.value)) return h.value;
  if (x == 0) return matern_partial_at_zero(a, b, v);
  if (h.value == 0) return 0;
  return matern_in_order(a, b, h)
      .times(modified_partials<true, Values>::without_power(a, b, v, x))
      .last_derivative();
}

// The b-th derivative of M in s = x^2, over M. Each derivative turns x^v K_v into
// -x^(v-1) K_(v-1) / 2 (DLMF 10.29.4). At x = 0 that is a factor of -1 / (4 (v - 1)), and a
// derivative that is infinite counts as 0.
template <class Values>
SCE_DETAIL_ON_DEVICE double relative_derivative_in_square(std::size_t b, double v, double x) {
  if (x == 0 && v <= static_cast<double>(b)) return 0;
  double factor = 1;
  for (std::size_t k = 0; k < b; ++k) {
    const double order = static_cast<double>(k) - v;
    factor *= x == 0 ? 0.25 / (order + 1)
                     : Values::template at<functions::cyl_bessel_k_ratio>(order, x) / (-2 * x);
  }
  return factor;
}

// The partial derivatives with s in place of x, given M itself.
template <class Values>
double matern_partial_in_square(std::size_t a, std::size_t b, double v, double s, double value) {
  if (a + b == 0 || std::isnan(value) || value == 0) return value;
  const double x = std::sqrt(s);
  const double factor = relative_derivative_in_square<Values>(b, v, x);
  if (a == 0) return value * factor;
  const hessian<double> h = Values::template at<functions::matern_hessian>(v, x);
  if (b == 0) return a == 1 ? h.dv : h.dvv;
  if (s == 0) return matern_partial_at_zero(a, 2 * b, v) * factorial(b) / factorial(2 * b);
  using of_k = modified_partials<true, Values>;
  taylor_series change = of_k::log_in_order(a, v - static_cast<double>(b), x);
  change.add_multiple(-1, of_k::log_in_order(a, v, x));
  return factor * matern_in_order(a, 0, h).times(change.exp_from_one()).last_derivative();
}

}  // namespace SCE_DETAIL
