// The series against high-precision values of the paper's own formulas, and the paper's claims.
#include <sce/bessel_k.hpp>
#include <sce/matched_series.hpp>

#include "support/data.hpp"
#include "support/values.hpp"

BOOST_AUTO_TEST_SUITE(paper)

using test::complex;
using test::relative_error;

// visit(series, row) for each row, whose first two fields are M and alpha.
template <class T, class Visitor>
void for_each_row(const std::string& file, const Visitor& visit) {
  for (const test::csv_row& row : test::rows_of(file)) {
    BOOST_TEST_CONTEXT(row.fields[0] << ", " << row.fields[1] << ", " << row.fields[2]) {
      const T alpha = row.input(1);
      if (row.fields[0] == "2") visit(sce::matched_series<T, 2>(alpha), row);
      if (row.fields[0] == "4") visit(sce::matched_series<T, 4>(alpha), row);
      if (row.fields[0] == "6") visit(sce::matched_series<T, 6>(alpha), row);
      if (row.fields[0] == "8") visit(sce::matched_series<T, 8>(alpha), row);
    }
  }
}

BOOST_AUTO_TEST_CASE(real_values) {
  for_each_row<double>("sce_real.csv", [](const auto& k, const test::csv_row& row) {
    BOOST_TEST(relative_error<long double>(k.sigma_squared(row.input(2)), row.value(3)) < 1e-11);
    BOOST_TEST(relative_error<long double>(k(row.input(2)), row.value(4)) < 1e-11);
  });
}

BOOST_AUTO_TEST_CASE(complex_values) {
  for_each_row<double>("sce_complex.csv", [](const auto& k, const test::csv_row& row) {
    using wide = std::complex<long double>;
    const complex z(row.input(2), row.input(3));
    BOOST_TEST(relative_error<wide>(k.sigma_squared(z), {row.value(4), row.value(5)}) < 1e-11);
    BOOST_TEST(relative_error<wide>(k(z), {row.value(6), row.value(7)}) < 1e-11);
    BOOST_TEST(test::identical(k(std::conj(z)), std::conj(k(z))));
  });
}

BOOST_AUTO_TEST_CASE(matching) {
  for_each_row<double>("matching.csv", [](const auto& k, const test::csv_row& row) {
    BOOST_TEST(relative_error<long double>(k.sigma0_squared(), row.value(2)) < 2e-14);
    BOOST_TEST(relative_error<long double>(k.z1(), row.value(3)) < 2e-14);
  });
}

template <int M>
void fit_is_the_root() {
  constexpr double tolerance = 2e-14 * test::without_guard_digits;
  reference::sampler s(M);
  for (int i = 0; i < 200; ++i) {
    const double alpha = s.log_uniform(0x1p-20, 2);
    const auto fit = sce::detail::fitted_matching<M>(alpha);
    const auto root = sce::detail::solved_matching<M, long double>(alpha, 200).value();
    BOOST_TEST(relative_error<long double>(fit.w, root.w) < tolerance);
    BOOST_TEST(relative_error<long double>(fit.gap, root.gap) < tolerance);
  }
}

BOOST_AUTO_TEST_CASE(the_fit_stands_in_for_the_root) {
  fit_is_the_root<2>();
  fit_is_the_root<4>();
  fit_is_the_root<6>();
  fit_is_the_root<8>();
}

template <int M>
void shortcut_agrees_with_continuation() {
  int shortcuts = 0;
  for (const reference::region& region : reference::series_regions()) {
    for (const reference::point& p : region.points(150, M)) {
      const sce::detail::complex_width<double> width(sce::detail::match<M>(p.v, 200).value(), 200);
      const auto continued = width.continued({p.z.real(), p.z.imag()});
      BOOST_TEST_REQUIRE(continued.has_value(), "v = " << p.v << ", z = " << p.z);
      if (const auto direct = width.direct({p.z.real(), p.z.imag()})) {
        ++shortcuts;
        BOOST_TEST(magnitude(*direct - *continued) < 1e-9 * magnitude(*continued));
      }
    }
  }
  BOOST_TEST(shortcuts > 800);
}

BOOST_AUTO_TEST_CASE(newton_and_continuation_find_the_same_root) {
  shortcut_agrees_with_continuation<2>();
  shortcut_agrees_with_continuation<8>();
}

BOOST_AUTO_TEST_CASE(sigma_leaves_the_real_axis_at_the_branch_point) {
  const sce::matched_series<double, 2> k(1);
  BOOST_TEST(std::abs(k.sigma_squared(complex(0, 0.399)).imag()) < 1e-12);
  BOOST_TEST(k.sigma_squared(complex(0, 0.401)).imag() < -1e-3);
}

template <class Series>
double largest_error(const Series& k, double alpha) {
  double worst = 0;
  for (int n = -300; n <= 200; ++n) {
    const double x = alpha * std::exp2(n / 50.0);
    worst = std::max(worst, relative_error(k(x), sce_cyl_bessel_k(alpha, x)));
  }
  return worst;
}

template <int M>
double largest_error(double alpha) {
  return largest_error(sce::matched_series<double, M>(alpha), alpha);
}

BOOST_AUTO_TEST_CASE(the_error_at_order_one) {
  BOOST_TEST(std::round(1000 * largest_error<2>(1)) == 14);
  BOOST_TEST(std::round(1000 * largest_error<8>(1)) == 22);
}

BOOST_AUTO_TEST_CASE(more_terms_help_only_above_the_crossover) {
  BOOST_TEST((largest_error<2>(1.75) < largest_error<4>(1.75) &&
              largest_error<2>(1.79) > largest_error<4>(1.79)));
  BOOST_TEST((largest_error<4>(1.57) < largest_error<6>(1.57) &&
              largest_error<4>(1.61) > largest_error<6>(1.61)));
  BOOST_TEST((largest_error<6>(1.42) < largest_error<8>(1.42) &&
              largest_error<6>(1.46) > largest_error<8>(1.46)));
}

BOOST_AUTO_TEST_CASE(z1_at_large_orders) {
  BOOST_TEST(relative_error(sce::matched_series<double, 2>(1e15).z1(), -5.0 / 24) < 1e-13);
  BOOST_TEST(relative_error(sce::matched_series<double, 8>(1e300).z1(), -4.59617913) < 1e-8);
}

BOOST_AUTO_TEST_CASE(both_asymptotic_limits_are_exact) {
  using bare = sce::policy<sce::method<sce::series<2>>, sce::fallback<sce::none>>;
  for (const double alpha : {0.5, 1.0, 3.3}) {
    const double near_zero = std::tgamma(alpha) / 2 * std::pow(2e30, alpha);
    BOOST_TEST(relative_error(sce_cyl_bessel_k(alpha, 1e-30, bare()), near_zero) < 1e-12);
    BOOST_TEST(relative_error(sce::cyl_bessel_k_scaled(alpha, 1e20, bare()),
                              std::sqrt(reference::pi / 2e20)) < 1e-14);
  }
}

BOOST_AUTO_TEST_CASE(the_pade_approximant_breaks_the_matching_slightly) {
  const sce::matched_series<double, 2> exact(1);
  const sce::matched_series<double, 2> pade(1, sce::pade);
  BOOST_TEST(relative_error(pade.z1(), exact.z1()) < 0.015);
  BOOST_TEST(std::round(1e5 * relative_error(pade(1e-30), exact(1e-30))) == 26);
}

BOOST_AUTO_TEST_CASE(orders_and_arguments_outside_the_series) {
  using series = sce::matched_series<double, 4>;
  BOOST_TEST(series(-2.5)(1.0) == series(2.5)(1.0));
  BOOST_TEST(relative_error(series(1000)(747.0), sce_cyl_bessel_k(1000, 747)) < 1e-10);
  BOOST_CHECK_THROW(series{0.0}, std::domain_error);
  BOOST_CHECK_THROW(series(1)(complex(-1, 1)), std::domain_error);
  BOOST_CHECK_THROW(series(200)(1.0), std::overflow_error);
  BOOST_TEST(series(1).error_bound(complex(-1, 1)) == test::inf);
  BOOST_TEST(std::isnan(series(1)(test::nan)));
  BOOST_TEST(std::isnan(sce::matched_series<double, 4, test::ignoring>(0)(1.0)));
  using hurried = sce::matched_series<double, 4, bmp::policy<bmp::max_root_iterations<1>>>;
  BOOST_CHECK_THROW(hurried(1)(0.5), boost::math::evaluation_error);
  BOOST_CHECK_THROW(hurried(1)(complex(0, 0.5)), boost::math::evaluation_error);
}

BOOST_AUTO_TEST_SUITE_END()
