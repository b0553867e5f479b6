// Eigen's matrices as ranges, and its autodiff type.
#include <Eigen/Core>
#include <sce/batch.hpp>
#include <sce/fixed_order.hpp>
#include <unsupported/Eigen/AutoDiff>

#include "support/derivatives.hpp"
#include "support/values.hpp"

BOOST_AUTO_TEST_SUITE(eigen)

using Eigen::MatrixXd;
using row_major = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

MatrixXd distances(Eigen::Index rows, Eigen::Index columns) {
  const Eigen::VectorXd all = Eigen::VectorXd::LinSpaced(rows * columns, 0.1, 3);
  return Eigen::Map<const MatrixXd>(all.data(), rows, columns);
}

// At the order 1/2 the Matern function is e^-x.
bool is_matern_of(const MatrixXd& c, const MatrixXd& d) {
  return ((-d).array().exp() - c.array()).abs().maxCoeff() < 1e-15;
}

template <class Input>
void every_output_follows(const Input& d) {
  MatrixXd by_columns(d.rows(), d.cols());
  row_major by_rows(d.rows(), d.cols());
  MatrixXd larger = MatrixXd::Zero(9, 9);
  sce::batch::matern(0.5, d, by_columns);
  sce::fixed_order<double>(0.5).matern(d, by_rows);
  sce::batch::matern(row_major::Constant(d.rows(), d.cols(), 0.5), d,
                     larger.block(1, 2, d.rows(), d.cols()));
  BOOST_TEST(is_matern_of(by_columns, d));
  BOOST_TEST(is_matern_of(by_rows, d));
  BOOST_TEST(is_matern_of(larger.block(1, 2, d.rows(), d.cols()), d));
  BOOST_TEST((larger.array() != 0).count() == d.size());
}

BOOST_AUTO_TEST_CASE(an_element_keeps_its_row_and_column) {
  const MatrixXd d = distances(4, 4);
  every_output_follows(d);
  every_output_follows(d.transpose());
  every_output_follows(d.block(1, 1, 3, 2));
  every_output_follows(d.row(2));
  every_output_follows(Eigen::Map<const row_major>(d.data(), 3, 5));
  every_output_follows(d * 2);
  every_output_follows(d * d / 9);
}

BOOST_AUTO_TEST_CASE(in_place_and_in_several_outputs) {
  const MatrixXd d = distances(4, 4);
  MatrixXd c = d;
  sce::batch::matern(0.5, c.transpose(), c);
  BOOST_TEST(is_matern_of(c, d.transpose()));
  row_major dx(4, 4);
  MatrixXd dv(4, 4);
  sce::batch::matern_gradient(0.5, d, c, dv, dx);
  BOOST_TEST(is_matern_of(-dx, d));
  sce::cyl_bessel_k_sequence(0, 2.0, c.row(1));
  BOOST_TEST(test::relative_error(c(1, 3), sce_cyl_bessel_k(3, 2)) < 1e-15);
}

BOOST_AUTO_TEST_CASE(shapes) {
  const MatrixXd d = distances(3, 4);
  MatrixXd other(4, 3);
  BOOST_TEST(test::contains(
      test::message_of<std::invalid_argument>([&] { sce::batch::matern(0.5, d, other); }),
      "3 by 4"));
  std::vector<double> flat(12);
  sce::batch::matern(0.5, d.transpose(), flat);  // in the order of storage
  BOOST_TEST(is_matern_of(Eigen::Map<MatrixXd>(flat.data(), 3, 4), d));
  sce::batch::matern(0.5, d.row(1), other.col(2));
  BOOST_TEST(is_matern_of(other.col(2), d.row(1).transpose()));
  BOOST_CHECK_THROW(
      sce::batch::matern_gradient(0.5, d.col(0), other.row(0), other.row(0), other.row(1)),
      std::invalid_argument);
}

// However the output is stored, one of its two directions must be that of the arguments.
BOOST_AUTO_TEST_CASE(a_grid_takes_either_shape) {
  const Eigen::ArrayXd x = Eigen::ArrayXd::LinSpaced(9, 1, 3);
  Eigen::MatrixXd columns(9, 4);
  Eigen::MatrixXd rows(4, 9);
  sce::batch::cyl_bessel_k_sequence(0, x, columns);
  sce::batch::cyl_bessel_k_sequence(0, x, rows);
  BOOST_TEST(test::relative_error(columns(8, 2), sce_cyl_bessel_k(2, 3.0)) < 1e-14);
  BOOST_TEST((rows.transpose() == columns));
  Eigen::MatrixXd neither(6, 6);
  BOOST_CHECK_THROW(sce::batch::cyl_bessel_k_sequence(0, x, neither), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(first_derivatives) {
  using number = Eigen::AutoDiffScalar<Eigen::VectorXd>;
  test::first_derivatives_are_right([](const auto& f, double v, double x) {
    const number k = f(number(v, 2, 0), number(x / 2, 2, 1) * 2);
    return std::array{k.value(), k.derivatives()[0], k.derivatives()[1] / 2};
  });
  BOOST_TEST(sce::matern(0.5, number(0, 1, 0)).derivatives()[0] == -1);
  BOOST_CHECK_THROW(sce_cyl_bessel_k(1, number(-3, 1, 0)), std::domain_error);
  std::array<number, 3> terms;
  sce::cyl_bessel_k_sequence(number(0.5, 1, 0), 0.7, terms);
  BOOST_TEST(test::relative_error(terms[2].derivatives()[0], sce::cyl_bessel_k_dv(2.5, 0.7)) <
             1e-14);
  const auto g = sce::log_cyl_bessel_k_gradient(0.5, number(2, 1, 0));
  BOOST_TEST(test::relative_error(g.dx.derivatives()[0], 1.0 / 8) < 1e-14);  // of -1 - 1 / (2 x)
}

BOOST_AUTO_TEST_CASE(second_derivatives) {
  using inner = Eigen::AutoDiffScalar<Eigen::Matrix<double, 1, 1>>;
  using number = Eigen::AutoDiffScalar<Eigen::Matrix<inner, 1, 1>>;
  const number m = sce::matern(1.5, number(inner(2, 1, 0), 1, 0));  // (1 + x) e^-x
  BOOST_TEST(test::relative_error(m.derivatives()[0].derivatives()[0], std::exp(-2.0)) < 1e-14);
}

BOOST_AUTO_TEST_SUITE_END()
