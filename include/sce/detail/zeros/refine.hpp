// A zero of J or Y, or of a derivative, from its estimate, in any floating type. One evaluation of
// the function and its derivative gives its Taylor series by Bessel's equation (DLMF 10.2.1), and
// the zero is that of the series. A second evaluation is needed only at some first zeros, or in a
// type that is wider than double.
// Region: any finite order; for a derivative, v >= 0.
// Error:  at most 1 ulp in double, and 4 ulp at a negative order.
#pragma once

#include <sce/detail/engine/largest_order.hpp>
#include <sce/detail/zeros/estimate.hpp>

namespace SCE_DETAIL {

// The u at which f(x (1 + u)) = 0, or f' is, from f and f' at x. With b_k the coefficient of u^k,
//   (k + 2) (k + 1) b_{k+2} = -(k + 1) (2 k + 1) b_{k+1} - (k^2 + r^2) b_k - x^2 (2 b_{k-1} +
//   b_{k-2}).
template <class T>
T step_to_zero(bool is_prime, const T& x, const T& r_squared, const std::array<T, 2>& f) {
  constexpr std::size_t degree = 7;
  std::array<T, degree + 4> padded = {T(0), T(0), f[0], x * f[1]};
  T* const b = &padded[2];
  for (int k = 0; k < int{degree}; ++k) {
    const T drift = x * x * (2 * b[k - 1] + b[k - 2]);
    b[k + 2] = ((k + 1) * (2 * k + 1) * b[k + 1] + (k * k + r_squared) * b[k] + drift) *
               (T(-1) / ((k + 2) * (k + 1)));
  }
  for (int k = 0; is_prime && k <= int{degree}; ++k) b[k] = (k + 1) * b[k + 1];
  T u = -b[0] / b[1];
  for (int newton = 0; newton < 2; ++newton) {
    T value = b[degree];
    T slope = 0;
    for (std::size_t k = degree; k-- > 0;) {
      slope = slope * u + value;
      value = value * u + b[k];
    }
    u -= value / slope;
  }
  return u;
}

// The first zero at a negative order can lie far below the turning point, where the phase has
// hardly risen. The logarithm of that rise is nearly linear in ln x, so Newton's method finds it
// from x = v in a few steps. The rate is DLMF 10.18.8. This is for v >= 0 and a count under 1/2.
template <class T, class Values>
T estimate_of_low_zero(const T& v, const T& count, const Values& values) {
  const T& pi = boost::math::constants::pi<T>();
  T x = v + T(0.5);
  for (int steps = 0; steps < 30; ++steps) {
    const T j = values(kind::first, v, x)[0];
    const T y = values(kind::second, v, x)[0];
    const T rise = atan2(j, T(-y));
    const T change = log(T(pi * count / rise));
    x *= exp(T(change * rise * (j * j + y * y) * pi / 2));
    if (!(abs(change) > T(0.01))) break;
  }
  return x;
}

// values(solution, v, x) gives the function and its derivative, or NaN.
template <class T, class Values>
outcome<T> refined_zero(kind solution, bool is_prime, const T& v, const half_turns<T>& turns,
                        const Values& values) {
  const T size = abs(v);
  const T count = turns.count();
  const T eps = epsilon<T>();
  // So large an order has no fraction in a built-in type, and there the estimate is the zero.
  if (is_past_largest_order(size)) {
    const bool is_right = binary_digits<T>() <= 64 && 2 * count >= 1;
    if (!is_right) return {not_a_number<T>(), false};
    return {size < 0x1p200 ? estimate_of_zero(is_prime, size, count) : size, true};
  }
  T x;
  if (is_prime && count < 1 && size < 1) {  // the first zero of J' falls to 0 with the order
    x = sqrt(T(size * (2 + size * T(1.5))));
    if (size < eps) return {x, true};
  } else {
    x = 2 * count < 1 ? estimate_of_low_zero(size, count, values)
                      : estimate_of_zero(is_prime, std::max(size, eps), count);
  }
  for (int steps = 0; steps < 8 && is_finite(x); ++steps) {
    const T r_squared = (x - size) * (x + size);
    const T u = step_to_zero(is_prime, x, r_squared, values(solution, v, x));
    // A step of u passes `reach` radians, and its series and its Newton steps leave u reach^6. At
    // the turning point a radian is longest, and there the second term counts.
    const T reach_squared = u * u * (4 + abs(r_squared)) + abs(u * u * u) * x * x;
    x += x * u;
    if (abs(u) * reach_squared * reach_squared * reach_squared < eps / 64) return {x, true};
  }
  return {not_a_number<T>(), false};
}

}  // namespace SCE_DETAIL
