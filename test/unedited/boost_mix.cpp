// A mix of Boost's functions at orders that are not whole. Like each program in this folder, it
// prints its least time in seconds, and then its answers.
#include <boost/math/special_functions/airy.hpp>
#include <boost/math/special_functions/bessel_prime.hpp>
#include <chrono>
#include <cstdio>
#include <random>

int main() {
  using namespace boost::math;  // NOLINT(google-build-using-namespace)
  std::array<double, 6> sums{};
  std::chrono::duration<double> least(1e9);
  for (int round = 0; round < 7; ++round) {
    std::mt19937 random(1);  // NOLINT(cert-msc*): both builds must get the same points
    std::uniform_real_distribution<double> uniform;
    sums = {};
    const auto start = std::chrono::steady_clock::now();
    for (int i = 0; i < 20000; ++i) {
      const double v = 10 * uniform(random);
      const double x = 1 + 40 * uniform(random);
      sums[0] += cyl_bessel_j_prime(v, x);
      sums[1] += std::atan(cyl_neumann(v, x));
      sums[2] += std::log(cyl_bessel_k(v, x));
      sums[3] += sph_bessel(static_cast<unsigned>(i % 8), x);
      sums[4] += airy_ai(10 - x);
      sums[5] += cyl_bessel_j_zero(v, 1 + i % 50);
    }
    least = std::min<decltype(least)>(least, std::chrono::steady_clock::now() - start);
  }
  std::printf("%g\n", least.count());
  for (const double sum : sums) std::printf("%.17g\n", sum);
}
