// The rule of Airy's functions and of their derivatives, plain or scaled. See rule.hpp.
#pragma once

#include "rule.hpp"

namespace sce::python::rules {

// Other is the derivative if Function is the function, and the reverse.
template <class Function, class Other>
struct airy : seeded_by<Function, Other> {
  template <class T>
  static T at(std::size_t /*a*/, std::size_t b, double /*v*/, T z, const seeds<T>& f) {
    if (b == 0) return f.value;
    constexpr std::size_t own = Function::is_prime ? 1 : 0;
    const bool has_factor = Function::is_scaled && !(is_real<T> && std::real(z) < 0);
    if (const std::optional<T> relative = has_factor ? far_out(b, z) : std::nullopt)
      return detail::over_power(f.value * *relative, z, b);

    // y'' = z y, differentiated k times.
    std::vector<T> y(b + 2);
    y[own] = f.value;
    y[1 - own] = f.slope;
    for (std::size_t k = 0; k + 2 <= b + own; ++k)
      y[k + 2] = z * y[k] + (k > 0 ? static_cast<double>(k) * y[k - 1] : T(0));
    if (!has_factor) return y[b + own];

    // Leibniz's rule, with the derivatives of e^-p over that.
    std::vector<T> factor(b + 1);
    factor[0] = 1;
    T sum = y[b + own];
    for (std::size_t j = 1; j <= b; ++j) {
      for (std::size_t i = 0; i < j; ++i)
        factor[j] -= detail::binomial(j - 1, i) * rate(i, z) * factor[j - 1 - i];
      sum += detail::binomial(b, j) * factor[j] * y[b - j + own];
    }
    return sum;
  }

  // p is zeta = 2/3 z^(3/2) or minus that, whichever leads.
  template <class T>
  static T rate(std::size_t b, T z) {
    T root = std::sqrt(z);
    if (!Function::is_bi || std::real(z * root) < 0) root = -root;
    for (std::size_t k = 0; k < b; ++k) root *= (0.5 - static_cast<double>(k)) / z;
    return root;
  }

 private:
  // DLMF 9.7.5 to 9.7.8, where they hold one exponential alone.
  template <class T>
  static std::optional<T> far_out(std::size_t b, T z) {
    const detail::far_amplitude<T> h = {Function::is_prime ? 2.0 / 3 : 1.0 / 3,
                                        rate(0, z) * z * (2.0 / 3),
                                        Function::is_prime ? 0.25 : -0.25, 1.5};
    const bool is_alone = (!Function::is_bi && std::real(z) > 0) ||
                          std::abs(std::real(h.exponent)) >= detail::least_far_exponent;
    return is_alone && h.converges() ? h.relative_derivative(b) : std::nullopt;
  }
};

}  // namespace sce::python::rules
