// Every function that device code can call, in float and double. See run.sh.
#include <sce/bessel.hpp>

#define SCE_KERNEL(name, value)                                             \
  template <class T>                                                        \
  __global__ void name(const T* orders, const T* arguments, T* out) {       \
    const T v = orders[threadIdx.x];                                        \
    const T x = arguments[threadIdx.x];                                     \
    out[threadIdx.x] = value;                                               \
  }                                                                         \
  template __global__ void name<float>(const float*, const float*, float*); \
  template __global__ void name<double>(const double*, const double*, double*)

template <class T>
__device__ T total(const sce::gradient<T>& g) {
  return g.value + g.dv + g.dx;
}

SCE_KERNEL(k, sce_cyl_bessel_k(v, x));
SCE_KERNEL(k_scaled, sce::cyl_bessel_k_scaled(v, x));
SCE_KERNEL(k_log, sce::log_cyl_bessel_k(v, x));
SCE_KERNEL(k_prime, sce::cyl_bessel_k_prime(v, x));
SCE_KERNEL(k_ratio, sce::cyl_bessel_k_ratio(v, x));
SCE_KERNEL(k_dv, sce::cyl_bessel_k_dv(v, x));
SCE_KERNEL(k_gradient, total(sce::log_cyl_bessel_k_gradient(v, x)));
SCE_KERNEL(k_whole_order, sce::cyl_bessel_k(static_cast<long long>(v), x));
SCE_KERNEL(matern, sce::matern(v, x));
SCE_KERNEL(matern_complement, sce::matern_complement(v, x));
SCE_KERNEL(matern_gradient, total(sce::matern_gradient(v, x)));
SCE_KERNEL(k_hessian, sce::log_cyl_bessel_k_hessian(v, x).dvv);
SCE_KERNEL(matern_hessian, sce::matern_hessian(v, x).dvx);
SCE_KERNEL(i, sce_cyl_bessel_i(v, x));
SCE_KERNEL(i_scaled, sce::cyl_bessel_i_scaled(v, x));
SCE_KERNEL(i_prime, sce::cyl_bessel_i_prime(v, x));
SCE_KERNEL(i_log, sce::log_cyl_bessel_i(v, x));
SCE_KERNEL(i_ratio, sce::cyl_bessel_i_ratio(v, x));
SCE_KERNEL(i_gradient, total(sce::log_cyl_bessel_i_gradient(v, x)));
SCE_KERNEL(j, sce_cyl_bessel_j(v, x));
SCE_KERNEL(j_scaled, sce::cyl_bessel_j_scaled(v, x));
SCE_KERNEL(j_prime, sce::cyl_bessel_j_prime(v, x));
SCE_KERNEL(y, sce_cyl_neumann(v, x));
SCE_KERNEL(y_scaled, sce::cyl_neumann_scaled(v, x));
SCE_KERNEL(y_prime, sce::cyl_neumann_prime(v, x));
SCE_KERNEL(sph_j, sce_sph_bessel(static_cast<unsigned>(v), x));
SCE_KERNEL(sph_j_prime, sce::sph_bessel_prime(static_cast<unsigned>(v), x));
SCE_KERNEL(sph_y, sce_sph_neumann(static_cast<unsigned>(v), x));
SCE_KERNEL(sph_y_prime, sce::sph_neumann_prime(static_cast<unsigned>(v), x));
SCE_KERNEL(ai, sce::airy_ai(x + v));
SCE_KERNEL(ai_scaled, sce::airy_ai_scaled(x + v));
SCE_KERNEL(ai_prime, sce::airy_ai_prime(x + v));
SCE_KERNEL(ai_prime_scaled, sce::airy_ai_prime_scaled(x + v));
SCE_KERNEL(bi, sce::airy_bi(x + v));
SCE_KERNEL(bi_scaled, sce::airy_bi_scaled(x + v));
SCE_KERNEL(bi_prime, sce::airy_bi_prime(x + v));
SCE_KERNEL(bi_prime_scaled, sce::airy_bi_prime_scaled(x + v));
