// Every sequence and grid beside single calls, and what a grid does with ranges, threads and
// errors. The tests in families/ hold the terms to their bounds.
#include <sce/batch.hpp>

#include "support/values.hpp"

BOOST_AUTO_TEST_SUITE(grids)

namespace functions = sce::detail::functions;
using test::complex;

// One function's three routes, with a real or a complex argument.
template <class Z>
struct routes {
  std::string name;
  bool has_whole_orders;
  std::function<complex(double, Z)> one;
  std::function<std::vector<complex>(double, Z, std::size_t)> sequence;
  std::function<std::vector<complex>(double, const std::vector<Z>&, std::size_t)> grid;
};

template <class Z, class Function>
routes<Z> routes_of() {
  using Terms = std::vector<sce::detail::value_t<Function, double, Z>>;
  const auto widened = [](const Terms& terms) {
    return std::vector<complex>(terms.begin(), terms.end());
  };
  return {Function::sequence_name,
          !Function::is_complex_valued && test::contains(Function::name, "sph_"),
          [](double v, Z z) { return sce::detail::call<Function>(v, z, test::ignoring()); },
          [=](double v, Z z, std::size_t count) {
            Terms terms(count);
            sce::detail::fill_sequence<Function>(v, z, terms, test::ignoring());
            return widened(terms);
          },
          [=](double v, const std::vector<Z>& zs, std::size_t count) {
            Terms terms(count * zs.size());
            sce::detail::fill_grid<Function, false>(v, zs, terms, test::ignoring());
            return widened(terms);
          }};
}

template <class Z>
std::vector<routes<Z>> every_sequence() {
  using namespace functions;  // NOLINT(google-build-using-namespace)
  const auto all = [](auto... each) { return std::vector{routes_of<Z, decltype(each)>()...}; };
  return all(cyl_bessel_k(), cyl_bessel_k_scaled(), cyl_bessel_i(), cyl_bessel_i_scaled(),
             cyl_bessel_j(), cyl_bessel_j_scaled(), cyl_neumann(), cyl_neumann_scaled(),
             cyl_hankel_1(), cyl_hankel_1_scaled(), cyl_hankel_2(), cyl_hankel_2_scaled(),
             sph_bessel(), sph_neumann(), sph_hankel_1(), sph_hankel_2());
}

// Relative to the largest of three neighbours, which is near a wave's height. Beyond the range, the
// two must be out of it in the same way.
bool agrees(complex term, complex call, double height) {
  if (std::isnan(std::abs(call))) return std::isnan(term.real());
  if (std::isinf(std::abs(call))) return std::isinf(std::abs(term));
  const double tolerance = 200 * test::eps * test::without_guard_digits;
  return std::abs(term - call) <= tolerance * height + 1e-320;
}

template <class Z>
void agree_with_single_calls(const std::vector<Z>& zs) {
  for (const routes<Z>& f : every_sequence<Z>()) {
    for (const double v : {0.0, 0.25, 3.0, -7.0, -6.5, -20.25, -0.125, -300.0, 250.5}) {
      if (f.has_whole_orders && (v < 0 || v != std::floor(v))) continue;
      for (const std::size_t count : {1U, 2U, 3U, 34U, 201U}) {
        const std::vector<complex> grid = f.grid(v, zs, count);
        for (std::size_t i = 0; i < zs.size(); ++i) {
          const std::vector<complex> terms = f.sequence(v, zs[i], count);
          for (std::size_t k = count - 1; k<count; k -= count> 40 ? 25 : count / 3 + 1) {
            const double order = v + static_cast<double>(k);
            const complex call = f.one(order, zs[i]);
            const double beside =
                std::abs(zs[i]) > std::abs(order) ? std::abs(f.one(order + 1, zs[i])) : 0;
            const double height = std::max(std::abs(call), beside);
            if (agrees(terms[k], call, height) && agrees(grid[k * zs.size() + i], call, height))
              continue;
            BOOST_ERROR(f.name << ", term " << k << " of " << count << " from " << v << " at "
                               << zs[i] << ": " << terms[k] << " and " << grid[k * zs.size() + i]
                               << ", not " << call);
            break;
          }
        }
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(at_real_arguments) {
  agree_with_single_calls<double>({0.7, 3.1, 12.5, 40, 180, 710, 2e4, 1e-3, 1e-40, 1e-250, 3e9,
                                   1e40, 1e299, -2.5, 0, test::inf, test::nan});
}

BOOST_AUTO_TEST_CASE(at_complex_arguments) {
  agree_with_single_calls<complex>(
      {{0.7, 0.2},  {3, -4},     {-12, 5},     {-30, -0.5},     {0.5, 60}, {150, -90},
       {5, 0.0},    {5, -0.0},   {-5, 0.0},    {-5, -0.0},      {0, 7},    {0, -7},
       {9, 1e-30},  {-9, 1e-30}, {1e-3, 1e-3}, {-1e-40, 1e-41}, {3e9, -2}, {-4, 1e40},
       {-800, 400}, {400, -800}, {0, 0},       {test::nan, 1}});
}

// By mpmath. On the axes a part that is far smaller than the other still has its own digits.
BOOST_AUTO_TEST_CASE(small_parts) {
  const double tolerance = 16 * test::eps * test::without_guard_digits;
  std::vector<complex> terms(31);
  sce::cyl_neumann_sequence(0, complex(-2, -0.0), terms);
  BOOST_TEST(test::relative_error(terms[30].imag(), -2 * 3.6502562664740974e-33) < tolerance);
  sce::cyl_bessel_k_sequence(0, complex(-2, 0.0), terms);
  BOOST_TEST(test::relative_error(terms[30].imag(), -1.2231852773605227e-32) < tolerance);
  // Here the two runs of a negative order cancel in the real part.
  sce::cyl_bessel_j_sequence(-8.3363958469796984, complex(11.141968056382611, 1e-40), terms);
  BOOST_TEST(test::relative_error(terms[0].imag(), -1.9721258070633745e-41) < 1e-12);
  const std::vector<double> xs(10, 2.0);
  std::vector<complex> grid(310);
  sce::batch::sph_hankel_2_sequence(0, xs, grid);
  BOOST_TEST(test::relative_error(grid.back().real(), 5.8366178875224875e-34) < tolerance);
}

// By mpmath. The part that rises is scaled by e^(-2 |Im z|), which is subnormal here.
BOOST_AUTO_TEST_CASE(a_scale_beyond_the_range) {
  const double tolerance = 16 * test::eps * test::without_guard_digits;
  std::vector<complex> zs(8, complex(3, 365));
  zs[1] = {-3, -370.5};
  std::vector<complex> grid(3 * zs.size());
  sce::batch::cyl_neumann_scaled_sequence(644.25, zs, grid);
  BOOST_TEST(test::relative_error(grid[16], complex(3.23176289937503138e-108,
                                                    -2.09301933390612336e-108)) < tolerance);
  BOOST_TEST(test::relative_error(grid[17], complex(2.30300492139053547e-115,
                                                    3.29629685032476193e-116)) < tolerance);
  sce::batch::cyl_hankel_2_scaled_sequence(644.25, zs, grid);
  BOOST_TEST(test::relative_error(grid[0], complex(-1.78267023100653924e-109,
                                                   -1.98955078699710198e-109)) < tolerance);
}

BOOST_AUTO_TEST_CASE(sizes_are_checked_before_anything_is_written) {
  const std::vector<double> xs = {1, 2, 3};
  std::vector<double> out(7, -1.0);
  const std::string message = test::message_of<std::invalid_argument>(
      [&] { sce::batch::cyl_bessel_j_sequence(0, xs, out); });
  BOOST_TEST((test::contains(message, "cyl_bessel_j_sequence") && test::contains(message, "7 ")),
             message);
  BOOST_CHECK_THROW(sce::batch::sph_bessel_sequence(0, std::vector<double>(), out),
                    std::invalid_argument);
  BOOST_CHECK_THROW(sce::batch::cyl_bessel_k_sequence(0, out, out), std::invalid_argument);
  BOOST_TEST(std::count(out.begin(), out.end(), -1.0) == 7);
  out.clear();
  BOOST_CHECK_NO_THROW(sce::batch::cyl_bessel_k_sequence(0, std::vector{-1.0}, out));
}

BOOST_AUTO_TEST_CASE(errors_name_the_term_and_the_element) {
  std::vector<double> xs(3000, 50.0);
  xs[1234] = 1;
  xs[2900] = -1;
  std::vector<double> out(200 * xs.size());
  const auto check = [&](auto... threads) {
    const std::string message = test::message_of<std::overflow_error>(
        [&] { sce::batch::cyl_bessel_k_sequence(threads..., 0, xs, out); });
    BOOST_TEST((test::contains(message, "element 1234") && test::contains(message, "index 152")),
               message);
    errno = 0;
    sce::batch::cyl_bessel_k_sequence(threads..., 0, xs, out, test::with_errno());
    BOOST_TEST(errno == EDOM);
    const auto at = [&](std::size_t k, std::size_t i) { return out[k * xs.size() + i]; };
    BOOST_TEST(
        (at(151, 1234) < test::inf && at(152, 1234) == test::inf && at(199, 1235) < test::inf));
    BOOST_TEST((std::isnan(at(0, 2900)) && at(0, 2901) > 0));
    return out;
  };
  BOOST_TEST(test::identical(check(), check(sce::parallel)));
}

BOOST_AUTO_TEST_CASE(a_float_has_its_own_range) {
  const std::vector<float> xs(16, 2);
  std::vector<float> out(40 * xs.size());
  BOOST_CHECK_THROW(sce::batch::cyl_neumann_sequence(0, xs, out), std::overflow_error);
  BOOST_CHECK_THROW(sce::batch::cyl_bessel_j_sequence(0, xs, out, test::throwing()),
                    std::underflow_error);
  sce::batch::cyl_bessel_j_sequence(0, xs, out);
  BOOST_TEST((out.back() == 0 && out[0] == sce_cyl_bessel_j(0.F, 2.F)));
}

// K_n(z) grows like (n - 1)! (2 / z)^n / 2, so at this z the first to overflow is K_2 or K_3.
BOOST_AUTO_TEST_CASE(an_overflow_in_the_last_term_is_reported) {
  for (const auto& [size, count] : {std::pair(1e-20F, 3U), std::pair(1e-14F, 4U)}) {
    const std::vector<std::complex<float>> zs(8, {size, size});
    std::vector<std::complex<float>> out(count);
    BOOST_CHECK_THROW(sce::cyl_bessel_k_sequence(0, zs[0], out), std::overflow_error);
    out.resize(count * zs.size());
    BOOST_CHECK_THROW(sce::batch::cyl_bessel_k_sequence(0, zs, out), std::overflow_error);
  }
}

BOOST_AUTO_TEST_CASE(other_types) {
  const std::array<int, 2> whole = {1, 2};
  std::array<long double, 6> wide{};
  sce::batch::sph_bessel_sequence(sce::parallel, 1, whole, wide);
  BOOST_TEST(test::relative_error(wide[5], sce_sph_bessel(3, 2.0L)) < 1e-14);
  sce::batch::cyl_bessel_k_scaled_sequence(-1.5, whole, wide);
  BOOST_TEST(test::relative_error(wide[1], sce::cyl_bessel_k_scaled(1.5, 2.0L)) < 1e-14);
}

BOOST_AUTO_TEST_SUITE_END()
