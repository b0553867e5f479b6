// Sweeps every function. It fails if an error reaches its documented bound.
#include "accuracy/sweep.hpp"
#include "checks/arrays.hpp"
#include "checks/complex.hpp"
#include "checks/hessian.hpp"
#include "checks/matern.hpp"
#include "checks/scalar.hpp"
#include "checks/sequence.hpp"
#include "reference/instruction_set.hpp"

namespace {

void sweep_kernels(accuracy::sweep& all) {
  using namespace reference;  // NOLINT(google-build-using-namespace)
  all.run(datasets::real_double(), real_checks<double>(), batch_checks<double, false>(),
          real_term_checks<double>());
  all.run(datasets::real_float(), real_checks<float>(), batch_checks<float, false>(),
          real_term_checks<float>());
  all.run(datasets::one_order_double(), fixed_order_checks<double>(), batch_checks<double, true>());
  all.run(datasets::one_order_float(), fixed_order_checks<float>(), batch_checks<float, true>());
  all.run(datasets::matern_double(), matern_checks<double>(), matern_array_checks<double>());
  all.run(datasets::matern_float(), matern_checks<float>(), matern_array_checks<float>());
  all.run(datasets::hessians(), hessian_checks());
  all.run(datasets::complex_double(), complex_checks<double>(), complex_batch_checks<double>(),
          complex_term_checks());
  all.run(datasets::complex_float(), complex_checks<float>(), complex_batch_checks<float>());
  all.run(datasets::real_sequence(), real_sequence_checks());
  all.run(datasets::complex_sequence(), complex_sequence_checks());
  all.run<real_truth>({"real-long-double", real_regions(), 0}, real_checks<long double>());
  all.run<matern_truth>({"matern-long-double", matern_regions(), 0}, matern_checks<long double>());
  all.run<complex_truth>({"complex-long-double", complex_regions(), 0},
                         complex_checks<long double>());
}

}  // namespace

int main(int argc, char** argv) {
  const std::optional<accuracy::options> chosen = accuracy::options_from({argv + 1, argv + argc});
  if (!chosen) return 2;
  if (!reference::select_instruction_set()) {
    std::cerr << "this CPU lacks the instruction set in SCE_TARGET\n";
    return reference::skipped;
  }
  std::cout << "instruction set " << reference::instruction_set() << ", seed " << chosen->seed
            << '\n';
  accuracy::sweep all(*chosen);
  sweep_kernels(all);
  accuracy::sweep_cylinder(all);
  accuracy::sweep_airy_and_zeros(all);
  accuracy::sweep_corners(all);
  accuracy::sweep_generic(all);
  return all.passed() ? 0 : 1;
}
