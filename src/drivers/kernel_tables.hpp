// One instruction set's kernels, as its source files hand them to the dispatcher.
#pragma once

#include <array>
#include <sce/detail/kernels/arrays.hpp>

namespace sce::detail {

using real_kernel = double (*)(double, double) noexcept;

struct real_kernel_table {
  const char* (*instruction_set)();
  std::array<std::array<real_kernel, 2>, quantity_count> functions;  // by quantity, then accuracy
  std::array<double (*)(double, double, double), quantity_count> at_long_order;
  std::array<double, 3> (*gradient)(double, double) noexcept;
  void (*double_run)(double, double, double, kernels::run<double>);
  void (*float_run)(double, double, double, kernels::run<float>);
};

// The chosen instruction set's.
real_kernel scalar_kernel(quantity q, accuracy a) noexcept;

struct complex_kernel_table {
  std::array<cartesian<double> (*)(double, cartesian<double>), 4> functions;  // by quantity
  void (*double_run)(double, cartesian<double>, kernels::run<std::complex<double>>);
  void (*float_run)(double, cartesian<double>, kernels::run<std::complex<float>>);
};

// Those of one quantity; null for a quantity that has no array form.
struct array_kernels {
  template <class T>
  struct for_type {
    bool (*prepare_if_it_pays)(const kernels::array_job<T>&, kernels::order_table&);
    bool (*run)(const kernels::array_job<T>&, std::size_t, std::size_t, std::uint64_t*);
  };

  bool (*has_quick_region)(double);
  void (*prepare)(accuracy, double, double, double, kernels::order_table&);
  std::array<kernels::table_reader, 2> from_table;  // by accuracy
  for_type<double> doubles;
  for_type<float> floats;

  template <class T>
  [[nodiscard]] const for_type<T>& of() const {
    if constexpr (std::is_same_v<T, float>) {
      return floats;
    } else {
      return doubles;
    }
  }
};

using array_kernel_table = std::array<array_kernels, quantity_count>;

}  // namespace sce::detail
