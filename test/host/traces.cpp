// A call that reports no error raises no FE_INVALID, FE_DIVBYZERO or FE_OVERFLOW, and leaves errno
// alone.
#include <cerrno>
#include <cfenv>
#include <sce/batch.hpp>
#include <sce/fixed_order.hpp>
#include <sce/matched_series.hpp>

#include "reference/regions.hpp"
#include "support/any_number.hpp"
#include "support/values.hpp"

BOOST_AUTO_TEST_SUITE(traces)

constexpr int trapping = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW;
constexpr int callers_errno = EINTR;

// Returns whether the call answered. The default policy throws for any error but an underflow.
template <class Call, class V, class Z>
bool leaves_no_trace(const char* name, V v, Z z, const Call& call) {
  std::feclearexcept(FE_ALL_EXCEPT);
  errno = callers_errno;
  try {
    void (*const volatile opaque)(const Call&) = [](const Call& f) { f(); };
    opaque(call);
  } catch (const std::exception&) {
    return false;
  }
  const int flags = std::fetestexcept(trapping);
  const int code = errno;
  if (flags != 0 || code != callers_errno) {
    BOOST_FAIL(name << std::hexfloat << " at " << v << ", " << z << ": flags " << flags
                    << ", errno " << code);
  }
  return true;
}

#define NO_TRACE(call) answered += leaves_no_trace(#call, v, z, [&] { call; }) ? 1 : 0

// visit(v, z) at finite points: of the regions, beside the edge of the moderate ones, and anywhere.
template <class T, class Visitor>
void for_many_points(const std::vector<reference::region>& regions, std::size_t each,
                     const Visitor& visit) {
  const auto if_finite = [&](T v, T re, T im) {
    if (std::isfinite(v) && std::isfinite(re) && std::isfinite(im))
      visit(v, std::complex<T>(re, im));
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
}

using all_types = std::tuple<float, double, long double>;

template <class T>
constexpr std::size_t points_each = sce::detail::has_array_kernels<T> ? 500 : 100;

BOOST_AUTO_TEST_CASE_TEMPLATE(real_calls, T, all_types) {
  std::size_t answered = 0;
  for_many_points<T>(reference::real_regions(), points_each<T>, [&](T v, std::complex<T> point) {
    const T z = std::abs(point.real());
    std::array<T, 3> terms{};
    NO_TRACE(sce_cyl_bessel_k(v, z));
    NO_TRACE(sce::cyl_bessel_k_scaled(v, z));
    NO_TRACE(sce::cyl_bessel_k_prime(v, z));
    NO_TRACE(sce::log_cyl_bessel_k(v, z));
    NO_TRACE(sce::cyl_bessel_k_ratio(v, z));
    NO_TRACE(sce::cyl_bessel_k_dv(v, z));
    NO_TRACE(sce::matern(std::abs(v), z));
    NO_TRACE(sce::matern_complement(std::abs(v), z));
    NO_TRACE(sce::matern_gradient(std::abs(v), z));
    NO_TRACE(sce::log_cyl_bessel_k_gradient(v, z));
    NO_TRACE(sce::cyl_bessel_k_sequence(v, z, terms));
  });
  BOOST_TEST(answered > 200 * points_each<T>);
}

BOOST_AUTO_TEST_CASE_TEMPLATE(complex_calls, T, all_types) {
  std::size_t answered = 0;
  for_many_points<T>(reference::complex_regions(), points_each<T> / 4, [&](T v, std::complex<T> z) {
    std::array<std::complex<T>, 3> terms{};
    NO_TRACE(sce_cyl_bessel_k(v, z));
    NO_TRACE(sce::cyl_bessel_k_scaled(v, z));
    NO_TRACE(sce::cyl_bessel_k_prime(v, z));
    NO_TRACE(sce::log_cyl_bessel_k(v, z));
    NO_TRACE(sce::cyl_bessel_k_sequence(v, z, terms));
  });
  BOOST_TEST(answered > 20 * points_each<T>);
}

BOOST_AUTO_TEST_CASE(the_series) {
  using guarded = sce::policy<sce::method<sce::series<4>>>;
  std::size_t answered = 0;
  for_many_points<double>(reference::real_regions(), 100, [&](double v, test::complex z) {
    const double x = std::abs(z.real());
    NO_TRACE(sce_cyl_bessel_k(v, x, guarded()));
    NO_TRACE(sce::log_cyl_bessel_k(v, z, guarded()));
    NO_TRACE((sce::matched_series<double, 4>(v)(x)));
    NO_TRACE(static_cast<void>(sce::matched_series<double, 4>(v).error_bound(z)));
  });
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
      NO_TRACE(sce::batch::cyl_bessel_k(v, x, out));
      NO_TRACE(sce::batch::cyl_bessel_k_scaled(orders, x, out));
      NO_TRACE(sce::batch::cyl_bessel_k_prime(sce::parallel, orders, x, out));
      NO_TRACE(sce::batch::log_cyl_bessel_k(v, x, out));
      NO_TRACE(sce::batch::log_cyl_bessel_k(orders, x, out));
      NO_TRACE(sce::batch::cyl_bessel_k_ratio(v, x, out));
      NO_TRACE(sce::batch::cyl_bessel_k_dv(orders, x, out));
      std::array<std::vector<T>, 2> more = {out, out};
      NO_TRACE(sce::batch::log_cyl_bessel_k_gradient(v, x, out, more[0], more[1]));
      std::vector<std::complex<T>> plane(z);
      for (std::size_t i = 0; i < z; ++i) plane[i] = std::polar(std::min(x[i], T(60)), T(i));
      NO_TRACE(sce::batch::log_cyl_bessel_k(orders, plane, plane));
      x[0] = 0;
      NO_TRACE(sce::batch::matern_gradient(v, x, out, more[0], more[1]));
      NO_TRACE(sce::batch::matern_complement(orders, x, out));
      NO_TRACE(sce::batch::matern(v, x, out));
      NO_TRACE(sce::batch::matern(orders, x, out));
      NO_TRACE(sce::fixed_order<T>(v).matern(x, out));
    }
  }
  BOOST_TEST(answered > 280U);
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
