/* Written by ./dev bindings from functions.toml and tools/bindings. Edit those. */

/* The Bessel functions K, I, J, Y and Hankel's, Airy's functions, their zeros, and those around
 * them, for C99 and C++. See docs/c.md.
 *
 * Each function has three forms: one call; _array, for one order at n arguments; and _pairs, for an
 * order with each. An output may be an input. With n = 0 the pointers may be null.
 *
 * A _sequence is a function at the `count` orders v, v + 1, ... A _grid is a sequence at each of n
 * arguments, with the order v + k and the argument i at out[k * n + i]. The two must not
 * overlap.
 *
 * A _zeros function writes `count` zeros, from the one whose index is `first`. They count from 1.
 *
 * Errors are libm's: NaN and EDOM outside the domain; infinity and ERANGE at an overflow and at the
 * pole x = 0. A NaN gives a NaN, and leaves errno alone. In an array the other elements are
 * unaffected. A null pointer, a partial overlap or two outputs in one place set EINVAL,
 * and nothing is written. */
#ifndef SCE_SCE_H
#define SCE_SCE_H

#ifdef SCE_HEADER_ONLY
#error "sce: the C interface is in the compiled library, so SCE_HEADER_ONLY has none"
#endif

/* NOLINTBEGIN(modernize-*): this is C */
#include <stddef.h>

#if defined(_WIN32) && defined(sce_EXPORTS)
#define SCE_API __declspec(dllexport)
#elif defined(__GNUC__)
#define SCE_API __attribute__((visibility("default")))
#else
#define SCE_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* Laid out as C's double _Complex, std::complex<double> and Fortran's complex(c_double_complex). */
typedef struct {
  double re, im;
} sce_complex;

typedef struct {
  double value, dv, dx;
} sce_gradient;

typedef struct {
  double value, dv, dx, dvv, dvx, dxx;
} sce_hessian;

/* K_v(z), on the principal branch. The sign of a zero imaginary part chooses the side of the cut.
 */
SCE_API double sce_kv(double v, double x);
SCE_API void sce_kv_array(size_t n, double v, const double* x, double* out);
SCE_API void sce_kv_pairs(size_t n, const double* v, const double* x, double* out);
SCE_API void sce_kv_sequence(size_t count, double v, double x, double* out);
SCE_API void sce_kv_grid(size_t count, double v, size_t n, const double* x, double* out);
SCE_API float sce_kvf(float v, float x);
SCE_API void sce_kvf_array(size_t n, float v, const float* x, float* out);
SCE_API void sce_kvf_pairs(size_t n, const float* v, const float* x, float* out);
SCE_API sce_complex sce_ckv(double v, sce_complex z);
SCE_API void sce_ckv_array(size_t n, double v, const sce_complex* z, sce_complex* out);
SCE_API void sce_ckv_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out);
SCE_API void sce_ckv_sequence(size_t count, double v, sce_complex z, sce_complex* out);
SCE_API void sce_ckv_grid(size_t count, double v, size_t n, const sce_complex* z, sce_complex* out);

/* e^z K_v(z). */
SCE_API double sce_kve(double v, double x);
SCE_API void sce_kve_array(size_t n, double v, const double* x, double* out);
SCE_API void sce_kve_pairs(size_t n, const double* v, const double* x, double* out);
SCE_API void sce_kve_sequence(size_t count, double v, double x, double* out);
SCE_API void sce_kve_grid(size_t count, double v, size_t n, const double* x, double* out);
SCE_API float sce_kvef(float v, float x);
SCE_API void sce_kvef_array(size_t n, float v, const float* x, float* out);
SCE_API void sce_kvef_pairs(size_t n, const float* v, const float* x, float* out);
SCE_API sce_complex sce_ckve(double v, sce_complex z);
SCE_API void sce_ckve_array(size_t n, double v, const sce_complex* z, sce_complex* out);
SCE_API void sce_ckve_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out);
SCE_API void sce_ckve_sequence(size_t count, double v, sce_complex z, sce_complex* out);
SCE_API void sce_ckve_grid(size_t count, double v, size_t n, const sce_complex* z,
                           sce_complex* out);

/* dK_v(z) / dz. */
SCE_API double sce_kvp(double v, double x);
SCE_API void sce_kvp_array(size_t n, double v, const double* x, double* out);
SCE_API void sce_kvp_pairs(size_t n, const double* v, const double* x, double* out);
SCE_API float sce_kvpf(float v, float x);
SCE_API void sce_kvpf_array(size_t n, float v, const float* x, float* out);
SCE_API void sce_kvpf_pairs(size_t n, const float* v, const float* x, float* out);
SCE_API sce_complex sce_ckvp(double v, sce_complex z);
SCE_API void sce_ckvp_array(size_t n, double v, const sce_complex* z, sce_complex* out);
SCE_API void sce_ckvp_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out);

/* ln K_v(z): continuous for Re z >= 0, and the principal logarithm of K for Re z < 0. */
SCE_API double sce_log_kv(double v, double x);
SCE_API void sce_log_kv_array(size_t n, double v, const double* x, double* out);
SCE_API void sce_log_kv_pairs(size_t n, const double* v, const double* x, double* out);
SCE_API float sce_log_kvf(float v, float x);
SCE_API void sce_log_kvf_array(size_t n, float v, const float* x, float* out);
SCE_API void sce_log_kvf_pairs(size_t n, const float* v, const float* x, float* out);
SCE_API sce_complex sce_clog_kv(double v, sce_complex z);
SCE_API void sce_clog_kv_array(size_t n, double v, const sce_complex* z, sce_complex* out);
SCE_API void sce_clog_kv_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out);

/* K_{v+1}(x) / K_v(x). */
SCE_API double sce_kv_ratio(double v, double x);
SCE_API void sce_kv_ratio_array(size_t n, double v, const double* x, double* out);
SCE_API void sce_kv_ratio_pairs(size_t n, const double* v, const double* x, double* out);
SCE_API float sce_kv_ratiof(float v, float x);
SCE_API void sce_kv_ratiof_array(size_t n, float v, const float* x, float* out);
SCE_API void sce_kv_ratiof_pairs(size_t n, const float* v, const float* x, float* out);

/* dK_v(x) / dv. */
SCE_API double sce_kv_dv(double v, double x);
SCE_API void sce_kv_dv_array(size_t n, double v, const double* x, double* out);
SCE_API void sce_kv_dv_pairs(size_t n, const double* v, const double* x, double* out);
SCE_API float sce_kv_dvf(float v, float x);
SCE_API void sce_kv_dvf_array(size_t n, float v, const float* x, float* out);
SCE_API void sce_kv_dvf_pairs(size_t n, const float* v, const float* x, float* out);

/* ln K_v(x) with its derivatives in v and x, in one pass. */
SCE_API sce_gradient sce_log_kv_gradient(double v, double x);
SCE_API void sce_log_kv_gradient_array(size_t n, double v, const double* x, double* values,
                                       double* dvs, double* dxs);
SCE_API void sce_log_kv_gradient_pairs(size_t n, const double* v, const double* x, double* values,
                                       double* dvs, double* dxs);

/* ln K_v(x) with its first and second derivatives in v and x. */
SCE_API sce_hessian sce_log_kv_hessian(double v, double x);
SCE_API void sce_log_kv_hessian_array(size_t n, double v, const double* x, double* values,
                                      double* dvs, double* dxs, double* dvvs, double* dvxs,
                                      double* dxxs);
SCE_API void sce_log_kv_hessian_pairs(size_t n, const double* v, const double* x, double* values,
                                      double* dvs, double* dxs, double* dvvs, double* dvxs,
                                      double* dxxs);

/* The Matern correlation 2^(1-v) x^v K_v(x) / Gamma(v), for v > 0 and x >= 0. */
SCE_API double sce_matern(double v, double x);
SCE_API void sce_matern_array(size_t n, double v, const double* x, double* out);
SCE_API void sce_matern_pairs(size_t n, const double* v, const double* x, double* out);
SCE_API float sce_maternf(float v, float x);
SCE_API void sce_maternf_array(size_t n, float v, const float* x, float* out);
SCE_API void sce_maternf_pairs(size_t n, const float* v, const float* x, float* out);

/* 1 - matern(v, x), accurate as x goes to 0: the variogram. */
SCE_API double sce_matern_complement(double v, double x);
SCE_API void sce_matern_complement_array(size_t n, double v, const double* x, double* out);
SCE_API void sce_matern_complement_pairs(size_t n, const double* v, const double* x, double* out);
SCE_API float sce_matern_complementf(float v, float x);
SCE_API void sce_matern_complementf_array(size_t n, float v, const float* x, float* out);
SCE_API void sce_matern_complementf_pairs(size_t n, const float* v, const float* x, float* out);

/* matern(v, x) with its derivatives in v and x. At x = 0 that in x may be -infinity, with no error.
 */
SCE_API sce_gradient sce_matern_gradient(double v, double x);
SCE_API void sce_matern_gradient_array(size_t n, double v, const double* x, double* values,
                                       double* dvs, double* dxs);
SCE_API void sce_matern_gradient_pairs(size_t n, const double* v, const double* x, double* values,
                                       double* dvs, double* dxs);

/* matern(v, x) with its first and second derivatives. At x = 0 some may be infinite, with no error.
 */
SCE_API sce_hessian sce_matern_hessian(double v, double x);
SCE_API void sce_matern_hessian_array(size_t n, double v, const double* x, double* values,
                                      double* dvs, double* dxs, double* dvvs, double* dvxs,
                                      double* dxxs);
SCE_API void sce_matern_hessian_pairs(size_t n, const double* v, const double* x, double* values,
                                      double* dvs, double* dxs, double* dvvs, double* dvxs,
                                      double* dxxs);

/* I_v(z), on the principal branch. For real z < 0 the order must be whole. */
SCE_API double sce_iv(double v, double x);
SCE_API void sce_iv_array(size_t n, double v, const double* x, double* out);
SCE_API void sce_iv_pairs(size_t n, const double* v, const double* x, double* out);
SCE_API void sce_iv_sequence(size_t count, double v, double x, double* out);
SCE_API void sce_iv_grid(size_t count, double v, size_t n, const double* x, double* out);
SCE_API float sce_ivf(float v, float x);
SCE_API void sce_ivf_array(size_t n, float v, const float* x, float* out);
SCE_API void sce_ivf_pairs(size_t n, const float* v, const float* x, float* out);
SCE_API sce_complex sce_civ(double v, sce_complex z);
SCE_API void sce_civ_array(size_t n, double v, const sce_complex* z, sce_complex* out);
SCE_API void sce_civ_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out);
SCE_API void sce_civ_sequence(size_t count, double v, sce_complex z, sce_complex* out);
SCE_API void sce_civ_grid(size_t count, double v, size_t n, const sce_complex* z, sce_complex* out);

/* e^-|Re z| I_v(z). */
SCE_API double sce_ive(double v, double x);
SCE_API void sce_ive_array(size_t n, double v, const double* x, double* out);
SCE_API void sce_ive_pairs(size_t n, const double* v, const double* x, double* out);
SCE_API void sce_ive_sequence(size_t count, double v, double x, double* out);
SCE_API void sce_ive_grid(size_t count, double v, size_t n, const double* x, double* out);
SCE_API float sce_ivef(float v, float x);
SCE_API void sce_ivef_array(size_t n, float v, const float* x, float* out);
SCE_API void sce_ivef_pairs(size_t n, const float* v, const float* x, float* out);
SCE_API sce_complex sce_cive(double v, sce_complex z);
SCE_API void sce_cive_array(size_t n, double v, const sce_complex* z, sce_complex* out);
SCE_API void sce_cive_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out);
SCE_API void sce_cive_sequence(size_t count, double v, sce_complex z, sce_complex* out);
SCE_API void sce_cive_grid(size_t count, double v, size_t n, const sce_complex* z,
                           sce_complex* out);

/* dI_v(z) / dz. */
SCE_API double sce_ivp(double v, double x);
SCE_API void sce_ivp_array(size_t n, double v, const double* x, double* out);
SCE_API void sce_ivp_pairs(size_t n, const double* v, const double* x, double* out);
SCE_API float sce_ivpf(float v, float x);
SCE_API void sce_ivpf_array(size_t n, float v, const float* x, float* out);
SCE_API void sce_ivpf_pairs(size_t n, const float* v, const float* x, float* out);
SCE_API sce_complex sce_civp(double v, sce_complex z);
SCE_API void sce_civp_array(size_t n, double v, const sce_complex* z, sce_complex* out);
SCE_API void sce_civp_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out);

/* ln I_v(x), for x >= 0 and an order that is whole or above -1. */
SCE_API double sce_log_iv(double v, double x);
SCE_API void sce_log_iv_array(size_t n, double v, const double* x, double* out);
SCE_API void sce_log_iv_pairs(size_t n, const double* v, const double* x, double* out);
SCE_API float sce_log_ivf(float v, float x);
SCE_API void sce_log_ivf_array(size_t n, float v, const float* x, float* out);
SCE_API void sce_log_ivf_pairs(size_t n, const float* v, const float* x, float* out);

/* I_{v+1}(x) / I_v(x), for x >= 0 and an order that is whole or above -1. */
SCE_API double sce_iv_ratio(double v, double x);
SCE_API void sce_iv_ratio_array(size_t n, double v, const double* x, double* out);
SCE_API void sce_iv_ratio_pairs(size_t n, const double* v, const double* x, double* out);
SCE_API float sce_iv_ratiof(float v, float x);
SCE_API void sce_iv_ratiof_array(size_t n, float v, const float* x, float* out);
SCE_API void sce_iv_ratiof_pairs(size_t n, const float* v, const float* x, float* out);

/* ln I_v(x) with its derivatives in v and x, in one pass. */
SCE_API sce_gradient sce_log_iv_gradient(double v, double x);
SCE_API void sce_log_iv_gradient_array(size_t n, double v, const double* x, double* values,
                                       double* dvs, double* dxs);
SCE_API void sce_log_iv_gradient_pairs(size_t n, const double* v, const double* x, double* values,
                                       double* dvs, double* dxs);

/* J_v(z), on the principal branch. For real z < 0 the order must be whole. */
SCE_API double sce_jv(double v, double x);
SCE_API void sce_jv_array(size_t n, double v, const double* x, double* out);
SCE_API void sce_jv_pairs(size_t n, const double* v, const double* x, double* out);
SCE_API void sce_jv_sequence(size_t count, double v, double x, double* out);
SCE_API void sce_jv_grid(size_t count, double v, size_t n, const double* x, double* out);
SCE_API float sce_jvf(float v, float x);
SCE_API void sce_jvf_array(size_t n, float v, const float* x, float* out);
SCE_API void sce_jvf_pairs(size_t n, const float* v, const float* x, float* out);
SCE_API sce_complex sce_cjv(double v, sce_complex z);
SCE_API void sce_cjv_array(size_t n, double v, const sce_complex* z, sce_complex* out);
SCE_API void sce_cjv_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out);
SCE_API void sce_cjv_sequence(size_t count, double v, sce_complex z, sce_complex* out);
SCE_API void sce_cjv_grid(size_t count, double v, size_t n, const sce_complex* z, sce_complex* out);

/* e^-|Im z| J_v(z). */
SCE_API double sce_jve(double v, double x);
SCE_API void sce_jve_array(size_t n, double v, const double* x, double* out);
SCE_API void sce_jve_pairs(size_t n, const double* v, const double* x, double* out);
SCE_API void sce_jve_sequence(size_t count, double v, double x, double* out);
SCE_API void sce_jve_grid(size_t count, double v, size_t n, const double* x, double* out);
SCE_API float sce_jvef(float v, float x);
SCE_API void sce_jvef_array(size_t n, float v, const float* x, float* out);
SCE_API void sce_jvef_pairs(size_t n, const float* v, const float* x, float* out);
SCE_API sce_complex sce_cjve(double v, sce_complex z);
SCE_API void sce_cjve_array(size_t n, double v, const sce_complex* z, sce_complex* out);
SCE_API void sce_cjve_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out);
SCE_API void sce_cjve_sequence(size_t count, double v, sce_complex z, sce_complex* out);
SCE_API void sce_cjve_grid(size_t count, double v, size_t n, const sce_complex* z,
                           sce_complex* out);

/* dJ_v(z) / dz. */
SCE_API double sce_jvp(double v, double x);
SCE_API void sce_jvp_array(size_t n, double v, const double* x, double* out);
SCE_API void sce_jvp_pairs(size_t n, const double* v, const double* x, double* out);
SCE_API float sce_jvpf(float v, float x);
SCE_API void sce_jvpf_array(size_t n, float v, const float* x, float* out);
SCE_API void sce_jvpf_pairs(size_t n, const float* v, const float* x, float* out);
SCE_API sce_complex sce_cjvp(double v, sce_complex z);
SCE_API void sce_cjvp_array(size_t n, double v, const sce_complex* z, sce_complex* out);
SCE_API void sce_cjvp_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out);

/* Y_v(z), on the principal branch. */
SCE_API double sce_yv(double v, double x);
SCE_API void sce_yv_array(size_t n, double v, const double* x, double* out);
SCE_API void sce_yv_pairs(size_t n, const double* v, const double* x, double* out);
SCE_API void sce_yv_sequence(size_t count, double v, double x, double* out);
SCE_API void sce_yv_grid(size_t count, double v, size_t n, const double* x, double* out);
SCE_API float sce_yvf(float v, float x);
SCE_API void sce_yvf_array(size_t n, float v, const float* x, float* out);
SCE_API void sce_yvf_pairs(size_t n, const float* v, const float* x, float* out);
SCE_API sce_complex sce_cyv(double v, sce_complex z);
SCE_API void sce_cyv_array(size_t n, double v, const sce_complex* z, sce_complex* out);
SCE_API void sce_cyv_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out);
SCE_API void sce_cyv_sequence(size_t count, double v, sce_complex z, sce_complex* out);
SCE_API void sce_cyv_grid(size_t count, double v, size_t n, const sce_complex* z, sce_complex* out);

/* e^-|Im z| Y_v(z). */
SCE_API double sce_yve(double v, double x);
SCE_API void sce_yve_array(size_t n, double v, const double* x, double* out);
SCE_API void sce_yve_pairs(size_t n, const double* v, const double* x, double* out);
SCE_API void sce_yve_sequence(size_t count, double v, double x, double* out);
SCE_API void sce_yve_grid(size_t count, double v, size_t n, const double* x, double* out);
SCE_API float sce_yvef(float v, float x);
SCE_API void sce_yvef_array(size_t n, float v, const float* x, float* out);
SCE_API void sce_yvef_pairs(size_t n, const float* v, const float* x, float* out);
SCE_API sce_complex sce_cyve(double v, sce_complex z);
SCE_API void sce_cyve_array(size_t n, double v, const sce_complex* z, sce_complex* out);
SCE_API void sce_cyve_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out);
SCE_API void sce_cyve_sequence(size_t count, double v, sce_complex z, sce_complex* out);
SCE_API void sce_cyve_grid(size_t count, double v, size_t n, const sce_complex* z,
                           sce_complex* out);

/* dY_v(z) / dz. */
SCE_API double sce_yvp(double v, double x);
SCE_API void sce_yvp_array(size_t n, double v, const double* x, double* out);
SCE_API void sce_yvp_pairs(size_t n, const double* v, const double* x, double* out);
SCE_API float sce_yvpf(float v, float x);
SCE_API void sce_yvpf_array(size_t n, float v, const float* x, float* out);
SCE_API void sce_yvpf_pairs(size_t n, const float* v, const float* x, float* out);
SCE_API sce_complex sce_cyvp(double v, sce_complex z);
SCE_API void sce_cyvp_array(size_t n, double v, const sce_complex* z, sce_complex* out);
SCE_API void sce_cyvp_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out);

/* H1_v(z) = J_v(z) + i Y_v(z). A real z < 0 is above the cut. */
SCE_API sce_complex sce_chankel1(double v, sce_complex z);
SCE_API void sce_chankel1_array(size_t n, double v, const sce_complex* z, sce_complex* out);
SCE_API void sce_chankel1_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out);
SCE_API void sce_chankel1_sequence(size_t count, double v, sce_complex z, sce_complex* out);
SCE_API void sce_chankel1_grid(size_t count, double v, size_t n, const sce_complex* z,
                               sce_complex* out);

/* e^(-i z) H1_v(z). */
SCE_API sce_complex sce_chankel1e(double v, sce_complex z);
SCE_API void sce_chankel1e_array(size_t n, double v, const sce_complex* z, sce_complex* out);
SCE_API void sce_chankel1e_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out);
SCE_API void sce_chankel1e_sequence(size_t count, double v, sce_complex z, sce_complex* out);
SCE_API void sce_chankel1e_grid(size_t count, double v, size_t n, const sce_complex* z,
                                sce_complex* out);

/* dH1_v(z) / dz. */
SCE_API sce_complex sce_ch1vp(double v, sce_complex z);
SCE_API void sce_ch1vp_array(size_t n, double v, const sce_complex* z, sce_complex* out);
SCE_API void sce_ch1vp_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out);

/* H2_v(z) = J_v(z) - i Y_v(z). A real z < 0 is above the cut. */
SCE_API sce_complex sce_chankel2(double v, sce_complex z);
SCE_API void sce_chankel2_array(size_t n, double v, const sce_complex* z, sce_complex* out);
SCE_API void sce_chankel2_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out);
SCE_API void sce_chankel2_sequence(size_t count, double v, sce_complex z, sce_complex* out);
SCE_API void sce_chankel2_grid(size_t count, double v, size_t n, const sce_complex* z,
                               sce_complex* out);

/* e^(i z) H2_v(z). */
SCE_API sce_complex sce_chankel2e(double v, sce_complex z);
SCE_API void sce_chankel2e_array(size_t n, double v, const sce_complex* z, sce_complex* out);
SCE_API void sce_chankel2e_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out);
SCE_API void sce_chankel2e_sequence(size_t count, double v, sce_complex z, sce_complex* out);
SCE_API void sce_chankel2e_grid(size_t count, double v, size_t n, const sce_complex* z,
                                sce_complex* out);

/* dH2_v(z) / dz. */
SCE_API sce_complex sce_ch2vp(double v, sce_complex z);
SCE_API void sce_ch2vp_array(size_t n, double v, const sce_complex* z, sce_complex* out);
SCE_API void sce_ch2vp_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out);

/* j_v(z) = sqrt(pi / (2 z)) J_{v+1/2}(z), for a whole v >= 0. */
SCE_API double sce_spherical_jn(double v, double x);
SCE_API void sce_spherical_jn_array(size_t n, double v, const double* x, double* out);
SCE_API void sce_spherical_jn_pairs(size_t n, const double* v, const double* x, double* out);
SCE_API void sce_spherical_jn_sequence(size_t count, double v, double x, double* out);
SCE_API void sce_spherical_jn_grid(size_t count, double v, size_t n, const double* x, double* out);
SCE_API float sce_spherical_jnf(float v, float x);
SCE_API void sce_spherical_jnf_array(size_t n, float v, const float* x, float* out);
SCE_API void sce_spherical_jnf_pairs(size_t n, const float* v, const float* x, float* out);
SCE_API sce_complex sce_cspherical_jn(double v, sce_complex z);
SCE_API void sce_cspherical_jn_array(size_t n, double v, const sce_complex* z, sce_complex* out);
SCE_API void sce_cspherical_jn_pairs(size_t n, const double* v, const sce_complex* z,
                                     sce_complex* out);
SCE_API void sce_cspherical_jn_sequence(size_t count, double v, sce_complex z, sce_complex* out);
SCE_API void sce_cspherical_jn_grid(size_t count, double v, size_t n, const sce_complex* z,
                                    sce_complex* out);

/* dj_v(z) / dz. */
SCE_API double sce_spherical_jn_prime(double v, double x);
SCE_API void sce_spherical_jn_prime_array(size_t n, double v, const double* x, double* out);
SCE_API void sce_spherical_jn_prime_pairs(size_t n, const double* v, const double* x, double* out);
SCE_API float sce_spherical_jn_primef(float v, float x);
SCE_API void sce_spherical_jn_primef_array(size_t n, float v, const float* x, float* out);
SCE_API void sce_spherical_jn_primef_pairs(size_t n, const float* v, const float* x, float* out);
SCE_API sce_complex sce_cspherical_jn_prime(double v, sce_complex z);
SCE_API void sce_cspherical_jn_prime_array(size_t n, double v, const sce_complex* z,
                                           sce_complex* out);
SCE_API void sce_cspherical_jn_prime_pairs(size_t n, const double* v, const sce_complex* z,
                                           sce_complex* out);

/* y_v(z) = sqrt(pi / (2 z)) Y_{v+1/2}(z), for a whole v >= 0. */
SCE_API double sce_spherical_yn(double v, double x);
SCE_API void sce_spherical_yn_array(size_t n, double v, const double* x, double* out);
SCE_API void sce_spherical_yn_pairs(size_t n, const double* v, const double* x, double* out);
SCE_API void sce_spherical_yn_sequence(size_t count, double v, double x, double* out);
SCE_API void sce_spherical_yn_grid(size_t count, double v, size_t n, const double* x, double* out);
SCE_API float sce_spherical_ynf(float v, float x);
SCE_API void sce_spherical_ynf_array(size_t n, float v, const float* x, float* out);
SCE_API void sce_spherical_ynf_pairs(size_t n, const float* v, const float* x, float* out);
SCE_API sce_complex sce_cspherical_yn(double v, sce_complex z);
SCE_API void sce_cspherical_yn_array(size_t n, double v, const sce_complex* z, sce_complex* out);
SCE_API void sce_cspherical_yn_pairs(size_t n, const double* v, const sce_complex* z,
                                     sce_complex* out);
SCE_API void sce_cspherical_yn_sequence(size_t count, double v, sce_complex z, sce_complex* out);
SCE_API void sce_cspherical_yn_grid(size_t count, double v, size_t n, const sce_complex* z,
                                    sce_complex* out);

/* dy_v(z) / dz. */
SCE_API double sce_spherical_yn_prime(double v, double x);
SCE_API void sce_spherical_yn_prime_array(size_t n, double v, const double* x, double* out);
SCE_API void sce_spherical_yn_prime_pairs(size_t n, const double* v, const double* x, double* out);
SCE_API float sce_spherical_yn_primef(float v, float x);
SCE_API void sce_spherical_yn_primef_array(size_t n, float v, const float* x, float* out);
SCE_API void sce_spherical_yn_primef_pairs(size_t n, const float* v, const float* x, float* out);
SCE_API sce_complex sce_cspherical_yn_prime(double v, sce_complex z);
SCE_API void sce_cspherical_yn_prime_array(size_t n, double v, const sce_complex* z,
                                           sce_complex* out);
SCE_API void sce_cspherical_yn_prime_pairs(size_t n, const double* v, const sce_complex* z,
                                           sce_complex* out);

/* h1_v(z) = sqrt(pi / (2 z)) H1_{v+1/2}(z), for any real v. */
SCE_API sce_complex sce_cspherical_h1n(double v, sce_complex z);
SCE_API void sce_cspherical_h1n_array(size_t n, double v, const sce_complex* z, sce_complex* out);
SCE_API void sce_cspherical_h1n_pairs(size_t n, const double* v, const sce_complex* z,
                                      sce_complex* out);
SCE_API void sce_cspherical_h1n_sequence(size_t count, double v, sce_complex z, sce_complex* out);
SCE_API void sce_cspherical_h1n_grid(size_t count, double v, size_t n, const sce_complex* z,
                                     sce_complex* out);

/* h2_v(z) = sqrt(pi / (2 z)) H2_{v+1/2}(z), for any real v. */
SCE_API sce_complex sce_cspherical_h2n(double v, sce_complex z);
SCE_API void sce_cspherical_h2n_array(size_t n, double v, const sce_complex* z, sce_complex* out);
SCE_API void sce_cspherical_h2n_pairs(size_t n, const double* v, const sce_complex* z,
                                      sce_complex* out);
SCE_API void sce_cspherical_h2n_sequence(size_t count, double v, sce_complex z, sce_complex* out);
SCE_API void sce_cspherical_h2n_grid(size_t count, double v, size_t n, const sce_complex* z,
                                     sce_complex* out);

/* Ai(z). */
SCE_API double sce_ai(double x);
SCE_API void sce_ai_array(size_t n, const double* x, double* out);
SCE_API float sce_aif(float x);
SCE_API void sce_aif_array(size_t n, const float* x, float* out);
SCE_API sce_complex sce_cai(sce_complex z);
SCE_API void sce_cai_array(size_t n, const sce_complex* z, sce_complex* out);

/* Ai(z) exp(2/3 z^(3/2)), for a complex z or for x >= 0. */
SCE_API double sce_aie(double x);
SCE_API void sce_aie_array(size_t n, const double* x, double* out);
SCE_API float sce_aief(float x);
SCE_API void sce_aief_array(size_t n, const float* x, float* out);
SCE_API sce_complex sce_caie(sce_complex z);
SCE_API void sce_caie_array(size_t n, const sce_complex* z, sce_complex* out);

/* Ai'(z). */
SCE_API double sce_aip(double x);
SCE_API void sce_aip_array(size_t n, const double* x, double* out);
SCE_API float sce_aipf(float x);
SCE_API void sce_aipf_array(size_t n, const float* x, float* out);
SCE_API sce_complex sce_caip(sce_complex z);
SCE_API void sce_caip_array(size_t n, const sce_complex* z, sce_complex* out);

/* Ai'(z) exp(2/3 z^(3/2)), for a complex z or for x >= 0. */
SCE_API double sce_aipe(double x);
SCE_API void sce_aipe_array(size_t n, const double* x, double* out);
SCE_API float sce_aipef(float x);
SCE_API void sce_aipef_array(size_t n, const float* x, float* out);
SCE_API sce_complex sce_caipe(sce_complex z);
SCE_API void sce_caipe_array(size_t n, const sce_complex* z, sce_complex* out);

/* Bi(z). */
SCE_API double sce_bi(double x);
SCE_API void sce_bi_array(size_t n, const double* x, double* out);
SCE_API float sce_bif(float x);
SCE_API void sce_bif_array(size_t n, const float* x, float* out);
SCE_API sce_complex sce_cbi(sce_complex z);
SCE_API void sce_cbi_array(size_t n, const sce_complex* z, sce_complex* out);

/* Bi(z) exp(-|Re 2/3 z^(3/2)|). */
SCE_API double sce_bie(double x);
SCE_API void sce_bie_array(size_t n, const double* x, double* out);
SCE_API float sce_bief(float x);
SCE_API void sce_bief_array(size_t n, const float* x, float* out);
SCE_API sce_complex sce_cbie(sce_complex z);
SCE_API void sce_cbie_array(size_t n, const sce_complex* z, sce_complex* out);

/* Bi'(z). */
SCE_API double sce_bip(double x);
SCE_API void sce_bip_array(size_t n, const double* x, double* out);
SCE_API float sce_bipf(float x);
SCE_API void sce_bipf_array(size_t n, const float* x, float* out);
SCE_API sce_complex sce_cbip(sce_complex z);
SCE_API void sce_cbip_array(size_t n, const sce_complex* z, sce_complex* out);

/* Bi'(z) exp(-|Re 2/3 z^(3/2)|). */
SCE_API double sce_bipe(double x);
SCE_API void sce_bipe_array(size_t n, const double* x, double* out);
SCE_API float sce_bipef(float x);
SCE_API void sce_bipef_array(size_t n, const float* x, float* out);
SCE_API sce_complex sce_cbipe(sce_complex z);
SCE_API void sce_cbipe_array(size_t n, const sce_complex* z, sce_complex* out);

/* The zeros of Ai, which are negative, counted from 1. */
SCE_API void sce_ai_zeros(size_t count, int first, double* out);

/* The zeros of Ai', which are negative, counted from 1. */
SCE_API void sce_aip_zeros(size_t count, int first, double* out);

/* The zeros of Bi, which are negative, counted from 1. */
SCE_API void sce_bi_zeros(size_t count, int first, double* out);

/* The zeros of Bi', which are negative, counted from 1. */
SCE_API void sce_bip_zeros(size_t count, int first, double* out);

/* The positive zeros of J_v, counted from 1. */
SCE_API void sce_jv_zeros(size_t count, double v, int first, double* out);

/* The positive zeros of Y_v, counted from 1. */
SCE_API void sce_yv_zeros(size_t count, double v, int first, double* out);

/* The positive zeros of J'_v for v >= 0, counted from 1. */
SCE_API void sce_jvp_zeros(size_t count, double v, int first, double* out);

/* The positive zeros of Y'_v for v >= 0, counted from 1. */
SCE_API void sce_yvp_zeros(size_t count, double v, int first, double* out);

/* For sce.f90, which cannot read errno. It gives that as a status, and clears it. */
SCE_API void sce_take_status(int* status);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*) */

#undef SCE_API

#endif
