// Fits the generalised inverse Gaussian distribution to samples by maximum likelihood. Its density
//   (x / scale)^(order - 1) exp(-shape (x / scale + scale / x) / 2) / (2 scale K_order(shape))
// has K in its normaliser, so the likelihood's gradient needs that of ln K.
#include <algorithm>
#include <array>
#include <cstdio>
#include <random>
#include <sce/bessel_k.hpp>

namespace {

struct gig {
  double order;
  double scale;
  double shape;
};

// The means of x, 1 / x and ln x, which are all that the likelihood needs.
struct statistics {
  double mean = 0;
  double mean_inverse = 0;
  double mean_log = 0;
};

// By rejection from a uniform u = ln(x / scale), whose density is exp(order u - shape cosh u).
statistics sample(const gig& truth, int count) {
  std::mt19937_64 engine(1);  // NOLINT(cert-msc*): the example is to be repeatable
  const auto uniform = [&] { return std::ldexp(static_cast<double>(engine() >> 11U), -53); };
  const auto log_density = [&](double u) { return truth.order * u - truth.shape * std::cosh(u); };
  const double mode = std::asinh(truth.order / truth.shape);
  statistics s;
  for (int accepted = 0; accepted < count;) {
    const double u = mode + 12 * (uniform() - 0.5);
    if (std::log(uniform()) > log_density(u) - log_density(mode)) continue;
    const double x = truth.scale * std::exp(u);
    s = {s.mean + x / count, s.mean_inverse + 1 / x / count, s.mean_log + std::log(x) / count};
    ++accepted;
  }
  return s;
}

// Of the mean log-likelihood, in the order, ln scale and ln shape.
std::array<double, 3> gradient(const gig& p, const statistics& s) {
  const auto log_k = sce::log_cyl_bessel_k_gradient(p.order, p.shape);
  const double above = s.mean / p.scale;
  const double below = s.mean_inverse * p.scale;
  return {s.mean_log - std::log(p.scale) - log_k.dv, p.shape * (above - below) / 2 - p.order,
          -p.shape * ((above + below) / 2 + log_k.dx)};
}

}  // namespace

int main() {
  const gig truth = {1.5, 2, 0.8};
  const statistics s = sample(truth, 200000);

  // Gradient ascent with momentum.
  gig fit = {0, 1, 1};
  std::array<double, 3> step{};
  double steepest = 1;
  int iterations = 0;
  for (; steepest > 1e-12 && iterations < 10000; ++iterations) {
    const std::array<double, 3> slope = gradient(fit, s);
    steepest = std::max({std::abs(slope[0]), std::abs(slope[1]), std::abs(slope[2])});
    for (std::size_t i = 0; i < step.size(); ++i) step[i] = 0.9 * step[i] + 0.1 * slope[i];
    fit = {fit.order + step[0], fit.scale * std::exp(step[1]), fit.shape * std::exp(step[2])};
  }

  std::printf("         order   scale   shape\n");
  std::printf("true    %6.3f  %6.3f  %6.3f\n", truth.order, truth.scale, truth.shape);
  std::printf("fitted  %6.3f  %6.3f  %6.3f  after %d steps\n", fit.order, fit.scale, fit.shape,
              iterations);
  const bool close =
      std::abs(fit.order - truth.order) < 0.05 && std::abs(fit.scale / truth.scale - 1) < 0.1;
  return steepest <= 1e-12 && close ? 0 : 1;
}
