// Heat from a line source switched on at t = 0. At distance r its Laplace transform is
// K_0(r sqrt s) / s, and the solution is E_1(r^2 / (4 t)) / 2. This inverts the one numerically and
// compares it with the other.
#include <array>
#include <boost/math/constants/constants.hpp>
#include <boost/math/special_functions/expint.hpp>
#include <cstdio>
#include <sce/batch.hpp>

namespace {

using complex = std::complex<double>;

constexpr std::size_t nodes = 24;
using contour = std::array<complex, nodes>;

// The trapezoid rule on Talbot's contour s = c a (cot a + i), |a| < pi, with c = 2 n / (5 t).
// The transform is given all the nodes at once.
template <class Transform>
double invert(const Transform& transform, double t) {
  const double c = 2 * nodes / (5 * t);
  contour s = {c};
  contour tangents = {0.5};  // ds / (i c da), and half of that at the end of the rule
  for (std::size_t k = 1; k < nodes; ++k) {
    const double angle = static_cast<double>(k) * boost::math::double_constants::pi / nodes;
    const double cotangent = 1 / std::tan(angle);
    s[k] = c * angle * complex(cotangent, 1);
    tangents[k] = {1, angle + (angle * cotangent - 1) * cotangent};
  }
  const contour values = transform(s);
  double sum = 0;
  for (std::size_t k = 0; k < nodes; ++k)
    sum += std::real(std::exp(s[k] * t) * values[k] * tangents[k]);
  return c * sum / nodes;
}

}  // namespace

int main() {
  static constexpr double r = 1;
  const auto transform = [](const contour& s) {
    contour values;
    for (std::size_t k = 0; k < nodes; ++k) values[k] = r * std::sqrt(s[k]);
    sce::batch::cyl_bessel_k(0, values, values);
    for (std::size_t k = 0; k < nodes; ++k) values[k] /= s[k];
    return values;
  };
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
