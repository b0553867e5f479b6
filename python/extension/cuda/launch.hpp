// How the extension starts a kernel on a CUDA GPU. Only the .cu files see CUDA's headers.
#pragma once

#include <cstddef>
#include <sce/detail/engine/answers.hpp>

namespace sce::python::cuda {

// Packed, in the GPU's memory.
struct array {
  void* data;
  std::size_t size;
  bool is_single;  // of floats, and otherwise of doubles
};

// Each input is one element, or as long as the outputs.
struct arrays {
  array v;
  array x;
  array out[detail::most_outputs];  // NOLINT(*-c-arrays): device code cannot read a std::array
};

inline constexpr int current_device = -1;

struct queue {
  int device;
  void* stream;
};

// Queues Function at every element. It returns null, or CUDA's message. Function is a real
// descriptor, or one of the two below.
template <class Function>
const char* launch(const arrays& all, const queue& on);

// The Matern function of s = x^2, differentiated B times in s, or once in v.
template <std::size_t B>
struct matern_in_square {
  static constexpr std::size_t outputs = 1;
};
struct matern_in_square_dv {
  static constexpr std::size_t outputs = 1;
};

}  // namespace sce::python::cuda
