// Fits the von Mises-Fisher distribution to unit vectors in 4,096 dimensions, by maximum
// likelihood. With v = dimensions / 2 - 1, its density is
//   concentration^v exp(concentration mean . u) / ((2 pi)^(v + 1) I_v(concentration)).
// Neither I nor its scaled form stays in range there, so the fit uses ln I and the ratio.
#include <boost/math/constants/constants.hpp>
#include <cmath>
#include <cstdio>
#include <numeric>
#include <random>
#include <sce/bessel_i.hpp>
#include <vector>

namespace {

constexpr std::size_t dimensions = 4096;
constexpr double order = dimensions / 2.0 - 1;

double length_of(const std::vector<double>& u) {
  return std::sqrt(std::inner_product(u.begin(), u.end(), u.begin(), 0.0));
}

// The mean of a sample about the first axis. The cosine w of the angle to that axis has the density
// exp(concentration w) (1 - w^2)^(v - 1/2), and comes by rejection. The rest is isotropic.
std::vector<double> mean_of_sample(double concentration, int count) {
  std::mt19937_64 engine(1);  // NOLINT(cert-msc*): a repeatable sample
  std::uniform_real_distribution<double> uniform;
  std::normal_distribution<double> normal;
  constexpr double power = order - 0.5;
  const auto log_density = [&](double w) { return concentration * w + power * std::log1p(-w * w); };
  const double mode = concentration / (power + std::hypot(power, concentration));
  std::vector<double> mean(dimensions);
  std::vector<double> across(dimensions - 1);
  for (int accepted = 0; accepted < count;) {
    const double w = 2 * uniform(engine) - 1;
    if (std::log(uniform(engine)) > log_density(w) - log_density(mode)) continue;
    for (double& each : across) each = normal(engine);
    const double share = std::sqrt(1 - w * w) / length_of(across) / count;
    mean[0] += w / count;
    for (std::size_t i = 1; i < dimensions; ++i) mean[i] += share * across[i - 1];
    ++accepted;
  }
  return mean;
}

// Of one point, on average, when the fitted direction is that of the sample's mean.
double log_likelihood(double concentration, double mean_length) {
  return order * std::log(concentration) + concentration * mean_length -
         (order + 1) * std::log(boost::math::double_constants::two_pi) -
         sce::log_cyl_bessel_i(order, concentration);
}

// At the maximum, I_{v+1} / I_v is the mean's length. The ratio is concave, so Newton's method
// converges from below.
double fitted_concentration(double mean_length) {
  double concentration = 1;
  for (int step = 0; step < 30; ++step) {
    const double ratio = sce::cyl_bessel_i_ratio(order, concentration);
    const double slope = 1 - ratio * ratio - (2 * order + 1) / concentration * ratio;
    concentration += (mean_length - ratio) / slope;
  }
  return concentration;
}

}  // namespace

int main() {
  bool right = true;
  std::printf("concentration     fitted  log-likelihood       ln I\n");
  for (const double truth : {1500.0, 5000.0, 100000.0}) {
    const double mean_length = length_of(mean_of_sample(truth, 500));
    const double fitted = fitted_concentration(mean_length);
    const double best = log_likelihood(fitted, mean_length);
    std::printf("%13.0f %10.1f %15.3f %10.1f\n", truth, fitted, best,
                sce::log_cyl_bessel_i(order, fitted));
    right = right && std::abs(fitted / truth - 1) < 0.02 &&
            best > log_likelihood(fitted * 1.0001, mean_length) &&
            best > log_likelihood(fitted / 1.0001, mean_length);
  }
  return right ? 0 : 1;
}
