// CUDA's own Bessel functions, each beside our function at the same order.
#pragma once

#include <cstddef>
#include <vector>

namespace gpu {

template <class T>
struct peer {
  using launcher = void (*)(const T* v, const T* x, T* out, std::size_t count);
  const char* name;
  const char* workload;
  launcher theirs;
  launcher ours;
};

template <class T>
std::vector<peer<T>> peers();

}  // namespace gpu
