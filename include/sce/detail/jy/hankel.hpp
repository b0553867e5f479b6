// What the descriptors of the Hankel functions share. Their values are complex on the real axis
// too.
#pragma once

#include <sce/detail/cylinder/functions.hpp>
#include <sce/detail/front/automatic.hpp>

SCE_DETAIL_BEGIN_VISIBLE
namespace sce::detail::functions {

// The two parts of the first Hankel function at x > 0. It has a kernel and nothing else.
template <bool Scaled>
struct hankel_parts : descriptor {
  static constexpr std::size_t outputs = 2;
  static constexpr bool needs_exact_order = false;
};

// Whether that kernel has a finite result for this function.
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

template <kind Solution, form Form, class First, class Second>
struct of_hankel : cylinder_function<-1, Solution, Form, First::order_shift != 0> {
  static constexpr bool is_complex_valued = true;
  using parts = std::tuple<First, Second>;
  static constexpr int imaginary_sign = Solution == kind::hankel_1 ? 1 : -1;
};

// The complex kernels take the real axis too, but its parts are quicker.
template <kind Solution, class First, class Second>
struct scaled_hankel : of_hankel<Solution, form::scaled, First, Second> {
  template <class T>
  static bool accepts(const T& v, const cartesian<T>& z) {
    return is_regular_point(v, z);
  }
  template <class T>
  static bool has_parts(const T& v, const cartesian<T>& z) {
    return is_regular_point(v, z) && z.im == 0 && z.re > 0;
  }
  template <class Function, class Policy, class V, class T>
  static outcome<cartesian<T>> from_parts(const V& v, const cartesian<T>& z) {
    cartesian<T> h;
    if (by_one_kernel<Function>(v, z.re, h)) return {h, true};
    return automatic_value<Function, Policy>(v, z);
  }
};

// On the real axis each part comes from a real function, so that the smaller is right too.
template <kind Solution, class First, class Second>
struct of_parts : of_hankel<Solution, First::is_prime ? form::prime : form::value, First, Second> {
  using of_parts::of_hankel::imaginary_sign;

  template <class T>
  static bool has_parts(const T& v, const cartesian<T>& z) {
    return is_regular_point(v, z) && z.im == 0 && First::has_order(v);
  }
  template <class T>
  static bool accepts(const T& v, const cartesian<T>& z) {
    return is_regular_point(v, z) && !has_parts(v, z);
  }

  template <class Function, class Policy, class V, class T>
  static outcome<cartesian<T>> from_parts(const V& v, const cartesian<T>& z) {
    if (z.re < 0) {
      const outcome<cartesian<T>> h = on_the_cut<Policy>(static_cast<T>(v), z);
      return is_finite(h.value) ? h : beside_the_cut<Function, Policy>(v, z, h);
    }
    if (cartesian<T> h; by_one_kernel<Function>(v, z.re, h)) return {h, true};
    const outcome<T> first = automatic_value<First, Policy>(v, z.re);
    const outcome<T> second = automatic_value<Second, Policy>(v, z.re);
    return {{first.value, imaginary_sign > 0 ? second.value : T(-second.value)},
            first.converged && second.converged};
  }

 private:
  // A term may overflow a little before the sum does. The complex kernels keep their scale apart.
  template <class Function, class Policy, class V, class T>
  static SCE_DETAIL_NOINLINE outcome<cartesian<T>> beside_the_cut(
      [[maybe_unused]] const V& v, [[maybe_unused]] const cartesian<T>& z,
      const outcome<cartesian<T>>& overflow) {
    if constexpr (has_kernels<T>) {
      const double x = z.re;
      const auto h = automatic_value<Function, Policy>(
          v, cartesian<double>(x, x * (has_sign_bit(z.im) ? 0x1p-70 : -0x1p-70)));
      if (h.converged && is_finite(narrowed<T>(h.value))) return {narrowed<T>(h.value), true};
    }
    return overflow;
  }

  // Above the cut H1_v(-x) = -H2_{-v}(x), and H2 = 2 J - H1 (DLMF 10.11.5 and 10.4.6). Below it the
  // two change places. A spherical function has no cut, and its parts have their parities.
  template <class Policy, class T>
  static SCE_DETAIL_NOINLINE outcome<cartesian<T>> on_the_cut(const T& v, const cartesian<T>& z) {
    const T x = -z.re;
    const T order = First::order_shift != 0 ? v : T(-v);
    const outcome<T> first = automatic_value<First, Policy>(order, x);
    const outcome<T> second = automatic_value<Second, Policy>(order, x);
    bool converged = first.converged && second.converged;
    cartesian<T> h(-first.value, second.value);
    if constexpr (First::order_shift != 0) {
      h = {first.value, second.value * T(-imaginary_sign)};
      return {is_whole(T(v / 2)) ? h : -h, converged};
    }
    const bool lower = has_sign_bit(z.im);
    if (!of_parts::complex_form.decays(lower)) {
      const outcome<T> own = automatic_value<First, Policy>(v, x);
      converged = converged && own.converged;
      h = unseen_with_libm(false, [&] {
        const cartesian<T> turn = portable_math<T>::cis_pi(abs(v)) * T(2);
        // A factor that is 0 leaves out a term that may be infinite.
        const auto term = [&](const T& factor) {
          return factor == 0 ? factor : T(factor * own.value);
        };
        const cartesian<T> sum(term(turn.re) - h.re, term(v < 0 ? T(-turn.im) : turn.im) - h.im);
        return cartesian<T>(is_nan(sum.re) ? term(turn.re) : sum.re,
                            is_nan(sum.im) ? T(-h.im) : sum.im);
      });
    }
    if (lower) h = conj(h);
    return {First::is_prime ? -h : h, converged};
  }
};

}  // namespace sce::detail::functions
SCE_DETAIL_END_VISIBLE
