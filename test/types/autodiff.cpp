// Boost's fvar through K and ln K, at the integer and half-integer orders where Boost's own fail.
#include <boost/math/differentiation/autodiff.hpp>
#include <sce/bessel_k.hpp>

#include "support/values.hpp"

BOOST_AUTO_TEST_SUITE(autodiff)

namespace ad = boost::math::differentiation;
using test::relative_error;

// The first derivatives are held to Arb elsewhere. Those in v are differenced here, in long double.
void derivatives_are_right(double v, double x) {
  const auto variables = ad::make_ftuple<double, 2, 2>(v, x);
  const auto k = sce_cyl_bessel_k(std::get<0>(variables), std::get<1>(variables));
  const auto log_k = sce::log_cyl_bessel_k(std::get<0>(variables), std::get<1>(variables));
  const double value = sce_cyl_bessel_k(v, x);
  const double prime = sce::cyl_bessel_k_prime(v, x);
  const auto g = sce::log_cyl_bessel_k_gradient(v, x);
  constexpr long double h = 0x1p-20L;
  const auto above = sce::log_cyl_bessel_k_gradient(v + h, x);
  const auto below = sce::log_cyl_bessel_k_gradient(v - h, x);
  const auto log_dvv = static_cast<double>((above.dv - below.dv) / (2 * h));
  const auto log_dvx = static_cast<double>((above.dx - below.dx) / (2 * h));
  constexpr double differenced = reference::long_double_is_wider ? 1e-9 : 1e-6;  // eps / h
  const double second = value * (1 + v * v / (x * x)) - prime / x;  // Bessel's equation

  BOOST_TEST(relative_error(k.derivative(0, 0), value) < 1e-13);
  BOOST_TEST(relative_error(k.derivative(0, 1), prime) < 1e-12);
  BOOST_TEST(relative_error(k.derivative(0, 2), second) < 1e-12);
  BOOST_TEST(std::abs(k.derivative(1, 0) / value - g.dv) < 1e-12);
  BOOST_TEST(relative_error(k.derivative(2, 0), value * (log_dvv + g.dv * g.dv)) < differenced);
  BOOST_TEST(std::abs(log_k.derivative(1, 0) - g.dv) < 1e-12);
  BOOST_TEST(relative_error(log_k.derivative(0, 1), g.dx) < 1e-12);
  BOOST_TEST(relative_error(log_k.derivative(2, 0), log_dvv) < differenced);
  BOOST_TEST(std::abs(log_k.derivative(1, 1) - log_dvx) < differenced * (1 + std::abs(log_dvx)));
  BOOST_TEST(relative_error(log_k.derivative(0, 2), second / value - g.dx * g.dx) < 1e-8);
}

BOOST_AUTO_TEST_CASE(both_arguments_to_second_order) {
  for (const double v : {0.0, 1e-9, 0.3, 0.5, 1.0, 2.0, 2.5, -2.5, 7.0, 105.5, 106.0}) {
    for (const double x : {0.5, 1.0, 2.0, 3.0, 90.0}) {
      BOOST_TEST_CONTEXT("v = " << v << ", x = " << x) { derivatives_are_right(v, x); }
    }
  }
}

BOOST_AUTO_TEST_CASE(one_argument_alone) {
  BOOST_TEST(relative_error(sce_cyl_bessel_k(ad::make_fvar<double, 1>(2), 3.0).derivative(1),
                            sce::cyl_bessel_k_dv(2, 3)) < 1e-14);
  BOOST_TEST(relative_error(sce_cyl_bessel_k(1, ad::make_fvar<double, 1>(3)).derivative(1),
                            sce::cyl_bessel_k_prime(1, 3)) < 1e-14);
  BOOST_TEST(
      relative_error(sce::log_cyl_bessel_k(ad::make_fvar<double, 1>(37634), 4236).derivative(1),
                     sce::log_cyl_bessel_k_gradient(37634, 4236).dv) < 1e-14);
  BOOST_CHECK_THROW(sce_cyl_bessel_k(1, ad::make_fvar<double, 1>(-3)), std::domain_error);
}

BOOST_AUTO_TEST_SUITE_END()
