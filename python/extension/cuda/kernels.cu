// The kernels of one family, whose list of functions is in SCE_FUNCTIONS. A thread computes one
// element in double, whatever the arrays' types, so each function needs only one kernel.
#include <sce/bessel.hpp>

#include "../negative_argument.hpp"
#include "launch.hpp"

namespace sce::python::cuda {

namespace functions = detail::functions;

constexpr int threads_in_block = 256;
constexpr int blocks_in_multiprocessor = 3;

template <class Function, class = void>
constexpr bool is_spherical = false;
template <class Function>
constexpr bool is_spherical<Function, std::enable_if_t<Function::order_shift != 0>> = true;

// With SciPy's special values, as in loops.hpp.
template <class Function>
__device__ detail::answer_t<Function, double> one_call(double v, double x) {
  using policy = detail::ignoring_errors<detail::with_poles>;
  if constexpr (is_spherical<Function>) {
    const double f = detail::device::call<Function, double, policy>(v, x < 0 ? -x : x);
    return x < 0 ? at_negative_argument<Function>(v, f) : f;
  } else {
    return detail::device::call<Function, double, policy>(v, x);
  }
}

__device__ inline double read(const input& from, std::int64_t offset) {
  if (from.data == nullptr) return from.value;
  return from.is_single ? static_cast<const float*>(from.data)[offset]
                        : static_cast<const double*>(from.data)[offset];
}

template <class Function>
__global__ void __launch_bounds__(threads_in_block, blocks_in_multiprocessor)
    each_element(const __grid_constant__ elements all) {
  const std::int64_t index = std::int64_t{blockIdx.x} * threads_in_block + threadIdx.x;
  if (index >= all.count) return;
  std::int64_t v_offset = 0;
  std::int64_t x_offset = 0;
  std::int64_t rest = index;
  for (int axis = 0; axis < all.rank; ++axis) {
    const std::int64_t outer = axis + 1 < all.rank ? rest / all.extents[axis] : 0;
    const std::int64_t place = rest - outer * all.extents[axis];
    v_offset += place * all.v.strides[axis];
    x_offset += place * all.x.strides[axis];
    rest = outer;
  }

  const auto answer = one_call<Function>(read(all.v, v_offset), read(all.x, x_offset));
  double outputs[Function::outputs];
  memcpy(outputs, &answer, sizeof outputs);
  for (std::size_t k = 0; k < Function::outputs; ++k) {
    if (all.outputs_are_single)
      static_cast<float*>(all.outputs[k])[index] = static_cast<float>(outputs[k]);
    else
      static_cast<double*>(all.outputs[k])[index] = outputs[k];
  }
}

template <class Function>
const char* launch(const elements& all, void* stream) {
  const auto blocks = static_cast<unsigned>((all.count + threads_in_block - 1) / threads_in_block);
  each_element<Function><<<blocks, threads_in_block, 0, static_cast<cudaStream_t>(stream)>>>(all);
  const cudaError_t status = cudaGetLastError();
  return status == cudaSuccess ? nullptr : cudaGetErrorString(status);
}

#define SCE_REAL(Function) template const char* launch<Function>(const elements&, void*);
#include SCE_FUNCTIONS

}  // namespace sce::python::cuda
