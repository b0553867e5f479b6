// The single calls of the header-only form: the library's kernels, compiled with the caller's file.
#pragma once

#include <sce/detail/kernels/header_targets.hpp>
#include <sce/detail/kernels/headers.hpp>

#define SCE_DETAIL_FRAGMENTS "sce/detail/kernels/header_core.ipp"
#include <sce/detail/kernels/each_target.ipp>

namespace SCE_DETAIL::kernels {

template <class Function>
struct real_entry {
  template <precision Level>
  static SCE_DETAIL_INLINE result<Function::outputs> call_at(double v, double x) {
    constexpr bool full = Level == precision::full || !Function::has_single_precision;
    return SCE_DETAIL_BEST(real_kernel<Function, full>(v, x));
  }
  static SCE_DETAIL_INLINE result<Function::outputs> at_long_order(double v, double tail,
                                                                   double x) {
    return SCE_DETAIL_BEST(at_long_order<Function>(v, tail, x));
  }
};

}  // namespace SCE_DETAIL::kernels
