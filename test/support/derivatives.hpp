// Holds an autodiff type to the library's analytic derivatives, which are held to Arb elsewhere.
#pragma once

#include <sce/bessel_k.hpp>

#include "support/values.hpp"

namespace test {

// differentiated(f, v, x) gives the value of f(v, x) and its derivatives in v and x. The orders are
// those at which a method has a shortcut.
template <class Differentiated>
void first_derivatives_are_right(const Differentiated& differentiated) {
  const auto is_close = [](const std::array<double, 3>& found, const sce::gradient<double>& g) {
    const double tolerance = 1e-12 * (std::abs(g.value) + std::abs(g.dx));
    return std::abs(found[0] - g.value) < tolerance && std::abs(found[1] - g.dv) < tolerance &&
           std::abs(found[2] - g.dx) < tolerance;
  };
  for (const double v : {0.0, 1e-20, 0.5, -0.5, 1.0, 1.3, 2.5, 7.0, 40.0}) {
    for (const double x : {0.7, 1.0, 3.0, 60.0}) {
      BOOST_TEST_CONTEXT("v = " << v << ", x = " << x) {
        const auto k = [](const auto& a, const auto& b) { return sce_cyl_bessel_k(a, b); };
        const auto log_k = [](const auto& a, const auto& b) { return sce::log_cyl_bessel_k(a, b); };
        const auto matern = [](const auto& a, const auto& b) { return sce::matern(a, b); };
        BOOST_TEST(is_close(differentiated(k, v, x),
                            {k(v, x), sce::cyl_bessel_k_dv(v, x), sce::cyl_bessel_k_prime(v, x)}));
        BOOST_TEST(is_close(differentiated(log_k, v, x), sce::log_cyl_bessel_k_gradient(v, x)));
        if (v >= 0.5)
          BOOST_TEST(is_close(differentiated(matern, v, x), sce::matern_gradient(v, x)));
      }
    }
  }
}

}  // namespace test
