// Boost's fvar: at the integer and half-integer orders where Boost's own K fails, and at tiny x.
#include <boost/math/differentiation/autodiff.hpp>
#include <sce/bessel.hpp>

#include "support/data.hpp"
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

// The slope in the order is differenced in long double.
BOOST_AUTO_TEST_CASE(i_j_and_y) {
  const auto check = [](const auto& f, double (*prime)(double, double)) {
    for (const double v : {0.0, 0.5, 1.0, -1.0, 2.3, -2.5, 7.0, 60.0}) {
      for (const double x : {0.5, 3.0, 55.0, 200.0}) {
        const auto variables = ad::make_ftuple<double, 1, 2>(v, x);
        const auto found = f(std::get<0>(variables), std::get<1>(variables));
        constexpr long double h = 0x1p-20L;
        const auto dv = static_cast<double>((f(v + h, x) - f(v - h, x)) / (2 * h));
        const double size = std::abs(f(v, x)) + std::abs(prime(v, x));
        BOOST_TEST_CONTEXT("v = " << v << ", x = " << x) {
          BOOST_TEST(std::abs(found.derivative(0, 0) - f(v, x)) < 1e-12 * size);
          BOOST_TEST(std::abs(found.derivative(0, 1) - prime(v, x)) < 1e-12 * size);
          BOOST_TEST(std::abs(found.derivative(1, 0) - dv) < 1e-6 * size);
        }
      }
    }
  };
  check([](const auto& v, const auto& x) { return sce_cyl_bessel_i(v, x); },
        sce::cyl_bessel_i_prime<double, double>);
  check([](const auto& v, const auto& x) { return sce_cyl_bessel_j(v, x); },
        sce::cyl_bessel_j_prime<double, double>);
  check([](const auto& v, const auto& x) { return sce_cyl_neumann(v, x); },
        sce::cyl_neumann_prime<double, double>);
}

// Airy's equation gives the second derivative.
BOOST_AUTO_TEST_CASE(airy_functions) {
  for (const double x : {-300.5, -20.0, -2.5, -1.0, 0.0, 0.7, 1.5, 9.0, 40.0}) {
    const auto check = [x](const auto& found, double f, double prime) {
      const double size = std::abs(f) + std::abs(prime);
      BOOST_TEST(std::abs(found.derivative(0) - f) < 1e-12 * size, x);
      BOOST_TEST(std::abs(found.derivative(1) - prime) < 1e-12 * size, x);
      BOOST_TEST(std::abs(found.derivative(2) - x * f) < 1e-12 * size * (1 + std::abs(x)), x);
    };
    const auto variable = ad::make_fvar<double, 2>(x);
    check(sce::airy_ai(variable), sce::airy_ai(x), sce::airy_ai_prime(x));
    check(sce::airy_bi(variable), sce::airy_bi(x), sce::airy_bi_prime(x));
  }
  const double slope = sce::airy_ai_prime_scaled(4.0) + 2 * sce::airy_ai_scaled(4.0);
  BOOST_TEST(relative_error(sce::airy_ai_scaled(ad::make_fvar<double, 1>(4)).derivative(1), slope) <
             1e-11);
}

// Where the truth is far below the least normal number, or above the largest, so must the result
// be.
bool is_right(double computed, long double truth, long double scale = 0) {
  if (std::abs(truth) > 1e308L) return computed * std::copysign(1.0L, truth) > 1e307L;
  return std::abs(computed - truth) <= 1e-12L * std::max({std::abs(truth), scale, 1e-300L});
}

BOOST_AUTO_TEST_CASE(matern_down_to_tiny_distances) {
  auto samples = test::stored(reference::datasets::matern_double());
  for (const auto& one : test::matern_cases()) samples.push_back(one);
  for (const auto& [p, truth] : samples) {
    const double x = p.z.real();
    if (x < 1e-305 || truth.value < 1e-290L) continue;
    const auto variables = ad::make_ftuple<double, 1, 2>(p.v, x);
    const auto both = sce::matern(std::get<0>(variables), std::get<1>(variables));
    const auto alone = sce::matern_complement(p.v, ad::make_fvar<double, 2>(x));
    // The second derivative has a zero, beside which its terms are of this size.
    const long double bend = truth.value / (2 * p.v + 2);
    BOOST_TEST_CONTEXT(std::setprecision(17) << "v = " << p.v << ", x = " << x) {
      BOOST_TEST(is_right(both.derivative(0, 0), truth.value));
      BOOST_TEST(is_right(both.derivative(1, 0), truth.dv));
      BOOST_TEST(is_right(both.derivative(0, 1), truth.dx));
      BOOST_TEST(is_right(both.derivative(0, 2), truth.dxx, bend));
      BOOST_TEST(is_right(alone.derivative(0), truth.complement));
      BOOST_TEST(is_right(-alone.derivative(2), truth.dxx, bend));
    }
  }
}

BOOST_AUTO_TEST_CASE(matern_at_zero_distance) {
  const auto derivatives = [](double v) {
    const auto m = sce::matern(v, ad::make_fvar<double, 4>(0));
    return std::vector{m.derivative(0), m.derivative(1), m.derivative(2), m.derivative(3),
                       m.derivative(4)};
  };
  const auto within = boost::test_tools::tolerance(1e-14);
  const auto each = boost::test_tools::per_element();
  BOOST_TEST(derivatives(5) == (std::vector{1.0, 0.0, -1.0 / 8, 0.0, 1.0 / 16}), within << each);
  BOOST_TEST(derivatives(2.5) == (std::vector{1.0, 0.0, -1.0 / 3, 0.0, 1.0}), within << each);
  BOOST_TEST(derivatives(0.5) == (std::vector{1.0, -1.0, 1.0, -1.0, 1.0}), within << each);
  BOOST_TEST(derivatives(1.5)[3] == 2.0, within);
  BOOST_TEST(derivatives(1.25)[2] == -2.0, within);
  BOOST_TEST((derivatives(1)[0] == 1 && derivatives(1)[1] == 0 && derivatives(1)[2] == -test::inf));
  BOOST_TEST((derivatives(0.3)[0] == 1 && derivatives(0.3)[1] == -test::inf));

  const auto variables = ad::make_ftuple<double, 1, 2>(5, 0);
  const auto m = sce::matern(std::get<0>(variables), std::get<1>(variables));
  BOOST_TEST((m.derivative(1, 0) == 0 && m.derivative(1, 2) == 1.0 / 32));
  const auto g = sce::matern_gradient(5, ad::make_fvar<double, 1>(0));
  BOOST_TEST((g.value.derivative(0) == 1 && g.dx.derivative(1) == -1.0 / 8));
}

// Against the derivatives that the functions' own identities give, in which nothing cancels.
BOOST_AUTO_TEST_CASE(the_other_functions_at_tiny_distances) {
  for (const double v : {0.0, 1e-13, 0.3, 0.5, 1 - 1e-13, 1.0, 1 + 1e-13, 2 - 1e-9, 2.5, 4.0}) {
    for (const double x : {1e-40, 1e-16, 1e-8, 1e-3}) {
      const auto variables = ad::make_ftuple<double, 1, 2>(v, x);
      const auto& order = std::get<0>(variables);
      const auto& distance = std::get<1>(variables);
      const auto g = sce::log_cyl_bessel_k_gradient(v, x);
      const double k = sce_cyl_bessel_k(v, x);
      const double second = k * (1 + v * v / (x * x) - g.dx / x);
      const double ratio = sce::cyl_bessel_k_ratio(v, x);
      const auto above = sce::log_cyl_bessel_k_gradient(v + 1, x);
      BOOST_TEST_CONTEXT("v = " << v << ", x = " << x) {
        BOOST_TEST(is_right(sce_cyl_bessel_k(order, distance).derivative(0, 2), second));
        BOOST_TEST(is_right(sce_cyl_bessel_k(order, distance).derivative(1, 0), k * g.dv));
        BOOST_TEST(is_right(sce::log_cyl_bessel_k(order, distance).derivative(0, 1), g.dx));
        BOOST_TEST(is_right(sce::log_cyl_bessel_k(order, distance).derivative(1, 0), g.dv));
        BOOST_TEST(is_right(sce::cyl_bessel_k_prime(order, distance).derivative(0, 1), second));
        BOOST_TEST(is_right(sce::cyl_bessel_k_ratio(order, distance).derivative(0, 1),
                            ratio * (above.dx - g.dx)));
        BOOST_TEST(is_right(sce::cyl_bessel_k_scaled(order, distance).derivative(0, 1),
                            std::exp(x) * k * (1 + g.dx)));
      }
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
