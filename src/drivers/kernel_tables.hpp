// One instruction set's kernels, as its source files hand them to the dispatcher.
#pragma once

#include <array>
#include <sce/detail/kernels/arrays.hpp>
#include <tuple>

#include "drivers/dispatch.hpp"

namespace sce::detail {

using real_kernel = double (*)(double, double) noexcept;

using gradient_kernel = std::array<double, 3> (*)(double, double) noexcept;

struct real_kernel_table {
  const char* (*instruction_set)();
  std::array<std::array<real_kernel, 2>, single_quantities> functions;  // by quantity and accuracy
  std::array<double (*)(double, double, double), single_quantities> at_long_order;
  gradient_kernel log_gradient;
  gradient_kernel matern_gradient;
  void (*double_run)(double, double, double, kernels::run<double>);
  void (*float_run)(double, double, double, kernels::run<float>);
};

const real_kernel_table* best_real_kernels();
using real_dispatcher = dispatcher<real_kernel_table, best_real_kernels>;

inline real_kernel kernel_in(const real_kernel_table& table, quantity q, accuracy a) noexcept {
  return table.functions[static_cast<std::size_t>(q)][static_cast<std::size_t>(a)];
}

// The chosen instruction set's.
real_kernel scalar_kernel(quantity q, accuracy a) noexcept;
gradient_kernel scalar_gradient(quantity q) noexcept;

struct complex_kernel_table {
  std::array<cartesian<double> (*)(double, cartesian<double>), complex_quantities>
      functions;  // by quantity
  void (*double_run)(double, cartesian<double>, kernels::run<std::complex<double>>);
  void (*float_run)(double, cartesian<double>, kernels::run<std::complex<float>>);
};

template <class T>
using chunk_kernel = bool (*)(const kernels::array_job<T>&, std::size_t, std::size_t,
                              std::uint64_t*);

// Those of one quantity. The first three are for one that can be prepared.
struct array_kernels {
  bool (*has_quick_region)(double);
  void (*prepare)(accuracy, double, kernels::table_span, kernels::order_table*);
  std::array<kernels::table_reader, 2> from_table;  // by accuracy
  std::tuple<chunk_kernel<double>, chunk_kernel<float>> run;
};

template <class T>
using span_kernel = bool (*)(const T*, std::size_t, kernels::table_span&);

struct array_kernel_table {
  std::array<array_kernels, quantity_count> quantities;
  std::tuple<span_kernel<double>, span_kernel<float>> fills_a_span;
  std::array<double, 3> (*gradient_from_tables)(const kernels::order_table*, double, double);
};

using complex_array_kernel_table =
    std::tuple<chunk_kernel<std::complex<double>>, chunk_kernel<std::complex<float>>>;

}  // namespace sce::detail
