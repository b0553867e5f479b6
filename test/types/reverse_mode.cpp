// Boost's rvar, from Boost 1.90 on. Its header and that of fvar cannot be in one file.
#if __has_include(<boost/math/differentiation/autodiff_reverse.hpp>)
#include <boost/math/differentiation/autodiff_reverse.hpp>

#include "support/derivatives.hpp"

BOOST_AUTO_TEST_CASE(reverse_mode) {
  namespace ad = boost::math::differentiation::reverse_mode;
  using number = ad::rvar<double, 1>;
  test::first_derivatives_are_right([](const auto& f, double v, double x) {
    ad::get_active_tape<double, 1>().clear();
    number order = v;
    number argument = x;
    number k = f(order, argument);
    k.backward();
    return std::array{k.item(), order.adjoint(), argument.adjoint()};
  });
  ad::rvar<double, 2> x = 2.0;
  auto m = sce::matern(1.5, x * 1.0);  // (1 + x) e^-x, of an expression
  BOOST_TEST(test::relative_error(ad::hess(m, &x)[0][0], std::exp(-2.0)) < 1e-14);
}
#endif
