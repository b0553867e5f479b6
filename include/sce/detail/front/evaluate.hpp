// One scalar call: screen the arguments, run the policy's method, report what is exceptional.
#pragma once

#include <sce/detail/compiler.hpp>
#include <sce/detail/front/automatic.hpp>
#include <sce/detail/front/exceptional.hpp>
#include <sce/detail/front/types.hpp>

namespace sce::detail {

// The rare paths are functions of their own, so that the common one is small enough to inline.

template <quantity Q, class Z, class Policy>
SCE_DETAIL_NOINLINE Z unusual_result(caller from, real_t<Z> v, Z z, outcome<Z> k,
                                     const Policy& pol) {
  if (k.converged && is_true_zero<Q>(v, k.value)) return k.value;
  return report_result(from.at(v, z), k.value, k.converged, pol);
}

template <quantity Q, class T, class Policy>
SCE_DETAIL_NOINLINE T unusual_call(caller from, T v, T x, T k, bool converged, const Policy& pol) {
  return methods_accept<Q>(v, x) ? unusual_result<Q>(from, v, x, {k, converged}, pol)
                                 : at_exceptional_arguments<Q>(from.at(v, x), pol);
}

template <quantity Q, class V, class T, class Policy>
SCE_DETAIL_INLINE T evaluate(caller from, const V& v, const T& x, const Policy& pol) {
  // The kernels screen their own arguments at no cost, and answer NaN.
  const bool accepted = has_kernels<T> || methods_accept<Q>(static_cast<T>(v), x);
  const outcome<T> k = accepted ? automatic_value<Q, Policy>(v, x) : outcome<T>{T(0), false};
  if (SCE_DETAIL_LIKELY(k.converged && is_normal(k.value))) return k.value;
  return unusual_call<Q>(from, static_cast<T>(v), x, k.value, k.converged, pol);
}

// On the positive real axis, and for what is not finite.
template <quantity Q, class V, class T, class Policy>
SCE_DETAIL_NOINLINE cartesian<T> unusual_argument(caller from, const V& v, cartesian<T> z,
                                                  const Policy& pol) {
  if (!is_nan(z) && z.im == 0 && z.re >= 0) {
    const T k = evaluate<Q>(from, v, z.re, pol);
    return {k, is_nan(k) ? k : z.im};
  }
  const call_site<T> site = from.at(static_cast<T>(v), z);
  return mirrored_as(at_exceptional_arguments<Q>(site, mirrored_as(z, z), pol), z);
}

// The lower half-plane, -0 included, mirrors the upper exactly.
template <quantity Q, class V, class T, class Policy>
SCE_DETAIL_INLINE cartesian<T> evaluate(caller from, const V& v, const cartesian<T>& z,
                                        const Policy& pol) {
  static_assert(Q <= quantity::log, "sce: this function takes a real argument only");
  const auto order = static_cast<T>(v);
  if (SCE_DETAIL_UNLIKELY(!is_finite(order) || !is_finite(z) || (z.im == 0 && z.re >= 0))) {
    return unusual_argument<Q>(from, v, z, pol);
  }
  const outcome<cartesian<T>> k = automatic_value<Q, Policy>(v, mirrored_as(z, z));
  if (SCE_DETAIL_LIKELY(k.converged && is_normal(k.value))) return mirrored_as(k.value, z);
  return mirrored_as(unusual_result<Q>(from, order, z, k, pol), z);
}

template <class T, class Policy>
SCE_DETAIL_NOINLINE log_gradient<T> unusual_gradient(T v, T x, outcome<log_gradient<T>> g,
                                                     const Policy& pol) {
  const call_site<T> site = caller{"sce::log_cyl_bessel_k_gradient<%1%>"}.at(v, x);
  if (!methods_accept<quantity::log>(v, x)) {
    const T value = at_exceptional_arguments<quantity::log>(site, pol);
    if (is_nan(value)) return {value, value, value};
    if (!is_finite(x)) return {value, T(0), T(-1)};
    return {value, root(v) == 0 ? T(0) : with_sign_of(value, v), -value};
  }
  // Small members are no error: they are added to others, not divided by.
  for (T* member : {&g.value.value, &g.value.dv, &g.value.dx}) {
    if (g.converged && is_finite(*member)) continue;
    *member = report_result(site, *member, std::exchange(g.converged, true), pol);
  }
  return g.value;
}

template <class V, class X, class Policy>
log_gradient<result_t<V, X>> call_gradient(const V& v, const X& argument, const Policy& pol) {
  using T = result_t<V, X>;
  static_assert(!is_complex<T>, "sce: this function takes a real argument only");
  static_assert(!is_series<method_of<Policy>>, "sce: the series offers only K, scaled K and log K");
  const auto order = static_cast<T>(v);
  const auto x = static_cast<T>(argument);
  if (!methods_accept<quantity::log>(order, x)) return unusual_gradient<T>(order, x, {}, pol);
  const outcome<log_gradient<T>> g = automatic_gradient<Policy>(v, x);
  const bool ordinary = g.converged && is_finite(g.value.value) && is_finite(g.value.dx);
  return ordinary ? g.value : unusual_gradient(order, x, g, pol);
}

}  // namespace sce::detail
