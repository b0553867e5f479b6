// The rules of the solutions of Bessel's equation: plain, scaled and spherical. See rule.hpp.
#pragma once

#include <sce/detail/partials/modified.hpp>

#include "../spherical.hpp"
#include "rule.hpp"

namespace sce::python::rules {

template <class Function>
inline constexpr cylinder_form form_of = Function::whole_form;
template <>
inline constexpr cylinder_form form_of<functions::cyl_bessel_k> = {detail::equation::modified,
                                                                   kind::second, false, false, 0};
template <>
inline constexpr cylinder_form form_of<functions::cyl_bessel_k_scaled> =
    form_of<functions::cyl_bessel_k>.as(detail::form::scaled);

template <bool IsK>
using modified_partials = detail::modified_partials<IsK, scipy_values>;

template <class Function, class T>
T neighbour(double v, double shift, T z) {
  return detail::components<T>::packed(
      detail::at_shifted_order<Function, scipy_values>(v, shift, z));
}

template <class Function, class Prime>
struct plain : seeded_by<Function, Prime> {
  static constexpr cylinder_form form = form_of<Function>;

  template <class T>
  static T at(std::size_t a, std::size_t b, double v, T z, const seeds<T>& f) {
    if constexpr (is_real<T> && form.is_modified()) {
      if (a > 0) return modified_partials<form.is_k()>::of_plain(a, b, v, z);
    }
    if (b < 2) return b == 0 ? f.value : f.slope;
    if (detail::rough_size(f.value) + detail::rough_size(f.slope) >
        0x1p-960) {  // neither has underflowed
      const cancelling_sum<T> sum =
          detail::derivatives_by_equation<T>(form, v, z, f.value, f.slope).nth(b);
      if (sum.is_sound()) return sum.value;
    }
    return detail::nth_derivative<Function, Prime, scipy_values>::at(v, z,
                                                                     static_cast<std::int64_t>(b));
  }
};

// Hankel's expansion of a scaled function, where that holds one exponential alone: always for K, on
// the right for a Hankel function, and otherwise where the leading one is far the larger.
template <class T>
std::optional<detail::far_amplitude<T>> amplitude_of(const cylinder_form& form, double v, T z) {
  const detail::far_amplitude<T> h = {v, detail::scaling_rate(form, z) * z};
  const bool is_alone = form.is_k() || (form.is_hankel() && std::real(z) > 0) ||
                        std::abs(std::real(h.exponent)) >= detail::least_far_exponent;
  return is_alone && h.converges() ? std::optional(h) : std::nullopt;
}

// The equation of h = e^(-c z) f, where c^2 is the sign of z^2 in that of f:
//   z^2 h'' + (z + 2 c z^2) h' = (v^2 - c z) h.
template <class T, class Slope>
detail::derivatives_by_equation<T> of_scaled_equation(T c, double v, T z, T value,
                                                      const Slope& slope) {
  return {{1, 2.0 * c, -c, 0, (v * v / z - c) / z}, z, value, slope};
}

// Slope is the derivative along the real axis, where J and Y have the factor 1.
template <class Function, class Slope = void>
struct scaled : seeded_by<Function> {
  static constexpr cylinder_form form = form_of<Function>;
  template <class T>
  using slope = std::conditional_t<is_real<T>, Slope, void>;

  template <class T>
  static T at(std::size_t a, std::size_t b, double v, T z, const seeds<T>& f) {
    if constexpr (is_real<T> && !form.is_modified()) {
      return plain<typename Function::same_on_real_axis, Slope>::at(a, b, v, z, f);
    } else {
      if constexpr (is_real<T>) {
        if (a > 0) return modified_partials<form.is_k()>::of_scaled(a, b, v, z);
        if (b == 1) return f.slope;
      }
      if (b == 0) return f.value;
      if (is_real<T> && form.is_k() && std::isinf(std::real(f.value)))
        return b % 2 == 0 ? f.value : -f.value;
      if (const auto h = amplitude_of(form, v, z)) {
        if (const auto relative = h->relative_derivative(b))
          return detail::over_power(f.value * *relative, z, b);
      }
      const T rate = detail::scaling_rate(form, z);
      if constexpr (is_real<T>) {
        const cancelling_sum<T> sum = of_scaled_equation(rate, v, z, f.value, f.slope).nth(b);
        return sum.is_sound() && std::isnormal(f.value)
                   ? sum.value
                   : modified_partials<form.is_k()>::of_scaled(a, b, v, z);
      } else {
        cancelling_sum<T> sum = {};  // the slope, by DLMF 10.6.2 and 10.29.2
        sum.add(v / z - rate, cancelling_sum<T>::of(f.value));
        sum.add(form.is_k() ? -1.0 : form.sign(),
                cancelling_sum<T>::of(neighbour<Function>(v, 1, z)));
        if (b > 1) sum = of_scaled_equation(rate, v, z, f.value, sum).nth(b);
        if (sum.is_sound() && detail::rough_size(f.value) > 0x1p-900) return sum.value;
        return detail::by_neighbouring_orders(
            form, v, rate, b, [&](double shift) { return neighbour<Function>(v, shift, z); });
      }
    }
  }

  template <class T>
  static T rate(std::size_t b, T z) {
    return b == 0 ? detail::scaling_rate(form, z) : T(0);
  }
};

// DLMF 10.47.1 and 10.47.2. For j and i it would cancel near 0, so they take the neighbouring
// orders.
template <class T>
T spherical_by_equation(const cylinder_form& form, std::size_t b, double n, T z,
                        const seeds<T>& f) {
  return detail::derivatives_by_equation<T>(
             {2, 0, 0, 1.0 * form.sign(), n * (n + 1) / z / z + 1.0 * form.sign()}, z, f.value,
             f.slope)
      .nth(b)
      .value;
}

template <class Function, class Prime>
struct spherical : seeded_by<Function, Prime> {
  static constexpr cylinder_form form = form_of<Function>;

  template <class T>
  static T at(std::size_t /*a*/, std::size_t b, double n, T z, seeds<T> f) {
    if constexpr (is_real<T>) {  // which the seeds' own calls refuse
      if (z < 0) f = {python::spherical<Function>::at(n, z), python::spherical<Prime>::at(n, z)};
    }
    if (b < 2 || !form.has_order(n)) return b == 0 ? f.value : f.slope;
    if constexpr (form.solution == kind::first) {
      return detail::by_neighbouring_orders(form, n, T(0), b, [&](double shift) {
        return python::spherical<Function>::at(n + shift, z);
      });
    } else {
      return spherical_by_equation(form, b, n, z, f);
    }
  }
};

// Its slope is from the next order (DLMF 10.51.2).
template <class Function>
struct spherical_hankel : seeded_by<Function> {
  static constexpr cylinder_form form = form_of<Function>;

  template <class T>
  static T at(std::size_t /*a*/, std::size_t b, double v, T z, seeds<T> f) {
    if (b == 0) return f.value;
    f.slope = v / z * f.value - neighbour<Function>(v, 1, z);
    return b == 1 ? f.slope : spherical_by_equation(form, b, v, z, f);
  }
};

// k_n has no descriptor.
struct spherical_k : seeded_by<functions::cyl_bessel_k> {
  template <class T>
  using value = void;

  template <class T>
  static T at(std::size_t /*a*/, std::size_t b, double n, T z, seeds<T> f) {
    if (!detail::is_whole(n)) return NAN;
    if (b != 1) f.value = python::spherical_k<false>::at(n, z);
    if (b != 0) f.slope = python::spherical_k<true>::at(n, z);
    return b == 0   ? f.value
           : b == 1 ? f.slope
                    : spherical_by_equation(form_of<functions::cyl_bessel_k>, b, n, z, f);
  }
};

}  // namespace sce::python::rules
