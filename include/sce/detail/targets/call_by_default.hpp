// A call with no policy, which device code may make too.
#pragma once

#include <sce/detail/front/call.hpp>

#ifdef __CUDACC__
#include <sce/detail/targets/on_device.hpp>
#endif

namespace SCE_DETAIL {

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
