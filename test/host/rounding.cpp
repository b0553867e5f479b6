// Delicate calls under the caller's rounding mode and flush-to-zero mode. The tests in families/
// hold every function to its bound in each mode.
#include <cfenv>

#include <sce/batch.hpp>
#include <sce/fixed_order.hpp>

#include "checks/arrays.hpp"
#include "checks/scalar.hpp"
#include "support/data.hpp"
#include "support/modes.hpp"
#include "support/values.hpp"

BOOST_AUTO_TEST_SUITE(rounding)

BOOST_AUTO_TEST_CASE(orders_beside_an_integer) {
  const volatile double x = 0x1.4f8b588e368f1p-17;
  for (const int mode : test::directed_modes) {
    const test::rounding_mode set_mode(mode);
    BOOST_TEST(test::relative_error(sce_cyl_bessel_k(0x1.19799812dea11p-40, x),
                                    11.628856980944362) < 1e-14);
    BOOST_TEST(test::relative_error(sce_cyl_bessel_k(0x1.ffffffff2419p-1, x), 99999.99982306713) <
               1e-14);
    BOOST_TEST(test::relative_error(sce_cyl_bessel_k(0x1.ffffffff2419p-1L, x), 99999.99982306713L) <
               1e-14);
  }
}

// Rounding towards zero turns an overflow into the largest number, and upwards, 0 into the least.
using all_types = std::tuple<float, double, long double>;
BOOST_AUTO_TEST_CASE_TEMPLATE(the_ends_of_the_range_are_reported, T, all_types) {
  const test::with_errno pol;
  for (const int mode : test::directed_modes) {
    const test::rounding_mode set_mode(mode);
    for (const T v : {T(32), T(200), T(20000)}) {
      const std::vector<T> x(100, v == 32 ? std::numeric_limits<T>::epsilon() : 1);
      if (sce::log_cyl_bessel_k(v, x[0]) < std::log(std::numeric_limits<T>::max())) continue;
      std::vector<T> out(x.size());
      sce::batch::cyl_bessel_k(v, x, out, pol);
      BOOST_TEST(std::isinf(out.back()));
      sce::cyl_bessel_k_sequence(v, x[0], out, pol);
      BOOST_TEST(std::isinf(out[0]));
      BOOST_CHECK_THROW(sce_cyl_bessel_k(v, x[0]), std::overflow_error);
      BOOST_CHECK_THROW(sce::cyl_bessel_k_prime(v, x[0]), std::overflow_error);
      BOOST_CHECK_THROW(sce_cyl_bessel_k(v, std::complex<T>(0, x[0])), std::overflow_error);
    }
    BOOST_TEST(sce_cyl_bessel_k(0, std::is_same_v<T, float> ? T(200) : T(12000)) == 0);
  }
}

// Only what is itself subnormal may change.
BOOST_AUTO_TEST_CASE(flush_to_zero, *boost::unit_test::enable_if<test::flush_to_zero::exists>()) {
  auto samples = test::stored(reference::datasets::real_double());
  const auto near_an_end = [](const auto& s) {
    const reference::real_truth& t = s.truth;
    return std::min<long double>({std::abs(s.at.v == 0 ? 1 : s.at.v), s.at.z.real(), t.value,
                                  s.at.v == 0 ? 1 : t.matern, s.at.v == 0 ? 1 : std::abs(t.dv),
                                  s.at.v == 0 ? 1 : std::abs(t.log_dv), t.ratio}) < 0x1p-1020;
  };
  samples.erase(std::remove_if(samples.begin(), samples.end(), near_an_end), samples.end());
  for (const auto& checks :
       {reference::real_checks<double>(), reference::batch_checks<double, false>()}) {
    for (const auto& check : checks) {
      const test::flush_to_zero set_mode;
      const reference::worst_case worst = check.worst(samples);
      BOOST_TEST(worst.error < std::max(check.bound, 8.0),
                 check.name << ": " << worst.error << " at " << worst.at.v << ", " << worst.at.z);
    }
  }
}

// The sum's terms are subnormal here, and the result is x^2 / (4 v - 4) to all the bits.
BOOST_AUTO_TEST_CASE(flush_to_zero_spares_a_small_matern_complement,
                     *boost::unit_test::enable_if<test::flush_to_zero::exists>()) {
  for (const double v : {5.5, 14.67, 40.0}) {
    const std::vector<double> x(9, 8.1e-153);
    std::vector<double> out(x.size());
    const double expected = x[0] * x[0] / (4 * (v - 1));
    const test::flush_to_zero set_mode;
    sce::batch::matern_complement(v, x, out);
    for (const double found : {out[0], sce::matern_complement(v, x[0])})
      BOOST_TEST(std::abs(found / expected - 1) < 8 * test::eps * test::without_guard_digits);
    BOOST_TEST(std::abs(sce::matern_gradient(40.0, 1e-305).dx / (-1e-305 / 78) - 1) <
               8 * test::eps * test::without_guard_digits);
  }
}

BOOST_AUTO_TEST_SUITE_END()
