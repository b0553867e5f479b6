// Three ways to the higher derivatives in z, which the other files of this folder choose from: a
// differential equation, the neighbouring orders, and Hankel's expansion.
#pragma once

#include <array>
#include <optional>
#include <sce/detail/arithmetic/exact_order.hpp>
#include <sce/detail/front/types.hpp>
#include <sce/detail/methods/equation/form.hpp>
#include <sce/detail/partials/cancelling_sum.hpp>
#include <sce/detail/partials/taylor.hpp>
#include <utility>

namespace SCE_DETAIL {

// (v^2 + sign z^2) / z^2, in factors that stay accurate at the turning point.
template <class T>
T wavenumber_squared(const cylinder_form& f, double v, T z) {
  if constexpr (std::is_floating_point_v<T>) {
    if (f.is_modified()) return v / z * (v / z) + 1;
  } else {
    if (f.is_modified())
      return (v - T(-z.imag(), z.real())) / z * ((v + T(-z.imag(), z.real())) / z);
  }
  return (v - z) / z * ((v + z) / z);
}

// The derivatives of a solution of z^2 f'' + (p_1 z + p_2 z^2) f' = Q f, one after another, where
// Q = q_0 + q_1 z + q_2 z^2. Each follows from the last four, by Leibniz's rule on the equation.
// Over many steps the rough sizes of complex weights would multiply to far too much, so a caller
// may ask for their moduli.
template <class T, bool WithModuli = false>
class derivatives_by_equation {
 public:
  struct coefficients {
    T p_1, p_2, q_1, q_2;
    T q_over_square;  // Q / z^2
  };

  derivatives_by_equation(const coefficients& c, T z, T value, const cancelling_sum<T>& slope)
      : c_(c), inverse_(1.0 / z), last_{{slope, {value, size_of(value)}}} {}
  derivatives_by_equation(const coefficients& c, T z, T value, T slope)
      : derivatives_by_equation(c, z, value, cancelling_sum<T>{slope, size_of(slope)}) {}
  // Of Bessel's equation, or of the modified one.
  derivatives_by_equation(const cylinder_form& f, double v, T z, T value, T slope)
      : derivatives_by_equation({1, 0, 0, 1.0 * f.sign(), wavenumber_squared(f, v, z)}, z, value,
                                slope) {}

  // The second derivative, and then each further one.
  cancelling_sum<T> next() {
    const double k = count_++;
    const T u = inverse_;
    cancelling_sum<T> sum = {};
    const auto add = [&](T weight, const cancelling_sum<T>& term) {
      sum = {sum.value + weight * term.value, sum.size + size_of(weight) * term.size};
    };
    add(-(2 * k + c_.p_1) * u - c_.p_2, last_[0]);
    add(c_.q_over_square - k * ((k - 1 + c_.p_1) * u + 2.0 * c_.p_2) * u, last_[1]);
    if (k > 0) {
      add(k * ((c_.q_1 - (k - 1) * c_.p_2) * u + 2.0 * c_.q_2) * u, last_[2]);
      add(k * (k - 1) * c_.q_2 * u * u, last_[3]);
    }
    last_ = {sum, last_[0], last_[1], last_[2]};
    return sum;
  }

  // For n >= 2, on a new object.
  cancelling_sum<T> nth(std::size_t n) {
    for (; n > 2; --n) next();
    return next();
  }

 private:
  static double size_of(T z) { return WithModuli ? std::abs(z) : rough_size(z); }

  coefficients c_;
  T inverse_;
  std::array<cancelling_sum<T>, 4> last_;
  double count_ = 0;
};

// A function at the order v + shift, which is not rounded. Values::at<Function>(v, z) evaluates it.
template <class Function, class Values, class T>
auto at_shifted_order(double v, double shift, T z) {
  return at_exact_order(double_double<double>::exact_sum(v, shift), [&](double order) {
    return components<T>::of(Values::template at<Function>(order, z));
  });
}

// A scaled function is a factor times e^(-c z) f, and this is c: that of the exponential which
// leads on z's side (DLMF 10.17 and 10.40). The factor is constant, or else a phase.
template <class T>
T scaling_rate(const cylinder_form& f, T z) {
  if (!f.is_scaled) return 0;
  if (f.is_k()) return -1;
  if constexpr (std::is_floating_point_v<T>) {
    return !f.is_modified() ? 0 : z < 0 ? -1 : 1;
  } else {
    if (f.is_modified()) return z.real() < 0 ? -1 : 1;
    return T(0, (f.is_hankel() ? f.solution == kind::hankel_1 : z.imag() < 0) ? 1 : -1);
  }
}

// The orders that n derivatives of f_v reach below v. Those of j, y, i and k end at 0, where the
// weight of the order -1 vanishes.
inline std::size_t orders_below(const cylinder_form& f, double v, std::size_t n) {
  const bool ends = f.order_shift > 0 && !f.is_hankel() && v >= 0 && v < static_cast<double>(n);
  return ends ? static_cast<std::size_t>(v) : n;
}

// Applies d/dz - rate n times to a run of terms whose first has the order `first`, by
// DLMF 10.6.1, 10.29.1, 10.51.1 and 10.51.4. Each time spoils one more term at each end, but for a
// run that starts at its least order.
template <class T>
void differentiate_run(const cylinder_form& f, double first, T rate, std::size_t n,
                       std::vector<cancelling_sum<T>>& run) {
  const double direction = f.is_k() ? -1 : 1;
  for (std::size_t step = 0; step < n; ++step) {
    cancelling_sum<T> below = {};
    for (std::size_t k = 0; k + 1 < run.size(); ++k) {
      const double v = first + static_cast<double>(k);
      const double lower = f.order_shift > 0 ? v / (2 * v + 1) : 0.5;
      cancelling_sum<T> sum = {};
      sum.add(direction * lower, below);
      sum.add(direction * f.sign() * (1 - lower), run[k + 1]);
      if (rate != 0.0) sum.add(-rate, run[k]);
      below = std::exchange(run[k], sum);
    }
  }
}

// The same for one term. neighbour(shift) is the function at the order v + shift.
template <class T, class Neighbour>
T by_neighbouring_orders(const cylinder_form& f, double v, T rate, std::size_t n,
                         const Neighbour& neighbour) {
  const std::size_t below = orders_below(f, v, n);
  std::vector<cancelling_sum<T>> run(below + n + 1);
  for (std::size_t k = 0; k < run.size(); ++k) {
    if (rate != 0.0 || (k + n - below) % 2 == 0)  // the others have no weight
      run[k] =
          cancelling_sum<T>::of(neighbour(static_cast<double>(k) - static_cast<double>(below)));
  }
  differentiate_run(f, v - static_cast<double>(below), rate, n, run);
  return run[below].value;
}

// From this size of the exponent on, Hankel's expansion reaches an epsilon, and e^(-2 exponent) is
// far below that.
inline constexpr double least_far_exponent = 40;

// Where a scaled function h is one exponential's amplitude, z^power sum_k a_k(v) (-1 / exponent)^k,
// with an exponent that is a multiple of z^degree (DLMF 10.40.2 and 9.7.5). The other two ways
// cancel there by (2 exponent)^n.
template <class T>
struct far_amplitude {
  double v;
  T exponent;
  double power = -0.5;
  double degree = 1;

  // The terms then grow by under e^2 before they fall.
  [[nodiscard]] bool converges() const {
    return rough_size(exponent) >= std::max(1.5 * least_far_exponent, v * v / 4);
  }

  // z^n h^(n) / h, or nothing if n is too large for this exponent.
  [[nodiscard]] std::optional<T> relative_derivative(std::size_t n) const {
    const T step = -0.5 / exponent;
    T term = 1;
    T sum = 0;
    T weighted = 0;
    for (int count = 0; count < least_far_exponent; ++count) {
      const double k = count;
      double weight = 1;
      for (std::size_t j = 0; j < n; ++j) weight *= power - degree * k - static_cast<double>(j);
      sum += term;
      weighted += weight * term;
      if (rough_size(weight * term) < 0x1p-55 * rough_size(weighted)) return weighted / sum;
      term *= step * ((v - k - 0.5) * (v + k + 0.5) / (k + 1));
    }
    return std::nullopt;
  }
};

// x / z^n, with no overflow on the way.
template <class T>
T over_power(T x, T z, std::size_t n) {
  for (; n > 0; --n) x /= z;
  return x;
}

// The n-th derivative of ln h, from the h^(k) / h for k = 1 to n. Those are overwritten.
template <class T, class Ratios>
cancelling_sum<T> log_derivative(Ratios& ratios, std::size_t n) {
  const Ratios given = ratios;
  for (std::size_t m = 1; m < n; ++m) {
    for (std::size_t k = 0; k < m; ++k)
      ratios[m].add(-binomial(m, k) * given[m - 1 - k].value, ratios[k]);
  }
  return ratios[n - 1];
}

}  // namespace SCE_DETAIL
