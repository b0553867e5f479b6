// K's family in float and double against Arb's values: on the workloads, in the corners of the
// range, and on both sides of each method's borders (see tools/reference/regions.hpp).
#include "checks/arrays.hpp"
#include "checks/complex.hpp"
#include "checks/hessian.hpp"
#include "checks/matern.hpp"
#include "checks/scalar.hpp"
#include "checks/sequence.hpp"
#include "checks/small_values.hpp"
#include "families/bounds.hpp"

BOOST_AUTO_TEST_SUITE(k_family)

namespace sets = reference::datasets;
using test::hold_in_every_mode;
using test::hold_to_bounds;

BOOST_AUTO_TEST_CASE(real_arguments) {
  hold_to_bounds(sets::real_double(), reference::real_checks<double>());
  hold_to_bounds(sets::real_float(), reference::real_checks<float>());
}

// By mpmath, at orders near epsilon.
BOOST_AUTO_TEST_CASE(derivatives_near_order_zero) {
  const auto within = boost::test_tools::tolerance(4 * std::numeric_limits<double>::epsilon());
  BOOST_TEST(sce::cyl_bessel_k_dv(9.796689023933586e-17, 0.00014113077247115944) ==
                 2.503036278652098024e-14,
             within);
  BOOST_TEST(sce::cyl_bessel_k_dv(6.7557783089428321e-16, 0.00012327899126150676) ==
                 1.802411632226131967e-13,
             within);
  const long double slope = sce::cyl_bessel_k_prime(1.3605094019537225e-15, 0.00012439335974157454);
  BOOST_TEST(std::abs(slope - -8039.01372020053734013725L) <
             0x1p-40L * reference::bound_for<double>(1));  // in ulp
}

BOOST_AUTO_TEST_CASE(complex_arguments) {
  hold_to_bounds(sets::complex_double(), reference::complex_checks<double>());
  hold_to_bounds(sets::complex_float(), reference::complex_checks<float>());
}

BOOST_AUTO_TEST_CASE(complex_arrays) {
  hold_to_bounds(sets::complex_double(), reference::complex_batch_checks<double>());
  hold_to_bounds(sets::complex_float(), reference::complex_batch_checks<float>());
}

BOOST_AUTO_TEST_CASE(the_matern_gradient_and_complement) {
  hold_to_bounds(sets::matern_double(), reference::matern_checks<double>());
  hold_to_bounds(sets::matern_double(), reference::matern_array_checks<double>());
  hold_to_bounds(sets::matern_float(), reference::matern_checks<float>());
  hold_to_bounds(sets::matern_float(), reference::matern_array_checks<float>());
  for (const auto& check : reference::matern_checks<double>()) {
    BOOST_TEST(check.worst(test::matern_cases()).error < check.bound, check.name);
  }
}

// By mpmath. The second power series is far below the first's terms here, but not below their
// slope.
BOOST_AUTO_TEST_CASE(a_matern_slope_at_the_least_quick_argument) {
  const double dx = sce::matern_gradient(0x1.5061c8bf0df98p+0, 0x1.ddee210355bbcp-181).dx;
  BOOST_TEST(reference::ulps(dx, -9.69943892807428498888e-55L) < reference::bound_for<double>(8));
}

// By mpmath. Beside the order 5 the ninth term of the first series shows in the slope.
BOOST_AUTO_TEST_CASE(a_matern_slope_at_the_end_of_the_series) {
  const double dx = sce::matern_gradient(4.968337767187835, 0.49650433407690586).dx;
  BOOST_TEST(reference::ulps(dx, -0.0612793094170761276563L) < reference::bound_for<double>(8));
}

// By mpmath. The order is subnormal, and the result is not.
BOOST_AUTO_TEST_CASE(a_matern_of_a_subnormal_order) {
  const double m = sce::matern(1.4305282636277546e-309, 9.2512523928228125e-05);
  BOOST_TEST(reference::ulps(m, 2.690565615671608927342e-308L) < reference::bound_for<double>(4));
}

// By mpmath. Here the errors of Miller's first steps are damped least.
BOOST_AUTO_TEST_CASE(a_reflection_through_a_turning_point) {
  const std::complex<long double> truth(0.217437656864895178683L, -0.12960404078075689053L);
  const std::complex z(-0.33457700441808758, 50.299578958189677);
  BOOST_TEST(reference::epsilons(sce_cyl_bessel_k(24.317039583482401, z), truth, std::abs(truth)) <
             reference::bound_for<double>(6));
}

// By mpmath. A reflection loses most here, at a small order just past the imaginary axis.
BOOST_AUTO_TEST_CASE(just_past_the_imaginary_axis) {
  const std::complex<long double> truth(0.259565834108121090L, -1.398183277764722240L);
  const auto k = sce_cyl_bessel_k(0x1.023c6ed698777p-8,
                                  std::complex(-0x1.cc621c137e48p-7, 0x1.700ce5cd7c815p-1));
  BOOST_TEST(reference::epsilons(k, truth, std::abs(truth)) < 6);

  const std::complex<long double> further(-0.38851100264677951419L, -1.0631886046770812697L);
  const std::complex z(-0.0065648038089541651, 1.1951255841983421);
  BOOST_TEST(reference::epsilons(sce_cyl_bessel_k(0.26930053457697445, z), further,
                                 std::abs(further)) < reference::bound_for<double>(4));
}

// By mpmath. Beside the negative axis the recurrence magnifies the rounding of Temme's pair.
BOOST_AUTO_TEST_CASE(a_series_beside_the_negative_axis) {
  const std::complex<long double> truth(1548.2958319808340436L, 3014.21101051922535957L);
  const std::complex z(-0.49890179839748322, -0.074888765362570692);
  BOOST_TEST(reference::epsilons(sce_cyl_bessel_k(4.5672189786863804, z), truth, std::abs(truth)) <
             reference::bound_for<double>(5));
}

// By mpmath. From K_v and K_{v+1} the derivative would lose a factor of 3 here.
BOOST_AUTO_TEST_CASE(a_complex_derivative_below_the_order_one_half) {
  const std::complex<long double> truth(-175444.112620377530468L, 1697.41768387119506702L);
  const std::complex z(0.00018414876323225387, 1.2192056541109074e-06);
  BOOST_TEST(reference::epsilons(sce::cyl_bessel_k_prime(0.46160672884921261, z), truth,
                                 std::abs(truth)) < reference::bound_for<double>(5));
}

// By mpmath. Horner's rule in doubles loses most here.
BOOST_AUTO_TEST_CASE(the_closed_forms_of_the_matern_function) {
  for (const auto& [x, truth] : {std::pair(257.3224821259434, 2.230945744132317136e-103L),
                                 std::pair(175.01690994872425, 1.8543979731252610842e-68L)}) {
    std::vector<double> many(9, x);
    sce::batch::matern(5.5, many, many);
    BOOST_TEST(reference::ulps(sce::matern(5.5, x), truth) < reference::bound_for<double>(3));
    BOOST_TEST(reference::ulps(many[8], truth) < reference::bound_for<double>(3));
  }
  for (double x = 0.49999999999994726;
       x < 0.5 && reference::long_double_is_wider;) {  // NOLINT(cert-flp30-c)
    const double before = sce::matern(2.5, x);
    x = std::nextafter(x, 1.0);
    BOOST_TEST(sce::matern(2.5, x) <= std::nextafter(before, 1.0));
  }
}

// By mpmath. The two terms of the reflection are each three times the envelope here.
BOOST_AUTO_TEST_CASE(beside_the_zeros_of_small_orders) {
  const std::complex z(-4.4049920573804835, 19.741481780113002);
  const std::complex<long double> truth(-0.1871920499785713232L, -0.1409644994102673170L);
  BOOST_TEST(reference::epsilons(sce_cyl_bessel_k(22.099890103624126, z), truth, std::abs(truth)) <
             reference::bound_for<double>(5));
  const std::complex w(-4.221730411015979, 26.37674513847368);
  const std::complex<long double> other(-0.17621526164407385141L, -0.022765015970177945728L);
  BOOST_TEST(reference::epsilons(sce_cyl_bessel_k(29.309174786677808, w), other, std::abs(other)) <
             reference::bound_for<double>(5));
}

// K_{3/2}(-1) is 0, and the other points are the nearest to a zero.
BOOST_AUTO_TEST_CASE(the_logarithm_at_a_zero) {
  for (const reference::point& p :
       {reference::point{1.5, -1.0},
        {1.5, {-1.0, 1e-300}},
        {3.810876544685789, {-2.5180672946356646, 0.2688430791300549}}}) {
    std::vector<test::complex> many(9, p.z);
    sce::batch::log_cyl_bessel_k(p.v, many, many);
    for (const test::complex k : {sce::log_cyl_bessel_k(p.v, p.z), many[0]}) {
      BOOST_TEST((k.real() < -32 && k.real() > -1000 && std::abs(k.imag()) < 3.15));
    }
  }
}

// By mpmath.
BOOST_AUTO_TEST_CASE(the_small_part_on_the_cut) {
  const double part = sce_cyl_bessel_k(20, std::complex(-0.25, 0.0)).imag();
  BOOST_TEST(reference::ulps(part, -1.1208529683338246e-36L) < reference::bound_for<double>(16));
  BOOST_TEST(sce::log_cyl_bessel_k(9, std::complex(-0.3, 0.0)).imag() == -reference::pi);
  BOOST_TEST(sce::log_cyl_bessel_k(1e15 + 1, std::complex(-0.3, -0.0)).imag() == reference::pi);
}

BOOST_AUTO_TEST_CASE(small_values) { reference::for_small_values_of_k(test::hold_each); }

BOOST_AUTO_TEST_CASE(hessians) { hold_to_bounds(sets::hessians(), reference::hessian_checks()); }

BOOST_AUTO_TEST_CASE(sequences) {
  hold_to_bounds(sets::real_double(), reference::real_term_checks<double>());
  hold_to_bounds(sets::real_float(), reference::real_term_checks<float>());
  hold_to_bounds(sets::complex_double(), reference::complex_term_checks());
  hold_to_bounds(sets::real_sequence(), reference::real_sequence_checks());
  hold_to_bounds(sets::complex_sequence(), reference::complex_sequence_checks());
}

BOOST_AUTO_TEST_CASE(an_order_per_element) {
  hold_to_bounds(sets::real_double(), reference::batch_checks<double, false>());
  hold_to_bounds(sets::real_float(), reference::batch_checks<float, false>());
}

// By mpmath. Where a large order's K is near 1, a table's first two terms cancel.
BOOST_AUTO_TEST_CASE(a_prepared_order_where_the_logarithm_is_small) {
  const double k = sce::fixed_order<double>(28.379420750051249).scaled(17.562169598675336);
  BOOST_TEST(reference::ulps(k, 92726824.79931728829245L) < reference::bound_for<double>(1));
}

BOOST_AUTO_TEST_CASE(one_order) {
  hold_to_bounds(sets::one_order_double(), reference::fixed_order_checks<double>());
  hold_to_bounds(sets::one_order_float(), reference::fixed_order_checks<float>());
#ifndef SCE_HEADER_ONLY  // where a long batch is only the scalar call many times over
  hold_to_bounds(sets::one_order_double(), reference::batch_checks<double, true>());
  hold_to_bounds(sets::one_order_float(), reference::batch_checks<float, true>());
#endif
}

BOOST_AUTO_TEST_CASE(real_arguments_in_every_rounding_mode) {
  hold_in_every_mode(sets::real_double(), reference::real_checks<double>(), 8);
  hold_in_every_mode(sets::real_float(), reference::real_checks<float>(), 8);
  hold_in_every_mode(sets::matern_double(), reference::matern_checks<double>(), 8);
  hold_in_every_mode(sets::real_sequence(), reference::real_sequence_checks(), 8);
}

BOOST_AUTO_TEST_CASE(complex_arguments_in_every_rounding_mode) {
  hold_in_every_mode(sets::complex_double(), reference::complex_checks<double>(), 64);
  hold_in_every_mode(sets::complex_float(), reference::complex_checks<float>(), 64);
  hold_in_every_mode(sets::complex_sequence(), reference::complex_sequence_checks(), 64);
}

BOOST_AUTO_TEST_CASE(arrays_in_every_rounding_mode) {
  hold_in_every_mode(sets::real_double(), reference::batch_checks<double, false>(), 8);
  hold_in_every_mode(sets::real_float(), reference::batch_checks<float, false>(), 8);
  hold_in_every_mode(sets::one_order_double(), reference::fixed_order_checks<double>(), 8);
  hold_in_every_mode(sets::one_order_float(), reference::fixed_order_checks<float>(), 8);
#ifndef SCE_HEADER_ONLY  // where these are the scalar calls
  hold_in_every_mode(sets::matern_double(), reference::matern_array_checks<double>(), 8);
  hold_in_every_mode(sets::complex_double(), reference::complex_batch_checks<double>(), 8);
#endif
}

BOOST_AUTO_TEST_CASE(hessians_in_every_rounding_mode) {
  hold_in_every_mode(sets::hessians(), reference::hessian_checks(), 8);
}

#ifndef SCE_HEADER_ONLY
BOOST_AUTO_TEST_CASE(each_method_alone) {
  test::hold_methods_alone(sets::real_double(), sets::complex_double());
}

template <class Truth>
void holds_where_worst_seen(const reference::dataset<Truth>& set,
                            const reference::checks<Truth>& checks) {
  const auto samples = test::stored(set);
  BOOST_TEST_REQUIRE(samples.size() == set.regions.size());
  for (std::size_t i = 0; i < samples.size(); ++i) {
    const reference::point stated = set.regions[i].points(1, 0)[0];
    BOOST_TEST((samples[i].at.v == stated.v && samples[i].at.z == stated.z),
               set.regions[i].name << " states another point; run ./dev tables");
  }
  test::hold_to_bounds(set, checks);
}

BOOST_AUTO_TEST_CASE(each_method_at_the_worst_input_that_its_file_names) {
  holds_where_worst_seen(reference::datasets::real_worst_seen(),
                         reference::real_method_checks<reference::real_truth>());
  holds_where_worst_seen(reference::datasets::complex_worst_seen(),
                         reference::complex_method_checks<reference::complex_truth>());
}
#endif

BOOST_AUTO_TEST_SUITE_END()
