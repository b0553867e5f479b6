// From the caller's types and policy to a method, and back.
#pragma once

#include <sce/detail/front/gradient.hpp>
#include <sce/detail/front/guarded_series.hpp>

namespace sce::detail {

template <quantity Q, class T>
using answer_t = std::conditional_t<outputs_of(Q) == 1, T, gradient<T>>;

template <quantity Q, class Result, class V, class Z, class Policy>
SCE_DETAIL_INLINE answer_t<Q, Result> call_as(const V& v, const Z& z, const Policy& pol,
                                              std::size_t index = no_index) {
  using parts = components<Result>;
  const caller from = {function_name(Q), index};
  if constexpr (outputs_of(Q) > 1) {
    static_assert(!is_complex<Result>, "sce: this function takes a real argument only");
    static_assert(!is_series<method_of<Policy>>,
                  "sce: the series offers only K, scaled K and log K");
    return evaluate_gradient<Q>(from, real_order(v), parts::of(z), pol);
  } else if constexpr (is_series<method_of<Policy>>) {
    return parts::packed(guarded_series<Q, Result>(from, real_order(v), parts::of(z), pol));
  } else {
    return parts::packed(evaluate<Q>(from, real_order(v), parts::of(z), pol));
  }
}

template <quantity Q, class V, class Z, class Policy>
SCE_DETAIL_INLINE answer_t<Q, result_t<V, Z>> call(const V& v, const Z& z, const Policy& pol) {
  return call_as<Q, result_t<V, Z>>(v, z, pol);
}

}  // namespace sce::detail
