// One call of a gradient. Its errors are those of its value, and the overflow of a derivative.
#pragma once

#include <sce/detail/front/evaluate.hpp>

namespace sce::detail {

// For the arguments that methods_accept() refuses.
template <quantity Q, class T, class Policy>
gradient<T> exceptional_gradient(const call_site<T>& site, const Policy& pol) {
  const T& v = site.order;
  const T value =
      at_exceptional_arguments < is_matern(Q) ? quantity::matern : quantity::log > (site, pol);
  if (is_nan(value)) return {value, value, value};
  if constexpr (is_matern(Q)) {
    return {value, T(0), root(site.re) == 0 ? T(0 - descent_at_zero(root(v))) : T(-0.0)};
  } else {
    if (!is_finite(site.re)) return {value, T(0), T(-1)};
    return {value, root(v) == 0 ? T(0) : with_sign_of(value, v), -value};
  }
}

template <quantity Q, class T, class Policy>
SCE_DETAIL_NOINLINE gradient<T> unusual_gradient(caller from, T v, T x, outcome<gradient<T>> g,
                                                 const Policy& pol) {
  const call_site<T> site = from.at(v, x);
  if (!methods_accept<Q>(v, x)) return exceptional_gradient<Q>(site, pol);
  if (root(x) == 0) return g.value;
  // Small derivatives and logarithms are no error: they are added to others, not divided by.
  for (T* member : {&g.value.value, &g.value.dv, &g.value.dx}) {
    const bool may_be_small = !is_matern(Q) || member != &g.value.value;
    if (g.converged && may_be_small && is_finite(*member)) continue;
    *member = report_result(site, *member, std::exchange(g.converged, true), pol);
  }
  return g.value;
}

template <quantity Q, class V, class T, class Policy>
SCE_DETAIL_INLINE gradient<T> evaluate_gradient(caller from, const V& v, const T& x,
                                                const Policy& pol) {
  const auto order = static_cast<T>(v);
  if (!methods_accept<Q>(order, x)) return unusual_gradient<Q, T>(from, order, x, {}, pol);
  const outcome<gradient<T>> g = automatic_gradient<Q, Policy>(v, x);
  const bool ordinary = g.converged && is_finite(g.value.dx) &&
                        (is_matern(Q) ? is_normal(g.value.value) : is_finite(g.value.value));
  return ordinary ? g.value : unusual_gradient<Q>(from, order, x, g, pol);
}

}  // namespace sce::detail
