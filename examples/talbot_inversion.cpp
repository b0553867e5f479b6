// Heat from a line source switched on at t = 0. At distance r its Laplace transform is
// K_0(r sqrt s) / s, and the solution is E_1(r^2 / (4 t)) / 2. This inverts the one numerically and
// compares it with the other.
#include <boost/math/constants/constants.hpp>
#include <boost/math/special_functions/expint.hpp>
#include <cstdio>
#include <sce/bessel_k.hpp>

namespace {

using complex = std::complex<double>;

// The trapezoid rule on Talbot's contour s = c a (cot a + i), |a| < pi, with c = 2 n / (5 t).
template <class Transform>
double invert(const Transform& transform, double t) {
  constexpr int nodes = 24;
  const double c = 2 * nodes / (5 * t);
  double sum = std::exp(c * t) * transform(complex(c)).real() / 2;
  for (int k = 1; k < nodes; ++k) {
    const double angle = k * boost::math::double_constants::pi / nodes;
    const double cotangent = 1 / std::tan(angle);
    const complex s = c * angle * complex(cotangent, 1);
    const complex tangent(1, angle + (angle * cotangent - 1) * cotangent);  // ds / (i c da)
    sum += std::real(std::exp(s * t) * transform(s) * tangent);
  }
  return c * sum / nodes;
}

}  // namespace

int main() {
  static constexpr double r = 1;
  const auto transform = [](complex s) { return sce_cyl_bessel_k(0, r * std::sqrt(s)) / s; };
  double worst = 0;
  std::printf("%8s %20s %20s\n", "t", "inverted", "exact");
  for (const double t : {0.1, 0.3, 1.0, 3.0, 10.0, 100.0}) {
    const double inverted = invert(transform, t);
    const double exact = boost::math::expint(1, r * r / (4 * t)) / 2;
    std::printf("%8g %20.15f %20.15f\n", t, inverted, exact);
    worst = std::max(worst, std::abs(inverted / exact - 1));
  }
  std::printf("largest relative error: %.1e\n", worst);
  return worst < 1e-10 ? 0 : 1;
}
