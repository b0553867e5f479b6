// The partial derivatives d^(a+b) f / dv^a dx^b of K and I that have no kernel, from those that
// have one. JAX and PyTorch ask for them. f is the function, its scaled form or its logarithm.
//   - In the order, they come from the gradient or the Hessian of the logarithm.
//   - In x, the function has the sum over neighbouring orders (DLMF 10.29.5), and the scaled form
//     has the product rule on that. The logarithm comes from the ratios of neighbours (DLMF
//     10.29.4).
//   - Those last two cancel by (2 x)^b, so at a large x both come from Riccati's equation.
// Region: real x; a <= 2 for K, and a <= 1 for I.
// Error:  up to b = 3 and away from the derivative's zeros, under 1e-9. It is worst just below
//         x = 20, where a search finds 1e-10.
#pragma once

#include <sce/detail/i/functions.hpp>
#include <sce/detail/k/functions.hpp>
#include <sce/detail/partials/nth_derivative.hpp>
#include <sce/detail/partials/taylor.hpp>

namespace SCE_DETAIL {

// From here on the asymptotic solution of Riccati's equation is the better, and at this x it
// reaches its least error within this many steps.
inline constexpr double least_riccati_argument = 20;
inline constexpr std::size_t most_riccati_steps = 30;

// Values::at<Function>(v, x) evaluates a descriptor.
template <bool IsK, class Values>
class modified_partials {
  template <class OfK, class OfI>
  using either = std::conditional_t<IsK, OfK, OfI>;
  using plain_form = either<functions::cyl_bessel_k, functions::cyl_bessel_i>;
  using prime_form = either<functions::cyl_bessel_k_prime, functions::cyl_bessel_i_prime>;
  using scaled_form = either<functions::cyl_bessel_k_scaled, functions::cyl_bessel_i_scaled>;
  using log_form = either<functions::log_cyl_bessel_k, functions::log_cyl_bessel_i>;
  using gradient_form =
      either<functions::log_cyl_bessel_k_gradient, functions::log_cyl_bessel_i_gradient>;
  static constexpr double growth = IsK ? -1 : 1;  // the function goes as e^(growth x)

 public:
  static double of_plain(std::size_t a, std::size_t b, double v, double x) {
    if (b == 0) return in_order<plain_form>(a, v, x);
    if (a == 0)
      return nth_derivative<plain_form, prime_form, Values>::at(v, x, static_cast<std::int64_t>(b));
    double sum = 0;
    for (std::size_t k = 0; k <= b; ++k)
      sum += binomial(b, k) * in_order<plain_form>(a, v + (2 * real(k) - real(b)), x);
    return std::pow(0.5 * growth, real(b)) * sum;
  }

  static double of_scaled(std::size_t a, std::size_t b, double v, double x) {
    return b == 0 ? in_order<scaled_form>(a, v, x) : near_or_far<scaled_form>(a, b, v, x);
  }

  static double of_log(std::size_t a, std::size_t b, double v, double x) {
    if (b > 0) return near_or_far<log_form>(a, b, v, x);
    return a == 0 ? at<log_form>(v, x) : log_in_order(a, v, x).last_derivative();
  }

  // f_(v+1) / f_v. It is growth times the derivative of ln(x^-v f) (DLMF 10.29.4), and K is even in
  // v. Far out that comes from Riccati's equation, which for I cancels by 2 v^2 / x^2 below x = v.
  // The other form cancels by x^2 / (2 v).
  static double of_ratio(std::size_t a, std::size_t b, double v, double x) {
    const bool has_pole = IsK ? v > 0 : a == 0 && v <= -1;  // which then leads
    if (x >= std::max(least_riccati_argument, IsK ? 0 : std::pow(std::abs(v), 0.75)) || has_pole)
      return growth * (of_log(a, b + 1, v, x) - of_power(a, b + 1, v, x));
    return growth * (IsK && a % 2 == 1 ? -1 : 1) *
           without_power(a, b + 1, growth * v, x).log_from_one().last_derivative();
  }

  // x^(-growth v) f over its value at (v, x), as a series in the changes of v and x. Its
  // derivatives by x^2 / 2 are the same function at the next orders (DLMF 10.29.4).
  static taylor_series without_power(std::size_t a, std::size_t b, double v, double x) {
    taylor_series series(a, b);
    series(0, 0) = 1;
    const taylor_series own = log_in_order(a, v, x);
    std::vector<std::array<double, 2>> ratios;  // of each order to the last, and that over 2 x
    for (std::size_t k = 1; k <= b; ++k) {
      const double ratio = IsK ? at<functions::cyl_bessel_k_ratio>(real(k) - 1 - v, x)
                               : at<functions::cyl_bessel_i_ratio>(v + real(k) - 1, x);
      // Below this x the ratio of I is x / (2 v + 2 k) to all the bits, and may underflow.
      ratios.push_back({ratio, !IsK && x < 1e-100 ? 1 / (4 * (v + real(k))) : ratio / (2 * x)});
      taylor_series change = log_in_order(a, v + growth * real(k), x);
      change.add_multiple(-1, own);
      const taylor_series weight = change.exp_from_one();
      for (std::size_t more = 0; more <= std::min(k, b - k); ++more) {
        double size = std::pow(growth, real(k)) * binomial(k, more) / factorial(k);
        for (std::size_t n = 0; n < k; ++n) size *= ratios[n][n < more ? 1 : 0];
        for (std::size_t i = 0; i <= a; ++i) series(i, k + more) += weight(i, 0) * size;
      }
    }
    return series;
  }

  // ln f less its value, as a series in the change of v.
  static taylor_series log_in_order(std::size_t a, double v, double x) {
    taylor_series series(a, 0);
    if (a == 1) series(1, 0) = at<gradient_form>(v, x).dv;
    if (a == 2) {
      const hessian<double> h = at<functions::log_cyl_bessel_k_hessian>(v, x);
      series(1, 0) = h.dv;
      series(2, 0) = h.dvv / 2;
    }
    return series;
  }

 private:
  static double real(std::size_t n) { return static_cast<double>(n); }

  template <class Function>
  static auto at(double v, double x) {
    return Values::template at<Function>(v, x);
  }

  // For b = 0, of the function or its scaled form.
  template <class Function>
  static double in_order(std::size_t a, double v, double x) {
    if (a == 0) return at<Function>(v, x);
    if (IsK) return at<Function>(v, x) * log_in_order(a, v, x).exp_from_one().last_derivative();
    const double order = v > -1 ? v : -v;
    const double slope =
        x == 0 && order > 0 ? 0 : at<Function>(order, x) * at<gradient_form>(order, x).dv;
    if (v > -1) return slope;
    // The derivative of DLMF 10.27.2, with the angle reduced exactly.
    const double pi = boost::math::double_constants::pi;
    const double whole = std::round(order);
    const double angle = pi * (order - whole);
    const double of_k =
        std::cos(angle) * at<functions::cyl_bessel_k>(order, x) +
        (angle == 0 ? 0 : std::sin(angle) / pi * at<functions::cyl_bessel_k_dv>(order, x));
    return -slope - (is_whole(whole / 2) ? 2 : -2) * of_k *
                        (std::is_same_v<Function, scaled_form> ? std::exp(-x) : 1);
  }

  // For b > 0, of the scaled form or the logarithm.
  template <class Function>
  static double near_or_far(std::size_t a, std::size_t b, double v, double x) {
    constexpr bool is_log = Function::is_logarithm;
    const double value = at<Function>(v, x);
    if (std::isnan(value)) return value;
    const double size = is_log || IsK || a > 0 ? x : std::abs(x);
    // Below the order -1, I has a share of K that is negligible only far out. K is even in the
    // order. So is I without that share, and at a whole order.
    const bool is_large = size >= least_riccati_argument;
    const bool lacks_k = is_large && size >= -2 * v;
    const bool mirrored = v < 0 && (IsK || (lacks_k && v <= -1) || (a == 0 && is_whole(v)));
    const double order = mirrored ? -v : v;
    const double sign = mirrored && a % 2 == 1 ? -1 : 1;
    if (!lacks_k && !(mirrored && is_large))
      return sign *
             (is_log ? log_by_ratios(a, b, order, x) : scaled_by_product_rule(a, b, order, x));
    if (std::isinf(x)) return 0;
    const taylor_series series = scaled_log_by_riccati(a, b, order, size);
    const double rate =
        (is_log ? series : series.exp_from_one()).last_derivative() / std::pow(x, real(b));
    return sign * (is_log ? rate + (a == 0 && b == 1 ? growth : 0) : value * rate);
  }

  static double scaled_by_product_rule(std::size_t a, std::size_t b, double v, double x) {
    const double rate = x < 0 ? growth : -growth;
    double sum = 0;
    for (std::size_t k = 0; k <= b; ++k)
      sum += binomial(b, k) * std::pow(rate, real(b - k)) * of_plain(a, k, v, x);
    return sum * std::exp(rate * x);
  }

  // Of v ln x, for b > 0.
  static double of_power(std::size_t a, std::size_t b, double v, double x) {
    const double weight = a == 0 ? v : a == 1 ? 1 : 0;
    return weight == 0 ? 0 : -weight * factorial(b - 1) / std::pow(-x, real(b));
  }

  // ln f is growth v ln x, and the logarithm of without_power().
  static double log_by_ratios(std::size_t a, std::size_t b, double v, double x) {
    const double pole = growth * of_power(a, b, v, x);
    return std::isinf(pole) ? pole
                            : pole + without_power(a, b, v, x).log_from_one().last_derivative();
  }

  // The logarithm of the scaled function less its value, as a series in the change of v and in
  // t = dx / x. With X = x (1 + t), its derivative u in ln X solves
  //   u^2 + 2 growth X u = v^2 - growth X - (1 + t) u'.
  // Each of Newton's steps takes u' from the last, and so gains a factor of about X and loses a
  // term.
  static taylor_series scaled_log_by_riccati(std::size_t a, std::size_t b, double v, double x) {
    std::size_t steps = 3 + static_cast<std::size_t>(std::ilogb(real(b))) + a;
    double error = 1;
    for (std::size_t n = 0; n < most_riccati_steps; ++n) {
      error *= real(n + b + 1) / (2 * x);
      if (error > 1e-17) ++steps;
    }
    const std::size_t degree = b + std::min(steps, most_riccati_steps) - 1;

    taylor_series line(a, degree);  // 1 + t
    line(0, 0) = line(0, 1) = 1;
    taylor_series given(a, degree);  // v^2 - growth X
    for (std::size_t i = 0; i <= a; ++i) given(i, 0) = i == 0 ? v * v : i == 1 ? 2 * v : 1;
    given.add_multiple(-growth * x, line);
    taylor_series u(a, degree);
    u(0, 0) = growth * v * v / (std::hypot(v, x) + x);
    for (std::size_t terms = degree; terms >= b; --terms) {
      taylor_series half_slope(a, terms - 1);  // of the left side, in u
      half_slope.add_multiple(1, u);
      taylor_series sum = half_slope.times(u);
      sum.for_each_term([&](std::size_t i, std::size_t j) {
        sum(i, j) = (sum(i, j) + (given(i, j) - real(j + 1) * u(i, j + 1) - real(j) * u(i, j))) / 2;
      });
      half_slope.add_multiple(growth * x, line);
      u = sum.over(half_slope);
    }

    const taylor_series in_t = u.over(line);
    const taylor_series in_v = log_in_order(a, v, x);
    taylor_series series(a, b);
    series.for_each_term([&](std::size_t i, std::size_t j) {
      series(i, j) = j == 0 ? in_v(i, 0) : in_t(i, j - 1) / real(j);
    });
    return series;
  }
};

}  // namespace SCE_DETAIL
