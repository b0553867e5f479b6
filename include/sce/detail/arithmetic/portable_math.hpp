// The elementary functions that the methods need on double-doubles, for any type. The compiled
// kernels have a table-driven twin, so a method templated on `Math` serves both.
#pragma once

#include <boost/math/constants/constants.hpp>
#include <sce/detail/arithmetic/cartesian.hpp>
#include <sce/detail/arithmetic/constant_cache.hpp>
#include <sce/detail/arithmetic/double_double.hpp>
#include <sce/detail/arithmetic/reduced_angle.hpp>

namespace SCE_DETAIL {

template <class T>
struct portable_math {
  using real = T;
  using dd = double_double<T>;

  // ln(1 + u) for a real or complex double-double: square roots until |u| <= 1/8, then the series
  // of 2 atanh(u / (2 + u)). Relative error: a few eps^2.
  template <class W>
  static W log1p(W u) {
    const dd one(T(1));
    int roots = 0;
    for (; 8 * magnitude(u) > 1; ++roots) u = u / (sqrt(u + one) + one);
    const W s = u / (u + dd(T(2)));
    const W square = s * s;
    const root_t<T> negligible = magnitude(s) * epsilon() * epsilon();
    W sum = s;
    W power = s;
    for (int k = 3; magnitude(power) > negligible; k += 2) {
      power = power * square;
      sum = sum + power / dd(T(k));
    }
    return times_power_of_two(sum, roots + 1);
  }

  template <class W>
  static W log(const W& w) {
    const extended<W> split = normalized(w);
    return log1p(split.mantissa - dd(T(1))) + ln_two_dd() * T(static_cast<double>(split.exponent));
  }

  // e^t. The built-in exponentials reduce their own argument exactly; the others lose |t| eps.
  static extended<T> exp(const dd& t) {
    if (!(magnitude(t) < 0x1p50)) {
      const T one = carries_derivatives<T> ? T(t.hi - root(t) + 1) : T(1);  // with t's derivatives
      return {one, root(t) > 0 ? saturated_exponent : -saturated_exponent};
    }
    const bool direct = magnitude(t) < (std::is_floating_point_v<T> ? 350 : 1);
    const double powers = direct ? 0 : std::floor(as_double(root(t)) / as_double(ln_two()));
    const dd rest = direct ? t : t - ln_two_dd() * T(powers);
    const T power = detail::exp_of(rest.hi);
    return {power + power * rest.lo, static_cast<std::int64_t>(powers)};
  }

  // e^(i t). Built-in types are reduced exactly, from where 66 bits of pi would not do; the others
  // err by |t| eps^2.
  static cartesian<T> cis(dd t) {
    if constexpr (std::is_floating_point_v<T>) {
      if (magnitude(t) > epsilon() * T(0x1p62)) t = reduced_angle(t.hi) + reduced_angle(t.lo);
    } else {
      using real = root_t<T>;
      if constexpr (carries_derivatives<T>) {
        const auto own = portable_math<real>::cis({root(t.hi), root(t.lo)});
        const T change = (t.hi - root(t.hi)) + (t.lo - root(t.lo));
        return cartesian<T>(own.re, own.im) * cartesian<T>(cos(change), sin(change));
      } else if (magnitude(t) > 4) {
        t = t - full_turn() * T(floor(T(t.hi / full_turn().hi + 0.5)));
      }
    }
    const cartesian<T> head(cos(t.hi), sin(t.hi));
    return root(t.lo) == 0 ? head : head * cartesian<T>(cos(t.lo), sin(t.lo));
  }

  // e^(i pi t), exact at multiples of 1/2.
  static cartesian<T> cis_pi(const T& t) {
    using real = root_t<T>;
    const T turn = t - T(real(2 * floor(real(root(t) / 2))));
    const int quarters = as_int(real(2 * root(turn) + real(0.5)));
    const T angle = (turn - T(quarters) / T(2)) * pi();
    const cartesian<T> rest(cos(angle), sin(angle));
    const cartesian<T> turned = quarters % 2 == 0 ? rest : times_i(rest);
    return quarters / 2 == 1 ? -turned : turned;
  }

  template <class Z>
  static Z square_root(const Z& z) {
    return sqrt(z);
  }

  // 2^(n t) for a whole number n. The product is exact, so that a large one loses nothing.
  static extended<T> exp2_of_product(std::int64_t n, const T& t) {
    const dd product = dd::exact_product(t, T(static_cast<double>(n)));
    const double whole = std::floor(as_double(root(product)) + 0.5);
    return {detail::exp_of(T(rounded(product - T(whole)) * ln_two())),
            static_cast<std::int64_t>(whole)};
  }

  static root_t<T> epsilon() { return detail::epsilon<T>(); }
  static root_t<T> pi() { return boost::math::constants::pi<root_t<T>>(); }
  static root_t<T> ln_two() { return boost::math::constants::ln_two<root_t<T>>(); }

  template <class Z>
  static Z scale(const Z& z, std::int64_t e) {
    return times_power_of_two(z, e);
  }
  template <class Z>
  static int exponent(const Z& z) {
    return binary_exponent(magnitude(z));
  }

 private:
  static const dd& ln_two_dd() {
    return cached<root_t<T>>([] { return log1p(dd(T(1))); });
  }
  // 2 pi, as 4 Im ln i.
  static const dd& full_turn() {
    return cached<T>([] { return log1p(cartesian<dd>(dd(T(-1)), dd(T(1)))).im * T(4); });
  }
};

}  // namespace SCE_DETAIL
