// This file is compiled for each type SCE_TYPE and each family's list SCE_FUNCTIONS, so that the
// parts build side by side, and once with no list, for the orders of type long long.
#include <sce/bessel.hpp>

#include "gpu/each_element.cuh"
#include "gpu/kernels.hpp"

namespace gpu {

namespace functions = sce::detail::functions;
using sce::detail::answer_t;
using real = SCE_TYPE;

// What the function's public name does.
template <class Function>
struct public_call {
  template <class V, class T>
  __device__ answer_t<Function, T> operator()(V v, T x) const {
    return sce::detail::call_by_default<Function>(v, x);
  }
};

template <class Function, class V, class T>
void launch(const V* v, const T* x, answer_t<Function, T>* out, std::size_t count) {
  launch_each_element<public_call<Function>>(v, x, out, count);
}

#define SCE_LAUNCH(Function, V) \
  template void launch<Function>(const V*, const real*, answer_t<Function, real>*, std::size_t);
#ifdef SCE_FUNCTIONS
#define SCE_DEVICE(Function) SCE_LAUNCH(Function, real)
#include SCE_FUNCTIONS
#else
SCE_LAUNCH(functions::cyl_bessel_k, long long)
SCE_LAUNCH(functions::cyl_bessel_i, long long)
SCE_LAUNCH(functions::cyl_bessel_j, long long)
SCE_LAUNCH(functions::cyl_neumann, long long)
#endif

}  // namespace gpu
