// Calls of boost::math under the switch. An error's message tells whose function was reached.
#include <sce/bessel_k.hpp>  // one of our own headers may come first

#include <boost/math/distributions/non_central_chi_squared.hpp>
#include <boost/math/special_functions/airy.hpp>
#include <boost/math/special_functions/bessel_prime.hpp>
#include <boost/math/special_functions/hankel.hpp>

#include "support/values.hpp"

double unswitched_k(double v, double x);

BOOST_AUTO_TEST_SUITE(boost_switch)

static_assert(SCE_BOOST_MATH == 1);
namespace boosts = boost::math;

template <class Call>
bool is_ours(const Call& bad_call) {
  const std::string message = test::message_of<std::exception>(bad_call);
  BOOST_TEST(!message.empty());
  return test::contains(message, "sce::");
}

// The explicit template arguments name Boost's own function.
#define EXPECT_OURS(name, v, x)                                                          \
  static_assert(std::is_same_v<decltype(boosts::name(v, x)),                             \
                               decltype(boosts::name<decltype(v), decltype(x)>(v, x))>); \
  BOOST_TEST(boosts::name(v, x) == sce::name(v, x));                                     \
  BOOST_TEST(boosts::name(v, x, test::throwing()) == sce::name(v, x))

template <class V, class X>
void expect_ours(V v, X x) {
  EXPECT_OURS(cyl_bessel_i, v, x);
  EXPECT_OURS(cyl_bessel_j_prime, v, x);
  EXPECT_OURS(cyl_hankel_2, v, x);
  BOOST_TEST(is_ours([&] { boosts::cyl_bessel_k(v, X(0)); }));
  BOOST_TEST(is_ours([&] { boosts::cyl_neumann(v, X(0), test::throwing()); }));
  BOOST_TEST(is_ours([&] { boosts::sph_neumann(2, X(0)); }));
  BOOST_TEST(is_ours([&] { boosts::airy_bi(X(500)); }));
}
#undef EXPECT_OURS

BOOST_AUTO_TEST_CASE(mixed_and_integer_arguments) {
  expect_ours(1.3, 0.7);
  expect_ours(1.3F, 0.7F);
  expect_ours(1.3F, 0.7);
  expect_ours(2, 0.7F);
  expect_ours(2U, 3);
  expect_ours(1.5F, std::size_t{3});
}

BOOST_AUTO_TEST_CASE(every_name) {
  using namespace boost::math;  // NOLINT(google-build-using-namespace)
  const test::throwing pol;
  const auto all_ours = [](const auto&... calls) { return (is_ours(calls) && ...); };
  BOOST_TEST(all_ours([] { cyl_bessel_i(0.5, -1.0); }, [] { cyl_bessel_i_prime(0.5, -1.0); },
                      [] { cyl_bessel_j(0.5, -1.0); }, [] { cyl_bessel_j_prime(0.5, -1.0); },
                      [] { cyl_bessel_k(0.5, -1.0); }, [] { cyl_bessel_k_prime(0.5, -1.0); },
                      [] { cyl_neumann(0.5, -1.0); }, [] { cyl_neumann_prime(0.5, -1.0); }));
  BOOST_TEST(all_ours([] { cyl_hankel_1(1, 0.0); }, [] { cyl_hankel_2(1, 0.0); },
                      [] { sph_hankel_1(1, 0.0); }, [] { sph_hankel_2(1, 0.0); },
                      [] { sph_bessel(1, -1.0); }, [&] { sph_bessel_prime(1, -1.0, pol); },
                      [] { sph_neumann(1, -1.0); }, [] { sph_neumann_prime(1, -1.0); }));
  BOOST_TEST(all_ours([&] { airy_ai(200.0, pol); }, [&] { airy_ai_prime(200.0, pol); },
                      [] { airy_bi(200.0); }, [] { airy_bi_prime(200.0); }));
  std::array<double, 2> out{};
  BOOST_TEST(all_ours([] { cyl_bessel_j_zero(1.0, -1); }, [&] { cyl_neumann_zero(1.F, -1, pol); },
                      [&] { cyl_bessel_j_zero(1.0, -1, 2, out.begin()); },
                      [&] { cyl_neumann_zero(1.0, -1, 2U, out.begin(), pol); },
                      [] { airy_ai_zero<double>(0); }, [&] { airy_bi_zero<float>(0, pol); },
                      [&] { airy_bi_zero<double>(0, 2, out.begin()); }));
  BOOST_TEST((cyl_neumann_zero(1.5, 3, 2, out.begin()) == out.end()));
  BOOST_TEST(out[1] == sce::cyl_neumann_zero(1.5, 4));
  BOOST_TEST(airy_ai_zero<float>(7) == sce::airy_ai_zero<float>(7));
  BOOST_TEST(sph_bessel(2, 0.7F) == sce::sph_bessel(2, 0.7F));
  BOOST_TEST(airy_ai_prime(-3) == sce::airy_ai_prime(-3.0));
  double (*const pointer)(double, double) = cyl_bessel_k;
  BOOST_TEST(is_ours([&] { pointer(1, -1); }));
}

BOOST_AUTO_TEST_CASE(what_stays_with_boost) {
  BOOST_TEST(!is_ours([] { boosts::cyl_bessel_k(1.L, -1.0); }));
  BOOST_TEST(!is_ours([] { boosts::cyl_bessel_k(1, -1.L); }));
  BOOST_TEST(!is_ours([] { boosts::airy_ai_zero<long double>(0); }));
  BOOST_TEST(!is_ours([] { unswitched_k(1, -1); }));
  // These name one function, as they did.
  const auto k = boosts::cyl_bessel_k<double, double>;
  const auto ai = boosts::airy_ai<double>;
  BOOST_TEST(!is_ours([&] { k(1, -1); }));
  BOOST_TEST(test::relative_error(ai(1), sce::airy_ai(1)) < 1e-14);
}

BOOST_AUTO_TEST_CASE(policies) {
  BOOST_CHECK_THROW(boosts::cyl_bessel_k(1, -1.0), std::domain_error);
  BOOST_CHECK_THROW(boosts::cyl_bessel_i(1, 900.0), std::overflow_error);
  errno = 0;
  BOOST_TEST((std::isinf(boosts::cyl_bessel_i(1, 900.0, test::with_errno())) && errno == ERANGE));
  const double k = sce::cyl_bessel_k(1.3, 0.7);
  BOOST_TEST(boosts::cyl_bessel_k(1.3, 0.7, bmp::policy<bmp::digits10<4>>()) == k);
  BOOST_TEST(boosts::cyl_bessel_k(1.3, 0.7, sce::policy<sce::method<sce::series<2>>>()) == k);
}

BOOST_AUTO_TEST_CASE(our_fallback_is_boosts_own_code) {
  using guarded =
      sce::policy<sce::method<sce::series<2>>, sce::fallback<sce::boost_math>, bmp::digits10<14>>;
  BOOST_TEST(sce::cyl_bessel_k(0.3, 0.7, guarded()) == unswitched_k(0.3, 0.7));
  BOOST_TEST(!is_ours(
      [] { sce::cyl_bessel_k(0.3, 0.7, sce::policy<guarded, bmp::max_series_iterations<1>>()); }));
}

// Its density calls I, in long double unless the policy says otherwise. The value is mpmath's.
BOOST_AUTO_TEST_CASE(a_distribution_of_boosts) {
  using unpromoted = bmp::policy<bmp::promote_double<false>>;
  const boosts::non_central_chi_squared_distribution<double, unpromoted> law(3.5, 2.25);
  BOOST_TEST(test::relative_error(pdf(law, 4.0), 0.117801253590788742) < 1e-14);
}

BOOST_AUTO_TEST_SUITE_END()
