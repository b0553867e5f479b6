// Eigen's vectors as ranges.
#include <Eigen/Core>
#include <sce/batch.hpp>

#include "support/values.hpp"

BOOST_AUTO_TEST_CASE(eigen_vectors_and_views) {
  const Eigen::VectorXd x = Eigen::VectorXd::LinSpaced(3, 1, 3);
  Eigen::MatrixXd out = Eigen::MatrixXd::Zero(3, 3);
  sce::batch::cyl_bessel_k(1.5, x, out.col(1));
  BOOST_TEST(out(2, 1) == sce_cyl_bessel_k(1.5, 3));
  BOOST_CHECK_THROW(sce::batch::cyl_bessel_k(1.5, x, out.row(0)), std::invalid_argument);
}
