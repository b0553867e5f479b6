// The series' error bound is never exceeded, and is tight enough to be of use.
#include "checks/series.hpp"
#include "support/data.hpp"
#include "support/values.hpp"

BOOST_AUTO_TEST_SUITE(error_bound)

BOOST_AUTO_TEST_CASE(it_is_never_exceeded) {
  test::hold_to_bounds(reference::datasets::series(), reference::series_checks());
}

// The branch point of the width lies here, where a rounding of z moves its equation the most.
BOOST_AUTO_TEST_CASE(the_series_has_a_value_just_below_the_turning_point) {
  reference::sampler random(1);
  int failures = 0;
  for (int i = 0; i < 20000; ++i) {
    const double v = random.log_uniform(1e6, 1e14);
    const std::complex z(0.0, v - std::cbrt(v) * random.uniform(0.9, 1));
    failures += std::isnan(sce::matched_series<double, 2, test::ignoring>(v)(z).real()) ? 1 : 0;
  }
  BOOST_TEST(failures == 0);
}

// Of the points whose error is under a tenth of a tolerance, the share that the bound lets through.
template <int M>
void answers_often_enough(const reference::samples<reference::complex_truth>& samples) {
  for (const double tolerance : {0.05, 1e-2, 1e-3, 1e-4, 1e-6, 1e-8, 1e-10}) {
    int good = 0;
    int answered = 0;
    for (const auto& [p, truth] : samples) {
      const sce::matched_series<double, M, test::ignoring> k(p.v);
      const double error = reference::series_error(k, p, truth);
      if (error < 0 || !(error < tolerance / 10)) continue;
      ++good;
      answered += k.error_bound(p.z) <= tolerance ? 1 : 0;
    }
    BOOST_TEST((good > 30 && answered >= 0.8 * good),
               "M = " << M << ", tolerance " << tolerance << ": " << answered << " of " << good);
  }
}

BOOST_AUTO_TEST_CASE(it_is_tight) {
  const auto samples = test::stored(reference::datasets::series());
  answers_often_enough<2>(samples);
  answers_often_enough<4>(samples);
  answers_often_enough<6>(samples);
  answers_often_enough<8>(samples);
}

BOOST_AUTO_TEST_SUITE_END()
