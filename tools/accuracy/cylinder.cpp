#include "checks/cylinder.hpp"

#include "accuracy/sweep.hpp"

void accuracy::sweep_cylinder(sweep& all) {
  using namespace reference;  // NOLINT(google-build-using-namespace)
  const auto run = [&](const auto&... each) { all.run(each...); };
  for_each_i_dataset(run);
  for_each_jy_dataset(run);
  using wide = std::complex<long double>;
  using calls = by_calls<>;
  all.run<i_truth>({"real-i-long-double", real_i_regions(), 0}, i_checks<long double, calls>());
  all.run<i_truth>({"complex-i-long-double", complex_cylinder_regions(true), 0},
                   i_checks<wide, calls>());
  all.run<jy_truth>({"real-jy-long-double", real_jy_regions(), 0}, jy_checks<long double, calls>());
  all.run<jy_truth>({"complex-jy-long-double", complex_cylinder_regions(false), 0},
                    jy_checks<wide, calls>(), hankel_checks<wide, calls>());
}
