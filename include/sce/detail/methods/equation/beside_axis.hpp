// I, J and Y just off the real axis, where the imaginary part is far smaller than the rounding
// errors of the complex methods. There Taylor's series ends after one step, whose derivative
// DLMF 10.6.2 gives:
//   f(x + i y) = f(x) + i y f'(x).
// Region: |y| < sqrt(eps) min(1, |x| / (1 + |v|)), where the next term is under an eps, and an x at
//         which the function is real.
// Error:  in each part that of a real function, and a few eps more.
#pragma once

#include <sce/detail/arithmetic/host_state.hpp>
#include <sce/detail/engine/largest_order.hpp>
#include <sce/detail/methods/equation/descriptor.hpp>

namespace SCE_DETAIL {

// sqrt(eps) of a double, which serves a float too.
inline constexpr double axis_strip = 0x1p-26;

// The distance along which a solution of Bessel's equation changes by about its own size.
template <class T>
T length_of_change(const T& v, const T& x) {
  const T order = abs(v) + 1;
  return std::min<T>(abs(x), order) / order;
}

template <class T>
SCE_DETAIL_INLINE bool is_in_axis_strip(const T& v, const cartesian<T>& z) {
  if (SCE_DETAIL_LIKELY(!(magnitude(z.im) < axis_strip))) return false;
  const T width = is_binary32_or_64<T> ? T(axis_strip) : T(sqrt(epsilon<T>()));
  return z.im != 0 && abs(z.im) < width * length_of_change(v, z.re);
}

// I at the order v + shift, from f at v and g at that sum as it rounds. A large order magnifies the
// rounding, and there ln I is nearly linear in the order. Below the order 32 the rounding is under
// 2^-48, and so costs under 1e-12 wherever I is in range. The function at_exact_order would not do
// here: its further nodes may overflow where g does not.
template <class T>
T at_unrounded_order(const T& f, const T& g, const T& v, int shift) {
  using order = at_least_double_t<T>;
  order sum = order(v) + shift;
  if constexpr (std::is_same_v<order, double>) SCE_DETAIL_HIDE(sum);  // so that x87 rounds it too
  const order step = sum - v;
  if (step == shift || abs(v) < 32 || !(f > 0 && g > 0 && is_finite(g))) return g;
  return g * T(pow(order(g / f), order((shift - step) / step)));
}

// Adds that to the descriptor of a function that is real on the positive axis. Plain and Prime are
// the descriptors of its unscaled value and of its derivative.
template <class Base, class Plain, class Prime>
struct real_on_axis : Base {
  using prime_form = Prime;
  static constexpr bool has_derived_values = true;
  static constexpr double strip_left_by_lanes = axis_strip;

  template <class T>
  static SCE_DETAIL_INLINE bool is_derived_at(const T& v, const cartesian<T>& z) {
    return is_in_axis_strip(v, z) && Plain::accepts(v, z.re) && !is_past_largest_order(v);
  }

  template <class Function, class Values, class V, class T>
  static SCE_DETAIL_NOINLINE outcome<cartesian<T>> derived_value(const V& v,
                                                                 const cartesian<T>& z) {
    bool converged = true;
    // The real function of this descriptor, at the order v + shift.
    const auto real = [&](auto function, int shift) {
      using order = at_least_double_t<T>;
      const outcome<T> f =
          Values::template at<decltype(function)>(order(static_cast<order>(v) + shift), z.re);
      converged = converged && f.converged;
      return f.value;
    };
    const cartesian<T> f = in_safe_state(is_moderate(static_cast<T>(v), z), [&] {
      if constexpr (Base::is_prime) {
        return of_derivative(static_cast<T>(v), z, real);
      } else {
        return of_value<Function>(static_cast<T>(v), z, real);
      }
    });
    // Where a term is out of range, the complex methods keep the scale apart.
    if (!is_finite(f)) return Values::template at<Function>(v, z);
    return {f, converged};
  }

 private:
  static constexpr int extra_power =
      Base::order_shift != 0 ? 1 : 0;  // of x, in the formulas for x f'

  template <class Function, class T, class Real>
  static cartesian<T> of_value(const T& v, const cartesian<T>& z, const Real& real) {
    const auto& [x, y] = z;
    constexpr bool is_scaled_i = Base::is_scaled && Base::is_modified;
    using Value = std::conditional_t<is_scaled_i, Function, Plain>;
    const T f = real(Value(), 0);
    if (!is_finite(f)) return {f, f};
    const bool slope_is_in_range =
        !is_scaled_i && abs(f) < boost::math::tools::max_value<T>() / 4 * length_of_change(v, x);
    // Otherwise DLMF 10.6.2, 10.29.2 or 10.51.2 gives it, from the smaller neighbour.
    const auto neighbour = [&](int shift) {
      const T g = real(Value(), shift);
      return Base::is_modified ? at_unrounded_order(f, g, v, shift) : g;
    };
    const auto from_below = [&] {
      return T(z.im * neighbour(-1) - z.im / z.re * (v + extra_power) * f);
    };
    T change = slope_is_in_range ? T(y * real(Prime(), 0))
               : Base::solution == kind::second && v >= 0
                   ? from_below()
                   : T(y * Base::sign * neighbour(1) + y / x * v * f);
    // At a negative order and a large x, the smaller neighbour of I is the one below.
    if (Base::is_modified && v < 0 && !is_finite(change)) change = from_below();
    const T decay = Base::is_scaled && !Base::is_modified ? T(1 - abs(y)) : T(1);  // e^-|y|
    return {f * decay, change * decay};
  }

  // Bessel's equation gives f''. For a small f at x < 1 its terms can cancel or underflow, and
  // this form's do not:
  //   x f'' = (v - 1) f' + sign (x f - v f_{v+1}).
  template <class T, class Real>
  static cartesian<T> of_derivative(const T& v, const cartesian<T>& z, const Real& real) {
    const auto& [x, y] = z;
    const T f = real(Plain(), 0);
    const T slope = real(Prime(), 0);
    if (abs(x) >= 1 || abs(f) > 2) {
      const T rate = y / x;
      // y f (v^2 / x^2 + sign), in factors that stay in range and are accurate at the turning
      // point.
      const T squares = Base::is_modified ? T(rate * v * (f * (v / x)) + y * f)
                                          : T(y * ((v + x) / x) * (f * ((v - x) / x)));
      return {slope, squares + extra_power * rate * v * f / x - rate * (1 + extra_power) * slope};
    }
    // A whole negative order is taken at its size.
    const bool mirrored = v < 0 && is_whole(v);
    const T order = mirrored ? T(-v) : v;
    const T next = mirrored ? T(Base::sign * real(Plain(), -1)) : real(Plain(), 1);
    return {slope, y / x * (order - 1) * slope +
                       Base::sign * (y * f - y / x * (order + extra_power) * next)};
  }
};

}  // namespace SCE_DETAIL
