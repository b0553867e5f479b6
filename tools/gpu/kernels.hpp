// Each real function on a GPU, with an element in each thread.
#pragma once

#include <algorithm>
#include <sce/detail/engine/descriptor.hpp>
#include <vector>

#include "gpu/runtime.hpp"

namespace gpu {

// Starts the kernel, on memory that the GPU can reach. kernels.cu has it for orders of the type T,
// and for K, I, J and Y with a long long beside a double.
template <class Function, class V, class T>
void launch(const V* v, const T* x, sce::detail::answer_t<Function, T>* out, std::size_t count);

// The results at many points, which go to the GPU in parts through one buffer.
template <class Function, class V, class T>
std::vector<sce::detail::answer_t<Function, T>> values(const std::vector<V>& v,
                                                       const std::vector<T>& x) {
  using answer = sce::detail::answer_t<Function, T>;
  constexpr std::size_t most = 4096;
  struct buffer {
    V v[most];
    T x[most];
    answer out[most];
  };
  static const std::shared_ptr<void> memory = mapped_memory(sizeof(buffer));
  buffer& part = *static_cast<buffer*>(memory.get());
  std::vector<answer> all;
  for (std::size_t first = 0; first < x.size(); first += most) {
    const std::size_t count = std::min(most, x.size() - first);
    std::copy_n(&v[first], count, part.v);
    std::copy_n(&x[first], count, part.x);
    launch<Function>(part.v, part.x, part.out, count);
    wait();
    all.insert(all.end(), part.out, part.out + count);
  }
  return all;
}

}  // namespace gpu
