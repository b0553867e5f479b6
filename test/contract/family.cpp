// I, J, Y and the Hankel functions: Boost's types, and its errors at the edges of their domains.
#include <sce/batch.hpp>

#include "support/values.hpp"

namespace bound_family {
SCE_DECLARE_SPECIAL_FUNCTIONS(test::ignoring)
}

BOOST_AUTO_TEST_SUITE(family)

using test::complex;
using test::inf;

static_assert(std::is_same_v<decltype(sce_cyl_bessel_j(1, 1.F)), float>);
static_assert(std::is_same_v<decltype(sce_cyl_bessel_i(1.F, 1)), double>);
static_assert(std::is_same_v<decltype(sce_sph_neumann(1, 1.F)), float>);
static_assert(std::is_same_v<decltype(sce_cyl_hankel_1(1, 1.F)), std::complex<float>>);
static_assert(std::is_same_v<decltype(sce_sph_hankel_2(0.5, std::complex<float>())), complex>);

BOOST_AUTO_TEST_CASE(negative_arguments) {
  BOOST_TEST(sce_cyl_bessel_i(3, -2) == -sce_cyl_bessel_i(3, 2));
  BOOST_TEST(sce_cyl_bessel_j(-4, -2) == sce_cyl_bessel_j(4, 2));
  BOOST_TEST(sce::cyl_bessel_i_prime(3, -2) == sce::cyl_bessel_i_prime(3, 2));
  BOOST_TEST(sce::cyl_bessel_j_prime(2, -2) == -sce::cyl_bessel_j_prime(2, 2));
  BOOST_TEST(sce_cyl_hankel_1(0.3, -2) == sce_cyl_hankel_1(0.3, complex(-2, 0)));
  BOOST_CHECK_THROW(sce_cyl_bessel_i(0.5, -1), std::domain_error);
  BOOST_CHECK_THROW(sce::cyl_bessel_j_prime(0.5, -1), std::domain_error);
  BOOST_CHECK_THROW(sce_cyl_neumann(1, -1), std::domain_error);
  BOOST_CHECK_THROW(sce_sph_bessel(1, -1), std::domain_error);
  BOOST_CHECK_THROW(sce::sph_neumann_prime(1, -1), std::domain_error);
  BOOST_CHECK_THROW(sce::log_cyl_bessel_i(2, -1), std::domain_error);
  BOOST_CHECK_THROW(sce::cyl_bessel_i_ratio(-1.5, 1), std::domain_error);
}

BOOST_AUTO_TEST_CASE(at_zero) {
  BOOST_TEST((sce_cyl_bessel_i(0, 0) == 1 && sce_cyl_bessel_i(-2, 0) == 0));
  BOOST_TEST((sce_cyl_bessel_j(0, 0) == 1 && sce_cyl_bessel_j(0.3, 0) == 0));
  BOOST_TEST((sce::cyl_bessel_i_prime(-1, 0) == 0.5 && sce::cyl_bessel_j_prime(-1, 0) == -0.5));
  BOOST_TEST((sce_sph_bessel(0, 0) == 1 && sce::sph_bessel_prime(1, 0) == 1.0 / 3));
  BOOST_TEST(bound_family::cyl_bessel_i(-0.5, 0) == inf);
  BOOST_TEST(bound_family::sce_cyl_bessel_i(-1.5, 0) == -inf);
  BOOST_TEST((bound_family::cyl_neumann(0, 0) == -inf && bound_family::sph_neumann(2, 0) == -inf));
  BOOST_TEST(bound_family::cyl_hankel_2(0, 0) == complex(1, inf));
  BOOST_CHECK_THROW(sce_cyl_bessel_i(-0.5, 0), std::overflow_error);
  BOOST_CHECK_THROW(sce_cyl_neumann(0, 0), std::overflow_error);
  BOOST_CHECK_THROW(sce_cyl_hankel_1(1, 0), std::overflow_error);
  BOOST_CHECK_THROW(sce_cyl_bessel_j(-0.5, 0), std::domain_error);
  BOOST_CHECK_THROW(sce::cyl_bessel_j_prime(0.5, 0), std::domain_error);
  BOOST_CHECK_THROW(sce_cyl_neumann(1, 0), std::domain_error);
  BOOST_CHECK_THROW(sce::cyl_neumann_prime(0, 0), std::domain_error);
}

// Where the function underflows beside 0, that zero has the sign of the limit.
BOOST_AUTO_TEST_CASE(a_zero_has_the_sign_of_its_limit) {
  const auto has_limit = [](auto f, double v) {
    for (const double x : {1e-300, -1e-300}) {
      BOOST_TEST(f(v, 0 * x) == 0);
      BOOST_TEST(std::signbit(f(v, 0 * x)) == std::signbit(f(v, x)), v << ", " << x);
    }
  };
  for (const double v : {-3, -2, -1, 0, 1, 2, 3}) {
    if (v != 0) {
      has_limit(sce::cyl_bessel_j<double, double>, v);
      has_limit(sce::cyl_bessel_i<double, double>, v);
      has_limit(sce::cyl_bessel_i_scaled<double, double>, v);
    }
    if (std::abs(v) != 1) {
      has_limit(sce::cyl_bessel_j_prime<double, double>, v);
      has_limit(sce::cyl_bessel_i_prime<double, double>, v);
    }
  }
  BOOST_TEST((std::signbit(sce_cyl_bessel_j(1, -0.0)) && std::signbit(sce_cyl_bessel_j(-1, 0.0))));
  BOOST_TEST((std::signbit(sce_sph_bessel(1, -0.0)) && !std::signbit(sce_sph_bessel(2, -0.0))));
  BOOST_TEST(std::signbit(sce::cyl_bessel_i_scaled(1, -inf)));
}

// By mpmath.
BOOST_AUTO_TEST_CASE(a_spherical_hankel_function_on_the_cut) {
  const std::array<std::tuple<double, complex, complex>, 3> truths = {
      {{0.3,
        {0.0391880460363335644, -0.403518292854248254},
        {0.371658929661754047, -0.969000642285355602}},
       {7.7,
        {-308.949922369426465, 224.465340599191944},
        {308.950001282245841, 224.465449213369826}},
       {-4.2,
        {-0.908595429679214238, 0.0832447402774326946},
        {-0.201600976094133696, -0.723360162955601892}}}};
  for (const auto& [v, above, below] : truths) {
    BOOST_TEST(test::relative_error(sce_sph_hankel_1(v, complex(-2.5, 0)), above) <
               12 * test::eps * test::without_guard_digits);
    BOOST_TEST(test::relative_error(sce_sph_hankel_1(v, complex(-2.5, -0.0)), below) <
               12 * test::eps * test::without_guard_digits);
  }
}

// By mpmath, the last from DLMF 10.19.6. Each is an input that a search has found hard.
BOOST_AUTO_TEST_CASE(where_a_sum_or_a_rounding_is_delicate) {
  BOOST_TEST(test::relative_error(sce_cyl_bessel_j(0.49999999999999994, 9.4247779607693118),
                                  1.76171676478748112e-14) < 1e-12);
  // Beside a double zero.
  const double slope_bound = 2 * test::eps * test::without_guard_digits;
  BOOST_TEST(test::relative_error(sce::cyl_bessel_j_prime(-10.139098950327131, 10.141436137024284),
                                  0.0084903646986364312354) < slope_bound);
  BOOST_TEST(test::relative_error(sce::cyl_bessel_j_prime(-13.167389142384604, 13.184570003091563),
                                  0.0053244717594591781681) < slope_bound);
  // Beside a pole of the power series at the order -v.
  const complex near_zero(0.05078125, -0.03125);
  const double complex_bound = 8 * test::eps * test::without_guard_digits;
  BOOST_TEST(test::relative_error(sce_cyl_neumann(3.000000695034161, near_zero),
                                  complex(2010.64886829423652, -23945.2147838601753)) <
             complex_bound);
  BOOST_TEST(test::relative_error(sce_cyl_bessel_k(3.000000695034161, near_zero),
                                  complex(-3186.88645379072601, 37595.4760029373132)) <
             complex_bound);
  // The derivative overflows here, and a double cannot hold the orders v + 1 and -v - 1.
  for (const double v : {65535.6, -65535.6}) {
    BOOST_TEST(test::relative_error(sce_cyl_bessel_i(v, complex(43830.125, 0x1p-40)).imag(),
                                    2.26728802517818907e+296) < 1e-13);
  }
  const long double wide_eps = 1024 * std::numeric_limits<long double>::epsilon();
  const auto g = sce::log_cyl_bessel_i_gradient(static_cast<long double>(-0.99999999999999989),
                                                2.1073151554644805e-08);
  BOOST_TEST(std::abs(g.dx / -614.079535274896514827930434493155769L - 1) < wide_eps);
  const auto at_pole = sce::log_cyl_bessel_i_gradient(
      static_cast<long double>(-0.99859170873259306), 2.8637993448875742e-309, test::ignoring());
  BOOST_TEST(std::abs(at_pole.dv + 0.48450903127053733157348020198418489264L) < wide_eps / 16);
  BOOST_TEST(std::abs(sce_cyl_bessel_j(932288338705093.0L, 0x1.23p81) -
                      (-3.39702932243764458384753108837052774e-13L)) < 5e-13L * wide_eps);
}

BOOST_AUTO_TEST_CASE(hankel_functions_at_the_turning_point_on_the_cut) {
  using wide = std::complex<long double>;
  // H' nearly has a double zero. The true values have the digits of an x87 long double.
  const double wide_bound =
      std::max<double>(1024 * std::numeric_limits<long double>::epsilon(), 0x1p-60);
  const auto wide_error = [](long double v, const complex& z, const wide& truth) {
    return std::max(test::relative_error(sce::cyl_hankel_2_prime(v, wide(z)), truth),
                    test::relative_error(sce::cyl_hankel_1_prime(v, wide(conj(z))), conj(truth)));
  };
  BOOST_TEST(wide_error(double{53.333}, {-53.34, 0.001},
                        {-0.00123269982827274372697L, -0.000833053510209294419093L}) < wide_bound);
  BOOST_TEST(wide_error(double{1946735.3333322983}, {-1946735.3313382629, 0.0016001652844639879},
                        {-8.07282800759647398367e-10L, -8.08873309593154927221e-10L}) < wide_bound);
  // The factors on this bound are the divisors of docs/accuracy.md, over the values.
  const double bound = 12 * test::eps * test::without_guard_digits;
  const complex slope = sce::cyl_hankel_2_prime(222811807.33333331,
                                                complex(-222811807.31801799, 0.022118008868835637));
  BOOST_TEST(test::relative_error(
                 slope, complex(-1.73876280085262016e-12, -1.29194928130034901e-12)) < 2.7 * bound);
  // H has a zero, in a sequence whose only term has no neighbour.
  std::array<complex, 1> alone;
  sce::cyl_hankel_2_sequence(-914920.66680778086, complex(-914920.65659450542, 0.01345557778370406),
                             alone);
  BOOST_TEST(test::relative_error(alone[0], complex(-3.17306686867982646e-07,
                                                    5.63925432261173190e-06)) < 13.4 * bound);
}

BOOST_AUTO_TEST_CASE(an_overflow_has_the_true_sign) {
  BOOST_TEST(bound_family::cyl_bessel_i(1, -800) == -inf);
  BOOST_TEST(bound_family::cyl_bessel_i(-301.5, 1) == -inf);
  BOOST_TEST(bound_family::cyl_bessel_j(-300.5, 1) == inf);
  BOOST_TEST(bound_family::cyl_neumann(-301, 1) == inf);
  BOOST_TEST(bound_family::cyl_neumann(1e300, 1) == -inf);
  BOOST_TEST(bound_family::cyl_bessel_i(1, complex(-inf, 0)).real() == -inf);
  BOOST_TEST(bound_family::cyl_bessel_k_prime(0.0034, complex(-6.6e-321, 0)) == complex(inf, -inf));
  for (int n = 1; n < 300; ++n) {
    const double even = std::ldexp(1.37, 54 + n);
    BOOST_TEST(bound_family::cyl_neumann(-even, n / 7.0) == -inf);
    BOOST_TEST(bound_family::cyl_neumann_prime(-even, n / 7.0) == inf);
    BOOST_TEST(bound_family::cyl_bessel_j(-even, n / 7.0) == 0);
  }
  BOOST_TEST(bound_family::cyl_hankel_1(300, 1) == complex(0, -inf));
}

BOOST_AUTO_TEST_CASE(limits_and_nans) {
  BOOST_TEST((sce_cyl_bessel_j(2.5, inf) == 0 && sce_cyl_neumann(2.5, inf) == 0));
  BOOST_TEST((sce_cyl_bessel_j(inf, 2) == 0 && sce::cyl_bessel_i_scaled(1, inf) == 0));
  BOOST_TEST(sce::cyl_bessel_i_ratio(3, inf) == 1);
  BOOST_TEST(std::isnan(sce_cyl_bessel_i(test::nan, -1)));
  BOOST_TEST(std::isnan(sce_cyl_hankel_2(1, test::nan).imag()));
}

BOOST_AUTO_TEST_CASE(a_message_names_the_function_and_the_value) {
  const std::string domain = test::message_of<std::domain_error>([] { sce_cyl_neumann(1, -2.5); });
  BOOST_TEST((test::contains(domain, "cyl_neumann<double>") && test::contains(domain, "-2.5")));
  const std::string overflow =
      test::message_of<std::overflow_error>([] { sce_cyl_bessel_i(1, 714.5); });
  BOOST_TEST((test::contains(overflow, "cyl_bessel_i<") && test::contains(overflow, "714.5")));
}

// By mpmath.
BOOST_AUTO_TEST_CASE(the_small_part_of_y_on_the_cut) {
  const complex below = sce_cyl_neumann(20, complex(-0.25, -0.0));
  if (sce::detail::has_kernels<double>)
    BOOST_TEST(test::relative_error(below.imag(), -7.124961102117396771e-37) < 16 * test::eps);
}

// By mpmath. Twice J is out of range there.
BOOST_AUTO_TEST_CASE(a_hankel_function_on_the_cut_just_before_it_overflows) {
  const complex h = sce_cyl_hankel_2(-23.414478302001953F, -0.3612290620803833F);
  BOOST_TEST(test::relative_error(h, complex(1.691456762e+38, -2.838818015e+38)) < 1e-6);
}

// By mpmath.
BOOST_AUTO_TEST_CASE(the_logarithm_and_the_ratio_at_any_size) {
  BOOST_TEST(test::relative_error(sce::log_cyl_bessel_i(16383, 1e10), 9999999987.5547158674) <
             2 * test::eps);
  BOOST_TEST(test::relative_error(sce::cyl_bessel_i_ratio(16383, 1e10), 0.99999836165134201344) <
             2 * test::eps);
  BOOST_TEST(test::relative_error(sce::cyl_bessel_i_ratio(1e300, 1e300), std::sqrt(2.0) - 1) <
             4 * test::eps);
}

// By mpmath, from DLMF 10.19.8, whose next term is under 1e-19 of these.
BOOST_AUTO_TEST_CASE(the_turning_point_of_a_huge_order) {
  if (!sce::detail::has_kernels<double>) return;
  const std::array<std::array<double, 5>, 5> truths = {
      {{0x1.fffffffffffffp99, 4.13307051509406013e-11, -7.1586881234077825e-11,
        3.50765699841955197e-21, 6.07544013678720914e-21},
       {0x1p100, 4.13307051509405998e-11, -7.15868812340778223e-11, 3.50765699841955171e-21,
        6.07544013678720869e-21},
       {1e60, 4.4730731839647231e-21, -7.74759002060078787e-21, 4.10850193850483723e-41,
        7.11613410048560116e-41},
       {1e200, 9.63694403858496934e-68, -1.66916767045271739e-67, 1.90699767206405082e-134,
        3.30301685793050825e-134},
       {0x1.fffffffffffffp1023, 7.92563650674334347e-104, -1.37276051120021836e-103,
        1.28985172736487337e-206, 2.23408872602644026e-206}}};
  for (const auto& [x, j, y, j_prime, y_prime] : truths) {
    for (const double v : {x, -x}) {
      BOOST_TEST(test::relative_error(sce_cyl_bessel_j(v, x), j) < 4 * test::eps);
      BOOST_TEST(test::relative_error(sce_cyl_neumann(v, x), y) < 4 * test::eps);
      BOOST_TEST(test::relative_error(sce::cyl_bessel_j_prime(v, x), j_prime) < 4 * test::eps);
      BOOST_TEST(test::relative_error(sce::cyl_neumann_prime(v, x), y_prime) < 4 * test::eps);
    }
  }
}

// By mpmath, from DLMF 10.20.4 and 10.20.7.
BOOST_AUTO_TEST_CASE(below_the_turning_point_of_a_huge_order) {
  if (!sce::detail::has_kernels<double>) return;
  const std::array<std::array<double, 3>, 2> truths = {
      {{0x1p53, 0x1.fffffffa47280p52, 9.945745870229752e-75},
       {0x1p81, 0x1.ffffffffffff0p80, 4.75872266765427322e-91}}};
  for (const auto& [v, x, j_prime] : truths) {
    BOOST_TEST(test::relative_error(sce::cyl_bessel_j_prime(v, x), j_prime) < 4 * test::eps);
    BOOST_TEST(test::relative_error(sce::cyl_bessel_j_prime(-v, x), j_prime) < 4 * test::eps);
  }
}

BOOST_AUTO_TEST_CASE(hankel_functions_of_real_ranges) {
  const std::vector<double> each = {-3, 2e-32, 0.5, 1, 2, 11, 40, 700, 1e9, 1e300};
  // The longest has several blocks, and each method of J beside each of Y's.
  for (const std::size_t length : {each.size(), std::size_t{1301}}) {
    std::vector<double> x(length);
    for (std::size_t i = 0; i < length; ++i) x[i] = each[i % each.size()];
    std::vector<complex> h(length);
    BOOST_CHECK_NO_THROW(sce::batch::cyl_hankel_1(1, x, h));
    for (const double v : {1.0, -3.0, 2.5, -2.3, 1.01, 8.3, 20.0, 39.5}) {
      sce::batch::cyl_hankel_1(v, x, h, test::ignoring());
      for (std::size_t i = 0; i < length; ++i) {
        const complex one = sce_cyl_hankel_1(v, x[i], test::ignoring());
        const auto agree = [](double a, double b) {
          return a == b || test::relative_error(a, b) < 1e-14;
        };
        BOOST_TEST((agree(h[i].real(), one.real()) && agree(h[i].imag(), one.imag())));
        BOOST_TEST(h[i] == h[i % each.size()]);
      }
    }
  }
}

// The tests in families/ hold the full precision to its far smaller bounds.
template <class Function>
void keeps_26_bits() {
  using quick = sce::policy<test::ignoring, boost::math::policies::digits2<26>>;
  reference::sampler s(26);
  std::vector<double> x(3000);
  for (double& each : x) each = s.log_uniform(0.01, 600);
  std::vector<double> of_array(x.size());
  for (const double v : {0.0, 1.0, 0.02, 2.3, 4.0, 30.5, 70.0}) {
    sce::detail::run_on_ranges<Function, false>(quick(), nullptr, v, x, of_array);
    double worst = 0;
    for (std::size_t i = 0; i < x.size(); ++i) {
      const double f = sce::detail::call<Function>(v, x[i], test::ignoring());
      const bool oscillates = !Function::is_modified && x[i] > std::max(v, 0.5);
      const double size = std::max(std::abs(f), oscillates ? 0.1 / std::sqrt(x[i]) : 1e-290);
      for (const double rough : {of_array[i], sce::detail::call<Function>(v, x[i], quick())}) {
        const double error = rough == f ? 0 : std::abs(rough - f) / size;
        if (!(error <= worst)) worst = std::isnan(error) ? inf : error;
      }
    }
    BOOST_TEST(worst < 0x1p-26, Function::name << " at the order " << v << ": " << worst);
  }
}

BOOST_AUTO_TEST_CASE(a_policy_of_fewer_digits) {
  namespace functions = sce::detail::functions;
  keeps_26_bits<functions::cyl_bessel_i>();
  keeps_26_bits<functions::cyl_bessel_j>();
  keeps_26_bits<functions::cyl_neumann>();
}

BOOST_AUTO_TEST_SUITE_END()
