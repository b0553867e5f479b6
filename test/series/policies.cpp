// sce::policy: how options combine, and which of the series and its fallback answers.
#include <boost/math/special_functions/bessel.hpp>
#include <sce/batch.hpp>
#include <sce/matched_series.hpp>

#include "support/data.hpp"
#include "support/values.hpp"

BOOST_AUTO_TEST_SUITE(policies)

using test::complex;

template <class Fallback, class... More>
using second = sce::policy<sce::method<sce::series<2>>, sce::fallback<Fallback>, More...>;

struct marker {
  template <class T, class Z, class Policy>
  Z operator()(T /*v*/, Z /*z*/, const Policy& /*pol*/) const {
    return 42;
  }
};

namespace bound {
SCE_DECLARE_SPECIAL_FUNCTIONS(test::ignoring)
}  // namespace bound

BOOST_AUTO_TEST_CASE(options_come_in_any_order) {
  using one = sce::policy<bmp::digits10<4>, sce::fallback<marker>, test::ignoring,
                          sce::method<sce::series<2>>>;
  using other = sce::policy<second<marker, test::ignoring>, bmp::digits10<4>>;
  BOOST_TEST(sce_cyl_bessel_k(1, 1, one()) == 42);
  BOOST_TEST(sce_cyl_bessel_k(1, 1, other()) == 42);
  BOOST_TEST(sce_cyl_bessel_k(200, 1, one()) == test::inf);
  BOOST_TEST(sce_cyl_bessel_k(200, 1, other()) == test::inf);
  using overridden =
      sce::policy<one, sce::method<sce::automatic>, bmp::overflow_error<bmp::throw_on_error>>;
  BOOST_TEST(test::relative_error(sce_cyl_bessel_k(1, 1, overridden()), sce_cyl_bessel_k(1, 1)) <
             1e-4);
  BOOST_CHECK_THROW(sce_cyl_bessel_k(200, 1, overridden()), std::overflow_error);
}

BOOST_AUTO_TEST_CASE(boost_accepts_our_policy) {
  using ours = second<sce::none, bmp::overflow_error<bmp::ignore_error>>;
  static_assert(bmp::is_policy<ours>::value);
  BOOST_TEST(boost::math::cyl_bessel_k(200.0, 1.0, ours()) == test::inf);
}

BOOST_AUTO_TEST_CASE(the_series_answers_within_the_tolerance) {
  const sce::matched_series<double, 2> k(1);
  BOOST_TEST(sce_cyl_bessel_k(1, 0.5, second<marker>()) == k(0.5));
  BOOST_TEST(sce_cyl_bessel_k(-1, complex(3, -1), second<marker>()) == k(complex(3, -1)));
  BOOST_TEST(sce_cyl_bessel_k(1, 0.5, second<marker, bmp::digits10<2>>()) == 42);
  BOOST_TEST(sce_cyl_bessel_k(1, 0.5, second<marker, bmp::digits2<7>>()) == 42);
  BOOST_TEST(sce_cyl_bessel_k(1, 30, second<marker, bmp::digits10<5>>()) == k(30));
  BOOST_TEST(sce_cyl_bessel_k(1, 0.5F, second<marker>()) == static_cast<float>(k(0.5)));
}

BOOST_AUTO_TEST_CASE(the_fallback_answers_where_the_exponent_is_lost) {
  BOOST_TEST(sce_cyl_bessel_k(1e17, 6.627434193491816e16, second<marker>()) == 42);
  BOOST_TEST(sce_cyl_bessel_k(0x1p909, complex(0x1p635, 0x1p948), second<marker>()) == 42.0);
}

// The series errs by 9e-9 here, all of it from rounding.
BOOST_AUTO_TEST_CASE(the_fallback_answers_just_past_a_huge_turning_point) {
  using sixth = sce::policy<sce::method<sce::series<6>>, sce::fallback<marker>, bmp::digits10<12>>;
  BOOST_TEST(sce_cyl_bessel_k(0x1.e452d7d66adap+40, complex(0, 0x1.e452f487a6533p+40), sixth()) ==
             42.0);
}

BOOST_AUTO_TEST_CASE(each_fallback) {
  const complex left(-2, 1);
  for (const double v : {0.0, 0.05}) {  // no series, and one that is far off
    BOOST_TEST(sce_cyl_bessel_k(v, 0.01, second<sce::automatic>()) == sce_cyl_bessel_k(v, 0.01));
    BOOST_TEST(sce_cyl_bessel_k(v, 0.01, second<sce::boost_math>()) ==
               boost::math::cyl_bessel_k(v, 0.01));
    BOOST_TEST(sce_cyl_bessel_k(v, 0.01, second<marker>()) == 42);
    BOOST_CHECK_THROW(sce_cyl_bessel_k(v, 0.01, second<sce::raise_error>()),
                      boost::math::evaluation_error);
  }
  BOOST_TEST(sce_cyl_bessel_k(3, left, second<sce::automatic>()) == sce_cyl_bessel_k(3, left));
  BOOST_TEST(sce_cyl_bessel_k(3, left, second<marker>()) == 42.0);
  BOOST_TEST(sce_cyl_bessel_k(0.05, 0.01, second<sce::none>()) ==
             (sce::matched_series<double, 2>(0.05)(0.01)));
  BOOST_CHECK_THROW(sce_cyl_bessel_k(0, 1, second<sce::none>()), std::domain_error);
  BOOST_CHECK_THROW(sce_cyl_bessel_k(3, left, second<sce::none>()), std::domain_error);
  BOOST_CHECK_THROW(sce_cyl_bessel_k(3, -1, second<marker>()), std::domain_error);
}

BOOST_AUTO_TEST_CASE(no_point_of_the_plane_is_worse_than_the_policy_allows) {
  using guarded = sce::policy<sce::method<sce::series<4>>, bmp::digits10<4>, test::ignoring>;
  const auto error = [](const reference::point& p, const reference::complex_truth& truth) {
    return reference::epsilons(sce_cyl_bessel_k(p.v, p.z, guarded()), truth.value,
                               std::abs(truth.value)) *
           test::eps;
  };
  test::hold_to_bounds(reference::datasets::complex_double(),
                       {{"series<4>", "relative", 1e-4, reference::pointwise(error)}});
}

BOOST_AUTO_TEST_CASE(scaled_and_log_come_from_the_series) {
  const double k = sce::matched_series<double, 2>(2)(1.5);
  BOOST_TEST(test::relative_error(sce::log_cyl_bessel_k(2, 1.5, second<marker>()), std::log(k)) <
             1e-14);
  BOOST_TEST(test::relative_error(sce::cyl_bessel_k_scaled(2, 1.5, second<marker>()),
                                  k * std::exp(1.5)) < 1e-14);
  BOOST_TEST(test::relative_error(sce::log_cyl_bessel_k(37634, 4236, second<marker>()),
                                  sce::log_cyl_bessel_k(37634, 4236)) < 1e-14);
  BOOST_TEST(test::relative_error(sce::log_cyl_bessel_k(0, 1, second<marker>()), std::log(42)) <
             1e-15);
}

BOOST_AUTO_TEST_CASE(arrays_take_the_series_and_its_fallback) {
  std::vector<double> v(9000, 2.0);
  v[8500] = 0;
  std::vector<double> x(v.size(), 1.5);
  sce::batch::cyl_bessel_k(sce::parallel, v, x, x, second<marker>());
  BOOST_TEST((x[8499] == sce::matched_series<double, 2>(2)(1.5) && x[8500] == 42));
}

BOOST_AUTO_TEST_CASE(the_macro_binds_a_policy) {
  BOOST_TEST(bound::sce_cyl_bessel_k(200, 1) == test::inf);
  BOOST_TEST(std::isnan(bound::matern(1, -1)));
  BOOST_TEST(std::isnan(bound::log_cyl_bessel_k_gradient(1, -1).dx));
  std::vector<double> terms(2);
  bound::cyl_bessel_k_sequence(200, 1, terms);
  BOOST_TEST(terms[1] == test::inf);
}

BOOST_AUTO_TEST_SUITE_END()
