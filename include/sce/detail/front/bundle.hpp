// One call of a bundle: several functions of one argument, which a kernel computes together because
// they share their work. Where that gives one of them no ordinary result, it is called by itself,
// and so has its own limits and errors.
#pragma once

#include <sce/detail/front/evaluate.hpp>

namespace SCE_DETAIL {

template <class Function, class Result, class Z, class Policy, class... Members>
std::array<Result, sizeof...(Members)> evaluate_bundle(function_list<Members...> /*unused*/,
                                                       caller from, const Z& z, const Policy& pol) {
  std::array<Z, sizeof...(Members)> together{};
  if constexpr (has_kernels<real_t<Z>> && is_cartesian<Z>) {
    const auto f = kernels::complex_entry<Function>::call(0, z.re, z.im);
    for (std::size_t k = 0; k < f.size(); ++k) together[k] = narrowed<real_t<Z>>(f[k]);
  } else if constexpr (has_kernels<Z>) {
    together = kernel_value<Function, Policy>(0, z).value;
  }
  std::size_t k = 0;
  const auto result = [&](auto member) {
    const Z& f = together[k++];
    return components<Result>::packed(is_normal(f) ? f
                                                   : evaluate<decltype(member)>(from, 0, z, pol));
  };
  return {result(Members())...};
}

}  // namespace SCE_DETAIL
