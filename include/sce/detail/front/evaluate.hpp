// One scalar call: screen the arguments, run the policy's method, report what is exceptional.
#pragma once

#include <sce/detail/compiler.hpp>
#include <sce/detail/front/automatic.hpp>
#include <sce/detail/front/exceptional.hpp>
#include <sce/detail/front/types.hpp>

namespace sce::detail {

// The rare paths are functions of their own, so that the common one is small enough to inline.

template <class Function, class Z, class Policy>
SCE_DETAIL_NOINLINE Z unusual_result(caller from, real_t<Z> v, Z z, outcome<Z> k,
                                     const Policy& pol) {
  if (k.converged && is_finite(k.value) && (Function::is_logarithm || Function::vanishes_at(v, z)))
    return k.value;
  return report_result(from.at(v, z), k.value, k.converged, pol);
}

template <class Function, class T, class Policy>
SCE_DETAIL_NOINLINE T unusual_call(caller from, T v, T x, T k, bool converged, const Policy& pol) {
  return Function::accepts(v, x) ? unusual_result<Function>(from, v, x, {k, converged}, pol)
                                 : Function::at_edge(from.at(v, x), pol);
}

template <class Function, class V, class T, class Policy>
SCE_DETAIL_INLINE T reported(const caller& from, const V& v, const T& x, const outcome<T>& k,
                             const Policy& pol) {
  if (SCE_DETAIL_LIKELY(k.converged && is_normal(k.value))) return k.value;
  return unusual_call<Function>(from, static_cast<T>(v), x, k.value, k.converged, pol);
}

template <class Function, class V, class T, class Policy>
SCE_DETAIL_INLINE T evaluate(caller from, const V& v, const T& x, const Policy& pol) {
  // The kernels screen their own arguments at no cost, and answer NaN.
  const bool accepted = has_kernels<T> || Function::accepts(static_cast<T>(v), x);
  const outcome<T> k = accepted ? automatic_value<Function, Policy>(v, x) : outcome<T>{T(0), false};
  return reported<Function>(from, v, x, k, pol);
}

// On the positive real axis, and for what is not finite.
template <class Function, class V, class T, class Policy>
SCE_DETAIL_NOINLINE cartesian<T> unusual_argument(caller from, const V& v, cartesian<T> z,
                                                  const Policy& pol) {
  if (!is_nan(z) && z.im == 0 && z.re >= 0) {
    const T k = evaluate<Function>(from, v, z.re, pol);
    return {k, is_nan(k) ? k : z.im};
  }
  const call_site<T> site = from.at(static_cast<T>(v), z);
  return mirrored_as(Function::at_edge(site, mirrored_as(z, z), pol), z);
}

// The lower half-plane, -0 included, mirrors the upper exactly.
template <class Function, class V, class T, class Policy>
SCE_DETAIL_INLINE cartesian<T> evaluate(caller from, const V& v, const cartesian<T>& z,
                                        const Policy& pol) {
  const auto order = static_cast<T>(v);
  if (SCE_DETAIL_UNLIKELY(!is_finite(order) || !is_finite(z) || (z.im == 0 && z.re >= 0))) {
    return unusual_argument<Function>(from, v, z, pol);
  }
  const outcome<cartesian<T>> k = automatic_value<Function, Policy>(v, mirrored_as(z, z));
  if (SCE_DETAIL_LIKELY(k.converged && is_normal(k.value))) return mirrored_as(k.value, z);
  return mirrored_as(unusual_result<Function>(from, order, z, k, pol), z);
}

}  // namespace sce::detail
