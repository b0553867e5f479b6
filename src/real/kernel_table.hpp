// One instruction set's real kernels.
#pragma once

#include <array>
#include <sce/detail/kernels/entry_points.hpp>

namespace sce::detail {

struct real_kernel_table {
  const char* (*instruction_set)();
  // By quantity, then by accuracy.
  std::array<std::array<double (*)(double, double) noexcept, 2>, quantity_count> functions;
  std::array<double (*)(double, double, double), quantity_count - 1> at_long_order;
  log_gradient<double> (*gradient)(double, double);
  void (*double_run)(double, double, double, kernels::run<double>);
  void (*float_run)(double, double, double, kernels::run<float>);
};

}  // namespace sce::detail
