// One call of a function with several outputs, such as a value and its derivatives. Its errors are
// those of the first output, and the overflow of any other.
#pragma once

#include <sce/detail/front/evaluate.hpp>
#include <utility>

namespace SCE_DETAIL {

template <class Function, class T, class Policy>
SCE_DETAIL_NOINLINE answer_t<Function, T> unusual_outputs(caller from, T v, T x,
                                                          outcome<answer_t<Function, T>> g,
                                                          const Policy& pol) {
  const call_site<T> site = from.at<Function>(v, x);
  if (!Function::accepts(v, x)) return Function::at_edge(site, pol);
  if (root(x) == 0) return g.value;
  const auto outputs = outputs_of(g.value);
  return answer_of<Function, T>([&](std::size_t k) {
    // Small derivatives and logarithms are no error: they are added to others, not divided by.
    if (g.converged && (Function::is_logarithm || k > 0) && is_finite(outputs[k]))
      return outputs[k];
    return report_result(site, outputs[k], std::exchange(g.converged, true), pol);
  });
}

template <class Function, class V, class T, class Policy>
SCE_DETAIL_INLINE answer_t<Function, T> evaluate_outputs(caller from, const V& v, const T& x,
                                                         const Policy& pol) {
  const auto order = static_cast<T>(v);
  if (!Function::accepts(order, x)) return unusual_outputs<Function, T>(from, order, x, {}, pol);
  const outcome<answer_t<Function, T>> g = automatic_value<Function, Policy>(v, x);
  const auto outputs = outputs_of(g.value);
  bool unreported =
      g.converged && (Function::is_logarithm ? is_finite(outputs[0]) : is_normal(outputs[0]));
  for (std::size_t k = 1; k < outputs.size(); ++k) unreported = unreported && is_finite(outputs[k]);
  return unreported ? g.value : unusual_outputs<Function>(from, order, x, g, pol);
}

}  // namespace SCE_DETAIL
