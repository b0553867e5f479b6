// long double, real_concept, float128 and Boost.Multiprecision, through the generic methods.
#include "checks/wide.hpp"

#include <boost/math/special_functions/expint.hpp>
#include <sce/batch.hpp>
#include <sce/matched_series.hpp>

#include "checks/airy.hpp"
#include "checks/complex.hpp"
#include "checks/cylinder.hpp"
#include "checks/matern.hpp"
#include "checks/scalar.hpp"
#include "checks/zeros.hpp"
#include "support/data.hpp"
#include "support/values.hpp"

BOOST_AUTO_TEST_SUITE(wide_types)

namespace mp = boost::multiprecision;
namespace sets = reference::datasets;
using with_expressions = mp::number<mp::cpp_bin_float<50>, mp::et_on>;
using test::relative_error;

BOOST_AUTO_TEST_CASE(k_in_every_type) {
  test::hold_to_bounds(sets::real_wide(), reference::wide_real_checks());
  test::hold_to_bounds(sets::complex_wide(), reference::wide_complex_checks());
}

// Where the continued fraction is slowest, where a bias in the recurrence shows most, and at the
// end of the longest Taylor path. The values are Arb's.
BOOST_AUTO_TEST_CASE(the_hardest_complex_points) {
  const reference::samples<reference::digits_truth> hardest = {
      {{129.69903577216331, {-1.2190272163635558, 121.8476642520916}},
       {"-1.268363261576108437126673950130390471404102261264308761",
        "-0.09215816983744002642558286506292797405790117699381854009"}},
      {{118.25115507895566, {-7.8145212174903262, -113.62370364173573}},
       {"-0.003587842608628293284811485026423129718358567696454110645",
        "0.01653941165801024169024719276142366332491308697017191319"}},
      {{356.10967838977041, {-75.741091573210454, -304.27673464352199}},
       {"-0.05682515123893255692128187201431481988158997394238985744",
        "0.009207000906351502240446592298847286417079598918482858774"}},
  };
  for (const auto& check : reference::wide_complex_checks()) {
    BOOST_TEST(check.worst(hardest).error < check.bound / 2, check.name);
  }
}

// By mpmath. The recurrence would take 121 steps to this order.
BOOST_AUTO_TEST_CASE(a_large_order_in_long_double) {
  const long double slope = sce::cyl_bessel_k_prime(0x1.e576d6f514b9p+6L, 0x1.19f195b6b0484p-2L);
  BOOST_TEST(reference::ulps(slope, -2.799225206730853141737624635664911151417e+306L) < 8);
}

// By mpmath. Temme's series would cancel most here.
BOOST_AUTO_TEST_CASE(a_ratio_beside_order_minus_a_half) {
  const long double ratio =
      sce::cyl_bessel_k_ratio(-0.50646892210780181, 1.0L * 0.98689351844582796);
  BOOST_TEST(reference::ulps(ratio, 0.995288799014087144127416247216631433L) < 16);
}

// At one of the numbers around a zero, a divisor in the continued fraction is often exactly 0.
BOOST_AUTO_TEST_CASE(j_at_its_zeros_in_long_double) {
  for (int tenths = 0; tenths < 50; ++tenths) {
    const long double v = tenths / 10.0L;
    const long double zero = sce::cyl_bessel_j_zero(v, 1);
    for (const long double x : {std::nextafter(zero, 0.0L), zero, std::nextafter(zero, 99.0L)}) {
      BOOST_TEST(std::abs(sce::cyl_bessel_j(v, x)) <
                 64 * std::numeric_limits<long double>::epsilon());
      BOOST_TEST(relative_error(sce::cyl_bessel_j_prime(v, x), -sce::cyl_bessel_j(v + 1, x)) <
                 1e-13);
    }
  }
}

// d ln K / dv is v / x to all the digits here, though K / x is out of range.
BOOST_AUTO_TEST_CASE(a_gradient_at_the_top_of_the_range) {
  const long double x = std::numeric_limits<long double>::max() / 0x1p40L;
  for (const long double v : {0.001L, 0.5L, 7.25L, 100.0L}) {
    BOOST_TEST(reference::ulps(sce::log_cyl_bessel_k_gradient(v, x).dv, v / x) < 16, v);
  }
}

// The stored values have too few digits for a wider long double.
BOOST_AUTO_TEST_CASE(
    every_function_in_long_double,
    *boost::unit_test::enable_if<std::numeric_limits<long double>::digits <= 64>()) {
  test::hold_to_bounds(sets::real_double(), reference::real_checks<long double>());
  test::hold_to_bounds(sets::matern_double(), reference::matern_checks<long double>());
  test::hold_to_bounds(sets::complex_double(), reference::complex_checks<long double>());
  using calls = reference::by_calls<>;
  using wide = std::complex<long double>;
  test::hold_to_bounds(sets::real_i(), reference::i_checks<long double, calls>());
  test::hold_to_bounds(sets::complex_i(), reference::i_checks<wide, calls>());
  test::hold_to_bounds(sets::real_jy(), reference::jy_checks<long double, calls>());
  test::hold_to_bounds(sets::complex_jy(), reference::jy_checks<wide, calls>());
  test::hold_to_bounds(sets::complex_jy(), reference::hankel_checks<wide, calls>());
  test::hold_to_bounds(sets::real_airy(), reference::airy_checks<long double, calls>());
  test::hold_to_bounds(sets::complex_airy(), reference::airy_checks<wide, calls>());
  test::hold_to_bounds(sets::zeros(), reference::zero_checks<long double>());
}

BOOST_AUTO_TEST_CASE(expression_templates) {
  const with_expressions v = 0.25;
  const with_expressions x = 3;
  static_assert(std::is_same_v<decltype(sce_cyl_bessel_k(v + v, x * 2)), with_expressions>);
  BOOST_TEST(sce_cyl_bessel_k(v + v, x * 2) == sce_cyl_bessel_k(0.5, with_expressions(6)));
  BOOST_TEST(sce_cyl_bessel_k(v * 8, 3) == sce_cyl_bessel_k(2, x + 0));
}

// At order 1/2, K = sqrt(pi / (2 x)) e^-x and dK/dv = K e^(2 x) E1(2 x) (DLMF 10.38.7).
BOOST_AUTO_TEST_CASE(every_function_in_multiprecision) {
  using T = with_expressions;
  const T v = 0.5;
  for (const T& x : {T(0.75), T(9)}) {
    const T k = sqrt(boost::math::constants::half_pi<T>() / x) * exp(-x);
    const T log_slope = exp(2 * x) * boost::math::expint(1, T(2 * x));
    BOOST_TEST(relative_error<T>(sce::cyl_bessel_k_scaled(v, x), k * exp(x)) < 1e-48);
    BOOST_TEST(relative_error<T>(sce::log_cyl_bessel_k(v, x), log(k)) < 1e-48);
    BOOST_TEST(relative_error<T>(sce::cyl_bessel_k_prime(v, x), -k * (1 + v / x)) < 1e-48);
    BOOST_TEST(relative_error<T>(sce::cyl_bessel_k_ratio(v, x), 1 + 1 / x) < 1e-48);
    BOOST_TEST(relative_error<T>(sce::matern(v, x), exp(-x)) < 1e-48);
    BOOST_TEST(relative_error<T>(sce::cyl_bessel_k_dv(v, x), k * log_slope) < 1e-47);
    BOOST_TEST(relative_error<T>(sce::log_cyl_bessel_k_gradient(v, x).dv, log_slope) < 1e-47);
    const sce::gradient<T> g = sce::matern_gradient(v, x);
    const T digamma = -boost::math::constants::euler<T>() - log(T(4));
    BOOST_TEST(relative_error<T>(g.dv, exp(-x) * (log_slope + log(x / 2) - digamma)) < 1e-47);
    BOOST_TEST(relative_error<T>(g.dx, -exp(-x)) < 1e-48);
    const T tiny = x / 1e30;
    BOOST_TEST(relative_error<T>(sce::matern_complement(v, tiny), tiny * (1 - tiny / 2)) < 1e-48);
    BOOST_TEST(relative_error<T>(sce::matern_complement(v + 1, x), 1 - (1 + x) * exp(-x)) < 1e-48);
    std::vector<T> terms(2);
    sce::cyl_bessel_k_sequence(v, x, terms);
    BOOST_TEST(relative_error<T>(terms[1], k * (1 + 1 / x)) < 1e-48);
    sce::batch::cyl_bessel_k(v, std::vector<T>(2, x), terms);
    BOOST_TEST(relative_error<T>(terms[1], k) < 1e-48);
  }
}

// By mpmath, at the order -2.25 and the argument 3.5 or 3.5 - 2i.
BOOST_AUTO_TEST_CASE(the_family_in_multiprecision) {
  using T = mp::cpp_bin_float_50;
  const T v = -2.25;
  const T x = 3.5;
  BOOST_TEST(relative_error(sce_cyl_bessel_i(v, x),
                            T("3.272806117030215152124868011593085223981541475020369")) < 1e-47);
  BOOST_TEST(relative_error(sce_cyl_bessel_j(v, x),
                            T("0.3782342982590056853965264571450192595155649559513023")) < 1e-47);
  BOOST_TEST(relative_error(sce::cyl_neumann_prime(v, x),
                            T("0.2503897012628123487917999660266238184699518497101483")) < 1e-47);
  BOOST_TEST(relative_error(T(sce_cyl_hankel_2(v, mp::cpp_complex_50(3.5, -2)).imag()),
                            T("-0.01182645423849749565871399777902259030248121881876494")) < 1e-47);
  BOOST_TEST(relative_error(sce::log_cyl_bessel_i(-v, x),
                            T("1.180572791697206102339159574998982356756183630053939")) < 1e-47);
  BOOST_TEST(relative_error(sce::log_cyl_bessel_k_hessian(v, x).dvv,
                            T("0.2270143580123155267812639041149805723250098411542419")) < 1e-45);
  std::vector<T> terms(4);
  sce::cyl_bessel_j_sequence(v - 3, x, terms);
  BOOST_TEST(relative_error(terms[3], sce_cyl_bessel_j(v, x)) < 1e-47);
}

// By mpmath.
BOOST_AUTO_TEST_CASE(airy_and_zeros_in_multiprecision) {
  using T = mp::cpp_bin_float_50;
  const auto check = [](const T& found, const char* truth) {
    BOOST_TEST(relative_error(found, T(truth)) < 1e-46, truth);
  };
  check(sce::airy_ai(T(0.75)), "0.1793363054786452336149763775179664226523479139419222");
  check(sce::airy_ai_prime(T(-7.5)), "0.318809506698554596210062906079373003931552166379092");
  check(sce::airy_bi_scaled(T(60)), "0.202761150822104057423761589157029106945307416500731");
  check(sce::airy_bi_prime(mp::cpp_complex_50(-3, 2)).imag(),
        "11.86075887719386108417697932324505453953805075401945");
  check(sce::airy_ai_zero<T>(40), "-32.7380996090002691331294101464701866629880724623401");
  check(sce::airy_bi_prime_zero<T>(1), "-2.2944396826141232466224586737691028290784894670097");
  check(sce::cyl_bessel_j_zero(T(2.25), 3), "11.972846964951904872911958626783528563798086833613");
  check(sce::cyl_neumann_prime_zero(T(0), 1),
        "2.197141326031017035149033562698966273053018331500334");
}

using generic_types =
    std::tuple<long double, boost::math::concepts::real_concept, mp::cpp_bin_float_50>;

BOOST_AUTO_TEST_CASE_TEMPLATE(errors, T, generic_types) {
  BOOST_CHECK_THROW(sce_cyl_bessel_k(T(1), T(-1)), std::domain_error);
  BOOST_CHECK_THROW(sce_cyl_bessel_k(T(0), T(0)), std::overflow_error);
  BOOST_CHECK_THROW(sce_cyl_bessel_k(T(1e300), T(1)), std::overflow_error);
  BOOST_CHECK_THROW(sce_cyl_bessel_k(T(test::inf), T(1)), std::overflow_error);
  BOOST_TEST(sce_cyl_bessel_k(T(1.5), T(test::inf)) == 0);
  BOOST_TEST(sce_cyl_bessel_k(T(1.5), T(1e300)) == 0);
  BOOST_TEST(!(sce_cyl_bessel_k(T(1.5), T(test::nan)) >= 0));
}

BOOST_AUTO_TEST_CASE(precision_and_iteration_policies) {
  const long double k = sce_cyl_bessel_k(0.3L, 3);
  BOOST_TEST(relative_error(sce_cyl_bessel_k(0.3L, 3, bmp::policy<bmp::digits10<6>>()), k) < 1e-6);
  BOOST_CHECK_THROW(sce_cyl_bessel_k(0.3L, 3, bmp::policy<bmp::max_series_iterations<3>>()),
                    boost::math::evaluation_error);
}

BOOST_AUTO_TEST_CASE(the_series_in_multiprecision) {
  using T = mp::cpp_bin_float_50;
  int compared = 0;
  for (const test::csv_row& row : test::rows_of("sce_real.csv")) {
    if (row.fields[0] != "4" || compared++ % 8 != 0) continue;
    const sce::matched_series<T, 4> k(row.input(1));
    BOOST_TEST(relative_error<T>(k(T(row.input(2))), T(row.fields[4])) < 1e-21);
  }
  BOOST_TEST(compared > 8);
  const auto k = sce::matched_series<T, 4>(2)(mp::cpp_complex_50(1, 3));
  const test::complex narrow(static_cast<double>(k.real()), static_cast<double>(k.imag()));
  BOOST_TEST(relative_error(narrow, sce::matched_series<double, 4>(2)(test::complex(1, 3))) <
             1e-12);
}

BOOST_AUTO_TEST_SUITE_END()
