// The zeros against Arb's values (see tools/reference/airy_datasets.hpp), and how they are counted.
#include "checks/zeros.hpp"

#include <iterator>

#include "families/bounds.hpp"
#include "support/any_number.hpp"
#include "support/traces.hpp"

BOOST_AUTO_TEST_SUITE(zeros_family)

BOOST_AUTO_TEST_CASE(stored_values) {
  test::hold_each(reference::datasets::zeros(), reference::zero_checks<double>(),
                  reference::zero_checks<float>());
}

BOOST_AUTO_TEST_CASE(in_every_rounding_mode) {
  test::hold_each_in_every_mode(reference::datasets::zeros(), reference::zero_checks<double>());
}

double named_zero(const std::string& name, double v, int m) {
  if (name == "ai_zero") return sce_airy_ai_zero<double>(m);
  if (name == "aip_zero") return sce::airy_ai_prime_zero<double>(m);
  if (name == "bi_zero") return sce_airy_bi_zero<double>(m);
  if (name == "jv_zero") return sce_cyl_bessel_j_zero(v, m);
  if (name == "jvp_zero") return sce::cyl_bessel_j_prime_zero(v, m);
  if (name == "yv_zero") return sce_cyl_neumann_zero(v, m);
  BOOST_TEST(name == "yvp_zero");
  return sce::cyl_neumann_prime_zero(v, m);
}

// Inputs of the kinds that users have reported against other libraries.
BOOST_AUTO_TEST_CASE(reported_cases) {
  for (const test::csv_row& row : test::rows_of("airy_and_zeros.csv")) {
    if (!test::contains(row.fields[0], "zero")) continue;
    const double zero = named_zero(row.fields[0], row.input(1), static_cast<int>(row.input(2)));
    BOOST_TEST(reference::ulps(zero, row.value(4)) < reference::bound_for<double>(1),
               row.fields[0] << '(' << row.fields[1] << ", " << row.fields[2] << ')');
  }
}

// Steps from `start` past the 12th zero, and expects the sign to change exactly at the zeros.
template <class Function, class Zero>
void expect_each_sign_change(double start, const Function& f, const Zero& zero) {
  int m = 1;
  for (double x = start; m <= 12;) {
    const double next = x + std::min(x / 8, 0.25);
    const bool has_zero = zero(m) <= next;
    BOOST_TEST_REQUIRE((std::signbit(f(x)) != std::signbit(f(next))) == has_zero,
                       "zero " << m << ", x = " << x);
    m += has_zero ? 1 : 0;
    x = next;
  }
}

BOOST_AUTO_TEST_CASE(none_is_skipped_or_repeated) {
  const test::ignoring pol;
  reference::sampler s(41);
  std::vector<double> orders = {0, 0.5, 1, -0.5, -1, -1.5, -2, -2.5, 280, 4500, -4500.75, 1e7};
  while (orders.size() < 120) orders.push_back(s.sign() * s.log_uniform(1e-3, 300));
  for (const double v : orders) {
    const double start = std::abs(v) < 400 ? 1e-6 : std::abs(v) - 100;
    BOOST_TEST_CONTEXT("v = " << v) {
      expect_each_sign_change(
          start, [&](double x) { return sce::cyl_bessel_j(v, x, pol); },
          [v](int m) { return sce::cyl_bessel_j_zero(v, m); });
      expect_each_sign_change(
          start, [&](double x) { return sce::cyl_neumann(v, x, pol); },
          [v](int m) { return sce::cyl_neumann_zero(v, m); });
      if (v < 0) continue;
      expect_each_sign_change(
          start, [&](double x) { return sce::cyl_bessel_j_prime(v, x, pol); },
          [v](int m) { return sce::cyl_bessel_j_prime_zero(v, m); });
      expect_each_sign_change(
          start, [&](double x) { return sce::cyl_neumann_prime(v, x, pol); },
          [v](int m) { return sce::cyl_neumann_prime_zero(v, m); });
    }
  }
  expect_each_sign_change(
      1e-3, [](double x) { return sce::airy_ai(-x); },
      [](int m) { return -sce::airy_ai_zero<double>(m); });
  expect_each_sign_change(
      1e-3, [](double x) { return sce::airy_bi_prime(-x); },
      [](int m) { return -sce::airy_bi_prime_zero<double>(m); });
}

// DLMF 10.21.3, and the like for Airy's functions.
BOOST_AUTO_TEST_CASE(they_interlace) {
  reference::sampler s(42);
  for (int i = 0; i < 20000; ++i) {
    const double v = s.log_uniform(1e-9, 1e18);
    const auto m = static_cast<long long>(s.log_uniform(1, i % 2 == 0 ? 100 : 4e9));
    const std::array of_order = {v,
                                 sce::cyl_bessel_j_prime_zero(v, m),
                                 sce::cyl_neumann_zero(v, m),
                                 sce::cyl_neumann_prime_zero(v, m),
                                 sce::cyl_bessel_j_zero(v, m),
                                 sce::cyl_bessel_j_prime_zero(v, m + 1)};
    const std::array of_airy = {sce::airy_ai_prime_zero<double>(m + 1),
                                sce::airy_ai_zero<double>(m), sce::airy_bi_prime_zero<double>(m),
                                sce::airy_bi_zero<double>(m), sce::airy_ai_prime_zero<double>(m)};
    BOOST_TEST_REQUIRE(std::is_sorted(of_order.begin(), of_order.end()), v << ", " << m);
    BOOST_TEST_REQUIRE(std::is_sorted(of_airy.begin(), of_airy.end()), m);
    BOOST_TEST_REQUIRE((of_order[1] < of_order[5] && of_airy[0] < of_airy[4]), v << ", " << m);
  }
}

// Boost is no source of true values, but it defines the counting, and which calls are errors.
BOOST_AUTO_TEST_CASE(the_counting_is_boosts) {
  // In the long double of aarch64, Boost 1.74 fails to find some zeros.
  const boost::math::policies::policy<boost::math::policies::promote_double<false>> in_double;
  const auto outcome = [](const auto& call) {
    try {
      return call();
    } catch (const std::domain_error&) {
      return -1.0;
    }
  };
  for (const double v :
       {0.0, 0.3, 2.0, -0.3, -0.5, -0.7, -1.0, -1.5, -2.0, -2.25, -7.75, test::nan, test::inf}) {
    for (const int m : {-1, 0, 1, 2, 3}) {
      BOOST_TEST_CONTEXT("v = " << v << ", m = " << m) {
        const auto same = boost::test_tools::tolerance(1e-12);
        BOOST_TEST(outcome([=] { return sce::cyl_bessel_j_zero(v, m); }) ==
                       outcome([=] { return boost::math::cyl_bessel_j_zero(v, m, in_double); }),
                   same);
        // At these orders Y is J, whose first zero Boost 1.74 gives twice.
        if (v < 0 && std::fmod(v, 1) == -0.5 && m > 1) continue;
        BOOST_TEST(outcome([=] { return sce::cyl_neumann_zero(v, m); }) ==
                       outcome([=] { return boost::math::cyl_neumann_zero(v, m, in_double); }),
                   same);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(runs) {
  std::vector<float> zeros;
  sce::cyl_bessel_j_zero(2.F, 0, 3U, std::back_inserter(zeros));
  BOOST_TEST(zeros ==
             (std::vector{0.F, sce::cyl_bessel_j_zero(2.F, 1), sce::cyl_bessel_j_zero(2.F, 2)}));
  std::array<double, 3> out = {7, 7, 7};
  BOOST_TEST(sce_airy_ai_zero<double>(5, 2, out.data()) == &out[2]);
  BOOST_TEST((out[1] == sce::airy_ai_zero<double>(6) && out[2] == 7));
  BOOST_TEST(sce::cyl_neumann_prime_zero(1, 1, 0, &out[2]) == &out[2]);
  BOOST_CHECK_THROW(sce::cyl_neumann_zero(1, 1, -1, &out[2]), std::domain_error);
  BOOST_TEST(out[2] == 7);
}

BOOST_AUTO_TEST_CASE(errors) {
  constexpr long long last = 1LL << 32;
  BOOST_TEST(test::relative_error(sce::cyl_bessel_j_zero(0.5, last), 0x1p32 * reference::pi) <
             2 * test::eps);
  BOOST_CHECK_THROW(sce::cyl_bessel_j_zero(0.5, last + 1), std::domain_error);
  BOOST_CHECK_THROW(sce::airy_bi_zero<double>(0), std::domain_error);
  BOOST_CHECK_THROW(sce::cyl_bessel_j_prime_zero(1, 0), std::domain_error);
  BOOST_TEST(std::isnan(sce::airy_ai_zero<float>(-1, test::ignoring())));
  const auto message =
      test::message_of<std::domain_error>([] { sce::cyl_neumann_prime_zero(-2.5, 1); });
  BOOST_TEST(
      (test::contains(message, "cyl_neumann_prime_zero") && test::contains(message, "-2.5")));
}

// At any finite order a zero is positive and later than the one before, or it is refused.
BOOST_AUTO_TEST_CASE(any_order) {
  reference::sampler s(43);
  for (int i = 0; i < 20000; ++i) {
    const auto v = test::any_number<double>(s);
    if (!std::isfinite(v)) continue;
    const auto m = static_cast<long long>(s.log_uniform(1, i % 2 == 0 ? 3 : 4e9));
    std::array<double, 8> zeros;
    const bool answered = test::leaves_no_trace("zeros", v, m, [&] {
      double* out = sce::cyl_bessel_j_zero(v, m, 2, zeros.data());
      out = sce::cyl_neumann_zero(v, m, 2, out);
      out = sce::cyl_bessel_j_prime_zero(std::abs(v), m, 2, out);
      sce::cyl_neumann_prime_zero(std::abs(v), m, 2, out);
    });
    BOOST_TEST_REQUIRE((answered || v < -0x1p50 || v == std::numeric_limits<double>::max()),
                       v << ", " << m);
    for (std::size_t k = 0; answered && k < zeros.size(); k += 2)
      BOOST_TEST_REQUIRE((0 < zeros[k] && zeros[k] <= zeros[k + 1]), v << ", " << m);
  }
}

BOOST_AUTO_TEST_SUITE_END()
