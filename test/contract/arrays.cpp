// What the array calls do with lengths, alignment, aliasing, bad elements and threads.
#include <array>
#include <cerrno>
#include <sce/batch.hpp>
#include <sce/fixed_order.hpp>
#include <vector>
#if __has_include(<span>)
#include <span>
#endif

#include "reference/columns.hpp"
#include "support/values.hpp"

BOOST_AUTO_TEST_SUITE(arrays)

using reference::slice;

template <class T>
reference::columns<T, T> mixed_points(std::size_t count) {
  const auto draw = [](reference::sampler& s) {
    return reference::point{s.uniform(0.1, 3.5), s.log_uniform(2e-7, 70)};
  };
  return reference::columns<T, T>({"mixed", draw}, count);
}

// Two values that are each under 1 ulp from the truth are at most 1 ulp apart.
template <class T>
bool neighbours(T a, T b) {
  return test::identical(a, b) || std::nextafter(a, b) == b;
}

// call(orders, xs, out) on every length from `least` to 17 more, at odd addresses and in place,
// with one order unless that is 0.
// Each vector ends where its range does, so that AddressSanitizer sees any step past it.
template <class T, class Call>
void every_tail(std::size_t least, double one_order, const Call& call) {
  for (std::size_t length = least; length <= least + 17; ++length) {
    const std::size_t skip = length % 3;
    auto points = mixed_points<T>(skip + length);
    if (one_order > 0) points.v.assign(skip + length, static_cast<T>(one_order));
    std::vector<T> out(1 + length, -1);
    const slice<const T> v = {points.v.data() + skip, length};
    const slice<T> x = {points.z.data() + skip, length};
    call(v, x, slice<T>{out.data() + 1, length});
    std::size_t wrong = out[0] == -1 ? 0 : 1;
    for (std::size_t i = 0; i < length; ++i) {
      wrong += neighbours(out[i + 1], sce_cyl_bessel_k(v.first[i], x.first[i])) ? 0U : 1U;
    }
    BOOST_TEST(wrong == 0U, wrong << " wrong of " << length);
    call(v, x, x);
    BOOST_TEST(std::equal(out.begin() + 1, out.end(), x.first));
  }
}

using kernel_types = std::tuple<float, double>;

BOOST_AUTO_TEST_CASE_TEMPLATE(tails, T, kernel_types) {
  const sce::fixed_order<T> k(1.25);
  for (const std::size_t least : {0U, 40U, 120U, 376U, 4088U}) {
    every_tail<T>(least, 1.25, [&](auto, auto x, auto out) { k(x, out); });
    every_tail<T>(least, 0, [](auto v, auto x, auto out) { sce::batch::cyl_bessel_k(v, x, out); });
  }
  for (const std::size_t least : {0U, 40U, 120U, 4088U}) {
    for (const double order : {1.25, 1.0, 2.5}) {
      every_tail<T>(least, order, [](auto v, auto x, auto out) {
        sce::batch::cyl_bessel_k(x.size() > 0 ? v.first[0] : 0, x, out);
      });
    }
  }
}

// So a covariance matrix is exactly symmetric.
BOOST_AUTO_TEST_CASE(equal_elements_get_equal_bits) {
  for (const std::size_t length : {20U, 100U, 1001U, 9000U}) {
    auto points = mixed_points<double>(length);
    std::vector<double> forwards(length);
    std::vector<double> backwards(length);
    for (const bool one_order : {false, true}) {
      for (std::vector<double>* out : {&forwards, &backwards}) {
        one_order ? sce::batch::matern(1.01, points.z, *out)
                  : sce::batch::matern(points.v, points.z, *out);
        std::reverse(points.v.begin(), points.v.end());
        std::reverse(points.z.begin(), points.z.end());
      }
      BOOST_TEST(std::equal(forwards.begin(), forwards.end(), backwards.rbegin()));
    }
  }
}

BOOST_AUTO_TEST_CASE(the_output_may_be_the_orders) {
  auto points = mixed_points<double>(3000);
  std::vector<double> out(3000);
  sce::batch::cyl_bessel_k(points.v, points.z, out);
  sce::batch::cyl_bessel_k(points.v, points.z, points.v);
  BOOST_TEST(test::identical(points.v, out));
}

BOOST_AUTO_TEST_CASE(kinds_of_range_and_element) {
  const double plain[2] = {1, 2};  // NOLINT(*-c-arrays)
  std::array<double, 2> out{};
  sce::batch::cyl_bessel_k(std::array<int, 2>{0, 3}, plain, out);
  BOOST_TEST((out[0] == sce_cyl_bessel_k(0, 1) && out[1] == sce_cyl_bessel_k(3, 2)));
#ifdef __cpp_lib_span
  sce::batch::matern(1.5, std::span(plain), std::span(out));
  BOOST_TEST(out[1] == sce::matern(1.5, 2));
#endif
  std::vector<test::complex> z = {{1, 2}, {-3, -0.0}};
  sce::batch::log_cyl_bessel_k(0.3, z, z);
  BOOST_TEST(z[1] == sce::log_cyl_bessel_k(0.3, test::complex(-3, -0.0)));
  std::vector<long double> wide = {1, 2};
  sce::batch::cyl_bessel_k_prime(sce::parallel, 0.3L, wide, wide);
  BOOST_TEST(wide[1] == sce::cyl_bessel_k_prime(0.3L, 2));
}

BOOST_AUTO_TEST_CASE(bad_ranges_are_refused_before_anything_is_written) {
  const std::vector<double> before = {1, 2, 3, 4};
  std::vector<double> data = before;
  const slice<double> front = {data.data(), 3};
  const slice<double> back = {data.data() + 1, 3};
  const sce::fixed_order<double> k(1.3);
  BOOST_CHECK_THROW(sce::batch::cyl_bessel_k(1, before, front), std::invalid_argument);
  BOOST_CHECK_THROW(sce::batch::cyl_bessel_k(front, before, data), std::invalid_argument);
  BOOST_CHECK_THROW(sce::batch::cyl_bessel_k(1, front, back), std::invalid_argument);
  BOOST_CHECK_THROW(sce::batch::cyl_bessel_k(back, front, front), std::invalid_argument);
  BOOST_CHECK_THROW(k(back, front), std::invalid_argument);
  BOOST_CHECK_THROW(k.log(sce::parallel, before, front), std::invalid_argument);
  BOOST_TEST(data == before);
}

// call(points, out, policy), where the order is 1.25 throughout.
template <class Call>
void bad_elements_stay_apart(const Call& call) {
  constexpr std::size_t length = 20000;
  auto points = mixed_points<double>(length);
  points.v.assign(length, 1.25);
  std::vector<double> clean(length);
  call(points, clean, test::with_errno());

  const std::array<double, 7> bad = {-1, test::nan, 0, test::inf, 1e-300, 720, 800};
  for (std::size_t i = 0; i < bad.size(); ++i) {
    points.z[5003 + 2047 * i] = bad[i];
    clean[5003 + 2047 * i] = sce_cyl_bessel_k(1.25, bad[i], test::ignoring());
  }
  std::vector<double> out(length);
  errno = 0;
  call(points, out, test::with_errno());
  const int code = errno;
  BOOST_TEST(code == ERANGE);  // of the last bad element
  BOOST_TEST(std::equal(out.begin(), out.end(), clean.begin(), neighbours<double>));

  out.assign(length, -7);
  const std::string message =
      test::message_of<std::domain_error>([&] { call(points, out, bmp::policy<>()); });
  BOOST_TEST(test::contains(message, "x = -1 at index 5003"), message);
  BOOST_TEST(std::equal(out.begin(), out.begin() + 5003, clean.begin(), neighbours<double>));
  BOOST_TEST(out[5003] == -7);
}

BOOST_AUTO_TEST_CASE(bad_elements) {
  bad_elements_stay_apart(
      [](auto& p, auto& out, auto pol) { sce::batch::cyl_bessel_k(p.v, p.z, out, pol); });
  bad_elements_stay_apart([](auto& p, auto& out, auto pol) {
    sce::batch::cyl_bessel_k(sce::parallel, 1.25, p.z, out, pol);
  });
  bad_elements_stay_apart([](auto& p, auto& out, auto pol) {
    sce::fixed_order<double, decltype(pol)>(1.25)(sce::parallel, p.z, out);
  });
}

BOOST_AUTO_TEST_CASE(bad_orders) {
  std::vector<double> x(20000, 1.0);
  std::vector<double> out(x.size());
  for (const double v : {test::nan, test::inf, 1e300, -2.0, 0.0}) {
    const sce::fixed_order<double, test::ignoring> k(v);
    BOOST_TEST(neighbours(k(1.0), sce_cyl_bessel_k(v, 1.0, test::ignoring())));
    k.matern(x, out);
    BOOST_TEST(test::identical(out.back(), sce::matern(v, 1.0, test::ignoring())));
    sce::batch::matern(v, x, out, test::ignoring());
    BOOST_TEST(test::identical(out.back(), sce::matern(v, 1.0, test::ignoring())));
  }
  BOOST_CHECK_THROW(sce::fixed_order<float>(30)(0.01F), std::overflow_error);
}

BOOST_AUTO_TEST_CASE(parallel_results_are_those_of_the_serial_call) {
  const auto points = mixed_points<double>(270001);
  std::vector<double> serial(points.z.size());
  std::vector<double> parallel(points.z.size());
  sce::batch::cyl_bessel_k(points.v, points.z, serial);
  sce::batch::cyl_bessel_k(sce::parallel, points.v, points.z, parallel);
  BOOST_TEST(test::identical(serial, parallel));
  sce::batch::matern(2.2, points.z, serial);
  sce::batch::matern(sce::parallel, 2.2, points.z, parallel);
  BOOST_TEST(test::identical(serial, parallel));

  reference::columns<double, test::complex> plane(reference::workload("c-plane"), 9000);
  plane.z[8000] = -900;
  std::vector<test::complex> one(9000);
  std::vector<test::complex> many(9000);
  sce::batch::cyl_bessel_k(plane.v, plane.z, one, test::ignoring());
  sce::batch::cyl_bessel_k(sce::parallel, plane.v, plane.z, many, test::ignoring());
  BOOST_TEST(test::identical(one, many));
  const std::string message = test::message_of<std::overflow_error>(
      [&] { sce::batch::cyl_bessel_k(sce::parallel, plane.v, plane.z, many); });
  BOOST_TEST(test::contains(message, "at index 8000"), message);
}

BOOST_AUTO_TEST_SUITE_END()
