// I's family in float and double against Arb's values: see tools/reference/cylinder_datasets.hpp.
#include "checks/small_values.hpp"
#include "families/bounds.hpp"

BOOST_AUTO_TEST_SUITE(i_family)

BOOST_AUTO_TEST_CASE(stored_values) { reference::for_each_i_dataset(test::hold_each); }

BOOST_AUTO_TEST_CASE(in_every_rounding_mode) {
  reference::for_each_i_dataset(test::hold_each_in_every_mode);
}

BOOST_AUTO_TEST_CASE(small_values) { reference::for_small_values_of_i(test::hold_each); }

// On an axis the function is a real number times a power of i. The other part stays 0 at an
// overflow.
BOOST_AUTO_TEST_CASE(an_overflow_on_an_axis) {
  using test::complex;
  using test::inf;
  const test::ignoring pol;
  BOOST_TEST(sce::cyl_bessel_i(-200.5, complex(-1e-3, 0), pol) == complex(0, -inf));
  BOOST_TEST(sce::cyl_bessel_i(0.5, complex(-2000, 0), pol) == complex(0, inf));
  BOOST_TEST(sce::cyl_bessel_i_prime(0.5, complex(-2000, 0), pol) == complex(0, -inf));
}

BOOST_AUTO_TEST_CASE(a_complex_step_just_below_overflow) {
  const double step = 1e-100;
  const auto f = sce::cyl_bessel_i(-54130.703952200696, std::complex(36271.504664718785, step));
  BOOST_TEST(std::abs(f.imag() / (step * 1.4244714784107552e308) - 1) < 1e-12);  // by mpmath
}

#ifndef SCE_HEADER_ONLY
BOOST_AUTO_TEST_CASE(each_method_alone) {
  test::hold_methods_alone(reference::datasets::real_i(), reference::datasets::complex_i());
}
#endif

BOOST_AUTO_TEST_SUITE_END()
