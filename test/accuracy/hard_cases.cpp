// Inputs of the kinds that are hardest to get right, with true values from Arb and mpmath. The rows
// of hard.csv name the functions as Python does.
#include <map>
#include <numeric>
#include <sce/batch.hpp>

#include "support/data.hpp"
#include "support/values.hpp"

BOOST_AUTO_TEST_SUITE(hard_cases)

namespace f = sce::detail::functions;
using wide_complex = std::complex<long double>;

struct hard_case {
  std::string function;
  double v;
  test::complex z;
  bool is_real;
  std::size_t terms;  // of a sequence, or 0
  std::size_t term;
  wide_complex truth;
  std::string kind;

  explicit hard_case(const test::csv_row& row)
      : function(row.fields[0]),
        v(row.input(1)),
        z(row.input(2), row.input(3)),
        is_real(row.fields[3].empty()),
        terms(static_cast<std::size_t>(row.input(4))),
        term(static_cast<std::size_t>(row.input(5))),
        truth(row.value(6), row.value(7)),
        kind(std::accumulate(row.fields.begin() + 8, row.fields.end(), std::string())) {}

  [[nodiscard]] bool is(const char* words) const { return test::contains(kind, words); }
};

template <class Function, class = void>
inline constexpr bool has_sequence = false;
template <class Function>
inline constexpr bool has_sequence<Function, std::void_t<decltype(Function::sequence_name)>> = true;

// By each way that the case has: as a term of its sequence, or else by one call and in an array.
template <class Function, class T, class Z>
std::vector<wide_complex> results_in(const hard_case& c, const Z& z) {
  const auto v = static_cast<T>(c.v);
  std::vector<sce::detail::value_t<Function, T, Z>> out(std::max<std::size_t>(c.terms, 19));
  if constexpr (has_sequence<Function>) {
    if (c.terms > 0) {
      sce::detail::fill_sequence<Function>(v, z, out, test::ignoring());
      return {wide_complex(out[c.term])};
    }
  }
  sce::detail::run_on_ranges<Function, false>(test::ignoring(), nullptr, v,
                                              std::vector<Z>(out.size(), z), out);
  return {wide_complex(sce::detail::call<Function>(v, z, test::ignoring())), wide_complex(out[0])};
}

template <class Function, class T = double>
std::vector<wide_complex> results_of(const hard_case& c) {
  if constexpr (Function::takes_complex) {
    if (!c.is_real) return results_in<Function, T>(c, std::complex<T>(c.z));
  }
  return results_in<Function, T>(c, static_cast<T>(c.z.real()));
}

std::vector<wide_complex> results(const hard_case& c) {
  if (c.is("long double")) {
    return c.function == "jv" ? results_of<f::cyl_bessel_j, long double>(c)
                              : results_of<f::cyl_bessel_i_prime, long double>(c);
  }
  const std::map<std::string, std::vector<wide_complex> (*)(const hard_case&)> by_name = {
      {"kv", results_of<f::cyl_bessel_k>},
      {"kvp", results_of<f::cyl_bessel_k_prime>},
      {"ivp", results_of<f::cyl_bessel_i_prime>},
      {"log_iv", results_of<f::log_cyl_bessel_i>},
      {"jv", results_of<f::cyl_bessel_j>},
      {"jvp", results_of<f::cyl_bessel_j_prime>},
      {"yv", results_of<f::cyl_neumann>},
      {"hankel1", results_of<f::cyl_hankel_1>},
      {"hankel1e", results_of<f::cyl_hankel_1_scaled>},
      {"hankel2", results_of<f::cyl_hankel_2>},
      {"h2vp", results_of<f::cyl_hankel_2_prime>},
      {"spherical_jn", results_of<f::sph_bessel>},
      {"spherical_h1n", results_of<f::sph_hankel_1>}};
  return by_name.at(c.function)(c);
}

// The size that the manual measures an error against. Beside a zero that is half the slope, which
// at these turning points Bessel's equation or the Wronskian gives from the true value alone.
long double envelope_of(const hard_case& c) {
  const long double v = std::abs(c.v + static_cast<double>(c.term));
  const long double x = std::abs(c.z.real());
  const long double size = std::abs(c.truth);
  if (c.is("sequence through")) {
    const long double radius = std::sqrt((x - v) * (x + v));
    return std::max(size, std::sqrt(2 * radius / reference::pi) / (x + v + 1));
  }
  // |H'| is at least 0.82 v^(-2/3) at the turning point (DLMF 10.19.12).
  if (c.is("Hankel on the cut") && c.function == "hankel2")
    return std::max(size, 0.41L / std::cbrt(v * v));
  return size;
}

BOOST_AUTO_TEST_CASE(every_row) {
  const double slack = sce::detail::has_kernels<double> ? 1 : test::without_guard_digits;
  for (const test::csv_row& row : test::rows_of("hard.csv")) {
    const hard_case c(row);
    for (const wide_complex& wide : results(c)) {
      BOOST_TEST_CONTEXT(c.function << '(' << row.fields[1] << ", " << c.z << ") = " << wide << ": "
                                    << c.kind) {
        const test::complex found(wide);
        const auto each_part = [&] {
          return std::max(
              reference::epsilons<double>(found.real(), c.truth.real(), std::abs(c.truth.real())),
              reference::epsilons<double>(found.imag(), c.truth.imag(), std::abs(c.truth.imag())));
        };
        if (std::abs(c.v) > 0x1p50 && std::isnan(found.real())) {
          BOOST_TEST(std::abs(c.z) * 8 > std::abs(c.v), "only a result with a phase is refused");
        } else if (std::isinf(std::abs(c.truth))) {
          BOOST_TEST(found == test::complex(c.truth));
        } else if (c.is("beside a zero") || c.is("beside the real axis")) {
          BOOST_TEST(each_part() * test::eps < 1e-12);
        } else if (c.is("each part") || c.is("ln I_0")) {
          BOOST_TEST(each_part() < 2 * slack);
        } else {
          const double bound = c.terms == 0 ? 12 : c.is_real ? 8 : 128;
          BOOST_TEST(reference::epsilons(found, c.truth, envelope_of(c)) < bound * slack);
        }
      }
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
