// Identities on seeded random points. They need no reference values, so they cover many more.
#include <cfloat>
#include <sce/bessel.hpp>

#include "reference/regions.hpp"
#include "support/values.hpp"

BOOST_AUTO_TEST_SUITE(identities)

using test::complex;
constexpr double eps = test::eps * test::without_guard_digits;
using wide = std::complex<long double>;
constexpr long double pi = 3.14159265358979323846264338327950288L;

// The largest of defect(v, z) over regions. The orders are short, so that v +- 1 is exact.
template <class Defect>
double worst_over(const std::vector<reference::region>& regions, const Defect& defect) {
  double worst = 0;
  for (const reference::region& region : regions) {
    for (const reference::point& p : region.points(2000, 7)) {
      const auto found = static_cast<double>(defect(std::round(p.v * 0x1p32) * 0x1p-32, p.z));
      worst = std::isnan(found) ? test::inf : std::max(worst, found);
    }
  }
  return worst;
}

template <class Z>
wide k(double v, Z z) {
  return sce_cyl_bessel_k(v, z);
}

// The defects of K_{v+1} - K_{v-1} = 2 v K / z and K_{v+1} + K_{v-1} = -2 K', against their terms.
template <class Z>
long double recurrence_defect(double v, Z z) {
  const wide above = k(v + 1, z);
  const wide below = k(v - 1, z);
  const wide step = k(v, z) * (2.0L * v) / wide(z);
  const wide slope = 2.0L * wide(sce::cyl_bessel_k_prime(v, z));
  return std::max(std::abs(above - below - step), std::abs(above + below + slope)) /
         (std::abs(above) + std::abs(below) + std::abs(step));
}

BOOST_AUTO_TEST_CASE(recurrences) {
  BOOST_TEST(worst_over(reference::real_workloads(), [](double v, complex z) {
               return recurrence_defect(v, z.real());
             }) < 2 * eps);
  BOOST_TEST(worst_over(reference::complex_workloads(), recurrence_defect<complex>) < 16 * eps);
}

BOOST_AUTO_TEST_CASE(derived_functions_follow_from_k) {
  const auto defect = [](double v, complex z) {
    const double x = z.real();
    const long double value = k(v, x).real();
    const auto gradient = sce::log_cyl_bessel_k_gradient(v, x);
    const auto off = [](long double a, long double b) { return a == b ? 0 : std::abs(a / b - 1); };
    const long double root = std::exp(static_cast<long double>(x) / 2);  // e^x may overflow
    return std::max({off(sce::cyl_bessel_k_scaled(v, x, test::ignoring()),
                         static_cast<double>(value * root * root)),
                     off(sce::cyl_bessel_k_ratio(v, x), k(v + 1, x).real() / value),
                     off(sce::cyl_bessel_k_dv(v, x), gradient.dv * value) / 4,
                     off(sce::cyl_bessel_k_prime(v, x), gradient.dx * value),
                     std::abs(gradient.value - std::log(value)) / (1 + std::abs(gradient.value))});
  };
  BOOST_TEST(worst_over(reference::real_workloads(), defect) < 4 * eps);
}

BOOST_AUTO_TEST_CASE(half_integer_closed_forms) {
  const auto defect = [](double v, complex z) {
    const int n = static_cast<int>(v) % 4;
    const wide w = z;
    wide term = std::sqrt(pi / 2) / std::sqrt(w) * std::exp(-w);
    wide sum = 0;
    long double size = 0;
    for (int j = 0; j <= n; ++j) {
      sum += term;
      size += std::abs(term);
      term *= static_cast<long double>((n + j + 1) * (n - j)) / (2.0L * (j + 1) * w);
    }
    return std::abs(k(n + 0.5, z) - sum) / size;
  };
  BOOST_TEST(worst_over(reference::complex_workloads(), defect) < 8 * eps);
}

BOOST_AUTO_TEST_CASE(symmetries_are_exact) {
  const auto broken = [](double v, complex z) {
    const test::ignoring pol;
    const complex value = sce_cyl_bessel_k(v, z, pol);
    const complex logarithm = sce::log_cyl_bessel_k(v, z, pol);
    const double x = std::abs(z);
    return !test::identical(sce_cyl_bessel_k(v, std::conj(z), pol), std::conj(value)) ||
           !test::identical(sce::log_cyl_bessel_k(v, std::conj(z), pol), std::conj(logarithm)) ||
           !test::identical(sce_cyl_bessel_k(-v, z, pol), value) ||
           !test::identical(sce_cyl_bessel_k(v, complex(x, -0.0), pol),
                            complex(sce_cyl_bessel_k(-v, x, pol), -0.0));
  };
  BOOST_TEST(worst_over(reference::complex_regions(), broken) == 0);
}

// K(-x + 0i) = e^(-i pi v) K(x) - i pi I(x), so the jump across the cut gives I, and I and K must
// satisfy the Wronskian.
BOOST_AUTO_TEST_CASE(the_jump_across_the_cut) {
  const auto defect = [](double v, complex z) {
    const double x = std::abs(z) + v;  // where I is not lost beside K
    const auto i = [x](double order) {
      const wide jump = k(order, complex(-x, 0.0)) - k(order, complex(-x, -0.0));
      return (-jump.imag() / 2 - std::sin(pi * order) * k(order, x).real()) / pi;
    };
    return x < 1 ? 0 : std::abs(wide(x) * (i(v) * k(v + 1, x) + i(v + 1) * k(v, x)) - 1.0L);
  };
  BOOST_TEST(worst_over({reference::workload("c-plane")}, defect) < 32 * eps);
}

// How far a + b is from the total, against their sizes.
long double defect_of_sum(wide a, wide b, wide total) {
  return std::abs(a + b - total) / (std::abs(a) + std::abs(b));
}

// I_v K_{v+1} + I_{v+1} K_v = 1 / z. The scales cancel but for a phase.
template <class Z>
long double wronskian_of_i_and_k(double v, Z z) {
  const reference::quiet pol;
  const auto product = [&](double a, double b) {
    return wide(sce::cyl_bessel_i_scaled(a, z, pol)) * wide(sce::cyl_bessel_k_scaled(b, z, pol));
  };
  if (!(std::abs(sce::cyl_bessel_k_scaled(v + 1, z, pol)) < 1e290)) return 0;
  const wide scale = std::exp(wide(z) - wide(std::abs(std::real(z))));
  return defect_of_sum(product(v, v + 1), product(v + 1, v), scale / wide(z));
}

// J Y' - J' Y = 2 / (pi z), and H1 H2' - H1' H2 is -2i times that.
template <class Z>
long double wronskians_of_waves(double v, Z z) {
  const reference::quiet pol;
  if (!(std::abs(sce::cyl_neumann_prime(v, z, pol)) < 1e290)) return 0;
  const wide total = 2 / pi / wide(z);
  const auto defect = [](wide f, wide f_prime, wide g, wide g_prime, wide wronskian) {
    // Where long double is double, the products of two growing solutions can be out of range.
    const bool overflows = std::abs(f) > LDBL_MAX / 8 / std::abs(g_prime) ||
                           std::abs(g) > LDBL_MAX / 8 / std::abs(f_prime);
    return overflows ? 0 : defect_of_sum(f * g_prime, -f_prime * g, wronskian);
  };
  return std::max(
      defect(sce_cyl_bessel_j(v, z), sce::cyl_bessel_j_prime(v, z), sce_cyl_neumann(v, z),
             sce::cyl_neumann_prime(v, z), total),
      defect(sce_cyl_hankel_1(v, z), sce::cyl_hankel_1_prime(v, z), sce_cyl_hankel_2(v, z),
             sce::cyl_hankel_2_prime(v, z), total * wide(0, -2)));
}

BOOST_AUTO_TEST_CASE(wronskians) {
  const auto at_real = [](auto defect) {
    return [defect](double v, complex z) { return defect(v, z.real()); };
  };
  BOOST_TEST(worst_over(reference::real_workloads(), at_real(wronskian_of_i_and_k<double>)) <
             2 * eps);
  BOOST_TEST(worst_over(reference::wave_workloads(), at_real(wronskians_of_waves<double>)) <
             8 * eps);
  BOOST_TEST(worst_over(reference::complex_workloads(), wronskian_of_i_and_k<complex>) < 24 * eps);
  BOOST_TEST(worst_over(reference::complex_workloads(), wronskians_of_waves<complex>) < 24 * eps);
}

BOOST_AUTO_TEST_CASE(the_logarithm_is_continuous_in_the_right_half_plane) {
  for (const double v : {0.0, 2.5, 31.0, 150.0}) {
    for (const double re : {0.0, 0.01, 30.0}) {
      double last = sce::log_cyl_bessel_k(v, complex(re, 1e-9)).imag();
      double largest_step = 0;
      for (int n = 1; n < 4000; ++n) {
        const double im = n < 2000 ? 1e-9 * std::pow(1e9, n / 2000.0) : 1 + (n - 2000) * 0.1;
        const double phase = sce::log_cyl_bessel_k(v, complex(re, im)).imag();
        largest_step = std::max(largest_step, std::abs(phase - std::exchange(last, phase)));
      }
      BOOST_TEST(largest_step < 1.5);
      BOOST_TEST(last < -150);
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
