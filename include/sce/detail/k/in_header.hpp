// K's kernels in the header-only form.
#pragma once

#include <sce/detail/k/headers.hpp>
#include <sce/detail/kernels/in_header.hpp>

#define SCE_DETAIL_FRAGMENTS "sce/detail/k/calls.ipp"
#include <sce/detail/kernels/each_target.ipp>

namespace SCE_DETAIL::kernels {

template <class Function, class>
struct complex_entry {
  static SCE_DETAIL_INLINE cartesian<double> call(double v, double re, double im) {
    return SCE_DETAIL_BEST(complex_call<Function>(v, re, im));
  }
};

template <class Wide, class Narrow>
SCE_DETAIL_INLINE bool real_run(double v, double tail, double x, const run<Wide, Narrow>& terms) {
  return SCE_DETAIL_BEST(real_run(v, tail, x, terms));
}

template <class Wide, class Narrow>
SCE_DETAIL_INLINE void complex_run(double v, cartesian<double> z, const run<Wide, Narrow>& terms) {
  SCE_DETAIL_BEST(complex_run(v, z, terms));
}

}  // namespace SCE_DETAIL::kernels
