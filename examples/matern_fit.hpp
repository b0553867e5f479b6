// The likelihood of a Gaussian process with a Matern covariance, and its maximum. See
// docs/fitting.md.
#pragma once

#include <Eigen/Cholesky>
#include <Eigen/Core>
#include <random>
#include <sce/batch.hpp>

namespace matern_fit {

// The logarithms of the variance, the range and the smoothness.
using parameters = Eigen::Vector3d;

struct observations {
  Eigen::MatrixXd distances;
  Eigen::VectorXd values;
};

inline Eigen::ArrayXXd scaled_distances(const parameters& p, const Eigen::MatrixXd& distances) {
  return std::sqrt(2 * std::exp(p[2])) / std::exp(p[1]) * distances.array();
}

// The covariance matrix, and its derivatives in the parameters.
struct covariance {
  Eigen::MatrixXd matrix;
  std::array<Eigen::MatrixXd, 3> slopes;

  covariance(const parameters& p, const Eigen::MatrixXd& distances) {
    const double variance = std::exp(p[0]);
    const double nu = std::exp(p[2]);
    const Eigen::ArrayXXd x = scaled_distances(p, distances);
    Eigen::ArrayXXd value = x;
    Eigen::ArrayXXd dv = x;
    Eigen::ArrayXXd dx = x;
    sce::batch::matern_gradient(nu, x, value, dv, dx);
    // On the diagonal x stays 0 whatever the parameters, though dx may be infinite there.
    const Eigen::ArrayXXd by_log_x = (x > 0).select(x * dx, 0);
    matrix = variance * value;
    slopes = {matrix, -variance * by_log_x, variance * (nu * dv + by_log_x / 2)};
  }
};

// Minus the log-likelihood, less its constant; with its gradient and its expected curvature.
struct misfit {
  double value = HUGE_VAL;
  Eigen::Vector3d gradient;
  Eigen::Matrix3d information;

  misfit(const parameters& p, const observations& data) {
    const covariance c(p, data.distances);
    const Eigen::LLT<Eigen::MatrixXd> factor(c.matrix);
    if (factor.info() != Eigen::Success) return;
    const Eigen::VectorXd weights = factor.solve(data.values);
    value = factor.matrixLLT().diagonal().array().log().sum() + weights.dot(data.values) / 2;
    std::array<Eigen::MatrixXd, 3> relative;
    for (std::size_t i = 0; i < 3; ++i) {
      const auto row = static_cast<Eigen::Index>(i);
      relative[i] = factor.solve(c.slopes[i]);
      gradient[row] = (relative[i].trace() - weights.dot(c.slopes[i] * weights)) / 2;
      for (std::size_t j = 0; j <= i; ++j) {
        const auto column = static_cast<Eigen::Index>(j);
        information(row, column) = information(column, row) =
            relative[i].cwiseProduct(relative[j].transpose()).sum() / 2;
      }
    }
  }
};

// The misfit's second derivatives. At the optimum their inverse is the parameters' covariance.
inline Eigen::Matrix3d curvature(const parameters& p, const observations& data) {
  const double variance = std::exp(p[0]);
  const double nu = std::exp(p[2]);
  const Eigen::ArrayXXd x = scaled_distances(p, data.distances);
  std::array<Eigen::ArrayXXd, 6> outputs = {x, x, x, x, x, x};
  auto& [value, dv, dx, dvv, dvx, dxx] = outputs;
  sce::batch::matern_hessian(nu, x, value, dv, dx, dvv, dvx, dxx);
  const Eigen::ArrayXXd in_log_x = variance * (x > 0).select(x * (dx + x * dxx), 0);
  const Eigen::ArrayXXd mixed = variance * (x > 0).select(nu * x * dvx, 0);
  const Eigen::ArrayXXd in_log_nu = variance * nu * (dv + nu * dvv);
  const covariance c(p, data.distances);
  // The lower triangle, by rows.
  const std::array<Eigen::MatrixXd, 6> bends = {
      c.slopes[0], c.slopes[1],           in_log_x,
      c.slopes[2], -mixed - in_log_x / 2, in_log_nu + mixed + in_log_x / 4};

  const Eigen::LLT<Eigen::MatrixXd> factor(c.matrix);
  const Eigen::VectorXd weights = factor.solve(data.values);
  Eigen::Matrix3d h = -misfit(p, data).information;
  for (std::size_t i = 0, next = 0; i < 3; ++i) {
    for (std::size_t j = 0; j <= i; ++j, ++next) {
      h(static_cast<Eigen::Index>(i), static_cast<Eigen::Index>(j)) +=
          (factor.solve(bends[next]).trace() - weights.dot(bends[next] * weights)) / 2 +
          weights.dot(c.slopes[i] * factor.solve(c.slopes[j] * weights));
    }
  }
  return h.selfadjointView<Eigen::Lower>();
}

// By Fisher's scoring, with no parameter changing by more than half in a step.
inline parameters fit(parameters p, const observations& data) {
  misfit here(p, data);
  double share = 1;
  for (int tries = 0; tries < 60 && here.gradient.norm() > 1e-5; ++tries) {
    const parameters step = here.information.llt().solve(here.gradient);
    const parameters next = p - share * step / std::max(1.0, 2 * step.cwiseAbs().maxCoeff());
    const misfit there(next, data);
    // The slack is for the rounding errors of a nearly singular matrix.
    const bool better = there.value < here.value + 1e-7;
    share = better ? 1 : share / 2;
    if (better) std::tie(p, here) = std::tie(next, there);
  }
  return p;
}

// A draw of the process at random points of the unit square.
inline observations draw(const parameters& p, Eigen::Index count) {
  std::mt19937_64 engine(1);  // NOLINT(cert-msc*): the same draw every time
  const auto uniform = [&] { return (static_cast<double>(engine() >> 11U) + 0.5) * 0x1p-53; };
  const auto normal = [&] {
    const double radius = std::sqrt(-2 * std::log(uniform()));
    return radius * std::cos(2 * boost::math::double_constants::pi * uniform());
  };
  const Eigen::Matrix2Xd places = Eigen::Matrix2Xd::NullaryExpr(2, count, uniform);
  Eigen::MatrixXd distances(count, count);
  for (Eigen::Index j = 0; j < count; ++j) {
    distances.col(j) = (places.colwise() - places.col(j)).colwise().norm();
  }
  const Eigen::VectorXd noise = Eigen::VectorXd::NullaryExpr(count, normal);
  const Eigen::LLT<Eigen::MatrixXd> factor(covariance(p, distances).matrix);
  return {distances, factor.matrixL() * noise};
}

}  // namespace matern_fit
