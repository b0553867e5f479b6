// Fills the Matern covariance matrix of random points in a square, with sce and with Boost.
#include <boost/math/special_functions/bessel.hpp>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <random>
#include <sce/fixed_order.hpp>
#include <vector>

namespace {

constexpr double smoothness = 1.3;
constexpr double length_scale = 0.2;

// Each entry is sqrt(2 v) times a distance over the length scale.
std::vector<double> scaled_distances(std::size_t n) {
  std::mt19937_64 engine(1);  // NOLINT(cert-msc*): the example is to be repeatable
  std::uniform_real_distribution<double> coordinate(0, std::sqrt(2 * smoothness) / length_scale);
  std::vector<std::complex<double>> sites(n);
  for (auto& site : sites) site = {coordinate(engine), coordinate(engine)};
  std::vector<double> distances;
  distances.reserve(n * n);
  for (const auto& a : sites) {
    for (const auto& b : sites) distances.push_back(std::sqrt(std::norm(a - b)));
  }
  return distances;
}

template <class Work>
double seconds_for(const Work& work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

}  // namespace

int main(int argc, char** argv) {
  const std::size_t n = argc == 2 ? std::strtoul(argv[1], nullptr, 10) : 4000;
  if (argc > 2 || n == 0 || n > 20000) {
    static_cast<void>(
        std::fputs("usage: matern_matrix [POINTS], with 1 to 20000 points\n", stderr));
    return 2;
  }
  std::vector<double> ours = scaled_distances(n);
  std::vector<double> boosts = ours;

  const double our_time =
      seconds_for([&] { sce::fixed_order<double>(smoothness).matern(ours, ours); });
  const double boost_time = seconds_for([&] {
    const double factor = std::pow(2, 1 - smoothness) / std::tgamma(smoothness);
    for (double& x : boosts) {
      x = x == 0 ? 1 : factor * std::pow(x, smoothness) * boost::math::cyl_bessel_k(smoothness, x);
    }
  });

  double difference = 0;
  for (std::size_t i = 0; i < ours.size(); ++i) {
    difference = std::max(difference, std::abs(ours[i] - boosts[i]));
  }
  std::printf("%zu x %zu Matern matrix, one thread\n", n, n);
  std::printf("sce    %8.3f s\nBoost  %8.3f s  (%.0f times as long)\n", our_time, boost_time,
              boost_time / our_time);
  std::printf("largest difference: %.1e\n", difference);
  return difference < 2e-15 ? 0 : 1;
}
