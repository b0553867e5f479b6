// A header-only program with one copy of this file built for Haswell, and one for any x86-64. It
// runs on an older processor, and so must take none of the Haswell copy's code. See builds.sh.
#include <cstdio>
#include <sce/batch.hpp>
#include <sce/fixed_order.hpp>
#include <sce/matched_series.hpp>

// A public type is the same in both files.
double on_haswell(const sce::fixed_order<double>& k, double v, double x);

namespace {

double sum_of_calls(const sce::fixed_order<double>& k, double v, double x) {
  const std::complex<double> z(x, v);
  std::array<double, 9> terms{};
  sce::cyl_bessel_j_sequence(v, x, terms);
  sce::batch::cyl_bessel_i(v, terms = {x, x, x, x, x, x, x, x, terms[0] + 1}, terms);
  return k(x) + terms[8] + sce_cyl_bessel_k(v, x) + sce_cyl_neumann(-v, x) +
         sce_cyl_bessel_j(v, 1e12 * x) + sce_cyl_bessel_k(v, -z).real() +
         sce_cyl_hankel_1(v, z).imag() + sce::matched_series<double, 2>(v)(x) +
         static_cast<double>(sce_cyl_bessel_k(static_cast<long double>(v), x));
}

}  // namespace

#ifdef __AVX2__
double on_haswell(const sce::fixed_order<double>& k, double v, double x) {
  return sum_of_calls(k, v, x);
}
#else
int main(int argc, char** /*argv*/) {
  const double v = 1.3 * argc;
  const sce::fixed_order<double> k(v);
  const double sum =
      __builtin_cpu_supports("avx2") ? on_haswell(k, v, 0.7) : sum_of_calls(k, v, 0.7);
  std::printf("%.10g\n", sum);
  return 0;
}
#endif
