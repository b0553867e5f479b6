// Exact sums and products, beside arithmetic that nvcc would like to fuse with them. See run.sh.
#include <sce/bessel_k.hpp>

using sce::detail::device::dd;

// Its first operand is a product. Six additions, and no fused one.
extern "C" __global__ void exact_sum(double* x) {
  const dd sum = dd::exact_sum(x[0] * x[1], x[2]);
  x[3] = sum.hi;
  x[4] = sum.lo;
}

// Its result goes into a sum. The one fused operation finds the error.
extern "C" __global__ void exact_product(double* x) {
  const dd product = dd::exact_product(x[0], x[1]);
  x[3] = product.hi + x[2];
  x[4] = product.lo;
}

// Its rounder is a product, and is then subtracted. Fused, that would leave the grid.
extern "C" __global__ void on_grid(double* x) {
  x[3] = sce::detail::device::product_on_grid(dd(x[0]), dd(x[1]), x[2]).hi;
}

// What they would become without the intrinsics, which shows that the check can fail.
extern "C" __global__ void unguarded_product(double* x) {
  const double product = x[0] * x[1];
  x[3] = product + x[2];
  x[4] = fma(x[0], x[1], -product);
}
