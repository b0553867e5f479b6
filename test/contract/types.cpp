// Overloads and result types, as callers of Boost rely on them.
#include <cstdint>
#include <sce/bessel_k.hpp>

#include "checks/check.hpp"
#include "support/values.hpp"

BOOST_AUTO_TEST_SUITE(result_types)

template <class Result, class V, class Z>
constexpr bool gives =
    (std::is_same_v<decltype(sce_cyl_bessel_k(V(), Z())), Result> &&
     std::is_same_v<decltype(sce::cyl_bessel_k_prime(V(), Z(), bmp::policy<>())), Result>);

static_assert(gives<float, int, float> && gives<double, int, int> && gives<double, float, int>);
static_assert(gives<float, float, float> && gives<double, double, float>);
static_assert(gives<long double, double, long double> && gives<float, std::uint64_t, float>);
static_assert(gives<std::complex<float>, int, std::complex<float>>);
static_assert(gives<test::complex, double, std::complex<float>>);
static_assert(!noexcept(sce_cyl_bessel_k(1.0, 1.0, test::ignoring())));

BOOST_AUTO_TEST_CASE(functions_are_templates_of_two_types) {
  double (*const pointer)(double, double) = sce_cyl_bessel_k;
  BOOST_TEST(pointer(1.5, 2) == (sce::cyl_bessel_k<double, double>(1.5, 2)));
}

BOOST_AUTO_TEST_CASE(promotion_policies_change_nothing) {
  using unpromoted = bmp::policy<bmp::promote_float<false>, bmp::promote_double<false>>;
  BOOST_TEST(sce_cyl_bessel_k(1000., 800., unpromoted()) == sce_cyl_bessel_k(1000., 800.));
  BOOST_TEST(sce_cyl_bessel_k(0.3F, 2.F, unpromoted()) == sce_cyl_bessel_k(0.3F, 2.F));
}

BOOST_AUTO_TEST_CASE(integer_orders_are_not_narrowed) {
  BOOST_TEST(sce_cyl_bessel_k(-3, 2) == sce_cyl_bessel_k(3.0, 2.0));
  BOOST_CHECK_THROW(sce_cyl_bessel_k((std::int64_t{1} << 32) + 1, 1.0), std::overflow_error);
  BOOST_CHECK_THROW(sce_cyl_bessel_k(4294967295U, 1.0), std::overflow_error);
  BOOST_CHECK_THROW(sce_cyl_bessel_k(std::numeric_limits<int>::min(), 1.0), std::overflow_error);
  BOOST_CHECK_THROW(sce_cyl_bessel_k(INT64_MIN, 1.0), std::overflow_error);
  BOOST_CHECK_THROW(sce_cyl_bessel_k(UINT64_MAX, 1.0), std::overflow_error);
  // A float cannot hold this order, and K changes threefold from one order to the next.
  BOOST_TEST(sce_cyl_bessel_k(16777217, 11118990.F) ==
             static_cast<float>(sce_cyl_bessel_k(16777217.0, 11118990.0)));
}

BOOST_AUTO_TEST_CASE(huge_orders) {
  BOOST_TEST(test::relative_error(sce_cyl_bessel_k(1e9, 662743419), 6.808251034062908e-5) <
             2 * test::eps);
  BOOST_TEST(sce_cyl_bessel_k(1e300, 1e301) == 0);
  BOOST_CHECK_THROW(sce_cyl_bessel_k(std::numeric_limits<double>::max(), 1e300),
                    std::overflow_error);

  // The odd order is not a double, and the recurrence ties it to its neighbours, which are.
  constexpr std::int64_t odd = (std::int64_t{1} << 53) + 1;
  const double x = 0.6627434193491816 * 0x1p53;
  if (reference::rounds_in<double>) {
    BOOST_CHECK_THROW(sce_cyl_bessel_k(0x1p53 + 2, x), boost::math::evaluation_error);
    return;
  }
  const double difference = sce_cyl_bessel_k(0x1p53 + 2, x) - sce_cyl_bessel_k(0x1p53, x);
  BOOST_TEST(test::relative_error(sce_cyl_bessel_k(odd, x) * (0x1p54 / x), difference) <
             4 * test::eps);
  BOOST_TEST(sce_cyl_bessel_k(-odd, x) == sce_cyl_bessel_k(odd, x));
}

BOOST_AUTO_TEST_SUITE_END()
