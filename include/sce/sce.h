/* Written by ./dev bindings from functions.toml and tools/bindings. Edit those. */

/* The modified Bessel function K and the functions around it, for C99 and C++. See docs/c.md.
 *
 * Each function has three forms: one call; _array, for one order at n arguments; and _pairs, for an
 * order with each. An output may be an input. With n = 0 the pointers may be null.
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

/* K_v(z), on the principal branch. The sign of a zero imaginary part chooses the side of the cut.
 */
SCE_API double sce_kv(double v, double x);
SCE_API void sce_kv_array(size_t n, double v, const double* x, double* out);
SCE_API void sce_kv_pairs(size_t n, const double* v, const double* x, double* out);
SCE_API float sce_kvf(float v, float x);
SCE_API void sce_kvf_array(size_t n, float v, const float* x, float* out);
SCE_API void sce_kvf_pairs(size_t n, const float* v, const float* x, float* out);
SCE_API sce_complex sce_ckv(double v, sce_complex z);
SCE_API void sce_ckv_array(size_t n, double v, const sce_complex* z, sce_complex* out);
SCE_API void sce_ckv_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out);

/* e^z K_v(z). */
SCE_API double sce_kve(double v, double x);
SCE_API void sce_kve_array(size_t n, double v, const double* x, double* out);
SCE_API void sce_kve_pairs(size_t n, const double* v, const double* x, double* out);
SCE_API float sce_kvef(float v, float x);
SCE_API void sce_kvef_array(size_t n, float v, const float* x, float* out);
SCE_API void sce_kvef_pairs(size_t n, const float* v, const float* x, float* out);
SCE_API sce_complex sce_ckve(double v, sce_complex z);
SCE_API void sce_ckve_array(size_t n, double v, const sce_complex* z, sce_complex* out);
SCE_API void sce_ckve_pairs(size_t n, const double* v, const sce_complex* z, sce_complex* out);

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

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*) */

#undef SCE_API

#endif
