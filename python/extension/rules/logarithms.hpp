// The rules of ln I and ln K, of the ratios of neighbouring orders, and of the Matern function. See
// rule.hpp.
#pragma once

#include <sce/detail/partials/matern.hpp>

#include "cylinder.hpp"

namespace sce::python::rules {

// The n-th derivative of ln h, where h is the scaled I or K at x > 0, from h and h' alone. Its size
// is NaN if those are out of range.
template <bool IsK>
cancelling_sum<double> of_scaled_logarithm(std::size_t n, double v, double x,
                                           const seeds<double>& h) {
  using scaled_form =
      std::conditional_t<IsK, functions::cyl_bessel_k_scaled, functions::cyl_bessel_i_scaled>;
  constexpr std::size_t most = 4;  // a higher one is rare, and would seldom be sound
  if (n > most || !(x > 0) || !std::isnormal(h.value)) return {NAN, NAN};
  std::array<cancelling_sum<double>, most> ratios = {cancelling_sum<double>::of(h.slope / h.value)};
  auto equation = of_scaled_equation(IsK ? -1.0 : 1.0, v, x, 1.0, ratios[0].value);
  const auto far = amplitude_of(form_of<scaled_form>, v, x);
  for (std::size_t k = 2; k <= n; ++k) {
    ratios[k - 1] = far ? cancelling_sum<double>::of(
                              detail::over_power(far->relative_derivative(k).value_or(NAN), x, k))
                        : equation.next();
  }
  return detail::log_derivative<double>(ratios, n);
}

template <bool IsK>
using seeded_by_scaled = std::conditional_t<
    IsK, seeded_by<functions::cyl_bessel_k_scaled, functions::cyl_bessel_k_scaled_dx>,
    seeded_by<functions::cyl_bessel_i_scaled, functions::cyl_bessel_i_scaled_dx>>;

// At a real x its value and its first derivatives have kernels, and never come here.
template <bool IsK>
struct logarithm : seeded_by_scaled<IsK> {
  static constexpr bool takes_complex = IsK;
  template <class T>
  using value = std::conditional_t<is_real<T>, typename seeded_by_scaled<IsK>::template value<T>,
                                   functions::log_cyl_bessel_k>;
  template <class T>
  using slope =
      std::conditional_t<is_real<T>, typename seeded_by_scaled<IsK>::template slope<T>, void>;

  static double at(std::size_t a, std::size_t b, double v, double x, const seeds<double>& h) {
    if (a == 0 && b > 1) {
      const cancelling_sum<double> sum = of_scaled_logarithm<IsK>(b, v, x, h);
      if (sum.is_sound()) return sum.value;
    }
    return modified_partials<IsK>::of_log(a, b, v, x);
  }

  // From the derivatives of h = e^z K over h. Where h is out of range, the logarithms give its
  // ratios.
  template <class Z>
  static Z at(std::size_t /*a*/, std::size_t b, double v, Z z, const seeds<Z>& log) {
    using scaled_k = functions::cyl_bessel_k_scaled;
    if (b == 0) return log.value;
    const Z h = one_call<scaled_k>(v, z);
    const auto over_h = [&](double shift) {
      return detail::rough_size(h) < 0x1p700 && detail::rough_size(h) > 0x1p-700
                 ? (shift == 0 ? h : neighbour<scaled_k>(v, shift, z)) / h
                 : std::exp(one_call<functions::log_cyl_bessel_k>(v + shift, z) - log.value);
    };
    const auto far = amplitude_of(form_of<scaled_k>, v, z);
    std::vector<cancelling_sum<Z>> ratios;
    for (std::size_t k = 1; k <= b; ++k) {
      const std::optional<Z> relative = far ? far->relative_derivative(k) : std::nullopt;
      ratios.push_back(cancelling_sum<Z>::of(
          relative ? detail::over_power(*relative, z, k)
                   : detail::by_neighbouring_orders(form_of<scaled_k>, v, Z(-1), k, over_h)));
    }
    return detail::log_derivative<Z>(ratios, b).value - (b == 1 ? 1.0 : 0.0);
  }
};

// f_(v+1) / f_v is the derivative of ln f less v / x, or for K minus that (DLMF 10.29.2). So its
// derivatives are free of the cancellation in Riccati's equation, which at a large x costs 2 x^2 /
// (2 v + 1).
template <class Function, bool IsK>
struct ratio : seeded_by<Function> {
  static double at(std::size_t a, std::size_t b, double v, double x, const seeds<double>& f) {
    if ((a == 0 && b == 0) || std::isnan(f.value)) return f.value;
    if (a == 0) {
      const cancelling_sum<double> sum = by_riccati(b, v, x, f.value);
      if (sum.is_sound()) return sum.value;
      if (const cancelling_sum<double> other = by_logarithm(b, v, x); other.is_sound())
        return other.value;
    }
    return modified_partials<IsK>::of_ratio(a, b, v, x);
  }

 private:
  static cancelling_sum<double> by_logarithm(std::size_t b, double v, double x) {
    if (x < 1) return {NAN, NAN};  // where v / x would cancel it
    using scaled = seeded_by_scaled<IsK>;
    cancelling_sum<double> sum =
        of_scaled_logarithm<IsK>(b + 1, v, x,
                                 {one_call<typename scaled::template value<double>>(v, x),
                                  one_call<typename scaled::template slope<double>>(v, x)});
    sum.add(-1.0,
            cancelling_sum<double>::of(detail::over_power(v * detail::factorial(b) / x, -x, b)));
    return {IsK ? -sum.value : sum.value, sum.size};
  }

  // x r' = c x (1 - r^2) - (2 v + 1) r, with c = 1 for I and -1 for K, in Taylor coefficients.
  static cancelling_sum<double> by_riccati(std::size_t b, double v, double x, double r) {
    constexpr std::size_t most = 3;
    constexpr double c = IsK ? -1 : 1;
    if (b > most || !std::isnormal(r)) return {NAN, NAN};
    std::array<cancelling_sum<double>, most + 1> terms = {cancelling_sum<double>::of(r)};
    cancelling_sum<double> before = {};  // the last coefficient of 1 - r^2
    for (std::size_t k = 0; k < b; ++k) {
      cancelling_sum<double> own = cancelling_sum<double>::of(k == 0 ? 1 : 0);
      for (std::size_t j = 0; j <= k; ++j) own.add(-terms[j].value, terms[k - j]);
      const auto next = static_cast<double>(k + 1);
      terms[k + 1].add(c / next, own);
      terms[k + 1].add(c / (next * x), std::exchange(before, own));
      terms[k + 1].add(-(2 * v + next) / (next * x), terms[k]);
    }
    return {terms[b].value * detail::factorial(b), terms[b].size * detail::factorial(b)};
  }
};

// Its value and its first two derivatives have kernels, and never come here.
template <int Sign>
struct matern : seeded_by<functions::matern> {
  template <class T>
  using value = void;

  static double at(std::size_t a, std::size_t b, double v, double x,
                   const seeds<double>& /*none*/) {
    return Sign * detail::matern_partial<scipy_values>(a, b, v, x);
  }
};

// Its argument is s = x^2, and its seed is taken at x.
struct matern_of_square : seeded_by<functions::matern> {
  static double at(std::size_t a, std::size_t b, double v, double s, const seeds<double>& m) {
    return detail::matern_partial_in_square<scipy_values>(a, b, v, s, m.value);
  }
};

}  // namespace sce::python::rules
