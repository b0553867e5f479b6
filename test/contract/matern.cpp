// The Matern gradient and complement at special arguments, and the calls with three outputs.
#include <sce/batch.hpp>
#include <sce/fixed_order.hpp>
#include <vector>

#include "reference/columns.hpp"
#include "support/values.hpp"

BOOST_AUTO_TEST_SUITE(matern_family)

namespace bound {
SCE_DECLARE_SPECIAL_FUNCTIONS(test::ignoring)
}

using reference::slice;
using all_types = std::tuple<float, double, long double>;

template <class T>
bool is(const sce::gradient<T>& g, double value, double dv, double dx) {
  return g.value == value && g.dv == dv && g.dx == dx;
}

BOOST_AUTO_TEST_CASE_TEMPLATE(the_diagonal_is_no_error, T, all_types) {
  const test::throwing pol;
  BOOST_TEST(is(sce::matern_gradient(T(0.49), T(0), pol), 1, 0, -test::inf));
  BOOST_TEST(is(sce::matern_gradient(T(0.5), T(0), pol), 1, 0, -1));
  for (const T v : {T(0.51), T(1), T(2.5), T(300)}) {
    BOOST_TEST(is(sce::matern_gradient(v, T(0), pol), 1, 0, 0));
    BOOST_TEST(sce::matern_complement(v, T(0), pol) == 0);
  }
}

// The true values are below exp(-x / 6).
BOOST_AUTO_TEST_CASE_TEMPLATE(the_largest_argument_underflows_at_any_order, T, all_types) {
  const T x = std::numeric_limits<T>::max();
  for (const T v : {x, x / 2, x / T(1e5), std::sqrt(x), T(40)}) {
    BOOST_TEST(is(sce::matern_gradient(v, x), 0, 0, 0));
    BOOST_TEST(sce::matern(v, x) == 0);
    BOOST_TEST(sce::matern_complement(v, x) == 1);
  }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(limits_and_errors, T, all_types) {
  const T inf = std::numeric_limits<T>::infinity();
  BOOST_TEST(is(sce::matern_gradient(T(2), inf), 0, 0, 0));
  BOOST_TEST(is(sce::matern_gradient(inf, T(2)), 1, 0, 0));
  BOOST_TEST(is(sce::matern_gradient(T(2), T(1e5)), 0, 0, 0));
  BOOST_TEST(sce::matern_complement(T(2), inf) == 1);
  BOOST_TEST(sce::matern_complement(T(2), T(1e5), test::throwing()) == 1);
  BOOST_TEST(sce::matern_complement(inf, T(2)) == 0);
  BOOST_CHECK_THROW(sce::matern_gradient(T(2), T(1e5), test::throwing()), std::underflow_error);
  BOOST_CHECK_THROW(sce::matern_complement(T(0), T(1)), std::domain_error);
  BOOST_CHECK_THROW(sce::matern_gradient(T(1e-3), std::numeric_limits<T>::denorm_min()),
                    std::overflow_error);
  const std::string message =
      test::message_of<std::domain_error>([] { sce::matern_gradient(T(1), T(-3)); });
  BOOST_TEST((test::contains(message, "sce::matern_gradient") && test::contains(message, "x = -3")),
             message);
  BOOST_TEST(std::isnan(bound::matern_gradient(T(-1), T(1)).dv));
  BOOST_TEST(std::isnan(bound::matern_complement(T(1), T(-1))));
}

bool is_near(double a, double b) { return std::abs(a - b) <= 1e-13 * std::abs(b) + 1e-14; }

// At lengths with and without tables, and with each tail; an output is the input.
BOOST_AUTO_TEST_CASE(three_outputs) {
  const sce::fixed_order<double> k(1.25);
  for (const std::size_t least : {0U, 125U, 4092U}) {
    for (std::size_t length = least; length <= least + 9; ++length) {
      reference::columns<double, double> points(reference::workload("matern"), length);
      for (std::size_t i = 0; i < length; i += 37) points.z[i] = i % 2 == 0 ? 0 : 600;
      const auto wrong = [&](const auto& call, bool one_order) {
        std::vector<double> x = points.z;
        std::array<std::vector<double>, 2> out = {x, x};
        call(x, out[0], out[1], x);
        std::size_t count = 0;
        for (std::size_t i = 0; i < length; i += 1 + (length - i) / 32) {
          const auto g = sce::matern_gradient(one_order ? 1.25 : points.v[i], points.z[i]);
          const bool right = is_near(out[0][i], g.value) && is_near(out[1][i], g.dv) &&
                             (x[i] == g.dx || is_near(x[i], g.dx));
          count += right ? 0 : 1;
        }
        return count;
      };
      BOOST_TEST(wrong([&](auto&... r) { sce::batch::matern_gradient(points.v, r...); }, false) ==
                 0U);
      BOOST_TEST(wrong([&](auto&... r) { sce::batch::matern_gradient(1.25, r...); }, true) == 0U);
      BOOST_TEST(wrong([&](auto&... r) { k.matern_gradient(r...); }, true) == 0U);
    }
  }
}

// At the least argument of the lanes. The true values are from mpmath.
BOOST_AUTO_TEST_CASE(a_tiny_complement_does_not_underflow) {
  const std::vector<double> x(64, 0x1p-1000);
  std::vector<double> out(x.size());
  for (const auto& [v, truth] :
       {std::pair(0.3, 2.2996277077981841018e-181), std::pair(0.0625, 2.3176194696964490778e-38)}) {
    sce::batch::matern_complement(v, x, out);
    BOOST_TEST(std::abs(out[0] / truth - 1) < 1e-15);
  }
}

// By mpmath. M' / x overflows here, and M'' does not.
BOOST_AUTO_TEST_CASE(a_curvature_at_a_subnormal_distance) {
  const double x = 1.2367451246698083e-319;
  BOOST_TEST(test::relative_error(sce::matern_hessian(0.49999999999999989, x).dxx,
                                  1.7953950292252002583e303) < 1e-12);
  BOOST_TEST(test::relative_error(sce::matern_hessian(0.50000000000000011, x).dxx,
                                  -1.7953950292246157926e303) < 1e-12);
}

BOOST_AUTO_TEST_CASE(outputs_must_not_overlap) {
  std::vector<double> x(4, 1.0);
  std::vector<double> data(12, -7.0);
  const auto at = [&](std::size_t first) { return slice<double>{&data[first], 4}; };
  BOOST_CHECK_THROW(sce::batch::matern_gradient(1, x, at(0), at(4), at(0)), std::invalid_argument);
  BOOST_CHECK_THROW(sce::batch::matern_gradient(1, x, at(0), at(4), at(7)), std::invalid_argument);
  BOOST_CHECK_THROW(sce::batch::matern_gradient(1, at(5), at(0), x, at(8)), std::invalid_argument);
  BOOST_CHECK_THROW(sce::batch::log_cyl_bessel_k_gradient(1, x, at(0), at(4), data),
                    std::invalid_argument);
  BOOST_TEST(data == std::vector<double>(12, -7.0));
}

BOOST_AUTO_TEST_CASE(a_bad_element_and_threads) {
  const std::size_t length = sce::detail::is_linked ? 70000 : 5000;
  reference::columns<double, double> points(reference::workload("matern"), length);
  std::array<std::vector<double>, 6> out;
  out.fill(std::vector<double>(length, -7.0));
  points.z[4500] = -1;
  const std::string message = test::message_of<std::domain_error>(
      [&] { sce::batch::matern_gradient(sce::parallel, 0.7, points.z, out[0], out[1], out[2]); });
  BOOST_TEST(test::contains(message, "x = -1 at index 4500"), message);
  BOOST_TEST((out[0][4500] == -7 && out[2][4500] == -7 && out[1][4499] > 0));
  sce::batch::matern_gradient(0.7, points.z, out[0], out[1], out[2], test::ignoring());
  sce::batch::matern_gradient(sce::parallel, 0.7, points.z, out[3], out[4], out[5],
                              test::ignoring());
  for (std::size_t k = 0; k < 3; ++k) BOOST_TEST(test::identical(out[k], out[k + 3]));
}

BOOST_AUTO_TEST_CASE(a_fixed_order_is_still_a_value) {
  sce::fixed_order<double> first(1.5);
  const double slope = first.prime(2.0);
  sce::fixed_order<double> second = first;
  first = sce::fixed_order<double>(0.5);
  BOOST_TEST(is_near(first.prime(2.0), sce::cyl_bessel_k_prime(0.5, 2.0)));
  BOOST_TEST(second.prime(2.0) == slope);
  second = first;
  BOOST_TEST(is_near(second.prime(2.0), sce::cyl_bessel_k_prime(0.5, 2.0)));
  BOOST_TEST(is_near(second.matern_complement(2.0), -std::expm1(-2.0)));
}

BOOST_AUTO_TEST_SUITE_END()
