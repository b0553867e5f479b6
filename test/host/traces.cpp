// Calls leave no trace in the floating-point flags or in errno: see support/traces.hpp.
#include <cfenv>
#include <sce/batch.hpp>
#include <sce/fixed_order.hpp>
#include <sce/matched_series.hpp>

#include "reference/cylinder_datasets.hpp"
#include "support/any_number.hpp"
#include "support/every_function.hpp"
#include "support/traces.hpp"
#include "support/values.hpp"

BOOST_AUTO_TEST_SUITE(traces)

using test::leaves_no_trace;
using test::trapping;

#define NO_TRACE(call) answered += leaves_no_trace(#call, v, z, [&] { call; }) ? 1 : 0

// Finite points (v, z): of the regions, beside the edge of the moderate ones, and anywhere.
template <class T>
auto many_points(const std::vector<reference::region>& regions, std::size_t each) {
  std::vector<std::pair<T, std::complex<T>>> points;
  const auto if_finite = [&](T v, T re, T im) {
    if (std::isfinite(v) && std::isfinite(re) && std::isfinite(im))
      points.emplace_back(v, std::complex<T>(re, im));
  };
  for (const reference::region& region : regions) {
    for (const reference::point& p : region.points(each, 21)) {
      if_finite(static_cast<T>(p.v), static_cast<T>(p.z.real()), static_cast<T>(p.z.imag()));
    }
  }
  reference::sampler s(22);
  const auto wide = [&] { return static_cast<T>(s.sign() * s.log_uniform(0x1p-34, 0x1p34)); };
  for (std::size_t i = 0; i < 10 * each; ++i) {
    if_finite(wide(), wide(), wide());
    if_finite(test::any_number<T>(s), test::any_number<T>(s), test::any_number<T>(s));
  }
  return points;
}

using all_types = std::tuple<float, double, long double>;

template <class Z>
void calls_leave_no_trace(const std::vector<reference::region>& of_k,
                          const std::vector<reference::region>& of_others) {
  using T = typename test::function<Z>::T;
  const std::size_t most = sce::detail::has_array_kernels<T> ? 400 : 40;
  const std::size_t each = sce::detail::is_complex<Z> ? most / 4 : most;
  const auto points_of_k = many_points<T>(of_k, each);
  const auto points_of_others = many_points<T>(of_others, each);
  std::vector<Z> terms(3);
  for (const test::function<Z>& f : test::every_function<Z>()) {
    std::size_t answered = 0;
    for (const auto& [order, point] : f.is_of_k() ? points_of_k : points_of_others) {
      const T v = f.order(order);
      Z z = std::abs(point.real());
      if constexpr (sce::detail::is_complex<Z>) z = point;
      answered += leaves_no_trace(f.name.c_str(), v, z, [&] { f.one(v, z); }) ? 1 : 0;
      if (f.sequence) leaves_no_trace(f.name.c_str(), v, z, [&] { f.sequence(v, z, terms); });
    }
    BOOST_TEST(answered > 10 * each, f.name);
  }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(real_calls, T, all_types) {
  calls_leave_no_trace<T>(reference::real_regions(), reference::real_jy_regions());
}

BOOST_AUTO_TEST_CASE_TEMPLATE(complex_calls, T, all_types) {
  calls_leave_no_trace<std::complex<T>>(reference::complex_regions(),
                                        reference::complex_cylinder_regions(false));
}

BOOST_AUTO_TEST_CASE(the_series) {
  using guarded = sce::policy<sce::method<sce::series<4>>>;
  std::size_t answered = 0;
  for (const auto& point : many_points<double>(reference::real_regions(), 100)) {
    const double v = point.first;
    const test::complex z = point.second;
    const double x = std::abs(z.real());
    NO_TRACE(sce_cyl_bessel_k(v, x, guarded()));
    NO_TRACE(sce::log_cyl_bessel_k(v, z, guarded()));
    NO_TRACE((sce::matched_series<double, 4>(v)(x)));
    NO_TRACE(static_cast<void>(sce::matched_series<double, 4>(v).error_bound(z)));
  }
  BOOST_TEST(answered > 8000U);
}

// The lengths leave lanes unused, and cross from the scalar calls to a prepared order.
using kernel_types = std::tuple<float, double>;
BOOST_AUTO_TEST_CASE_TEMPLATE(array_calls, T, kernel_types) {
  std::size_t answered = 0;
  reference::sampler s(23);
  for (const std::size_t z : {3U, 37U, 1029U, 9001U}) {
    for (const T v : {T(0), T(0.3), T(1), T(2.5), T(3), T(40.5)}) {
      std::vector<T> x(z);
      for (T& each : x) each = static_cast<T>(s.log_uniform(v > 9 ? 9 : 1e-6, 3000));
      x[1] = T(709.5);
      const std::vector<T> orders(z, v);
      std::vector<T> out(z);
      const auto arrays = [&](const auto& all, const auto& at) {
        for (const auto& f : all) {
          const std::vector<T> own(z, f.order(v));
          answered += leaves_no_trace(f.name.c_str(), v, z, [&] { f.array(own[0], at); }) ? 1 : 0;
          answered += leaves_no_trace(f.name.c_str(), v, z, [&] { f.pairs(own, at); }) ? 1 : 0;
          if (f.grid) leaves_no_trace(f.name.c_str(), v, z, [&] { f.grid(own[0], at); });
        }
      };
      arrays(test::every_function<T>(), x);
      NO_TRACE(sce::batch::cyl_bessel_k_prime(sce::parallel, orders, x, out));
      std::vector<std::complex<T>> plane(std::min<std::size_t>(z, 1029));
      for (std::size_t i = 0; i < plane.size(); ++i)
        plane[i] = std::polar(std::min(x[i], T(60)), T(i));
      if (plane.size() == z) arrays(test::every_function<std::complex<T>>(), plane);
      for (T& each : x) each = std::min(each, T(80));  // where I is in range
      arrays(test::every_function<T>(), x);
      x[0] = 0;
      std::array<std::vector<T>, 2> more = {out, out};
      NO_TRACE(sce::batch::matern_gradient(v, x, out, more[0], more[1]));
      NO_TRACE(sce::batch::matern_complement(orders, x, out));
      NO_TRACE(sce::batch::matern(v, x, out));
      NO_TRACE(sce::batch::matern(orders, x, out));
      NO_TRACE(sce::fixed_order<T>(v).matern(x, out));
    }
  }
  BOOST_TEST(answered > 3000U);
}

BOOST_AUTO_TEST_CASE(the_callers_flags_survive) {
  std::vector<double> x(100, 1e-200);
  std::feclearexcept(FE_ALL_EXCEPT);
  std::feraiseexcept(FE_DIVBYZERO);
  sce::batch::cyl_bessel_k(1.25, x, x);
  static_cast<void>(sce_cyl_bessel_k(1.25, 1e-200));
  BOOST_TEST(std::fetestexcept(trapping) == FE_DIVBYZERO);
}

#if defined(__GLIBC__) && defined(__x86_64__)
BOOST_AUTO_TEST_CASE(a_covariance_matrix_under_traps) {
  std::vector<double> x(5000, 709.5);
  x[0] = 0;
  std::feclearexcept(FE_ALL_EXCEPT);
  feenableexcept(trapping);
  sce::batch::matern(1.3, x, x);
  const double extreme = sce::log_cyl_bessel_k(1e300, 1e-300);
  BOOST_TEST(fedisableexcept(trapping) == trapping);
  BOOST_TEST((x[0] == 1 && extreme > 1e303));
}
#endif

#undef NO_TRACE

BOOST_AUTO_TEST_SUITE_END()
