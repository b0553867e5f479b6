// From the caller's types and policy to a method, and back.
#pragma once

#include <climits>
#include <sce/detail/front/autodiff.hpp>
#include <sce/detail/front/bundle.hpp>
#include <sce/detail/front/several_outputs.hpp>

namespace SCE_DETAIL {

template <class Function, class Result, class V, class Z, class Policy>
SCE_DETAIL_INLINE answer_t<Function, Result> call_as(const V& v, const Z& z, const Policy& pol,
                                                     std::size_t index = no_index) {
  using traits = components<Result>;
  const caller from = {Function::name, index};
  static_assert(!is_complex<Result> || !(carries_derivatives<typename traits::real> ||
                                         is_foreign_autodiff<typename traits::real>),
                "sce: an autodiff type must be real");
  static_assert(!is_complex<Result> || Function::takes_complex,
                "sce: this function takes a real argument only");
  check_chosen_method<Policy, Function::takes_chosen_method,
                      carries_derivatives<Result> || is_foreign_autodiff<Result>>();

  if constexpr (is_foreign_autodiff<Result>) {
    return call_by_taylor_expansion<Function, Result, Policy>(
        v, z, [&](const auto& order, const auto& x) {
          return call_as<Function, typename foreign_autodiff<Result>::root>(order, x, pol, index);
        });
  } else if constexpr (!std::is_same_v<classic_t<Result>, Result>) {
    const auto f = outputs_of(call_as<Function, classic_t<Result>>(v, z, pol, index));
    return answer_of<Function, Result>([&](std::size_t k) { return static_cast<Result>(f[k]); });
  } else if constexpr (!std::is_void_v<typename Function::members>) {
    return evaluate_bundle<Function, Result>(typename Function::members(), from, traits::of(z),
                                             pol);
  } else if constexpr (Function::outputs > 1) {
    return evaluate_outputs<Function>(from, real_order(v), traits::of(z), pol);
  } else if constexpr (chooses_method<Policy> && Function::takes_chosen_method) {
    return traits::packed(
        Function::template by_chosen_method<Result>(from, real_order(v), traits::of(z), pol));
  } else {
    return traits::packed(evaluate<Function>(from, real_order(v), traits::of(z), pol));
  }
}

// A function of an index. It is computed in a type that holds every index.
template <class Function, class Result, class V, class Policy>
Result call_at_index(const V& v, long long m, const Policy& pol) {
  using Wide = at_least_double_t<classic_t<Result>>;
  const Wide f = call_as<Function, Wide>(v, m, pol);
  const auto result = narrowed<classic_t<Result>>(f);
  if (!is_normal(f) || is_normal(result)) return result;
  const caller from = {Function::name, no_index};
  return report_result(
      from.at<Function>(static_cast<classic_t<Result>>(v), static_cast<classic_t<Result>>(m)),
      result, true, pol);
}

// What the public functions call.
template <class Function, class V, class Z, class Policy>
SCE_DETAIL_INLINE answer_t<Function, value_t<Function, V, Z>> call(const V& v, const Z& z,
                                                                   const Policy& pol) {
  if constexpr (takes_index(Function::takes)) {
    return call_at_index<Function, value_t<Function, V, Z>>(v, z, pol);
  } else {
    return call_as<Function, value_t<Function, V, Z>>(v, z, pol);
  }
}

// A function of an index, at `count` indices from the first. It returns the end of what it wrote.
template <class Function, class V, class Iterator, class Policy>
Iterator call_at_indices(const V& v, long long first, long long count, Iterator out,
                         const Policy& pol) {
  if (count < 0) {
    using T = classic_t<value_t<Function, V, V>>;
    const caller from = {Function::name, no_index};
    report_domain_error(from.at<Function>(static_cast<T>(v), static_cast<T>(first)),
                        "The count is %1%, and must not be negative", static_cast<T>(count), pol);
  }
  // An index that would overflow is past the largest one already.
  for (long long n = 0; n < count; ++n, ++out)
    *out = call<Function>(v, first > LLONG_MAX - n ? LLONG_MAX : first + n, pol);
  return out;
}

}  // namespace SCE_DETAIL
