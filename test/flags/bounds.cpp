// Copies of the single calls that were compiled with different flags, in one program: each
// keeps the library's bounds, and gives its special values.
#include "checks/complex.hpp"
#include "checks/cylinder.hpp"
#include "checks/hessian.hpp"
#include "checks/matern.hpp"
#include "checks/scalar.hpp"
#include "checks/small_values.hpp"
#include "flags/copy.hpp"
#include "reference/stated_errors.hpp"
#include "support/data.hpp"

std::vector<test::copy>& test::copies() {
  static std::vector<copy> all;
  return all;
}

BOOST_AUTO_TEST_SUITE(flags)

namespace f = sce::detail::functions;

// For the checks that name a function by its descriptor.
struct through_copy {
  static inline const test::copy* current = nullptr;

  template <class Function, class Z>
  static auto call(double v, Z z) {
    const test::family_functions& own = current->family;
    if constexpr (std::is_same_v<Z, test::complex>) {
      return current->complex_j(v, z);
    } else if constexpr (std::is_same_v<Function, f::matern_hessian>) {
      return own.matern_hessian(v, z);
    } else {
      return (Function::is_modified                       ? own.i
              : std::is_same_v<Function, f::cyl_bessel_j> ? own.j
                                                          : own.y)(v, z);
    }
  }
};

BOOST_AUTO_TEST_CASE(the_bounds_hold) {
  using calls = reference::by_calls<through_copy>;
  using reference::checks_of_each;
  reference::checks<reference::hessian_truth> of_hessian;
  reference::add_hessian_checks<f::matern_hessian, calls>(of_hessian);
  namespace sets = reference::datasets;
  BOOST_TEST(test::copies().size() == std::size_t{SCE_COPIES});
  for (const test::copy& copy : test::copies()) {
    BOOST_TEST_CONTEXT(copy.name) {
      test::hold_to_bounds(sets::real_double(), reference::checks_of(copy.in_double));
      test::hold_to_bounds(sets::real_worst_seen(), reference::checks_of(copy.in_double));
      test::hold_to_bounds(sets::real_float(), reference::checks_of(copy.in_float));
      test::hold_to_bounds(sets::matern_double(), reference::matern_checks_of(copy.in_double));
      test::hold_to_bounds(sets::matern_float(), reference::matern_checks_of(copy.in_float));
      through_copy::current = &copy;
      test::hold_to_bounds(sets::real_i(),
                           checks_of_each<double, calls, reference::i_truth, f::cyl_bessel_i>());
      test::hold_to_bounds(
          sets::real_jy(),
          checks_of_each<double, calls, reference::jy_truth, f::cyl_bessel_j, f::cyl_neumann>());
      test::hold_to_bounds(
          sets::real_jy(),
          reference::beside_zero_checks_of<calls, f::cyl_bessel_j, f::cyl_neumann>());
      test::hold_to_bounds(sets::hessians(), of_hessian);
      if (copy.in_complex.k == nullptr) continue;
      test::hold_to_bounds(
          sets::complex_jy(),
          checks_of_each<test::complex, calls, reference::jy_truth, f::cyl_bessel_j>());
      test::hold_to_bounds(sets::complex_double(), reference::checks_of(copy.in_complex));
    }
  }
}

// By mpmath.
BOOST_AUTO_TEST_CASE(the_sign_of_zero_chooses_the_side_of_the_cut) {
  const test::complex above(-0.3120076525267435, -0.429441691986462);
  for (const test::copy& copy : test::copies()) {
    if (copy.complex_j == nullptr) continue;
    BOOST_TEST(test::relative_error(copy.complex_j(1.3, {-2.5, 0.0}), above) < 1e-14, copy.name);
    BOOST_TEST(test::relative_error(copy.complex_j(1.3, {-2.5, -0.0}), conj(above)) < 1e-14,
               copy.name);
  }
}

BOOST_AUTO_TEST_CASE(special_values_are_those_of_a_quiet_policy) {
  using functions = reference::real_functions<double>;
  const auto expected =
      reference::real_functions_of<double, reference::under_policy<test::ignoring>>();
  const auto alike = [](double a, double b) {
    return std::isnormal(b) ? test::relative_error(a, b) < 16 * test::eps : test::identical(a, b);
  };
  const std::array edges = {-test::inf, -2.0,  0.0,   0.25,      0.5,
                            1.0,        300.0, 1e300, test::inf, test::nan};
  for (const test::copy& copy : test::copies()) {
    for (const double v : edges) {
      for (const double x : edges) {
        BOOST_TEST_CONTEXT(copy.name << " at " << v << ", " << x) {
          for (const auto f :
               {&functions::k, &functions::scaled, &functions::prime, &functions::log,
                &functions::ratio, &functions::dv, &functions::matern, &functions::complement}) {
            BOOST_TEST(alike((copy.in_double.*f)(v, x), (expected.*f)(v, x)),
                       (copy.in_double.*f)(v, x) << " for " << (expected.*f)(v, x));
          }
          for (const auto f : {&functions::log_gradient, &functions::matern_gradient}) {
            BOOST_TEST(alike((copy.in_double.*f)(v, x).dx, (expected.*f)(v, x).dx));
          }
        }
      }
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
