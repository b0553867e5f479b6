// A program that needs every family of the library, so that linking it says something.
#include <complex>
#include <cstdio>
#include <sce/batch.hpp>
#include <vector>

int main() {
  const std::vector<double> x(1000, 0.7);
  std::vector<double> out(x.size());
  sce::batch::matern(sce::parallel, 1.3, x, out);
  sce::batch::cyl_bessel_j(1.3, x, out);
  sce::cyl_bessel_i_sequence(0.0, 0.7, out);
  const std::complex<double> h = sce::cyl_hankel_1(1.3, std::complex(0.7, 1.0));
  std::printf("%g %g %g %g %g\n", out[0], h.real(), sce::cyl_bessel_k(1.3, 0.7), sce::airy_ai(0.7),
              sce::cyl_bessel_j_zero(1.3, 1));
}
