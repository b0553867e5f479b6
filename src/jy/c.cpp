// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
#include <sce/detail/jy/functions.hpp>
#include <sce/detail/jy/sequence.hpp>

#include "c/calls.hpp"

namespace functions = sce::detail::functions;
namespace c = sce::detail::c;

double sce_jv(double v, double x) { return c::one<functions::cyl_bessel_j>(v, x); }
void sce_jv_array(size_t n, double v, const double* x, double* out) {
  c::many<functions::cyl_bessel_j>(n, v, x, out);
}
void sce_jv_pairs(size_t n, const double* v, const double* x, double* out) {
  c::many<functions::cyl_bessel_j>(n, v, x, out);
}
void sce_jv_sequence(size_t count, double v, double x, double* out) {
  c::grid<functions::cyl_bessel_j>(count, v, 1, &x, out);
}
void sce_jv_grid(size_t count, double v, size_t n, const double* x, double* out) {
  c::grid<functions::cyl_bessel_j>(count, v, n, x, out);
}
float sce_jvf(float v, float x) { return c::one<functions::cyl_bessel_j>(v, x); }
void sce_jvf_array(size_t n, float v, const float* x, float* out) {
  c::many<functions::cyl_bessel_j>(n, v, x, out);
}
void sce_jvf_pairs(size_t n, const float* v, const float* x, float* out) {
  c::many<functions::cyl_bessel_j>(n, v, x, out);
}
sce_complex sce_cjv(double v, sce_complex z) { return c::one<functions::cyl_bessel_j>(v, z); }
void sce_cjv_array(size_t n, double v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_bessel_j>(n, v, z, out);
}
void sce_cjv_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_bessel_j>(n, v, z, out);
}
void sce_cjv_sequence(size_t count, double v, sce_complex z, sce_complex* out) {
  c::grid<functions::cyl_bessel_j>(count, v, 1, &z, out);
}
void sce_cjv_grid(size_t count, double v, size_t n, const sce_complex* z, sce_complex* out) {
  c::grid<functions::cyl_bessel_j>(count, v, n, z, out);
}

double sce_jve(double v, double x) { return c::one<functions::cyl_bessel_j_scaled>(v, x); }
void sce_jve_array(size_t n, double v, const double* x, double* out) {
  c::many<functions::cyl_bessel_j_scaled>(n, v, x, out);
}
void sce_jve_pairs(size_t n, const double* v, const double* x, double* out) {
  c::many<functions::cyl_bessel_j_scaled>(n, v, x, out);
}
void sce_jve_sequence(size_t count, double v, double x, double* out) {
  c::grid<functions::cyl_bessel_j_scaled>(count, v, 1, &x, out);
}
void sce_jve_grid(size_t count, double v, size_t n, const double* x, double* out) {
  c::grid<functions::cyl_bessel_j_scaled>(count, v, n, x, out);
}
float sce_jvef(float v, float x) { return c::one<functions::cyl_bessel_j_scaled>(v, x); }
void sce_jvef_array(size_t n, float v, const float* x, float* out) {
  c::many<functions::cyl_bessel_j_scaled>(n, v, x, out);
}
void sce_jvef_pairs(size_t n, const float* v, const float* x, float* out) {
  c::many<functions::cyl_bessel_j_scaled>(n, v, x, out);
}
sce_complex sce_cjve(double v, sce_complex z) {
  return c::one<functions::cyl_bessel_j_scaled>(v, z);
}
void sce_cjve_array(size_t n, double v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_bessel_j_scaled>(n, v, z, out);
}
void sce_cjve_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_bessel_j_scaled>(n, v, z, out);
}
void sce_cjve_sequence(size_t count, double v, sce_complex z, sce_complex* out) {
  c::grid<functions::cyl_bessel_j_scaled>(count, v, 1, &z, out);
}
void sce_cjve_grid(size_t count, double v, size_t n, const sce_complex* z, sce_complex* out) {
  c::grid<functions::cyl_bessel_j_scaled>(count, v, n, z, out);
}

double sce_jvp(double v, double x) { return c::one<functions::cyl_bessel_j_prime>(v, x); }
void sce_jvp_array(size_t n, double v, const double* x, double* out) {
  c::many<functions::cyl_bessel_j_prime>(n, v, x, out);
}
void sce_jvp_pairs(size_t n, const double* v, const double* x, double* out) {
  c::many<functions::cyl_bessel_j_prime>(n, v, x, out);
}
float sce_jvpf(float v, float x) { return c::one<functions::cyl_bessel_j_prime>(v, x); }
void sce_jvpf_array(size_t n, float v, const float* x, float* out) {
  c::many<functions::cyl_bessel_j_prime>(n, v, x, out);
}
void sce_jvpf_pairs(size_t n, const float* v, const float* x, float* out) {
  c::many<functions::cyl_bessel_j_prime>(n, v, x, out);
}
sce_complex sce_cjvp(double v, sce_complex z) {
  return c::one<functions::cyl_bessel_j_prime>(v, z);
}
void sce_cjvp_array(size_t n, double v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_bessel_j_prime>(n, v, z, out);
}
void sce_cjvp_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_bessel_j_prime>(n, v, z, out);
}

double sce_yv(double v, double x) { return c::one<functions::cyl_neumann>(v, x); }
void sce_yv_array(size_t n, double v, const double* x, double* out) {
  c::many<functions::cyl_neumann>(n, v, x, out);
}
void sce_yv_pairs(size_t n, const double* v, const double* x, double* out) {
  c::many<functions::cyl_neumann>(n, v, x, out);
}
void sce_yv_sequence(size_t count, double v, double x, double* out) {
  c::grid<functions::cyl_neumann>(count, v, 1, &x, out);
}
void sce_yv_grid(size_t count, double v, size_t n, const double* x, double* out) {
  c::grid<functions::cyl_neumann>(count, v, n, x, out);
}
float sce_yvf(float v, float x) { return c::one<functions::cyl_neumann>(v, x); }
void sce_yvf_array(size_t n, float v, const float* x, float* out) {
  c::many<functions::cyl_neumann>(n, v, x, out);
}
void sce_yvf_pairs(size_t n, const float* v, const float* x, float* out) {
  c::many<functions::cyl_neumann>(n, v, x, out);
}
sce_complex sce_cyv(double v, sce_complex z) { return c::one<functions::cyl_neumann>(v, z); }
void sce_cyv_array(size_t n, double v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_neumann>(n, v, z, out);
}
void sce_cyv_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_neumann>(n, v, z, out);
}
void sce_cyv_sequence(size_t count, double v, sce_complex z, sce_complex* out) {
  c::grid<functions::cyl_neumann>(count, v, 1, &z, out);
}
void sce_cyv_grid(size_t count, double v, size_t n, const sce_complex* z, sce_complex* out) {
  c::grid<functions::cyl_neumann>(count, v, n, z, out);
}

double sce_yve(double v, double x) { return c::one<functions::cyl_neumann_scaled>(v, x); }
void sce_yve_array(size_t n, double v, const double* x, double* out) {
  c::many<functions::cyl_neumann_scaled>(n, v, x, out);
}
void sce_yve_pairs(size_t n, const double* v, const double* x, double* out) {
  c::many<functions::cyl_neumann_scaled>(n, v, x, out);
}
void sce_yve_sequence(size_t count, double v, double x, double* out) {
  c::grid<functions::cyl_neumann_scaled>(count, v, 1, &x, out);
}
void sce_yve_grid(size_t count, double v, size_t n, const double* x, double* out) {
  c::grid<functions::cyl_neumann_scaled>(count, v, n, x, out);
}
float sce_yvef(float v, float x) { return c::one<functions::cyl_neumann_scaled>(v, x); }
void sce_yvef_array(size_t n, float v, const float* x, float* out) {
  c::many<functions::cyl_neumann_scaled>(n, v, x, out);
}
void sce_yvef_pairs(size_t n, const float* v, const float* x, float* out) {
  c::many<functions::cyl_neumann_scaled>(n, v, x, out);
}
sce_complex sce_cyve(double v, sce_complex z) {
  return c::one<functions::cyl_neumann_scaled>(v, z);
}
void sce_cyve_array(size_t n, double v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_neumann_scaled>(n, v, z, out);
}
void sce_cyve_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_neumann_scaled>(n, v, z, out);
}
void sce_cyve_sequence(size_t count, double v, sce_complex z, sce_complex* out) {
  c::grid<functions::cyl_neumann_scaled>(count, v, 1, &z, out);
}
void sce_cyve_grid(size_t count, double v, size_t n, const sce_complex* z, sce_complex* out) {
  c::grid<functions::cyl_neumann_scaled>(count, v, n, z, out);
}

double sce_yvp(double v, double x) { return c::one<functions::cyl_neumann_prime>(v, x); }
void sce_yvp_array(size_t n, double v, const double* x, double* out) {
  c::many<functions::cyl_neumann_prime>(n, v, x, out);
}
void sce_yvp_pairs(size_t n, const double* v, const double* x, double* out) {
  c::many<functions::cyl_neumann_prime>(n, v, x, out);
}
float sce_yvpf(float v, float x) { return c::one<functions::cyl_neumann_prime>(v, x); }
void sce_yvpf_array(size_t n, float v, const float* x, float* out) {
  c::many<functions::cyl_neumann_prime>(n, v, x, out);
}
void sce_yvpf_pairs(size_t n, const float* v, const float* x, float* out) {
  c::many<functions::cyl_neumann_prime>(n, v, x, out);
}
sce_complex sce_cyvp(double v, sce_complex z) { return c::one<functions::cyl_neumann_prime>(v, z); }
void sce_cyvp_array(size_t n, double v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_neumann_prime>(n, v, z, out);
}
void sce_cyvp_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_neumann_prime>(n, v, z, out);
}

sce_complex sce_chankel1(double v, sce_complex z) { return c::one<functions::cyl_hankel_1>(v, z); }
void sce_chankel1_array(size_t n, double v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_hankel_1>(n, v, z, out);
}
void sce_chankel1_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_hankel_1>(n, v, z, out);
}
void sce_chankel1_sequence(size_t count, double v, sce_complex z, sce_complex* out) {
  c::grid<functions::cyl_hankel_1>(count, v, 1, &z, out);
}
void sce_chankel1_grid(size_t count, double v, size_t n, const sce_complex* z, sce_complex* out) {
  c::grid<functions::cyl_hankel_1>(count, v, n, z, out);
}

sce_complex sce_chankel1e(double v, sce_complex z) {
  return c::one<functions::cyl_hankel_1_scaled>(v, z);
}
void sce_chankel1e_array(size_t n, double v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_hankel_1_scaled>(n, v, z, out);
}
void sce_chankel1e_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_hankel_1_scaled>(n, v, z, out);
}
void sce_chankel1e_sequence(size_t count, double v, sce_complex z, sce_complex* out) {
  c::grid<functions::cyl_hankel_1_scaled>(count, v, 1, &z, out);
}
void sce_chankel1e_grid(size_t count, double v, size_t n, const sce_complex* z, sce_complex* out) {
  c::grid<functions::cyl_hankel_1_scaled>(count, v, n, z, out);
}

sce_complex sce_ch1vp(double v, sce_complex z) {
  return c::one<functions::cyl_hankel_1_prime>(v, z);
}
void sce_ch1vp_array(size_t n, double v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_hankel_1_prime>(n, v, z, out);
}
void sce_ch1vp_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_hankel_1_prime>(n, v, z, out);
}

sce_complex sce_chankel2(double v, sce_complex z) { return c::one<functions::cyl_hankel_2>(v, z); }
void sce_chankel2_array(size_t n, double v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_hankel_2>(n, v, z, out);
}
void sce_chankel2_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_hankel_2>(n, v, z, out);
}
void sce_chankel2_sequence(size_t count, double v, sce_complex z, sce_complex* out) {
  c::grid<functions::cyl_hankel_2>(count, v, 1, &z, out);
}
void sce_chankel2_grid(size_t count, double v, size_t n, const sce_complex* z, sce_complex* out) {
  c::grid<functions::cyl_hankel_2>(count, v, n, z, out);
}

sce_complex sce_chankel2e(double v, sce_complex z) {
  return c::one<functions::cyl_hankel_2_scaled>(v, z);
}
void sce_chankel2e_array(size_t n, double v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_hankel_2_scaled>(n, v, z, out);
}
void sce_chankel2e_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_hankel_2_scaled>(n, v, z, out);
}
void sce_chankel2e_sequence(size_t count, double v, sce_complex z, sce_complex* out) {
  c::grid<functions::cyl_hankel_2_scaled>(count, v, 1, &z, out);
}
void sce_chankel2e_grid(size_t count, double v, size_t n, const sce_complex* z, sce_complex* out) {
  c::grid<functions::cyl_hankel_2_scaled>(count, v, n, z, out);
}

sce_complex sce_ch2vp(double v, sce_complex z) {
  return c::one<functions::cyl_hankel_2_prime>(v, z);
}
void sce_ch2vp_array(size_t n, double v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_hankel_2_prime>(n, v, z, out);
}
void sce_ch2vp_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_hankel_2_prime>(n, v, z, out);
}

double sce_spherical_jn(double v, double x) { return c::one<functions::sph_bessel>(v, x); }
void sce_spherical_jn_array(size_t n, double v, const double* x, double* out) {
  c::many<functions::sph_bessel>(n, v, x, out);
}
void sce_spherical_jn_pairs(size_t n, const double* v, const double* x, double* out) {
  c::many<functions::sph_bessel>(n, v, x, out);
}
void sce_spherical_jn_sequence(size_t count, double v, double x, double* out) {
  c::grid<functions::sph_bessel>(count, v, 1, &x, out);
}
void sce_spherical_jn_grid(size_t count, double v, size_t n, const double* x, double* out) {
  c::grid<functions::sph_bessel>(count, v, n, x, out);
}
float sce_spherical_jnf(float v, float x) { return c::one<functions::sph_bessel>(v, x); }
void sce_spherical_jnf_array(size_t n, float v, const float* x, float* out) {
  c::many<functions::sph_bessel>(n, v, x, out);
}
void sce_spherical_jnf_pairs(size_t n, const float* v, const float* x, float* out) {
  c::many<functions::sph_bessel>(n, v, x, out);
}
sce_complex sce_cspherical_jn(double v, sce_complex z) {
  return c::one<functions::sph_bessel>(v, z);
}
void sce_cspherical_jn_array(size_t n, double v, const sce_complex* z, sce_complex* out) {
  c::many<functions::sph_bessel>(n, v, z, out);
}
void sce_cspherical_jn_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out) {
  c::many<functions::sph_bessel>(n, v, z, out);
}
void sce_cspherical_jn_sequence(size_t count, double v, sce_complex z, sce_complex* out) {
  c::grid<functions::sph_bessel>(count, v, 1, &z, out);
}
void sce_cspherical_jn_grid(size_t count, double v, size_t n, const sce_complex* z,
                            sce_complex* out) {
  c::grid<functions::sph_bessel>(count, v, n, z, out);
}

double sce_spherical_jn_prime(double v, double x) {
  return c::one<functions::sph_bessel_prime>(v, x);
}
void sce_spherical_jn_prime_array(size_t n, double v, const double* x, double* out) {
  c::many<functions::sph_bessel_prime>(n, v, x, out);
}
void sce_spherical_jn_prime_pairs(size_t n, const double* v, const double* x, double* out) {
  c::many<functions::sph_bessel_prime>(n, v, x, out);
}
float sce_spherical_jn_primef(float v, float x) {
  return c::one<functions::sph_bessel_prime>(v, x);
}
void sce_spherical_jn_primef_array(size_t n, float v, const float* x, float* out) {
  c::many<functions::sph_bessel_prime>(n, v, x, out);
}
void sce_spherical_jn_primef_pairs(size_t n, const float* v, const float* x, float* out) {
  c::many<functions::sph_bessel_prime>(n, v, x, out);
}
sce_complex sce_cspherical_jn_prime(double v, sce_complex z) {
  return c::one<functions::sph_bessel_prime>(v, z);
}
void sce_cspherical_jn_prime_array(size_t n, double v, const sce_complex* z, sce_complex* out) {
  c::many<functions::sph_bessel_prime>(n, v, z, out);
}
void sce_cspherical_jn_prime_pairs(size_t n, const double* v, const sce_complex* z,
                                   sce_complex* out) {
  c::many<functions::sph_bessel_prime>(n, v, z, out);
}

double sce_spherical_yn(double v, double x) { return c::one<functions::sph_neumann>(v, x); }
void sce_spherical_yn_array(size_t n, double v, const double* x, double* out) {
  c::many<functions::sph_neumann>(n, v, x, out);
}
void sce_spherical_yn_pairs(size_t n, const double* v, const double* x, double* out) {
  c::many<functions::sph_neumann>(n, v, x, out);
}
void sce_spherical_yn_sequence(size_t count, double v, double x, double* out) {
  c::grid<functions::sph_neumann>(count, v, 1, &x, out);
}
void sce_spherical_yn_grid(size_t count, double v, size_t n, const double* x, double* out) {
  c::grid<functions::sph_neumann>(count, v, n, x, out);
}
float sce_spherical_ynf(float v, float x) { return c::one<functions::sph_neumann>(v, x); }
void sce_spherical_ynf_array(size_t n, float v, const float* x, float* out) {
  c::many<functions::sph_neumann>(n, v, x, out);
}
void sce_spherical_ynf_pairs(size_t n, const float* v, const float* x, float* out) {
  c::many<functions::sph_neumann>(n, v, x, out);
}
sce_complex sce_cspherical_yn(double v, sce_complex z) {
  return c::one<functions::sph_neumann>(v, z);
}
void sce_cspherical_yn_array(size_t n, double v, const sce_complex* z, sce_complex* out) {
  c::many<functions::sph_neumann>(n, v, z, out);
}
void sce_cspherical_yn_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out) {
  c::many<functions::sph_neumann>(n, v, z, out);
}
void sce_cspherical_yn_sequence(size_t count, double v, sce_complex z, sce_complex* out) {
  c::grid<functions::sph_neumann>(count, v, 1, &z, out);
}
void sce_cspherical_yn_grid(size_t count, double v, size_t n, const sce_complex* z,
                            sce_complex* out) {
  c::grid<functions::sph_neumann>(count, v, n, z, out);
}

double sce_spherical_yn_prime(double v, double x) {
  return c::one<functions::sph_neumann_prime>(v, x);
}
void sce_spherical_yn_prime_array(size_t n, double v, const double* x, double* out) {
  c::many<functions::sph_neumann_prime>(n, v, x, out);
}
void sce_spherical_yn_prime_pairs(size_t n, const double* v, const double* x, double* out) {
  c::many<functions::sph_neumann_prime>(n, v, x, out);
}
float sce_spherical_yn_primef(float v, float x) {
  return c::one<functions::sph_neumann_prime>(v, x);
}
void sce_spherical_yn_primef_array(size_t n, float v, const float* x, float* out) {
  c::many<functions::sph_neumann_prime>(n, v, x, out);
}
void sce_spherical_yn_primef_pairs(size_t n, const float* v, const float* x, float* out) {
  c::many<functions::sph_neumann_prime>(n, v, x, out);
}
sce_complex sce_cspherical_yn_prime(double v, sce_complex z) {
  return c::one<functions::sph_neumann_prime>(v, z);
}
void sce_cspherical_yn_prime_array(size_t n, double v, const sce_complex* z, sce_complex* out) {
  c::many<functions::sph_neumann_prime>(n, v, z, out);
}
void sce_cspherical_yn_prime_pairs(size_t n, const double* v, const sce_complex* z,
                                   sce_complex* out) {
  c::many<functions::sph_neumann_prime>(n, v, z, out);
}

sce_complex sce_cspherical_h1n(double v, sce_complex z) {
  return c::one<functions::sph_hankel_1>(v, z);
}
void sce_cspherical_h1n_array(size_t n, double v, const sce_complex* z, sce_complex* out) {
  c::many<functions::sph_hankel_1>(n, v, z, out);
}
void sce_cspherical_h1n_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out) {
  c::many<functions::sph_hankel_1>(n, v, z, out);
}
void sce_cspherical_h1n_sequence(size_t count, double v, sce_complex z, sce_complex* out) {
  c::grid<functions::sph_hankel_1>(count, v, 1, &z, out);
}
void sce_cspherical_h1n_grid(size_t count, double v, size_t n, const sce_complex* z,
                             sce_complex* out) {
  c::grid<functions::sph_hankel_1>(count, v, n, z, out);
}

sce_complex sce_cspherical_h2n(double v, sce_complex z) {
  return c::one<functions::sph_hankel_2>(v, z);
}
void sce_cspherical_h2n_array(size_t n, double v, const sce_complex* z, sce_complex* out) {
  c::many<functions::sph_hankel_2>(n, v, z, out);
}
void sce_cspherical_h2n_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out) {
  c::many<functions::sph_hankel_2>(n, v, z, out);
}
void sce_cspherical_h2n_sequence(size_t count, double v, sce_complex z, sce_complex* out) {
  c::grid<functions::sph_hankel_2>(count, v, 1, &z, out);
}
void sce_cspherical_h2n_grid(size_t count, double v, size_t n, const sce_complex* z,
                             sce_complex* out) {
  c::grid<functions::sph_hankel_2>(count, v, n, z, out);
}
