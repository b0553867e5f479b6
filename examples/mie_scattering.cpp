// Mie scattering: how much of a plane wave a sphere removes, and how much of that it scatters. The
// size parameter x is its circumference in wavelengths, and m is its refractive index, whose
// imaginary part absorbs. The results are checked against those that Wiscombe published with his
// program MIEV0 (NCAR/TN-140+STR). A spectrum of many sizes then takes two grids.
#include <algorithm>
#include <complex>
#include <cstdio>
#include <sce/batch.hpp>
#include <vector>

namespace {

using complex = std::complex<double>;

struct efficiencies {
  double extinction = 0;
  double scattering = 0;
};

std::size_t last_order(double x) { return static_cast<std::size_t>(x + 4.05 * std::cbrt(x) + 8); }

// ratio(n) is j_{n-1}(m x) / j_n(m x), inside the sphere. h(n) is the wave outside, whose real part
// is j_n(x), right however small it is.
template <class Ratio, class Wave>
efficiencies sum_over_multipoles(complex m, double x, const Ratio& ratio, const Wave& h) {
  efficiencies q;
  for (std::size_t i = 1; i <= last_order(x); ++i) {
    const auto n = static_cast<double>(i);
    const complex log_slope = ratio(i) - n / (m * x);
    for (const complex at_surface : {log_slope / m, log_slope * m}) {  // electric, magnetic
      const complex factor = at_surface + n / x;
      const complex a = (factor * h(i).real() - h(i - 1).real()) / (factor * h(i) - h(i - 1));
      q.extinction += (4 * n + 2) / (x * x) * a.real();
      q.scattering += (4 * n + 2) / (x * x) * std::norm(a);
    }
  }
  return q;
}

// Those ratios for any sphere. j grows as e^(Im z), so they are taken from the scaled J_{n+1/2}.
std::vector<complex> ratios_inside(complex z, std::size_t last) {
  std::vector<complex> j(last + 1);
  sce::cyl_bessel_j_scaled_sequence(0.5, z, j);
  // Where even that underflows, j falls so steeply that the recurrence soon forgets its start.
  std::vector<complex> ratios(last + 2, 1.0);
  for (std::size_t n = last; n > 0; --n) {
    ratios[n] = std::abs(j[n]) > 1e-290 ? j[n - 1] / j[n]
                                        : static_cast<double>(2 * n + 1) / z - 1.0 / ratios[n + 1];
  }
  return ratios;
}

efficiencies of_sphere(complex m, double x) {
  const std::vector<complex> ratios = ratios_inside(m * x, last_order(x));
  std::vector<complex> h(last_order(x) + 1);
  sce::sph_hankel_1_sequence(0, x, h);
  return sum_over_multipoles(
      m, x, [&](std::size_t n) { return ratios[n]; }, [&](std::size_t n) { return h[n]; });
}

// For rising sizes, and a sphere that absorbs too little for j to overflow.
std::vector<efficiencies> spectrum(complex m, const std::vector<double>& xs) {
  const std::size_t sizes = xs.size();
  std::vector<complex> inner(sizes);
  for (std::size_t i = 0; i < sizes; ++i) inner[i] = m * xs[i];
  std::vector<complex> j((last_order(xs.back()) + 1) * sizes);
  std::vector<complex> h(j.size());
  sce::batch::sph_bessel_sequence(0, inner, j);
  sce::batch::sph_hankel_1_sequence(0, xs, h);

  std::vector<efficiencies> all(sizes);
  for (std::size_t i = 0; i < sizes; ++i) {
    all[i] = sum_over_multipoles(
        m, xs[i], [&](std::size_t n) { return j[(n - 1) * sizes + i] / j[n * sizes + i]; },
        [&](std::size_t n) { return h[n * sizes + i]; });
  }
  return all;
}

bool agree(const efficiencies& a, const efficiencies& b) {
  return std::abs(a.extinction - b.extinction) < 1e-6 &&
         std::abs(a.scattering - b.scattering) < 1e-6;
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
    agrees = agrees && agree(q, known);
  }

  // Drops of water from x = 1 to 100, whose two ends are among the published cases.
  std::vector<double> xs(991);
  for (std::size_t i = 0; i < xs.size(); ++i) xs[i] = 1 + static_cast<double>(i) / 10;
  const std::vector<efficiencies> drops = spectrum(cases[0].m, xs);
  const auto peak = std::max_element(drops.begin(), drops.end(), [](const auto& a, const auto& b) {
    return a.extinction < b.extinction;
  });
  std::printf("A drop's extinction is greatest, at %.3f, where x = %.1f.\n", peak->extinction,
              xs[static_cast<std::size_t>(peak - drops.begin())]);
  return agrees && agree(drops.front(), cases[0].q) && agree(drops.back(), cases[1].q) ? 0 : 1;
}
