// One call of a gradient. Its errors are those of its value, and the overflow of a derivative.
#pragma once

#include <sce/detail/front/evaluate.hpp>
#include <utility>

namespace sce::detail {

template <class Function, class T, class Policy>
SCE_DETAIL_NOINLINE gradient<T> unusual_gradient(caller from, T v, T x, outcome<gradient<T>> g,
                                                 const Policy& pol) {
  const call_site<T> site = from.at(v, x);
  if (!Function::accepts(v, x)) return Function::at_edge(site, pol);
  if (root(x) == 0) return g.value;
  // Small derivatives and logarithms are no error: they are added to others, not divided by.
  for (T* member : {&g.value.value, &g.value.dv, &g.value.dx}) {
    const bool may_be_small = Function::is_logarithm || member != &g.value.value;
    if (g.converged && may_be_small && is_finite(*member)) continue;
    *member = report_result(site, *member, std::exchange(g.converged, true), pol);
  }
  return g.value;
}

template <class Function, class V, class T, class Policy>
SCE_DETAIL_INLINE gradient<T> evaluate_gradient(caller from, const V& v, const T& x,
                                                const Policy& pol) {
  const auto order = static_cast<T>(v);
  if (!Function::accepts(order, x)) return unusual_gradient<Function, T>(from, order, x, {}, pol);
  const outcome<gradient<T>> g = automatic_value<Function, Policy>(v, x);
  const bool unreported =
      g.converged && is_finite(g.value.dx) &&
      (Function::is_logarithm ? is_finite(g.value.value) : is_normal(g.value.value));
  return unreported ? g.value : unusual_gradient<Function>(from, order, x, g, pol);
}

}  // namespace sce::detail
