// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
#include <sce/detail/k/functions.hpp>
#include <sce/detail/k/sequence.hpp>
#include <sce/detail/matern/functions.hpp>

#include "c/calls.hpp"

namespace functions = sce::detail::functions;
namespace c = sce::detail::c;

double sce_kv(double v, double x) { return c::one<functions::cyl_bessel_k>(v, x); }
void sce_kv_array(size_t n, double v, const double* x, double* out) {
  c::many<functions::cyl_bessel_k>(n, v, x, out);
}
void sce_kv_pairs(size_t n, const double* v, const double* x, double* out) {
  c::many<functions::cyl_bessel_k>(n, v, x, out);
}
void sce_kv_sequence(size_t count, double v, double x, double* out) {
  c::grid<functions::cyl_bessel_k>(count, v, 1, &x, out);
}
void sce_kv_grid(size_t count, double v, size_t n, const double* x, double* out) {
  c::grid<functions::cyl_bessel_k>(count, v, n, x, out);
}
float sce_kvf(float v, float x) { return c::one<functions::cyl_bessel_k>(v, x); }
void sce_kvf_array(size_t n, float v, const float* x, float* out) {
  c::many<functions::cyl_bessel_k>(n, v, x, out);
}
void sce_kvf_pairs(size_t n, const float* v, const float* x, float* out) {
  c::many<functions::cyl_bessel_k>(n, v, x, out);
}
sce_complex sce_ckv(double v, sce_complex z) { return c::one<functions::cyl_bessel_k>(v, z); }
void sce_ckv_array(size_t n, double v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_bessel_k>(n, v, z, out);
}
void sce_ckv_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_bessel_k>(n, v, z, out);
}
void sce_ckv_sequence(size_t count, double v, sce_complex z, sce_complex* out) {
  c::grid<functions::cyl_bessel_k>(count, v, 1, &z, out);
}
void sce_ckv_grid(size_t count, double v, size_t n, const sce_complex* z, sce_complex* out) {
  c::grid<functions::cyl_bessel_k>(count, v, n, z, out);
}

double sce_kve(double v, double x) { return c::one<functions::cyl_bessel_k_scaled>(v, x); }
void sce_kve_array(size_t n, double v, const double* x, double* out) {
  c::many<functions::cyl_bessel_k_scaled>(n, v, x, out);
}
void sce_kve_pairs(size_t n, const double* v, const double* x, double* out) {
  c::many<functions::cyl_bessel_k_scaled>(n, v, x, out);
}
void sce_kve_sequence(size_t count, double v, double x, double* out) {
  c::grid<functions::cyl_bessel_k_scaled>(count, v, 1, &x, out);
}
void sce_kve_grid(size_t count, double v, size_t n, const double* x, double* out) {
  c::grid<functions::cyl_bessel_k_scaled>(count, v, n, x, out);
}
float sce_kvef(float v, float x) { return c::one<functions::cyl_bessel_k_scaled>(v, x); }
void sce_kvef_array(size_t n, float v, const float* x, float* out) {
  c::many<functions::cyl_bessel_k_scaled>(n, v, x, out);
}
void sce_kvef_pairs(size_t n, const float* v, const float* x, float* out) {
  c::many<functions::cyl_bessel_k_scaled>(n, v, x, out);
}
sce_complex sce_ckve(double v, sce_complex z) {
  return c::one<functions::cyl_bessel_k_scaled>(v, z);
}
void sce_ckve_array(size_t n, double v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_bessel_k_scaled>(n, v, z, out);
}
void sce_ckve_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_bessel_k_scaled>(n, v, z, out);
}
void sce_ckve_sequence(size_t count, double v, sce_complex z, sce_complex* out) {
  c::grid<functions::cyl_bessel_k_scaled>(count, v, 1, &z, out);
}
void sce_ckve_grid(size_t count, double v, size_t n, const sce_complex* z, sce_complex* out) {
  c::grid<functions::cyl_bessel_k_scaled>(count, v, n, z, out);
}

double sce_kvp(double v, double x) { return c::one<functions::cyl_bessel_k_prime>(v, x); }
void sce_kvp_array(size_t n, double v, const double* x, double* out) {
  c::many<functions::cyl_bessel_k_prime>(n, v, x, out);
}
void sce_kvp_pairs(size_t n, const double* v, const double* x, double* out) {
  c::many<functions::cyl_bessel_k_prime>(n, v, x, out);
}
float sce_kvpf(float v, float x) { return c::one<functions::cyl_bessel_k_prime>(v, x); }
void sce_kvpf_array(size_t n, float v, const float* x, float* out) {
  c::many<functions::cyl_bessel_k_prime>(n, v, x, out);
}
void sce_kvpf_pairs(size_t n, const float* v, const float* x, float* out) {
  c::many<functions::cyl_bessel_k_prime>(n, v, x, out);
}
sce_complex sce_ckvp(double v, sce_complex z) {
  return c::one<functions::cyl_bessel_k_prime>(v, z);
}
void sce_ckvp_array(size_t n, double v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_bessel_k_prime>(n, v, z, out);
}
void sce_ckvp_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out) {
  c::many<functions::cyl_bessel_k_prime>(n, v, z, out);
}

double sce_log_kv(double v, double x) { return c::one<functions::log_cyl_bessel_k>(v, x); }
void sce_log_kv_array(size_t n, double v, const double* x, double* out) {
  c::many<functions::log_cyl_bessel_k>(n, v, x, out);
}
void sce_log_kv_pairs(size_t n, const double* v, const double* x, double* out) {
  c::many<functions::log_cyl_bessel_k>(n, v, x, out);
}
float sce_log_kvf(float v, float x) { return c::one<functions::log_cyl_bessel_k>(v, x); }
void sce_log_kvf_array(size_t n, float v, const float* x, float* out) {
  c::many<functions::log_cyl_bessel_k>(n, v, x, out);
}
void sce_log_kvf_pairs(size_t n, const float* v, const float* x, float* out) {
  c::many<functions::log_cyl_bessel_k>(n, v, x, out);
}
sce_complex sce_clog_kv(double v, sce_complex z) {
  return c::one<functions::log_cyl_bessel_k>(v, z);
}
void sce_clog_kv_array(size_t n, double v, const sce_complex* z, sce_complex* out) {
  c::many<functions::log_cyl_bessel_k>(n, v, z, out);
}
void sce_clog_kv_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out) {
  c::many<functions::log_cyl_bessel_k>(n, v, z, out);
}

double sce_kv_ratio(double v, double x) { return c::one<functions::cyl_bessel_k_ratio>(v, x); }
void sce_kv_ratio_array(size_t n, double v, const double* x, double* out) {
  c::many<functions::cyl_bessel_k_ratio>(n, v, x, out);
}
void sce_kv_ratio_pairs(size_t n, const double* v, const double* x, double* out) {
  c::many<functions::cyl_bessel_k_ratio>(n, v, x, out);
}
float sce_kv_ratiof(float v, float x) { return c::one<functions::cyl_bessel_k_ratio>(v, x); }
void sce_kv_ratiof_array(size_t n, float v, const float* x, float* out) {
  c::many<functions::cyl_bessel_k_ratio>(n, v, x, out);
}
void sce_kv_ratiof_pairs(size_t n, const float* v, const float* x, float* out) {
  c::many<functions::cyl_bessel_k_ratio>(n, v, x, out);
}

double sce_kv_dv(double v, double x) { return c::one<functions::cyl_bessel_k_dv>(v, x); }
void sce_kv_dv_array(size_t n, double v, const double* x, double* out) {
  c::many<functions::cyl_bessel_k_dv>(n, v, x, out);
}
void sce_kv_dv_pairs(size_t n, const double* v, const double* x, double* out) {
  c::many<functions::cyl_bessel_k_dv>(n, v, x, out);
}
float sce_kv_dvf(float v, float x) { return c::one<functions::cyl_bessel_k_dv>(v, x); }
void sce_kv_dvf_array(size_t n, float v, const float* x, float* out) {
  c::many<functions::cyl_bessel_k_dv>(n, v, x, out);
}
void sce_kv_dvf_pairs(size_t n, const float* v, const float* x, float* out) {
  c::many<functions::cyl_bessel_k_dv>(n, v, x, out);
}

sce_gradient sce_log_kv_gradient(double v, double x) {
  return c::several<sce_gradient, functions::log_cyl_bessel_k_gradient>(v, x);
}
void sce_log_kv_gradient_array(size_t n, double v, const double* x, double* values, double* dvs,
                               double* dxs) {
  c::many<functions::log_cyl_bessel_k_gradient>(n, v, x, values, dvs, dxs);
}
void sce_log_kv_gradient_pairs(size_t n, const double* v, const double* x, double* values,
                               double* dvs, double* dxs) {
  c::many<functions::log_cyl_bessel_k_gradient>(n, v, x, values, dvs, dxs);
}

sce_hessian sce_log_kv_hessian(double v, double x) {
  return c::several<sce_hessian, functions::log_cyl_bessel_k_hessian>(v, x);
}
void sce_log_kv_hessian_array(size_t n, double v, const double* x, double* values, double* dvs,
                              double* dxs, double* dvvs, double* dvxs, double* dxxs) {
  c::many<functions::log_cyl_bessel_k_hessian>(n, v, x, values, dvs, dxs, dvvs, dvxs, dxxs);
}
void sce_log_kv_hessian_pairs(size_t n, const double* v, const double* x, double* values,
                              double* dvs, double* dxs, double* dvvs, double* dvxs, double* dxxs) {
  c::many<functions::log_cyl_bessel_k_hessian>(n, v, x, values, dvs, dxs, dvvs, dvxs, dxxs);
}

double sce_matern(double v, double x) { return c::one<functions::matern>(v, x); }
void sce_matern_array(size_t n, double v, const double* x, double* out) {
  c::many<functions::matern>(n, v, x, out);
}
void sce_matern_pairs(size_t n, const double* v, const double* x, double* out) {
  c::many<functions::matern>(n, v, x, out);
}
float sce_maternf(float v, float x) { return c::one<functions::matern>(v, x); }
void sce_maternf_array(size_t n, float v, const float* x, float* out) {
  c::many<functions::matern>(n, v, x, out);
}
void sce_maternf_pairs(size_t n, const float* v, const float* x, float* out) {
  c::many<functions::matern>(n, v, x, out);
}

double sce_matern_complement(double v, double x) {
  return c::one<functions::matern_complement>(v, x);
}
void sce_matern_complement_array(size_t n, double v, const double* x, double* out) {
  c::many<functions::matern_complement>(n, v, x, out);
}
void sce_matern_complement_pairs(size_t n, const double* v, const double* x, double* out) {
  c::many<functions::matern_complement>(n, v, x, out);
}
float sce_matern_complementf(float v, float x) {
  return c::one<functions::matern_complement>(v, x);
}
void sce_matern_complementf_array(size_t n, float v, const float* x, float* out) {
  c::many<functions::matern_complement>(n, v, x, out);
}
void sce_matern_complementf_pairs(size_t n, const float* v, const float* x, float* out) {
  c::many<functions::matern_complement>(n, v, x, out);
}

sce_gradient sce_matern_gradient(double v, double x) {
  return c::several<sce_gradient, functions::matern_gradient>(v, x);
}
void sce_matern_gradient_array(size_t n, double v, const double* x, double* values, double* dvs,
                               double* dxs) {
  c::many<functions::matern_gradient>(n, v, x, values, dvs, dxs);
}
void sce_matern_gradient_pairs(size_t n, const double* v, const double* x, double* values,
                               double* dvs, double* dxs) {
  c::many<functions::matern_gradient>(n, v, x, values, dvs, dxs);
}

sce_hessian sce_matern_hessian(double v, double x) {
  return c::several<sce_hessian, functions::matern_hessian>(v, x);
}
void sce_matern_hessian_array(size_t n, double v, const double* x, double* values, double* dvs,
                              double* dxs, double* dvvs, double* dvxs, double* dxxs) {
  c::many<functions::matern_hessian>(n, v, x, values, dvs, dxs, dvvs, dvxs, dxxs);
}
void sce_matern_hessian_pairs(size_t n, const double* v, const double* x, double* values,
                              double* dvs, double* dxs, double* dvvs, double* dvxs, double* dxxs) {
  c::many<functions::matern_hessian>(n, v, x, values, dvs, dxs, dvvs, dvxs, dxxs);
}
