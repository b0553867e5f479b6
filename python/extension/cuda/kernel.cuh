// One kernel for each function, with a few elements in each thread. It computes in double, and
// rounds to float where asked: a second kernel for float would double the time to build.
#pragma once

#include <cstring>
#include <cub/block/block_radix_sort.cuh>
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
// common ones are up to twice as fast, since more threads hide their latency.
inline constexpr int threads_in_block = 256;
inline constexpr int blocks_at_once = 4;
inline constexpr int elements_of_thread = 4;
inline constexpr int elements_of_block = threads_in_block * elements_of_thread;

// The quarter of an octave that holds |x|, for the 64 octaves around 1.
inline constexpr int last_bin = 255;
__device__ inline unsigned char bin_of(double x) {
  constexpr int exponent_bias = 1023;
  const int quarter = (__double2hiint(fabs(x)) >> 18) - 4 * (exponent_bias - 32);
  return static_cast<unsigned char>(::min(::max(quarter, 0), last_bin));
}

// A warp runs every method that one of its threads needs. So each block first sorts its elements by
// the size of x, which on an H100 makes K of one order and Y twice as fast, and nothing slower.
using place = unsigned short;
__device__ inline void sort_block(const array& x, std::size_t first, std::size_t size,
                                  place* sorted) {
  using sort = cub::BlockRadixSort<unsigned char, threads_in_block, elements_of_thread, place>;
  __shared__ sort::TempStorage room;
  unsigned char bins[elements_of_thread];
  place places[elements_of_thread];
  for (int k = 0; k < elements_of_thread; ++k) {
    places[k] = k * threads_in_block + threadIdx.x;
    bins[k] = first + places[k] < size ? bin_of(element(x, first + places[k])) : last_bin;
  }
  sort(room).SortBlockedToStriped(bins, places);
  for (int k = 0; k < elements_of_thread; ++k) sorted[k * threads_in_block] = places[k];
}

template <class Function>
__device__ void fill_element(const arrays& all, std::size_t i) {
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
__global__ void __launch_bounds__(threads_in_block, blocks_at_once) each_element(arrays all) {
  const std::size_t first = std::size_t{blockIdx.x} * elements_of_block;
  __shared__ place sorted[elements_of_block];
  place* const own = sorted + threadIdx.x;
  sort_block(all.x, first, all.out[0].size, own);
#pragma unroll 1
  for (int k = 0; k < elements_of_thread; ++k) {
    const std::size_t i = first + own[k * threads_in_block];
    if (i < all.out[0].size) fill_element<Function>(all, i);
  }
}

template <class Function>
const char* launch(const arrays& all, const queue& on) {
  if (all.out[0].size == 0) return nullptr;
  if (on.device == current_device || cudaSetDevice(on.device) == cudaSuccess) {
    const auto blocks = static_cast<unsigned>((all.out[0].size - 1) / elements_of_block + 1);
    each_element<Function>
        <<<blocks, threads_in_block, 0, static_cast<cudaStream_t>(on.stream)>>>(all);
  }
  const cudaError_t status = cudaGetLastError();
  return status == cudaSuccess ? nullptr : cudaGetErrorString(status);
}

}  // namespace sce::python::cuda
