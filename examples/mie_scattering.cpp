// Mie scattering: how much of a plane wave a sphere removes, and how much of that it scatters. The
// size parameter x is its circumference in wavelengths, and m is its refractive index, whose
// imaginary part absorbs. The results are checked against those that Wiscombe published with his
// program MIEV0 (NCAR/TN-140+STR).
#include <complex>
#include <cstdio>
#include <numeric>
#include <sce/batch.hpp>
#include <vector>

namespace {

using complex = std::complex<double>;

struct efficiencies {
  double extinction = 0;
  double scattering = 0;
};

// J_{n-1/2}(z) / J_{n+1/2}(z), for n up to the last. J grows as e^(Im z), so it is scaled.
std::vector<complex> ratios_inside(complex z, std::size_t last) {
  std::vector<double> orders(last + 2);
  std::iota(orders.begin(), orders.end(), -0.5);
  std::vector<complex> j(orders.size(), z);
  sce::batch::cyl_bessel_j_scaled(orders, j, j);
  // Where even that underflows, J falls so steeply that the recurrence soon forgets its start.
  std::vector<complex> ratios(orders.size(), 1.0);
  for (std::size_t n = last + 1; n-- > 0;) {
    ratios[n] =
        std::abs(j[n + 1]) > 1e-290 ? j[n] / j[n + 1] : 2 * orders[n + 1] / z - 1.0 / ratios[n + 1];
  }
  return ratios;
}

efficiencies of_sphere(complex m, double x) {
  const auto last = static_cast<std::size_t>(x + 4.05 * std::cbrt(x) + 8);
  const std::vector<complex> inside = ratios_inside(m * x, last);
  // The wave outside, at the orders n + 1/2. Its real part is J, right however small it is.
  std::vector<complex> h(last + 1);
  sce::cyl_hankel_1_sequence(0.5, x, h);

  efficiencies q;
  for (std::size_t i = 1; i <= last; ++i) {
    const auto n = static_cast<double>(i);
    const complex log_slope = inside[i] - n / (m * x);
    for (const complex at_surface : {log_slope / m, log_slope * m}) {  // electric, magnetic
      const complex factor = at_surface + n / x;
      const complex a = (factor * h[i].real() - h[i - 1].real()) / (factor * h[i] - h[i - 1]);
      q.extinction += (4 * n + 2) / (x * x) * a.real();
      q.scattering += (4 * n + 2) / (x * x) * std::norm(a);
    }
  }
  return q;
}

struct published {
  complex m;
  double x;
  efficiencies q;
};

}  // namespace

int main() {
  const std::vector<published> cases = {
      {{1.33, 1e-5}, 1, {0.093952, 0.093923}},     {{1.33, 1e-5}, 100, {2.101321, 2.096594}},
      {{1.33, 1e-5}, 10000, {2.004089, 1.723857}}, {{1.5, 1}, 1, {2.336321, 0.663454}},
      {{1.5, 1}, 100, {2.097502, 1.283697}},       {{1.5, 1}, 10000, {2.004368, 1.236574}},
      {{10, 10}, 1, {2.532993, 2.049405}},         {{10, 10}, 100, {2.071124, 1.836785}},
      {{10, 10}, 10000, {2.005914, 1.795393}}};
  bool agrees = true;
  std::printf("  Re m   Im m      x  extinction  published  scattering  published\n");
  for (const auto& [m, x, known] : cases) {
    const efficiencies q = of_sphere(m, x);
    std::printf("%6g %6g %6g %11.6f %10.6f %11.6f %10.6f\n", m.real(), m.imag(), x, q.extinction,
                known.extinction, q.scattering, known.scattering);
    agrees = agrees && std::abs(q.extinction - known.extinction) < 1e-6 &&
             std::abs(q.scattering - known.scattering) < 1e-6;
  }
  return agrees ? 0 : 1;
}
