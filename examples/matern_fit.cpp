// Fits variance, range and smoothness to 500 points of a known Matern process, by maximum
// likelihood with the analytic gradient, and gives standard errors from the analytic Hessian. It
// checks both against differences, and that the gradient vanishes at the optimum.
#include "matern_fit.hpp"

#include <boost/multiprecision/cpp_bin_float.hpp>
#include <cstdio>
#include <numeric>
#include <vector>

namespace {

using matern_fit::parameters;
using wide = boost::multiprecision::cpp_bin_float_50;

// The misfit from sce::matern alone. A row of the Cholesky factor at a time, and beside it the
// solution of the triangular system.
wide wide_misfit(const std::array<wide, 3>& p, const matern_fit::observations& data) {
  const wide nu = exp(p[2]);
  const wide stretch = sqrt(2 * nu) / exp(p[1]);
  std::vector<std::vector<wide>> factor;
  std::vector<wide> whitened;
  wide sum = 0;
  for (Eigen::Index i = 0; i < data.values.size(); ++i) {
    std::vector<wide> row;
    for (const std::vector<wide>& above : factor) {
      const wide x = stretch * data.distances(i, static_cast<Eigen::Index>(row.size()));
      const wide known = std::inner_product(row.begin(), row.end(), above.begin(), wide(0));
      row.push_back((exp(p[0]) * sce::matern(nu, x) - known) / above.back());
    }
    const wide pivot =
        sqrt(exp(p[0]) - std::inner_product(row.begin(), row.end(), row.begin(), wide(0)));
    const wide known = std::inner_product(row.begin(), row.end(), whitened.begin(), wide(0));
    whitened.push_back((data.values[i] - known) / pivot);
    sum += log(pivot) + whitened.back() * whitened.back() / 2;
    row.push_back(pivot);
    factor.push_back(row);
  }
  return sum;
}

// The largest relative difference between the gradient and central differences.
double gradient_error(const parameters& p, const matern_fit::observations& data) {
  const Eigen::Vector3d gradient = matern_fit::misfit(p, data).gradient;
  const wide step = 1e-15;
  double worst = 0;
  for (std::size_t i = 0; i < 3; ++i) {
    std::array<wide, 3> above = {p[0], p[1], p[2]};
    std::array<wide, 3> below = above;
    above[i] += step;
    below[i] -= step;
    const auto slope =
        static_cast<double>((wide_misfit(above, data) - wide_misfit(below, data)) / (2 * step));
    const double error = std::abs(gradient[static_cast<Eigen::Index>(i)] / slope - 1);
    if (!(error <= worst)) worst = error;
  }
  return worst;
}

// The same for the curvature, and differences of the gradient.
double curvature_error(const parameters& p, const matern_fit::observations& data) {
  Eigen::Matrix3d differences;
  for (Eigen::Index i = 0; i < 3; ++i) {
    const parameters step = 1e-4 * parameters::Unit(i);
    differences.col(i) = (matern_fit::misfit(p + step, data).gradient -
                          matern_fit::misfit(p - step, data).gradient) /
                         2e-4;
  }
  return (matern_fit::curvature(p, data) - differences).norm() / differences.norm();
}

}  // namespace

int main() {
  const parameters truth = parameters(2, 0.15, 1.3).array().log();
  const parameters guess = parameters(1, 0.3, 0.45).array().log();
  const auto data = matern_fit::draw(truth, 500);
  const parameters found = matern_fit::fit(guess, data);
  const matern_fit::misfit optimum(found, data);
  const Eigen::Vector3d errors = matern_fit::curvature(found, data)
                                     .llt()
                                     .solve(Eigen::Matrix3d::Identity())
                                     .diagonal()
                                     .cwiseSqrt();

  std::printf("%12s %8s %8s %16s\n", "", "true", "fitted", "standard error");
  Eigen::Index i = 0;
  for (const char* name : {"variance", "range", "smoothness"}) {
    std::printf("%12s %8.3f %8.3f %15.0f%%\n", name, std::exp(truth[i]), std::exp(found[i]),
                100 * errors[i]);
    ++i;
  }
  const auto few = matern_fit::draw(truth, 24);
  const std::array<double, 2> mismatch = {gradient_error(guess, few), gradient_error(truth, few)};
  std::printf("the gradient's norm at the optimum: %.1e\n", optimum.gradient.norm());
  std::printf("its error against differences: %.1e and %.1e\n", mismatch[0], mismatch[1]);
  const double bend_mismatch = curvature_error(guess, few) + curvature_error(truth, few);
  std::printf("the Hessian's error against differences: %.1e\n", bend_mismatch);
  const bool recovered = ((found - truth).array().abs() < 3 * errors.array()).all();
  const bool matches = mismatch[0] < 1e-10 && mismatch[1] < 1e-10 && bend_mismatch < 1e-6;
  return recovered && optimum.gradient.norm() < 1e-4 && matches ? 0 : 1;
}
