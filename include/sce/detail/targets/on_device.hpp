// The single calls with real arguments, in CUDA's device code.
#pragma once

#include <sce/detail/front/automatic.hpp>
#include <sce/detail/front/exceptional.hpp>
#include <sce/detail/methods/headers.hpp>

#ifdef __CUDACC__
#include <cuda/std/array>
#include <cuda/std/cmath>
#include <cuda/std/cstdint>
#include <cuda/std/type_traits>
#include <cuda/std/utility>

#endif

namespace SCE_DETAIL {

// The policy of device code, which has no errno and no exceptions. AtZero may be with_poles.
struct without_poles {};
template <class AtZero>
struct ignoring_errors : AtZero {};

template <class T, class AtZero>
SCE_DETAIL_ON_DEVICE T report_domain_error(const call_site<T>& /*site*/, const char* /*problem*/,
                                           const T& /*culprit*/,
                                           const ignoring_errors<AtZero>& /*pol*/) {
  return not_a_number<T>();
}
template <class T, class AtZero>
SCE_DETAIL_ON_DEVICE T report_overflow(const call_site<T>& /*site*/,
                                       const ignoring_errors<AtZero>& /*pol*/) {
  return infinity<T>();
}

}  // namespace SCE_DETAIL

#define SCE_DETAIL_FRAGMENTS "sce/detail/targets/device_core.ipp"
#include <sce/detail/targets/on_device.ipp>
