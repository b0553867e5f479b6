// What the descriptors of the Hankel functions share. H1 and H2 are J + i Y and J - i Y
// (DLMF 10.4.3), and so are complex on the real axis too. There one part may be far smaller than
// the other, and the complex methods would leave it no digits. So on that axis the functions are
// derived from real J and Y.
#pragma once

#include <sce/detail/arithmetic/exact_order.hpp>
#include <sce/detail/front/automatic.hpp>
#include <sce/detail/jy/descriptor.hpp>

SCE_DETAIL_BEGIN_VISIBLE
namespace SCE_DETAIL::functions {

// The two parts of the first Hankel function at x > 0. It has a kernel and nothing else.
template <bool Scaled>
struct hankel_parts : descriptor<families::jy, signature::order_and_argument> {
  static constexpr std::size_t outputs = 2;
  static constexpr bool needs_exact_order = false;
};

// sqrt(pi / (2 x)) times J_v(x) or Y_v(x), for x > 0: a part of a spherical Hankel function at the
// order v - 1/2, which unlike that of sph_bessel may be any number.
template <kind Solution>
struct spherical_part : descriptor<families::jy, signature::order_and_argument> {
  static constexpr bool needs_exact_order = false;

  template <class T>
  static outcome<T> generic(const T& v, const T& x, const effort<T>& limits) {
    const outcome<T> f = jy_descriptor<Solution, form::value>::generic(v, x, limits);
    return {f.value * (boost::math::constants::root_half_pi<T>() / sqrt(x)), f.converged};
  }
};

// Whether the kernel of hankel_parts has a finite result for this function.
template <class Function, class V, class T>
SCE_DETAIL_INLINE bool by_one_kernel([[maybe_unused]] const V& v, [[maybe_unused]] const T& x,
                                     [[maybe_unused]] cartesian<T>& h) {
  if constexpr (has_kernels<T> && !Function::is_prime && Function::order_shift == 0) {
#ifdef SCE_DETAIL_MAY_REORDER
    if (sums_are_reordered()) return false;
#endif
    if (order_tail(v) != 0) return false;
    using entry = kernels::real_entry<hankel_parts<Function::is_scaled>>;
    const auto [re, im] = entry::template call_at<precision::full>(static_cast<double>(v), x);
    h = {narrowed<T>(re), narrowed<T>(Function::imaginary_sign * im)};
    return is_finite(h);
  }
  return false;
}

// First and Second are the real functions that are its parts on the positive axis.
template <kind Solution, form Form, class First, class Second>
struct of_hankel : jy_descriptor<Solution, Form, First::order_shift != 0> {
  static constexpr bool is_complex_valued = true;
  static constexpr bool has_derived_values = true;
  using parts = std::tuple<First, Second>;
  static constexpr int imaginary_sign = Solution == kind::hankel_1 ? 1 : -1;
};

// The complex kernels take the real axis too, but its parts are quicker.
template <kind Solution, class First, class Second>
struct scaled_hankel : of_hankel<Solution, form::scaled, First, Second> {
  template <class T>
  static bool is_derived_at(const T& v, const cartesian<T>& z) {
    return is_regular_point(v, z) && z.im == 0 && z.re > 0;
  }
  template <class Function, class Values, class V, class T>
  static outcome<cartesian<T>> derived_value(const V& v, const cartesian<T>& z) {
    cartesian<T> h;
    if (by_one_kernel<Function>(v, z.re, h)) return {h, true};
    return Values::template at<Function>(v, z);
  }
};

// On the real axis each part comes from a real function, so that the smaller is right too.
template <kind Solution, class First, class Second>
struct of_parts : of_hankel<Solution, First::is_prime ? form::prime : form::value, First, Second> {
  using of_parts::of_hankel::imaginary_sign;

  template <class T>
  static bool is_derived_at(const T& v, const cartesian<T>& z) {
    return is_regular_point(v, z) && z.im == 0;
  }

  template <class Function, class Values, class V, class T>
  static outcome<cartesian<T>> derived_value(const V& v, const cartesian<T>& z) {
    if (z.re < 0) return on_the_cut<Function, First, Second, Values>(v, v, z);
    if (cartesian<T> h; by_one_kernel<Function>(v, z.re, h)) return {h, true};
    return from_parts<First, Second, Values>(v, z.re);
  }

 protected:
  template <class J, class Y, class Values, class V, class T>
  static outcome<cartesian<T>> from_parts(const V& order, const T& x) {
    const outcome<T> first = Values::template at<J>(order, x);
    const outcome<T> second = Values::template at<Y>(order, x);
    return {{first.value, imaginary_sign > 0 ? second.value : T(-second.value)},
            first.converged && second.converged};
  }

  // Above the cut H1_a(-x) = -H2_{-a}(x), and H2 = 2 J - H1 (DLMF 10.11.5 and 10.4.6). Below it the
  // two change places. J and Y take the order a, which for a spherical function is v + 1/2.
  template <class Function, class J, class Y, class Values, class V, class A, class T>
  static SCE_DETAIL_NOINLINE outcome<cartesian<T>> on_the_cut(const V& v, const A& given,
                                                              const cartesian<T>& z) {
    using order = at_least_double_t<T>;
    if (order_tail(v) != 0) return Values::template at<Function>(v, z);
    const auto a = static_cast<order>(given);
    const T x = -z.re;
    const bool lower = has_sign_bit(z.im);
    const outcome<T> first = Values::template at<J>(order(-a), x);
    const outcome<T> second = Values::template at<Y>(order(-a), x);
    bool converged = first.converged && second.converged;
    cartesian<T> h(-first.value, second.value);
    bool cancels = false;
    if (!of_parts::whole_form.decays(lower)) {
      const outcome<T> own = Values::template at<J>(a, x);
      converged = converged && own.converged;
      h = in_safe_state_with_libm(false, [&] {
        const auto turn = converted<T>(portable_math<order>::cis_pi(abs(a)) * order(2));
        // A factor that is 0 leaves out a term that may be infinite.
        const auto term = [&](const T& factor) {
          return factor == 0 ? factor : T(factor * own.value);
        };
        const cartesian<T> sum(term(turn.re) - h.re, term(a < 0 ? T(-turn.im) : turn.im) - h.im);
        cancels = magnitude(sum) < magnitude(h) * T(0.75);
        return cartesian<T>(is_nan(sum.re) ? term(turn.re) : sum.re,
                            is_nan(sum.im) ? T(-h.im) : sum.im);
      });
    }
    if (First::order_shift != 0) h = -times_i(h);  // the root of 1 / z is imaginary
    if (lower) h = conj(h);
    if (First::is_prime) h = -h;
    if (!cancels && is_finite(h)) return {h, converged};
    // The function has zeros on the cut, beside which the rounded terms cancel. A term may also
    // overflow a little before the sum does. The complex methods add them in double-double, with
    // their scale kept apart.
    const outcome<cartesian<T>> whole = Values::template at<Function>(v, z);
    return cancels || is_finite(whole.value) ? whole : outcome<cartesian<T>>{h, converged};
  }
};

// The kernels take a spherical Hankel function only where its type holds v + 1/2.
template <kind Solution, class First, class Second>
struct spherical_hankel : of_parts<Solution, First, Second> {
  template <class T>
  static bool is_derived_at(const T& v, const cartesian<T>& z) {
    return is_regular_point(v, z) && (z.im == 0 || cylinder_order(v).lo != 0);
  }

  template <class Function, class Values, class V, class T>
  static outcome<cartesian<T>> derived_value(const V& given, const cartesian<T>& z) {
    const auto v = static_cast<T>(given);
    if (z.im == 0 &&
        First::whole_form.has_order(v)) {  // there is no cut, and the parts have their parities
      const auto [h, converged] =
          spherical_hankel::template from_parts<First, Second, Values>(given, T(abs(z.re)));
      if (z.re > 0) return {h, converged};
      return {is_whole(T(v / 2)) ? conj(h) : -conj(h), converged};
    }
    return at_any_order<Function, Values>(v, z);
  }

 private:
  template <class T>
  static auto cylinder_order(const T& v) {
    using order = at_least_double_t<T>;
    return double_double<order>::exact_sum(order(v), order(0.5));
  }

  template <class Function, class Values, class T>
  static SCE_DETAIL_NOINLINE outcome<cartesian<T>> at_any_order(const T& v, const cartesian<T>& z) {
    return in_safe_state(is_moderate(v, z), [&]() -> outcome<cartesian<T>> {
      const auto order = cylinder_order(v);
      using Order = decltype(order.hi);
      const auto point = converted<Order>(z);
      bool converged = true;
      const cartesian<Order> h = at_exact_order(order, [&](const Order& a) {
        using J = spherical_part<kind::first>;
        using Y = spherical_part<kind::second>;
        const Order own = a - Order(0.5);
        const outcome<cartesian<Order>> f =
            z.im != 0 ? Values::template at<Function>(own, point)
            : z.re > 0
                ? spherical_hankel::template from_parts<J, Y, Values>(a, point.re)
                : spherical_hankel::template on_the_cut<Function, J, Y, Values>(own, a, point);
        converged = converged && f.converged;
        return f.value;
      });
      // Past the limit, rounding the order turns an overflow, unless that is Y's on the axis.
      const bool is_turned = order.lo != 0 && is_past_largest_order(v) && !is_nan(h) &&
                             !is_finite(h) && !(v > 0 && z.im == 0 && z.re > 0);
      return {is_turned ? overflow_without_direction<T>() : narrowed<T>(h), converged};
    });
  }
};

}  // namespace SCE_DETAIL::functions
SCE_DETAIL_END_VISIBLE
