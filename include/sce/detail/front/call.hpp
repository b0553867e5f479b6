// From the caller's types and policy to a method, and back.
#pragma once

#include <sce/detail/front/autodiff.hpp>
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
  static_assert(!is_complex<Result> || !(carries_derivatives<typename parts::real> ||
                                         is_foreign_autodiff<typename parts::real>),
                "sce: an autodiff type must be real");
  if constexpr (is_foreign_autodiff<Result>) {
    static_assert(!is_series<method_of<Policy>>, "sce: the series does not take autodiff types");
    return call_by_taylor_expansion<Q, Result, Policy>(v, z, [&](const auto& order, const auto& x) {
      return call_as<Q, typename foreign_autodiff<Result>::root>(order, x, pol, index);
    });
  } else if constexpr (!std::is_same_v<classic_t<Result>, Result>) {
    const auto f = call_as<Q, classic_t<Result>>(v, z, pol, index);
    if constexpr (outputs_of(Q) == 1) {
      return static_cast<Result>(f);
    } else {
      return {f.value, f.dv, f.dx};
    }
  } else if constexpr (outputs_of(Q) > 1) {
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
