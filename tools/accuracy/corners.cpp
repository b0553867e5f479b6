#include "accuracy/sweep.hpp"
#include "checks/small_values.hpp"

#ifndef SCE_HEADER_ONLY
#include "checks/methods.hpp"
#endif

void accuracy::sweep_corners(sweep& all) {
  const auto run = [&](const auto&... each) { all.run(each...); };
#ifndef SCE_HEADER_ONLY
  all.set_prefix("methods-");
  using namespace reference;  // NOLINT(google-build-using-namespace)
  run(datasets::real_double(), real_method_checks<real_truth>());
  run(datasets::real_i(), real_method_checks<i_truth>());
  run(datasets::real_jy(), real_method_checks<jy_truth>());
  run(datasets::complex_double(), complex_method_checks<complex_truth>());
  run(datasets::complex_i(), complex_method_checks<i_truth>());
  run(datasets::complex_jy(), complex_method_checks<jy_truth>());
#endif
  all.set_prefix("small-");
  reference::for_small_values_of_k(run);
  reference::for_small_values_of_i(run);
  reference::for_small_values_of_jy(run);
  all.set_prefix("");
}
