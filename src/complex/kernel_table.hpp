// One instruction set's complex kernels.
#pragma once

#include <array>
#include <sce/detail/kernels/entry_points.hpp>

namespace sce::detail {

struct complex_kernel_table {
  std::array<cartesian<double> (*)(double, cartesian<double>), 4> functions;  // by quantity
  void (*double_run)(double, cartesian<double>, kernels::run<std::complex<double>>);
  void (*float_run)(double, cartesian<double>, kernels::run<std::complex<float>>);
};

}  // namespace sce::detail
