// What the complex array calls do with lengths, aliasing, the two half-planes and bad elements.
#include <cerrno>
#include <sce/batch.hpp>
#include <vector>

#include "reference/columns.hpp"
#include "support/values.hpp"

BOOST_AUTO_TEST_SUITE(complex_arrays)

using reference::slice;
using kernel_types = std::tuple<float, double>;

template <class T>
reference::columns<T, std::complex<T>> all_over_the_plane(std::size_t count) {
  const auto draw = [](reference::sampler& s) {
    const double v = s.bits() % 4 == 0 ? s.integer(0, 3) : s.log_uniform(0.1, 50);
    return reference::point{
        v, s.polar(s.log_uniform(std::min(v, 9.0) + 0.05, 60) - 0.04, reference::pi)};
  };
  return {{"plane", draw}, count};
}

// So neither its neighbours nor its place, the length or the form of the order change an element.
// Each vector ends where its range does, so that AddressSanitizer sees any step past it.
BOOST_AUTO_TEST_CASE_TEMPLATE(an_element_has_the_same_bits_in_any_array, T, kernel_types) {
  using Z = std::complex<T>;
  const test::ignoring pol;
  const auto all = all_over_the_plane<T>(1100);
  std::vector<Z> expected(all.z.size());
  sce::batch::cyl_bessel_k_prime(all.v, all.z, expected, pol);
  for (const std::size_t least : {8U, 505U, 1020U}) {
    for (std::size_t length = least; length <= least + 9; ++length) {
      const auto skip = static_cast<std::ptrdiff_t>(length % 7);
      const auto end = skip + static_cast<std::ptrdiff_t>(length);
      const std::vector<T> v(all.v.begin() + skip, all.v.begin() + end);
      std::vector<Z> z(all.z.begin() + skip, all.z.begin() + end);
      sce::batch::cyl_bessel_k_prime(v, z, z, pol);
      BOOST_TEST(test::identical(z, {expected.begin() + skip, expected.begin() + end}), length);
    }
  }
  sce::batch::cyl_bessel_k(all.v, all.z, expected, pol);
  for (std::size_t i = 0; i < 60; ++i) {
    std::vector<Z> out(61);
    sce::batch::cyl_bessel_k(all.v[i], slice<const Z>{all.z.data(), 60}, slice<Z>{&out[1], 60},
                             pol);
    BOOST_TEST((test::identical(out[i + 1], expected[i]) && out[0] == Z()), i);
  }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(the_lower_half_plane_mirrors_the_upper, T, kernel_types) {
  auto points = all_over_the_plane<T>(999);
  for (std::size_t i = 0; i < 999; i += 5) points.z[i].imag(0);  // on both halves of the real axis
  const auto mirrored = [](std::vector<std::complex<T>> z) {
    for (std::complex<T>& each : z) each = std::conj(each);
    return z;
  };
  const auto holds = [&](auto call) {
    std::vector<std::complex<T>> upper = points.z;
    std::vector<std::complex<T>> lower = mirrored(points.z);
    call(points.v, upper, upper, test::ignoring());
    call(points.v, lower, lower, test::ignoring());
    return test::identical(lower, mirrored(upper));
  };
  BOOST_TEST(holds([](auto&&... r) { sce::batch::cyl_bessel_k(r...); }));
  BOOST_TEST(holds([](auto&&... r) { sce::batch::cyl_bessel_k_scaled(r...); }));
  BOOST_TEST(holds([](auto&&... r) { sce::batch::cyl_bessel_k_prime(r...); }));
  BOOST_TEST(holds([](auto&&... r) { sce::batch::log_cyl_bessel_k(r...); }));

  // K_0(-1 + 0 i) = K_0(1) - i pi I_0(1), by mpmath.
  std::vector<std::complex<T>> cut(16, {-1, 0});
  sce::batch::cyl_bessel_k(0, cut, cut);
  BOOST_TEST(
      test::relative_error(test::complex(cut[15]), {0.42102443824070833, -3.9774632605064226}) <
      8 * std::numeric_limits<T>::epsilon());
}

BOOST_AUTO_TEST_CASE(bad_elements_stay_apart) {
  auto points = all_over_the_plane<double>(9000);
  std::vector<test::complex> clean(9000);
  sce::batch::cyl_bessel_k(1.25, points.z, clean);
  const std::array<test::complex, 7> bad = {
      {{0, 0}, {test::nan, 1}, {1, test::inf}, {800, 1}, {2, 0}, {1e-300, 1e-300}, {-900, 1}}};
  for (std::size_t i = 0; i < bad.size(); ++i) {
    points.z[4091 + 2 * i] = bad[i];
    clean[4091 + 2 * i] = sce_cyl_bessel_k(1.25, bad[i], test::ignoring());
  }
  std::vector<test::complex> out(9000);
  errno = 0;
  sce::batch::cyl_bessel_k(1.25, points.z, out, test::with_errno());
  const int code = errno;
  BOOST_TEST(code == ERANGE);  // of the last bad element
  BOOST_TEST(test::identical(out, clean));

  out.assign(9000, -7);
  const std::string message =
      test::message_of<std::domain_error>([&] { sce::batch::cyl_bessel_k(1.25, points.z, out); });
  BOOST_TEST(test::contains(message, "at index 4091"), message);
  BOOST_TEST((std::equal(out.begin(), out.begin() + 4091, clean.begin()) && out[4091] == -7.0));
  points.z[4091] = {1, 1};
  points.z[4095] = {1, 1};
  BOOST_CHECK_THROW(sce::batch::cyl_bessel_k(1.25, points.z, out, test::throwing()),
                    std::underflow_error);
}

BOOST_AUTO_TEST_SUITE_END()
