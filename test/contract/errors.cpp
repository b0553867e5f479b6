// Each exceptional input and result, under each kind of policy.
#include <cerrno>
#include <sce/bessel_k.hpp>

#include "support/values.hpp"

namespace boost::math::policies {

// Each answers with a number of its own, so that a test can tell which was called.
template <class T>
T user_domain_error(const char* /*function*/, const char* /*message*/, const T& /*value*/) {
  return 1;
}
template <class T>
T user_overflow_error(const char* /*function*/, const char* /*message*/, const T& /*value*/) {
  return 2;
}
template <class T>
T user_underflow_error(const char* /*function*/, const char* /*message*/, const T& /*value*/) {
  return 3;
}
template <class T>
T user_denorm_error(const char* /*function*/, const char* /*message*/, const T& /*value*/) {
  return 4;
}
template <class T>
T user_evaluation_error(const char* /*function*/, const char* /*message*/, const T& /*value*/) {
  return 5;
}

}  // namespace boost::math::policies

BOOST_AUTO_TEST_SUITE(errors)

using test::complex;
using test::inf;
using test::nan;

enum class error { none, domain, overflow, underflow, denorm };

struct expectation {
  double v;
  double x;
  error kind;
  double quiet_result;  // of a subnormal one, only the sign is compared
};

template <class Function>
void expect_thrown(const std::string& name, const Function& f, const expectation& e) {
  const auto call = [&] { f(e.v, e.x, test::throwing()); };
  const std::string message = e.kind == error::domain ? test::message_of<std::domain_error>(call)
                              : e.kind == error::overflow
                                  ? test::message_of<std::overflow_error>(call)
                                  : test::message_of<std::underflow_error>(call);
  BOOST_TEST(test::contains(message, "Error in function sce::" + name + "<double>") ==
             (e.kind != error::none));
}

template <class Function>
void expect(const std::string& name, const Function& f, std::initializer_list<expectation> cases) {
  for (const expectation& e : cases) {
    BOOST_TEST_CONTEXT(name << '(' << e.v << ", " << e.x << ')') {
      expect_thrown(name, f, e);
      errno = 0;
      const double k = f(e.v, e.x, test::with_errno());
      const int code = errno;
      if (e.kind != error::none) BOOST_TEST(code == (e.kind == error::domain ? EDOM : ERANGE));
      BOOST_TEST((e.kind == error::denorm
                      ? std::fpclassify(k) == FP_SUBNORMAL && k / e.quiet_result > 0
                      : test::identical(k, e.quiet_result)));
      BOOST_TEST(test::identical(f(e.v, e.x, test::ignoring()), k));
      if (e.kind != error::none) {
        const double answer = f(e.v, e.x, test::all_errors<bmp::user_error>());
        BOOST_TEST(std::abs(answer) == static_cast<int>(e.kind));
        if (e.kind == error::overflow) BOOST_TEST((answer < 0) == (k < 0));
      }
    }
  }
}

#define EXPECT(function, ...)                                                              \
  expect(#function, [](double v, double x, auto pol) { return sce::function(v, x, pol); }, \
         {__VA_ARGS__})

BOOST_AUTO_TEST_CASE(value) {
  EXPECT(cyl_bessel_k, {1, -1, error::domain, nan}, {1.5, -inf, error::domain, nan},
         {0, 0, error::overflow, inf}, {0, -0.0, error::overflow, inf}, {1, 0, error::domain, nan},
         {1.5, 0, error::domain, nan}, {1.5, inf, error::none, 0}, {1, nan, error::none, nan},
         {1.5, nan, error::none, nan}, {nan, 1, error::none, nan}, {nan, -1, error::none, nan},
         {inf, 1, error::overflow, inf}, {-inf, 1, error::overflow, inf},
         {inf, inf, error::domain, nan}, {3e9, 1, error::overflow, inf},
         {200, 1, error::overflow, inf}, {2.5, 1e-300, error::overflow, inf},
         {0, 720, error::denorm, 1}, {0, 800, error::underflow, 0}, {0, 12000, error::underflow, 0},
         {1e9, 1e10, error::underflow, 0}, {0.3, 1e308, error::underflow, 0});
}

BOOST_AUTO_TEST_CASE(prime) {
  EXPECT(cyl_bessel_k_prime, {1, -1, error::domain, nan}, {0, 0, error::domain, nan},
         {1.5, inf, error::none, -0.0}, {nan, 1, error::none, nan}, {inf, 1, error::overflow, -inf},
         {200, 1, error::overflow, -inf}, {0, 1e-310, error::overflow, -inf},
         {0, 720, error::denorm, -1}, {0, 800, error::underflow, -0.0});
}

BOOST_AUTO_TEST_CASE(scaled_and_log) {
  EXPECT(cyl_bessel_k_scaled, {1, -1, error::domain, nan}, {0, 0, error::overflow, inf},
         {2, inf, error::none, 0}, {200, 1, error::overflow, inf}, {2, nan, error::none, nan});
  EXPECT(log_cyl_bessel_k, {1, -1, error::domain, nan}, {0, 0, error::overflow, inf},
         {2, inf, error::none, -inf}, {1e308, 1, error::overflow, inf},
         {2.5, 1e300, error::none, -1e300});
}

BOOST_AUTO_TEST_CASE(ratio_and_order_derivative) {
  EXPECT(cyl_bessel_k_ratio, {1, -1, error::domain, nan}, {0, 0, error::domain, nan},
         {2, inf, error::none, 1}, {2, 1e300, error::none, 1}, {-0.5, 3, error::none, 1},
         {1e300, 1e-300, error::overflow, inf}, {-inf, 1, error::none, 0});
  EXPECT(cyl_bessel_k_dv, {1, -1, error::domain, nan}, {0, 2, error::none, 0},
         {200, 1, error::overflow, inf}, {-200, 1, error::overflow, -inf},
         {1, 800, error::underflow, 0});
}

// The two values' significands are over 2^1024 apart here.
BOOST_AUTO_TEST_CASE(the_ratio_at_the_least_argument) {
  const double v = -0.5078125;
  const double x = std::numeric_limits<double>::denorm_min();
  BOOST_TEST(test::relative_error(sce::cyl_bessel_k_ratio(v, x),
                                  sce_cyl_bessel_k(v + 1, x) / sce_cyl_bessel_k(v, x)) <
             4 * test::eps);
}

BOOST_AUTO_TEST_CASE(matern) {
  EXPECT(matern, {1, -1, error::domain, nan}, {0, 1, error::domain, nan},
         {-1, 1, error::domain, nan}, {1.5, 0, error::none, 1}, {1e300, 5, error::none, 1},
         {std::numeric_limits<double>::max(), 0x1.ep-6, error::none, 1}, {inf, 5, error::none, 1},
         {1.5, inf, error::none, 0}, {1.5, 900, error::underflow, 0}, {nan, 0, error::none, nan});
}

BOOST_AUTO_TEST_CASE(gradient) {
  BOOST_CHECK_THROW(sce::log_cyl_bessel_k_gradient(1, -1), std::domain_error);
  BOOST_CHECK_THROW(sce::log_cyl_bessel_k_gradient(1, 1e-310), std::overflow_error);
  const auto unknown = sce::log_cyl_bessel_k_gradient(nan, 1);
  BOOST_TEST((std::isnan(unknown.value) && std::isnan(unknown.dv) && std::isnan(unknown.dx)));
  const auto far = sce::log_cyl_bessel_k_gradient(2, inf);
  BOOST_TEST((far.value == -inf && far.dv == 0 && far.dx == -1));
  BOOST_TEST(sce::log_cyl_bessel_k_gradient(0, 3, test::throwing()).dv == 0);
}

BOOST_AUTO_TEST_CASE(the_default_policy_ignores_small_results_only) {
  BOOST_TEST(sce_cyl_bessel_k(0, 800) == 0);
  BOOST_TEST(sce_cyl_bessel_k(0, 720) > 0);
  BOOST_CHECK_THROW(sce_cyl_bessel_k(200, 1), std::overflow_error);
  const std::string message =
      test::message_of<std::domain_error>([] { sce_cyl_bessel_k(1.5, -2.25); });
  BOOST_TEST(test::contains(message, "v = 1.5 and x = -2.25"), message);
}

BOOST_AUTO_TEST_CASE(a_float_has_its_own_range) {
  BOOST_CHECK_THROW(sce_cyl_bessel_k(50, 1.F), std::overflow_error);
  BOOST_CHECK_THROW(sce_cyl_bessel_k(0, 200.F, test::throwing()), std::underflow_error);
  BOOST_TEST(sce_cyl_bessel_k(0, 95.F, test::all_errors<bmp::user_error>()) == 4);
}

BOOST_AUTO_TEST_CASE(complex_zero_and_nan) {
  BOOST_CHECK_THROW(sce_cyl_bessel_k(0, complex(-0.0, 0)), std::overflow_error);
  BOOST_CHECK_THROW(sce_cyl_bessel_k(1, complex(0, 0)), std::domain_error);
  BOOST_TEST(test::identical(sce_cyl_bessel_k(1, complex(), test::ignoring()), {nan, nan}));
  for (const complex z : {complex(nan, 0), complex(1, nan), complex(nan, inf), complex(inf, nan)}) {
    BOOST_TEST(test::identical(sce_cyl_bessel_k(1, z, test::throwing()), {nan, nan}));
  }
  BOOST_TEST(test::identical(sce_cyl_bessel_k(nan, complex(1, 0)), {nan, nan}));
  BOOST_TEST(test::identical(sce_cyl_bessel_k(nan, complex(1, 1)), {nan, nan}));
}

BOOST_AUTO_TEST_CASE(complex_infinities) {
  for (const complex z : {complex(inf, 1), complex(-3, inf), complex(0, -inf), complex(inf, inf)}) {
    BOOST_TEST(sce_cyl_bessel_k(1.5, z, test::throwing()) == 0.0);
  }
  BOOST_CHECK_THROW(sce_cyl_bessel_k(1.5, complex(-inf, 1)), std::overflow_error);
  BOOST_CHECK_THROW(sce_cyl_bessel_k(inf, complex(1, 1)), std::overflow_error);
  BOOST_TEST(sce::cyl_bessel_k_scaled(1.5, complex(-inf, 1)) == 0.0);
}

BOOST_AUTO_TEST_CASE(complex_range) {
  BOOST_CHECK_THROW(sce_cyl_bessel_k(0, complex(-800, 1)), std::overflow_error);
  BOOST_CHECK_THROW(sce_cyl_bessel_k(0, complex(800, 1), test::throwing()), std::underflow_error);
  errno = 0;
  const complex k = sce_cyl_bessel_k(300, complex(1, 1), test::with_errno());
  const int code = errno;
  BOOST_TEST((std::isinf(std::abs(k)) && code == ERANGE));
  // One tiny part is no underflow.
  BOOST_TEST(sce_cyl_bessel_k(0, complex(1, 1e-320), test::throwing()).real() > 0.42);
  const std::string message =
      test::message_of<std::overflow_error>([] { sce_cyl_bessel_k(300, complex(1, -2)); });
  BOOST_TEST(test::contains(message, "z = (1, -2)"), message);
}

BOOST_AUTO_TEST_CASE(a_lost_phase_is_an_evaluation_error) {
  BOOST_CHECK_THROW(sce_cyl_bessel_k(1e40, complex(0, 2e40)), boost::math::evaluation_error);
  BOOST_CHECK_THROW(sce_cyl_bessel_k(1e200, complex(-1, 1e200)), boost::math::evaluation_error);
}

BOOST_AUTO_TEST_CASE(k_overflows_where_its_exponent_does) {
  for (const double v : {1e305, 1e306, 1e307, 1.5e308}) {
    for (const complex z : {complex(-1, 1), complex(-1, 0), complex(-1e100, 1e90), complex(1, 1)}) {
      BOOST_CHECK_THROW(sce_cyl_bessel_k(v, z), std::overflow_error);
      BOOST_CHECK_THROW(sce::cyl_bessel_k_scaled(v, z), std::overflow_error);
    }
  }
}

#undef EXPECT

BOOST_AUTO_TEST_SUITE_END()
