// Airy's functions in float and double against Arb's values: see tools/reference/airy_datasets.hpp.
#include "checks/airy.hpp"

#include <boost/math/constants/constants.hpp>

#include "families/bounds.hpp"
#include "support/any_number.hpp"
#include "support/traces.hpp"

BOOST_AUTO_TEST_SUITE(airy_family)

namespace functions = sce::detail::functions;
using test::complex;
using test::inf;

BOOST_AUTO_TEST_CASE(stored_values) { reference::for_each_airy_dataset(test::hold_each); }

BOOST_AUTO_TEST_CASE(in_every_rounding_mode) {
  reference::for_each_airy_dataset(test::hold_each_in_every_mode);
}

template <class Z>
Z named_function(const std::string& name, Z z) {
  const test::ignoring pol;
  if (name == "ai") return sce_airy_ai(z, pol);
  if (name == "aip") return sce_airy_ai_prime(z, pol);
  if (name == "aie") return sce::airy_ai_scaled(z, pol);
  BOOST_TEST(name == "bi");
  return sce_airy_bi(z, pol);
}

// Inputs of the kinds that users have reported against other libraries.
BOOST_AUTO_TEST_CASE(reported_cases) {
  for (const test::csv_row& row : test::rows_of("airy_and_zeros.csv")) {
    const std::string& name = row.fields[0];
    if (test::contains(name, "zero")) continue;
    const double x = row.input(2);
    const std::complex<long double> truth(row.value(4), row.value(5));
    BOOST_TEST_INFO(name << '(' << x << "): " << row.fields[6]);
    if (!row.fields[3].empty()) {
      const complex f = named_function(name, complex(x, row.input(3)));
      BOOST_TEST(reference::epsilons(f, truth, std::abs(truth)) < 12);
    } else if (const double f = named_function(name, x); !(x >= -reference::largest_airy_wave)) {
      BOOST_TEST(std::isnan(f));
    } else if (x >= 0) {
      BOOST_TEST(reference::ulps(f, truth.real()) < reference::bound_for<double>(1));
    } else {
      const double height = 0.56 * std::pow(-x, name == "aip" ? 0.25 : -0.25);
      BOOST_TEST(reference::epsilons<double>(f, truth.real(), height) <
                 reference::bound_for<double>(2));
    }
  }
}

BOOST_AUTO_TEST_CASE(result_types) {
  static_assert(std::is_same_v<decltype(sce::airy_ai(1)), double>);
  static_assert(std::is_same_v<decltype(sce::airy_bi_prime(1.F)), float>);
  static_assert(std::is_same_v<decltype(sce_airy_bi(1.L)), long double>);
  BOOST_TEST(sce::airy_ai(2) == sce_airy_ai(2.0));
}

BOOST_AUTO_TEST_CASE(limits_and_errors) {
  const test::ignoring pol;
  BOOST_TEST((sce::airy_ai(inf) == 0 && sce::airy_ai(-inf) == 0 && sce::airy_bi(-inf) == 0));
  BOOST_TEST((sce::airy_ai(200) == 0 && test::identical(sce::airy_ai_prime(1e300), -0.0)));
  BOOST_TEST((sce::airy_ai_scaled(inf) == 0 && sce::airy_bi_scaled(inf) == 0));
  BOOST_TEST((sce::airy_bi(inf, pol) == inf && sce::airy_ai_prime_scaled(inf, pol) == -inf));
  BOOST_TEST((std::isnan(sce::airy_ai(test::nan)) && std::isnan(sce::airy_bi_prime(test::nan))));
  BOOST_TEST(std::isnan(sce::airy_bi(complex(1, test::nan)).real()));
  BOOST_TEST(sce::airy_bi_scaled(-3.5) == sce::airy_bi(-3.5));
  BOOST_CHECK_THROW(sce::airy_bi(105), std::overflow_error);
  BOOST_CHECK_THROW(sce::airy_bi_prime(27.F), std::overflow_error);
  BOOST_CHECK_THROW(sce::airy_ai(complex(-100, 200)), std::overflow_error);
  BOOST_CHECK_THROW(sce::airy_ai(200, test::throwing()), std::underflow_error);
  BOOST_CHECK_THROW(sce::airy_ai_prime(-inf), std::domain_error);
  BOOST_CHECK_THROW(sce::airy_ai(complex(1, inf)), std::domain_error);
  const auto message = test::message_of<std::domain_error>([] { sce::airy_ai_scaled(-2.5); });
  BOOST_TEST((test::contains(message, "airy_ai_scaled") && test::contains(message, "-2.5")));
}

BOOST_AUTO_TEST_CASE(a_wave_is_refused_past_the_limit) {
  const double past = -std::nextafter(reference::largest_airy_wave, inf);
  BOOST_TEST(std::abs(sce::airy_ai(-reference::largest_airy_wave)) < 0.003);
  for (const double x : {past, -1e300}) {
    BOOST_CHECK_THROW(sce::airy_ai(x), boost::math::evaluation_error);
    BOOST_CHECK_THROW(sce::airy_bi_prime(complex(x, 0)), boost::math::evaluation_error);
    BOOST_CHECK_THROW(sce::airy_bi_scaled(complex(0, x)), boost::math::evaluation_error);
    // These have no phase.
    BOOST_TEST(sce::airy_ai(complex(-x, 1)) == complex(0));
    const double size = std::abs(sce::airy_ai_scaled(complex(0, x))) * std::pow(-x, 0.25);
    BOOST_TEST(test::relative_error(size, 0.5 / boost::math::double_constants::root_pi) < 1e-14);
  }
}

// A complex step gives the derivative, on either side of the origin.
BOOST_AUTO_TEST_CASE(the_small_part_beside_the_axis) {
  for (const double x : {-1e5, -20.25, -3.0, -0.1, 0.1, 2.0, 7.0, 30.0}) {
    for (const double y : {1e-200, -1e-20}) {
      const complex z(x, y);
      BOOST_TEST(test::relative_error(sce::airy_ai(z).imag() / y, sce::airy_ai_prime(x)) < 1e-12,
                 z);
      BOOST_TEST(test::relative_error(sce::airy_bi(z).imag() / y, sce::airy_bi_prime(x)) < 1e-12,
                 z);
    }
  }
}

// DLMF 9.2.7, and the mirror image.
BOOST_AUTO_TEST_CASE(identities) {
  for (const reference::point& p : reference::workload("c-airy").points(2000, 5)) {
    const complex first = sce::airy_ai(p.z) * sce::airy_bi_prime(p.z);
    const complex second = sce::airy_ai_prime(p.z) * sce::airy_bi(p.z);
    BOOST_TEST(std::abs(first - second - 1 / reference::pi) <
                   64 * test::eps * (std::abs(first) + std::abs(second)),
               p.z);
    BOOST_TEST(sce::airy_bi_scaled(std::conj(p.z)) == std::conj(sce::airy_bi_scaled(p.z)), p.z);
  }
}

// Wherever one call gives a number, an array gives nearly the same, and otherwise the same error.
template <class Function, class Z>
void any_input_is_safe(const std::vector<Z>& zs) {
  using T = typename sce::detail::components<Z>::real;
  std::vector<Z> out(zs.size());
  sce::detail::run_on_ranges<Function, false>(test::ignoring(), nullptr, 0, zs, out);
  std::vector<Z> answered;
  for (std::size_t i = 0; i < zs.size(); ++i) {
    const Z z = zs[i];
    const Z f = sce::detail::call<Function>(0, z, test::ignoring());
    const T size = std::abs(f);
    if (!std::isfinite(size)) {
      BOOST_TEST(!std::isfinite(std::abs(out[i])), Function::name << z);
    } else if (std::isfinite(std::abs(z)) && test::leaves_no_trace(Function::name, 0, z, [z] {
                 sce::detail::call<Function>(0, z, bmp::policy<>());
               })) {
      BOOST_TEST(std::abs(out[i] - f) <= size / 1024 + std::numeric_limits<T>::min(),
                 Function::name << z);
      answered.push_back(z);
    }
  }
  BOOST_TEST(answered.size() > zs.size() / 5);
  out.resize(answered.size());
  BOOST_TEST(test::leaves_no_trace(Function::name, 0, "an array", [&] {
    sce::detail::run_on_ranges<Function, false>(bmp::policy<>(), nullptr, 0, answered, out);
  }));
}

template <class... Members, class Z>
void any_input_is_safe(sce::detail::function_list<Members...> /*unused*/,
                       const std::vector<Z>& zs) {
  (any_input_is_safe<Members>(zs), ...);
}

using argument_types = std::tuple<float, double, complex>;
BOOST_AUTO_TEST_CASE_TEMPLATE(any_input, Z, argument_types) {
  using T = typename sce::detail::components<Z>::real;
  reference::sampler s(31);
  std::vector<Z> zs(5003);
  for (Z& z : zs) {
    z = test::any_number<T>(s);
    if constexpr (sce::detail::is_complex<Z>) z.imag(test::any_number<T>(s));
  }
  any_input_is_safe(functions::airy::members(), zs);
  any_input_is_safe(functions::airy_scaled::members(), zs);
}

BOOST_AUTO_TEST_CASE(arrays) {
  std::vector<double> x(20000, 1.5);
  std::vector<double> out(x.size());
  sce::batch::airy_bi_prime(sce::parallel, x, out);
  BOOST_TEST(test::relative_error(out.back(), sce::airy_bi_prime(1.5)) < 2 * test::eps);
  x[17] = 300;
  const auto message = test::message_of<std::overflow_error>([&] { sce::batch::airy_bi(x, out); });
  BOOST_TEST((test::contains(message, "airy_bi") && test::contains(message, "17")), message);
}

BOOST_AUTO_TEST_SUITE_END()
