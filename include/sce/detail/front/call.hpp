// From the caller's types and policy to a method, and back.
#pragma once

#include <sce/detail/front/autodiff.hpp>
#include <sce/detail/front/gradient.hpp>

#ifdef __CUDACC__
#include <sce/detail/kernels/on_device.hpp>
#endif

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
  constexpr bool by_series = is_series<method_of<Policy>>;
  static_assert(!by_series || Function::has_series,
                "sce: the series offers only K, scaled K and log K");
  static_assert(!by_series || !(carries_derivatives<Result> || is_foreign_autodiff<Result>),
                "sce: the series does not take autodiff types");
  if constexpr (is_foreign_autodiff<Result>) {
    return call_by_taylor_expansion<Function, Result, Policy>(
        v, z, [&](const auto& order, const auto& x) {
          return call_as<Function, typename foreign_autodiff<Result>::root>(order, x, pol, index);
        });
  } else if constexpr (!std::is_same_v<classic_t<Result>, Result>) {
    const auto f = outputs_of(call_as<Function, classic_t<Result>>(v, z, pol, index));
    return answer_of<Function, Result>([&](std::size_t k) { return static_cast<Result>(f[k]); });
  } else if constexpr (Function::outputs > 1) {
    return evaluate_gradient<Function>(from, real_order(v), traits::of(z), pol);
  } else if constexpr (by_series && Function::has_series) {
    return traits::packed(
        Function::template by_series<Result>(from, real_order(v), traits::of(z), pol));
  } else {
    return traits::packed(evaluate<Function>(from, real_order(v), traits::of(z), pol));
  }
}

template <class Function, class V, class Z, class Policy>
SCE_DETAIL_INLINE answer_t<Function, value_t<Function, V, Z>> call(const V& v, const Z& z,
                                                                   const Policy& pol) {
  return call_as<Function, value_t<Function, V, Z>>(v, z, pol);
}

// A call with no policy, which device code may make too.
template <class Function, class V, class Z>
SCE_DETAIL_ON_DEVICE SCE_DETAIL_INLINE answer_t<Function, value_t<Function, V, Z>> call_by_default(
    const V& v, const Z& z) {
#ifdef __CUDA_ARCH__
  return device::call<Function, value_t<Function, V, Z>>(v, z);
#else
  return call<Function>(v, z, bmp::policy<>());
#endif
}

}  // namespace SCE_DETAIL
