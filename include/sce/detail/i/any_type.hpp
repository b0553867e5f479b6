// ln I, its gradient and the ratio I_{v+1} / I_v, for real x > 0 and any floating type. I itself
// comes from methods/any_type/solutions.hpp, and the slope in v from running that on dual numbers.
#pragma once

#include <boost/math/special_functions/digamma.hpp>
#include <sce/detail/engine/descriptor.hpp>
#include <sce/detail/methods/any_type/solutions.hpp>

namespace SCE_DETAIL {

// I and the next order as a scaled pair. Its common factor is that of K's pair at -x, and so has
// e^x.
template <class T>
generic_pair<T> real_i_pair(const T& v, bool plain_order, const T& x,
                            const effort<root_t<T>>& limits) {
  const auto i = generic_combination<T>({equation::modified, kind::first, false, false, 0}, v,
                                        plain_order, cartesian<T>(x), limits)
                     .pair;
  return {i.value.re,  i.next.re,         i.exponent, i.log_scale.re,
          i.converged, i.log_scale_error, i.reduction};
}

template <class T>
outcome<T> generic_log_i(const T& v, bool plain_order, const T& x,
                         const effort<root_t<T>>& limits) {
  if (plain_order && root(v) == 0 && root(x) < 1) {  // ln I_0 vanishes like x^2 / 4 (DLMF 10.25.2)
    const T y = x * x / T(4);
    T term(1);
    T excess(0);
    root_t<T> size = 1;  // of the term at x = 1
    for (int k = 1; size > limits.tolerance; ++k) {
      term = term * y / T(k * k);
      excess = excess + term;
      size /= 4 * k * k;
    }
    // The logarithm halves its argument, which may be subnormal.
    const bool is_linear = !carries_derivatives<T> && root(excess) < epsilon<T>() / 2;
    return {is_linear ? excess : rounded(portable_math<T>::log1p(double_double<T>(excess))), true};
  }
  return log_from_pair<portable_math<T>>(real_i_pair(v, plain_order, x, limits), v, T(-x));
}

// I' / I - v / x, or the continued fraction where that would cancel.
template <class T>
outcome<T> generic_i_ratio(const T& v, bool plain_order, const T& x,
                           const effort<root_t<T>>& limits) {
  if (root(v) > -1 && root(x) < root(v) + binary_digits<T>()) {
    const T above = v + T(1);
    return {x / T(2) / (above + i_ratio(above, cartesian<T>(x)).re / T(2)), true};
  }
  const generic_pair<T> i = real_i_pair(v, plain_order, x, limits);
  return {(i.slope(without_sign(v)) / i.value - v) / x, i.converged};
}

// I' / I = (v + 2 y / (v + 1 + y / (v + 2 + ...))) / x, with y = x^2 / 4 (DLMF 10.33.1). For
// -1 < v < 0 it has a zero, at which the two terms may be huge, so the first levels are in
// double-double.
template <class T>
T log_i_slope_near_zero(const T& v, const T& x) {
  using dd = double_double<T>;
  const dd y = dd::exact_product(x, x).scaled(T(0.25));
  const T rest = i_ratio(T(v + T(2)), cartesian<T>(x)).re / T(2);
  const dd below = dd::exact_sum(v, T(1)) + y / (dd::exact_sum(v, T(2)) + rest);
  return rounded(y.scaled(T(2)) / below + v) / x;
}

// At a tiny x the slope in v is ln(x / 2) + 1 / (1 + v) - psi(2 + v) (DLMF 10.38.1 and 5.5.2). Just
// above v = -1 the first two terms can cancel, so they are summed in double-double. Elsewhere the
// logarithm is under 100, or nothing cancels it.
template <class T>
T order_slope_beside_pole(const T& slope, const T& v, const T& x) {
  if constexpr (std::is_floating_point_v<T>) {
    if (v > -1 && v < T(-31) / 32 && x < epsilon<T>() * T(0x1p-10)) {
      using dd = double_double<T>;
      const dd large = portable_math<T>::log(dd(x)) + dd(T(1)) / dd(1 + v);
      return large.hi - (log(T(2)) + boost::math::digamma(2 + v));
    }
  }
  return slope;
}

// The slope in v has an absolute error of a few eps, and it may be far smaller than 1.
template <class T>
outcome<gradient<T>> generic_log_i_gradient(const T& v, bool plain_order, const T& x,
                                            const effort<root_t<T>>& limits) {
  const auto log_i = generic_log_i(dual<T>(v, T(1)), false, dual<T>(x, T(0)), limits);
  const T order = root(v) <= -1 && plain_order ? T(-v) : v;
  const outcome<T> ratio = generic_i_ratio(order, plain_order, x, limits);
  const outcome<T> value = generic_log_i(v, plain_order, x, limits);
  const bool cancels = root(order) < 0 && root(order) > -1 && root(x) < 1;
  return {{value.value, order_slope_beside_pole(log_i.value.slope, v, x),
           cancels ? log_i_slope_near_zero(order, x) : T(ratio.value + order / x)},
          value.converged && ratio.converged};
}

}  // namespace SCE_DETAIL
