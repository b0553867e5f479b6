// One kernel for each function, with an element in each thread. It computes in double, and rounds
// to float where asked: a second kernel for float would double the time to build.
#pragma once

#include <cstring>
#include <sce/bessel.hpp>

#include "launch.hpp"

namespace sce::python::cuda {

// The device's twin of scipy_values.
struct values {
  template <class Function>
  __device__ static detail::answer_t<Function, double> at(double v, double x) {
    return detail::device::call<Function, double, detail::with_poles>(v, x);
  }
};

template <class Function, class = void>
inline constexpr bool is_spherical = false;
template <class Function>
inline constexpr bool is_spherical<Function, std::void_t<decltype(Function::whole_form)>> =
    Function::whole_form.order_shift != 0;

// A spherical function takes x < 0 too, as in ../spherical.hpp.
template <class Function>
struct one_element {
  __device__ static auto at(double v, double x) {
    if constexpr (is_spherical<Function>) {
      constexpr detail::cylinder_form form = Function::whole_form;
      const double f = values::at<Function>(v, x < 0 ? -x : x);
      return x < 0 && detail::is_odd_in_x(form, v) ? -f : f;
    } else {
      return values::at<Function>(v, x);
    }
  }
};

__device__ inline double element(const array& input, std::size_t i) {
  if (input.size == 1) i = 0;
  return input.is_single ? static_cast<const float*>(input.data)[i]
                         : static_cast<const double*>(input.data)[i];
}

// Four blocks to a multiprocessor leave a thread 64 registers. The rare methods then spill, and the
// common ones gain, since more threads hide their latency.
inline constexpr unsigned threads_in_block = 256;
inline constexpr unsigned blocks_at_once = 4;

template <class Function>
__global__ void __launch_bounds__(threads_in_block, blocks_at_once) each_element(arrays all) {
  const std::size_t i = std::size_t{blockIdx.x} * blockDim.x + threadIdx.x;
  if (i >= all.out[0].size) return;
  const auto answer = one_element<Function>::at(element(all.v, i), element(all.x, i));
  double outputs[Function::outputs];
  static_assert(sizeof outputs == sizeof answer);
  std::memcpy(outputs, &answer, sizeof outputs);
  for (std::size_t k = 0; k < Function::outputs; ++k) {
    if (all.out[k].is_single) {
      static_cast<float*>(all.out[k].data)[i] = static_cast<float>(outputs[k]);
    } else {
      static_cast<double*>(all.out[k].data)[i] = outputs[k];
    }
  }
}

template <class Function>
const char* launch(const arrays& all, const queue& on) {
  if (all.out[0].size == 0) return nullptr;
  if (on.device == current_device || cudaSetDevice(on.device) == cudaSuccess) {
    const auto blocks = static_cast<unsigned>((all.out[0].size - 1) / threads_in_block + 1);
    each_element<Function>
        <<<blocks, threads_in_block, 0, static_cast<cudaStream_t>(on.stream)>>>(all);
  }
  const cudaError_t status = cudaGetLastError();
  return status == cudaSuccess ? nullptr : cudaGetErrorString(status);
}

}  // namespace sce::python::cuda
