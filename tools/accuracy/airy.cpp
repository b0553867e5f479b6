#include "checks/airy.hpp"

#include "accuracy/sweep.hpp"
#include "checks/zeros.hpp"

void accuracy::sweep_airy_and_zeros(sweep& all) {
  using namespace reference;  // NOLINT(google-build-using-namespace)
  for_each_airy_dataset([&](const auto&... each) { all.run(each...); });
  all.run<airy_truth>({"real-airy-long-double", real_airy_regions(), 0},
                      airy_checks<long double, by_calls<>>());
  all.run<airy_truth>({"complex-airy-long-double", complex_airy_regions(), 0},
                      airy_checks<std::complex<long double>, by_calls<>>());
  all.run(datasets::zeros(), zero_checks<double>());
  all.run<zeros_truth>({"zeros-long-double", zero_regions(), 0}, zero_checks<long double>());
}
