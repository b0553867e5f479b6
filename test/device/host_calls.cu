// The host's own calls in a CUDA file, of kinds that device code cannot make.
#include <complex>
#include <sce/batch.hpp>
#include <sce/fixed_order.hpp>
#include <vector>

#ifdef COMPLEX_ON_DEVICE
__global__ void refused(const std::complex<double>* z) { sce::cyl_bessel_k(1.3, *z); }
#endif

int main() {
  constexpr double truth = 1.4232613423144329;  // K_1.3(0.7), by mpmath
  std::vector<double> x(9, 0.7);
  sce::batch::cyl_bessel_k(1.3, x, x);
  std::vector<double> terms(2);
  sce::cyl_bessel_k_sequence(0.3, 0.7, terms);
  for (const double k :
       {sce_cyl_bessel_k(1.3, 0.7), static_cast<double>(sce_cyl_bessel_k(1.3L, 0.7L)),
        sce_cyl_bessel_k(1.3, std::complex(0.7, 1e-20)).real(), x[8], terms[1],
        sce::fixed_order<double>(1.3)(0.7)}) {
    if (!(std::abs(k - truth) < 1e-15)) return 1;
  }
}
