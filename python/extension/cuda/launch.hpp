// A real function over two arrays on a GPU, as its kernel is given them. It names nothing of CUDA.
#pragma once

#include "../operands.hpp"

namespace sce::python::cuda {

inline constexpr std::size_t most_axes = 64;  // as in NumPy, CuPy and PyTorch

struct input {
  const void* data;  // or null for a number of the host's, which is then the value
  double value;
  bool is_single;
  std::int64_t strides[most_axes];  // in elements, and 0 along an axis that is broadcast
};

// The axes run from the innermost outwards.
struct elements {
  std::int64_t count;
  int rank;
  std::int64_t extents[most_axes];
  input v;
  input x;
  void* outputs[detail::most_outputs];
  bool outputs_are_single;
};

// Queues the kernel on a stream of the current device. Returns CUDA's error, or null.
using launcher = const char*(const elements& all, void* stream);

// kernels.cu has this for each real function.
template <class Function>
const char* launch(const elements& all, void* stream);

}  // namespace sce::python::cuda
