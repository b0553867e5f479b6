// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
#include <sce/detail/i/functions.hpp>
#include <sce/detail/i/sequence.hpp>

#include "c/calls.hpp"

namespace functions = sce::detail::functions;
namespace c = sce::detail::c;

double sce_iv(double v, double x) { return c::one<functions::cyl_bessel_i>(v, x); }
void sce_iv_array(size_t n, double v, const double* x, double* out) {
  c::many<functions::cyl_bessel_i>(n, v, x, out);
}
void sce_iv_pairs(size_t n, const double* v, const double* x, double* out) {
  c::many<functions::cyl_bessel_i>(n, v, x, out);
}
void sce_iv_sequence(size_t count, double v, double x, double* out) {
  c::grid<functions::cyl_bessel_i>(count, v, 1, &x, out);
}
void sce_iv_grid(size_t count, double v, size_t n, const double* x, double* out) {
  c::grid<functions::cyl_bessel_i>(count, v, n, x, out);
}
float sce_ivf(float v, float x) { return c::one<functions::cyl_bessel_i>(v, x); }
void sce_ivf_array(size_t n, float v, const float* x, float* out) {
  c::many<functions::cyl_bessel_i>(n, v, x, out);
}
void sce_ivf_pairs(size_t n, const float* v, const float* x, float* out) {
  c::many<functions::cyl_bessel_i>(n, v, x, out);
}
sce_complex sce_civ(double v, sce_complex z) { return c::one<functions::cyl_bessel_i>(v, z); }
void sce_civ_array(size_t n, double v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_bessel_i>(n, v, z, out);
}
void sce_civ_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_bessel_i>(n, v, z, out);
}
void sce_civ_sequence(size_t count, double v, sce_complex z, sce_complex* out) {
  c::grid<functions::cyl_bessel_i>(count, v, 1, &z, out);
}
void sce_civ_grid(size_t count, double v, size_t n, const sce_complex* z, sce_complex* out) {
  c::grid<functions::cyl_bessel_i>(count, v, n, z, out);
}

double sce_ive(double v, double x) { return c::one<functions::cyl_bessel_i_scaled>(v, x); }
void sce_ive_array(size_t n, double v, const double* x, double* out) {
  c::many<functions::cyl_bessel_i_scaled>(n, v, x, out);
}
void sce_ive_pairs(size_t n, const double* v, const double* x, double* out) {
  c::many<functions::cyl_bessel_i_scaled>(n, v, x, out);
}
void sce_ive_sequence(size_t count, double v, double x, double* out) {
  c::grid<functions::cyl_bessel_i_scaled>(count, v, 1, &x, out);
}
void sce_ive_grid(size_t count, double v, size_t n, const double* x, double* out) {
  c::grid<functions::cyl_bessel_i_scaled>(count, v, n, x, out);
}
float sce_ivef(float v, float x) { return c::one<functions::cyl_bessel_i_scaled>(v, x); }
void sce_ivef_array(size_t n, float v, const float* x, float* out) {
  c::many<functions::cyl_bessel_i_scaled>(n, v, x, out);
}
void sce_ivef_pairs(size_t n, const float* v, const float* x, float* out) {
  c::many<functions::cyl_bessel_i_scaled>(n, v, x, out);
}
sce_complex sce_cive(double v, sce_complex z) {
  return c::one<functions::cyl_bessel_i_scaled>(v, z);
}
void sce_cive_array(size_t n, double v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_bessel_i_scaled>(n, v, z, out);
}
void sce_cive_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_bessel_i_scaled>(n, v, z, out);
}
void sce_cive_sequence(size_t count, double v, sce_complex z, sce_complex* out) {
  c::grid<functions::cyl_bessel_i_scaled>(count, v, 1, &z, out);
}
void sce_cive_grid(size_t count, double v, size_t n, const sce_complex* z, sce_complex* out) {
  c::grid<functions::cyl_bessel_i_scaled>(count, v, n, z, out);
}

double sce_ivp(double v, double x) { return c::one<functions::cyl_bessel_i_prime>(v, x); }
void sce_ivp_array(size_t n, double v, const double* x, double* out) {
  c::many<functions::cyl_bessel_i_prime>(n, v, x, out);
}
void sce_ivp_pairs(size_t n, const double* v, const double* x, double* out) {
  c::many<functions::cyl_bessel_i_prime>(n, v, x, out);
}
float sce_ivpf(float v, float x) { return c::one<functions::cyl_bessel_i_prime>(v, x); }
void sce_ivpf_array(size_t n, float v, const float* x, float* out) {
  c::many<functions::cyl_bessel_i_prime>(n, v, x, out);
}
void sce_ivpf_pairs(size_t n, const float* v, const float* x, float* out) {
  c::many<functions::cyl_bessel_i_prime>(n, v, x, out);
}
sce_complex sce_civp(double v, sce_complex z) {
  return c::one<functions::cyl_bessel_i_prime>(v, z);
}
void sce_civp_array(size_t n, double v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_bessel_i_prime>(n, v, z, out);
}
void sce_civp_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_bessel_i_prime>(n, v, z, out);
}

double sce_log_iv(double v, double x) { return c::one<functions::log_cyl_bessel_i>(v, x); }
void sce_log_iv_array(size_t n, double v, const double* x, double* out) {
  c::many<functions::log_cyl_bessel_i>(n, v, x, out);
}
void sce_log_iv_pairs(size_t n, const double* v, const double* x, double* out) {
  c::many<functions::log_cyl_bessel_i>(n, v, x, out);
}
float sce_log_ivf(float v, float x) { return c::one<functions::log_cyl_bessel_i>(v, x); }
void sce_log_ivf_array(size_t n, float v, const float* x, float* out) {
  c::many<functions::log_cyl_bessel_i>(n, v, x, out);
}
void sce_log_ivf_pairs(size_t n, const float* v, const float* x, float* out) {
  c::many<functions::log_cyl_bessel_i>(n, v, x, out);
}

double sce_iv_ratio(double v, double x) { return c::one<functions::cyl_bessel_i_ratio>(v, x); }
void sce_iv_ratio_array(size_t n, double v, const double* x, double* out) {
  c::many<functions::cyl_bessel_i_ratio>(n, v, x, out);
}
void sce_iv_ratio_pairs(size_t n, const double* v, const double* x, double* out) {
  c::many<functions::cyl_bessel_i_ratio>(n, v, x, out);
}
float sce_iv_ratiof(float v, float x) { return c::one<functions::cyl_bessel_i_ratio>(v, x); }
void sce_iv_ratiof_array(size_t n, float v, const float* x, float* out) {
  c::many<functions::cyl_bessel_i_ratio>(n, v, x, out);
}
void sce_iv_ratiof_pairs(size_t n, const float* v, const float* x, float* out) {
  c::many<functions::cyl_bessel_i_ratio>(n, v, x, out);
}

sce_gradient sce_log_iv_gradient(double v, double x) {
  return c::several<sce_gradient, functions::log_cyl_bessel_i_gradient>(v, x);
}
void sce_log_iv_gradient_array(size_t n, double v, const double* x, double* values, double* dvs,
                               double* dxs) {
  c::many<functions::log_cyl_bessel_i_gradient>(n, v, x, values, dvs, dxs);
}
void sce_log_iv_gradient_pairs(size_t n, const double* v, const double* x, double* values,
                               double* dvs, double* dxs) {
  c::many<functions::log_cyl_bessel_i_gradient>(n, v, x, values, dvs, dxs);
}
