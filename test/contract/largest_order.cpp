// The one limit on the order, and what is left beyond it.
#include <sce/batch.hpp>

#include "support/values.hpp"

BOOST_AUTO_TEST_SUITE(largest_order)

using boost::math::evaluation_error;
using test::complex;
using test::inf;
using real_types = std::tuple<double, long double>;

BOOST_AUTO_TEST_CASE_TEMPLATE(a_result_with_a_phase_is_refused_beyond_it, T, real_types) {
  using Z = std::complex<T>;
  for (const T v : {T(0x1p51), T(-1e30), T(1e200)}) {
    const T x = 2 * std::abs(v);
    BOOST_CHECK_THROW(sce_cyl_bessel_j(v, x), evaluation_error);
    BOOST_CHECK_THROW(sce::cyl_neumann_prime(v, x), evaluation_error);
    BOOST_CHECK_THROW(sce_cyl_hankel_2(v, -x), evaluation_error);
    BOOST_CHECK_THROW(sce_sph_hankel_1(v, x), evaluation_error);
    BOOST_CHECK_THROW(sce_cyl_bessel_k(v, Z(1, x)), evaluation_error);
    BOOST_CHECK_THROW(sce_cyl_bessel_i(v, Z(1, x)), evaluation_error);
    BOOST_TEST(std::isnan(sce_cyl_bessel_j(v, x, test::ignoring())));
    BOOST_TEST(std::isnan(sce_cyl_neumann(v, Z(x, 1), test::ignoring()).real()));

    std::vector<Z> out(11);
    BOOST_CHECK_THROW(sce::cyl_bessel_k_sequence(v, Z(1, x), out), evaluation_error);
    BOOST_CHECK_THROW(sce::batch::cyl_bessel_j(v, std::vector<Z>(11, Z(x, 1)), out),
                      evaluation_error);
  }
}

// |h|^2 = 1 / (x sqrt(x^2 - v^2)), to 1 / v^2 (DLMF 10.19.6).
BOOST_AUTO_TEST_CASE(nothing_is_refused_up_to_it) {
  for (const double v : {0x1p50, 0x1p50 - 0.125, 0x1p49 - 0.0625, 0x1p40 - 0.3, 0x1p23 - 0.2}) {
    for (const complex z : {complex(3 * v), complex(3 * v, 1e-30)}) {
      const double expected = 1 / (3 * v * std::sqrt(9 * v * v - (v + 0.5) * (v + 0.5)));
      BOOST_TEST(test::relative_error(std::norm(sce_sph_hankel_1(v, z)), expected) < 1e-13);
    }
  }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(a_plain_overflow_or_underflow_is_reported_at_any_order, T,
                              real_types) {
  using Z = std::complex<T>;
  for (const T v : {T(0x1p51), T(1e30), T(1e200)}) {
    BOOST_CHECK_THROW(sce_cyl_bessel_k(v, Z(1, 1)), std::overflow_error);
    BOOST_CHECK_THROW(sce_cyl_neumann(v, Z(-1, 1)), std::overflow_error);
    BOOST_CHECK_THROW(sce_cyl_bessel_i(v, Z(2 * v, 1)), std::overflow_error);
    BOOST_CHECK_THROW(sce_cyl_neumann(v, v / 2), std::overflow_error);
    BOOST_CHECK_THROW(sce_sph_hankel_1(-v, T(1)), std::overflow_error);
    BOOST_TEST(sce_cyl_bessel_j(v, Z(1, 1)) == Z(0));
    BOOST_TEST(sce_cyl_bessel_j(v, Z(v / 2, 1)) == Z(0));
    BOOST_TEST(sce_cyl_bessel_j(v, v / 2) == 0);
    BOOST_TEST(sce_cyl_bessel_k(v, Z(2 * v, 1)) == Z(0));
  }
}

// K_v(z) has the phase of z^-v there.
BOOST_AUTO_TEST_CASE(an_overflow_has_the_true_signs_or_no_direction) {
  const test::ignoring pol;
  BOOST_TEST(sce_cyl_bessel_k(0x1p52 + 1, complex(1, 1), pol) == complex(inf, -inf));
  BOOST_TEST(sce_cyl_bessel_k(0x1p52 + 5, complex(1, 1), pol) == complex(-inf, inf));
  BOOST_TEST(sce_cyl_bessel_k(1e200, complex(1, 2), pol) == complex(inf, 0));
  std::array<complex, 2> terms;
  sce::cyl_hankel_1_sequence(-1e200, 1.0, terms, pol);
  BOOST_TEST((terms[0].imag() == -inf && terms[1].imag() == inf));
}

BOOST_AUTO_TEST_SUITE_END()
