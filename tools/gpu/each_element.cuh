// A kernel as the manual writes it: each thread makes one call.
#pragma once

#include <cstddef>

namespace gpu {

inline constexpr unsigned threads_in_block = 256;

template <class Call, class V, class T, class Out>
__global__ void __launch_bounds__(threads_in_block, 4)
    each_element(Call call, const V* v, const T* x, Out* out, std::size_t count) {
  const std::size_t i = std::size_t{blockIdx.x} * blockDim.x + threadIdx.x;
  if (i < count) out[i] = call(v[i], x[i]);
}

template <class Call, class V, class T, class Out>
void launch_each_element(const V* v, const T* x, Out* out, std::size_t count) {
  const auto blocks = static_cast<unsigned>((count + threads_in_block - 1) / threads_in_block);
  each_element<<<blocks, threads_in_block>>>(Call(), v, x, out, count);
}

}  // namespace gpu
