// One scalar call: screen the arguments, run the policy's method, report what is exceptional.
#pragma once

#include <sce/detail/compiler.hpp>
#include <sce/detail/front/automatic.hpp>
#include <sce/detail/front/exceptional.hpp>
#include <sce/detail/front/types.hpp>

namespace SCE_DETAIL {

// The rare paths are functions of their own, so that the common one is small enough to inline.

template <class Function, class Z, class Policy>
SCE_DETAIL_NOINLINE Z unusual_result(caller from, real_t<Z> v, Z z, outcome<Z> k,
                                     const Policy& pol) {
  if (k.converged && is_finite(k.value) && (Function::is_logarithm || Function::vanishes_at(v, z)))
    return k.value;
  return report_result(from.at<Function>(v, z), k.value, k.converged, pol);
}

template <class Function, class T, class Policy>
SCE_DETAIL_NOINLINE T unusual_call(caller from, T v, T x, T k, bool converged, const Policy& pol) {
  return Function::accepts(v, x) ? unusual_result<Function>(from, v, x, {k, converged}, pol)
                                 : Function::at_edge(from.at<Function>(v, x), pol);
}

template <class Function, class V, class T, class Policy>
SCE_DETAIL_INLINE T reported(const caller& from, const V& v, const T& x, const outcome<T>& k,
                             const Policy& pol) {
  if (SCE_DETAIL_LIKELY(k.converged && is_normal(k.value))) return k.value;
  return unusual_call<Function>(from, static_cast<T>(v), x, k.value, k.converged, pol);
}

template <class Function, class V, class T, class Policy>
SCE_DETAIL_INLINE T evaluate(caller from, const V& v, const T& x, const Policy& pol) {
  return reported<Function>(from, v, x, automatic_value<Function, Policy>(v, x), pol);
}

// What a descriptor's derived_value() may call.
template <class Policy>
struct automatic_values {
  template <class Function, class V, class Z>
  static SCE_DETAIL_INLINE auto at(const V& v, const Z& z) {
    return automatic_value<Function, Policy>(v, z);
  }
};

// The value at a complex argument, except where the real function answers.
template <class Function, class Policy, class V, class T>
SCE_DETAIL_INLINE outcome<cartesian<T>> complex_value(const V& v, const cartesian<T>& z) {
  if constexpr (Function::has_derived_values) {
    if (Function::is_derived_at(static_cast<T>(v), z))
      return Function::template derived_value<Function, automatic_values<Policy>>(v, z);
  }
  return automatic_value<Function, Policy>(v, z);
}

// The value anywhere in the function's domain.
template <class Function, class Policy, class Z>
outcome<Z> unreported_value(const real_t<Z>& v, const Z& z) {
  if constexpr (is_cartesian<Z>) {
    if constexpr (!Function::is_complex_valued) {
      if (z.im == 0 && z.re > 0) {
        const auto real = automatic_value<Function, Policy>(v, z.re);
        return {{real.value, z.im}, real.converged};
      }
    }
    return complex_value<Function, Policy>(v, z);
  } else {
    return automatic_value<Function, Policy>(v, z);
  }
}

template <class Function, class V, class T, class Policy>
SCE_DETAIL_NOINLINE cartesian<T> unusual_complex_call(caller from, V v, T re, T im, T k_re, T k_im,
                                                      bool converged, const Policy& pol) {
  const cartesian<T> z(re, im);
  const auto order = static_cast<T>(v);
  const cartesian<T> side = Function::is_mirrored ? z : cartesian<T>();
  if (Function::accepts(order, z)) {
    const cartesian<T> upper = mirrored_as(cartesian<T>(k_re, k_im), side);
    return mirrored_as(unusual_result<Function>(from, order, z, {upper, converged}, pol), side);
  }
  if constexpr (!Function::is_complex_valued) {
    if (!is_nan(z) && im == 0 && re >= 0) {
      const T k = evaluate<Function>(from, v, re, pol);
      return {k, is_nan(k) ? k : im};
    }
  }
  return mirrored_as(Function::at_edge(from.at<Function>(order, z), mirrored_as(z, side), pol),
                     side);
}

template <class Function, class V, class T, class Policy>
SCE_DETAIL_INLINE cartesian<T> evaluate(caller from, const V& v, const cartesian<T>& z,
                                        const Policy& pol) {
  const auto k = complex_value<Function, Policy>(v, z);
  if (SCE_DETAIL_LIKELY(k.converged && is_normal(k.value))) return k.value;
  return unusual_complex_call<Function>(from, v, z.re, z.im, k.value.re, k.value.im, k.converged,
                                        pol);
}

}  // namespace SCE_DETAIL
