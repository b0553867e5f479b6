// A discrete Hankel transform of order v, on the zeros j_1, j_2, ... of J_v. If f is negligible
// beyond the radius R, then with N samples and S = j_{N+1},
//   F(j_m / R) = 2 (R / S)^2 sum over n of f(j_n R / S) J_v(j_m j_n / S) / J_{v+1}(j_n)^2.
// The result is compared with the known pair r^v e^(-r^2 / 2), which is its own transform.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <sce/batch.hpp>
#include <vector>

namespace {

constexpr double nu = 1.5;
constexpr double radius = 12;
constexpr std::size_t sample_count = 64;

double known_pair(double r) { return std::pow(r, nu) * std::exp(-r * r / 2); }

}  // namespace

int main() {
  std::vector<double> zeros(sample_count);
  sce::cyl_bessel_j_zero(nu, 1, sample_count, zeros.begin());
  const double last = sce::cyl_bessel_j_zero(nu, sample_count + 1);
  const double step = radius / last;

  std::vector<double> weighted(sample_count);
  sce::batch::cyl_bessel_j(nu + 1, zeros, weighted);
  for (std::size_t n = 0; n < sample_count; ++n)
    weighted[n] = 2 * step * step * known_pair(zeros[n] * step) / (weighted[n] * weighted[n]);

  double worst = 0;
  std::vector<double> row(sample_count);
  std::printf("%10s %20s %20s\n", "k", "transformed", "exact");
  for (std::size_t m = 0; m < sample_count; ++m) {
    for (std::size_t n = 0; n < sample_count; ++n) row[n] = zeros[m] * zeros[n] / last;
    sce::batch::cyl_bessel_j(nu, row, row);
    double transformed = 0;
    for (std::size_t n = 0; n < sample_count; ++n) transformed += weighted[n] * row[n];
    const double k = zeros[m] / radius;
    if (m < 16 && m % 2 == 0)
      std::printf("%10.6f %20.15f %20.15f\n", k, transformed, known_pair(k));
    worst = std::max(worst, std::abs(transformed - known_pair(k)));
  }
  std::printf("largest error: %.1e\n", worst);
  return worst < 1e-13 ? 0 : 1;
}
