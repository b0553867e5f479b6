// The real functions on a GPU, which have the bounds of the host's.
#pragma once

#include "checks/airy.hpp"
#include "checks/hessian.hpp"
#include "checks/matern.hpp"
#include "checks/small_values.hpp"
#include "gpu/kernels.hpp"
#include "reference/stated_errors.hpp"

namespace reference {

// A way for the checks of many points, and a caller for those of one.
struct on_gpu {
  static constexpr const char* name = "";
  template <class Function, class T, class Out>
  static void results(const std::vector<T>& v, const std::vector<T>& x, std::vector<Out>& out) {
    out = gpu::values<Function>(v, x);
  }
  template <class Function, class T, class X>
  static sce::detail::answer_t<Function, T> call(T v, X x) {
    return gpu::values<Function, T, X>({v}, {x})[0];
  }
};

// visit(dataset, checks...) for every set of real points in float and double.
template <class Visit>
void for_each_gpu_dataset(const Visit& visit) {
  const real_functions<double> in_double = real_functions_of<double, on_gpu>();
  const real_functions<float> in_float = real_functions_of<float, on_gpu>();
  checks<hessian_truth> of_hessians;
  add_hessian_checks<on_gpu>(of_hessians);
  visit(datasets::real_double(), checks_of(in_double));
  visit(datasets::real_worst_seen(), checks_of(in_double));
  visit(datasets::real_float(), checks_of(in_float));
  visit(datasets::matern_double(), matern_checks_of(in_double));
  visit(datasets::matern_float(), matern_checks_of(in_float));
  visit(datasets::hessians(), of_hessians);
  visit(datasets::real_i(), i_checks<double, on_gpu>(), log_i0_checks<on_gpu>());
  visit(datasets::real_i_float(), i_checks<float, on_gpu>());
  visit(datasets::real_jy(), jy_checks<double, on_gpu>(), beside_zero_checks<on_gpu>());
  visit(datasets::real_jy_float(), jy_checks<float, on_gpu>());
  visit(datasets::real_airy(), airy_checks<double, on_gpu>());
  visit(datasets::real_airy_float(), airy_checks<float, on_gpu>());
}

}  // namespace reference
