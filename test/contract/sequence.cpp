// What cyl_bessel_k_sequence does with ranges, other types and errors.
#include <array>
#include <sce/bessel_k.hpp>
#include <vector>

#include "support/values.hpp"

BOOST_AUTO_TEST_SUITE(sequence)

template <class Z>
void agrees_with_single_calls(double v, Z z, double tolerance) {
  std::array<Z, 12> terms{};
  sce::cyl_bessel_k_sequence(v, z, terms);
  for (std::size_t n = 0; n < terms.size(); ++n) {
    const auto expected = static_cast<Z>(sce_cyl_bessel_k(v + static_cast<double>(n), z));
    BOOST_TEST(test::relative_error(terms[n], expected) < tolerance, "v = " << v << " + " << n);
  }
}

BOOST_AUTO_TEST_CASE(every_type_and_sign_of_order) {
  constexpr double wide_eps = std::numeric_limits<long double>::epsilon();
  constexpr double eps = test::eps * test::without_guard_digits;
  for (const double v : {0.0, 0.25, -0.5, -0.75, -4.0, -4.5, -11.0, -20.25, 100.5}) {
    agrees_with_single_calls(v, 40.0, 3 * eps);
    agrees_with_single_calls(v, 40.F, 2e-7);
    agrees_with_single_calls(v, 40.L, 90 * wide_eps);
    agrees_with_single_calls(v, test::complex(30, -20), 24 * eps);
    agrees_with_single_calls(v, std::complex<float>(30, -20), 3e-7);
    agrees_with_single_calls(v, std::complex<long double>(-30, 20), 900 * wide_eps);
  }
}

// By mpmath. The order fills 64 bits, so the later ones are not numbers of the type.
BOOST_AUTO_TEST_CASE(orders_are_exact_in_long_double,
                     *boost::unit_test::enable_if<reference::long_double_is_wider>()) {
  std::vector<long double> terms(1000);
  sce::cyl_bessel_k_sequence(0xd555555555555555p-65L, 500.L, terms);
  BOOST_TEST(test::relative_error(terms.back(), 4.123030409316141008806154e+139L) <
             0x1p-57);  // 64 epsilon at 64 bits
}

BOOST_AUTO_TEST_CASE(short_ranges) {
  std::vector<double> none;
  BOOST_CHECK_NO_THROW(sce::cyl_bessel_k_sequence(1, -1, none));
  double one[1] = {};  // NOLINT(*-c-arrays)
  sce::cyl_bessel_k_sequence(-2.5, 3, one);
  BOOST_TEST(test::relative_error(one[0], sce_cyl_bessel_k(2.5, 3)) <= test::eps);
}

BOOST_AUTO_TEST_CASE(errors_name_the_first_bad_term) {
  std::vector<double> terms(200);
  const std::string message =
      test::message_of<std::overflow_error>([&] { sce::cyl_bessel_k_sequence(0, 1, terms); });
  BOOST_TEST(test::contains(message, "cyl_bessel_k_sequence"));
  BOOST_TEST(test::contains(message, "at index 152"), message);
  sce::cyl_bessel_k_sequence(0, 1, terms, test::ignoring());
  BOOST_TEST((terms[151] < test::inf && terms[152] == test::inf && terms[199] == test::inf));

  BOOST_CHECK_THROW(sce::cyl_bessel_k_sequence(0, -1, terms), std::domain_error);
  sce::cyl_bessel_k_sequence(test::nan, 1, terms);
  BOOST_TEST((std::isnan(terms.front()) && std::isnan(terms.back())));
}

// The orders from the second on lie between two doubles.
BOOST_AUTO_TEST_CASE(orders_that_cross_a_power_of_two) {
  const double v = 0x1p28 - 0.1;
  const test::complex z(0, 0x1.2p28);
  std::array<test::complex, 3> k{};
  sce::cyl_bessel_k_sequence(v, z, k);
  BOOST_TEST(test::relative_error(k[0] + k[1] * (2 * (v + 1)) / z, k[2]) < 32 * test::eps);
}

BOOST_AUTO_TEST_CASE(a_float_term_has_its_own_range) {
  std::array<std::complex<float>, 2> k{};
  for (const test::complex z :
       {test::complex(200, 1), test::complex(200, 0), test::complex(0, 1e305)}) {
    BOOST_CHECK_THROW(sce::cyl_bessel_k_sequence(1, z, k, test::throwing()), std::underflow_error);
  }
  BOOST_CHECK_THROW(sce::cyl_bessel_k_sequence(1, std::complex(200.F, -1.F), k, test::throwing()),
                    std::underflow_error);
  BOOST_CHECK_THROW(sce::cyl_bessel_k_sequence(1, std::complex(95.F, 1.F), k, test::throwing()),
                    std::underflow_error);
}

BOOST_AUTO_TEST_SUITE_END()
