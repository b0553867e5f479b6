// One instruction set's array kernels.
#pragma once

#include <array>
#include <sce/detail/kernels/arrays.hpp>

namespace sce::detail {

// The functions of one quantity; null for those that have no array form.
struct array_kernels {
  template <class T>
  using runner = void (*)(const kernels::array_job<T>&, std::size_t, std::size_t, std::uint64_t*);

  std::array<kernels::table_reader, 2> from_table;  // by accuracy
  runner<double> double_chunk;
  runner<float> float_chunk;
};

struct array_kernel_table {
  std::array<void (*)(double, const kernels::table_set&), 2> prepare;  // by accuracy
  std::array<array_kernels, quantity_count> functions;
};

}  // namespace sce::detail
