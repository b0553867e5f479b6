/* A user's C99 program. It checks values, which are mpmath's, and each kind of error. */
#include <errno.h>
#include <math.h>
#include <sce/sce.h>
#include <stdio.h>

static const double true_k = 1.42326134231443287; /* K_1.3(0.7) */
static int failures = 0;

static void check(int holds, const char* what, int code) {
  if (holds && errno == code) return;
  printf("failed: %s, errno %d\n", what, errno);
  ++failures;
}

/* The condition holds, and finding that out leaves this in errno. */
#define CHECK(condition, code) (errno = 0, check((condition), #condition, code))

static int is_near(double computed, double truth, double tolerance) {
  return fabs(computed - truth) <= tolerance * fabs(truth);
}

static void values(void) {
  const sce_complex cut = {-1, -0.0};
  CHECK(is_near(sce_kv(1.3, 0.7), true_k, 3e-16), 0);
  CHECK(is_near(sce_kvf(1.3F, 0.7F), true_k, 4e-7), 0);
  CHECK(is_near(sce_matern_complement(0.5, 1e-20), 1e-20, 2e-15), 0);
  CHECK(is_near(sce_matern_gradient(1.5, 2).dx, -2 * exp(-2), 2e-15), 0);
  CHECK(is_near(sce_ckv(0, cut).im, 3.9774632605064226, 2e-15), 0);
  CHECK(is_near(sce_iv(0.5, 2), sinh(2) / sqrt(acos(-1)), 2e-15), 0);
  CHECK(is_near(sce_jv(0.5, 2), sin(2) / sqrt(acos(-1)), 2e-15), 0);
  CHECK(is_near(sce_matern_hessian(0.5, 2).dxx, exp(-2), 1e-12), 0);
}

static void errors(void) {
  const sce_complex zero = {0, 0};
  const sce_complex far_left = {-900, 1};
  CHECK(isnan(sce_kv(1, -1)), EDOM);
  CHECK(isnan(sce_maternf(0, 1)), EDOM);
  CHECK(isnan(sce_log_kv_gradient(1, -1).dv), EDOM);
  CHECK(sce_kv(500, 1) == INFINITY, ERANGE);
  CHECK(sce_kvf(50, 1) == INFINITY, ERANGE);
  CHECK(isinf(sce_ckv(1, far_left).im), ERANGE);
  CHECK(sce_kv(1, 0) == INFINITY, ERANGE);
  CHECK(sce_log_kv(2.5, 0) == INFINITY, ERANGE);
  CHECK(sce_kvp(0, 0) == -INFINITY, ERANGE);
  CHECK(sce_kv_dv(-1, 0) == -INFINITY, ERANGE);
  CHECK(sce_kv_ratio(0, 0) == INFINITY, ERANGE);
  CHECK(sce_log_kv_gradient(1, 0).dx == -INFINITY, ERANGE);
  CHECK(sce_ckve(1, zero).re == INFINITY, ERANGE);
  CHECK(sce_kv_ratio(-2, 0) == 0 && sce_kv_dv(0, 0) == 0, 0);
  CHECK(sce_matern(1, 0) == 1 && sce_matern_gradient(0.3, 0).dx == -INFINITY, 0);
  CHECK(sce_kv(1, 900) == 0, 0);
  CHECK(sce_iv(1, -900) == -INFINITY, ERANGE);
  CHECK(sce_yv(1.5, 0) == -INFINITY, ERANGE);
  CHECK(isnan(sce_jv(0.5, -1)), EDOM);
  CHECK(isnan(sce_kv(NAN, 0)) && isnan(sce_kv(NAN, -1)) && isnan(sce_kve(1, NAN)), 0);
}

static void arrays(void) {
  enum { length = 3000 };
  static double x[length];
  static double out[3][length];
  size_t i;
  for (i = 0; i < length; ++i) x[i] = 0.7;
  CHECK((sce_kv_array(length, 1.3, x, out[0]), is_near(out[0][length - 1], true_k, 3e-16)), 0);
  x[9] = -1;
  CHECK((sce_kv_array(length, 1.3, x, out[0]), isnan(out[0][9]) && out[0][10] == out[0][8]), EDOM);
  x[9] = NAN;
  CHECK((sce_kv_pairs(length, x, x, out[0]), isnan(out[0][9]) && out[0][10] > 0), 0);
  x[9] = 0;
  CHECK((sce_matern_gradient_array(length, 0.5, x, out[0], out[1], out[2]), out[2][9] == -1), 0);
  CHECK((sce_kv_array(0, 1, NULL, NULL), sce_ckv_pairs(0, NULL, NULL, NULL), 1), 0);
  CHECK((sce_kv_pairs(2, NULL, x, x), x[0] == 0.7), EINVAL);
  CHECK((sce_kv_array(2, 1, x, x + 1), x[1] == 0.7), EINVAL);
  CHECK((sce_matern_gradient_array(2, 1, x, x, out[0], x), x[0] == 0.7), EINVAL);
  CHECK((sce_kv_array(length, 1.3, x, x), x[9] == INFINITY && is_near(x[8], true_k, 3e-16)),
        ERANGE);
}

static void sequences(void) {
  const double x[2] = {0.7, 1};
  const sce_complex z = {1, 0};
  static double out[400];
  sce_complex waves[2];
  CHECK((sce_kv_sequence(3, -0.7, 0.7, out), is_near(out[2], true_k, 5e-16)), 0);
  CHECK((sce_kv_grid(3, -0.7, 2, x, out), is_near(out[4], true_k, 5e-16)), 0);
  CHECK((sce_cspherical_h1n_sequence(2, 0, z, waves), is_near(waves[0].im, -cos(1), 1e-15)), 0);
  CHECK((sce_yv_grid(200, 0, 2, x, out), out[399] == -INFINITY && isfinite(out[200])), ERANGE);
  CHECK((sce_jv_sequence(200, 0, 1, out), out[199] == 0 && out[100] > 0), 0);
  CHECK((sce_spherical_jn_sequence(2, 0.5, 1, out), isnan(out[1])), EDOM);
  CHECK((sce_jv_sequence(0, 0, 1, NULL), sce_jv_grid(5, 0, 0, NULL, NULL), 1), 0);
  out[0] = 7;
  CHECK((sce_jv_sequence((size_t)-1, 0, 1, out), out[0] == 7), EINVAL);
  CHECK((sce_jv_grid(2, 0, 2, out + 3, out), out[0] == 7), EINVAL);
  CHECK((sce_jv_grid(2, 0, 2, NULL, out), out[0] == 7), EINVAL);
}

static void airy_and_zeros(void) {
  const sce_complex z = {1.5, 1};
  double x[2] = {8, -20};
  double out[3];
  CHECK(is_near(sce_ai(8), 4.692207616099231625649082e-8, 3e-16), 0);
  CHECK(is_near(sce_cai(z).re, 1.704892005457949604414346e-2, 2e-14), 0);
  CHECK((sce_ai_array(2, x, x), is_near(x[1], -1.764061270779846895901923e-1, 1e-15)), 0);
  CHECK(isnan(sce_aie(-1)), EDOM);
  CHECK(sce_bif(50) == INFINITY, ERANGE);
  CHECK((sce_jv_zeros(3, 0.5, 2, out), is_near(out[2], 4 * acos(-1), 3e-16)), 0);
  CHECK((sce_bi_zeros(3, 1, out), is_near(out[2], -4.830737841662015932667709, 3e-16)), 0);
  CHECK((sce_yv_zeros(2, 1, 0, out), isnan(out[0]) && out[1] > 2), EDOM);
  CHECK((sce_jvp_zeros(1, NAN, 1, out), isnan(out[0])), EDOM);
  out[0] = 7;
  CHECK((sce_jv_zeros((size_t)-1, 0, 1, out), out[0] == 7), EINVAL);
  CHECK((sce_ai_zeros(2, 1, NULL), 1), EINVAL);
}

int main(void) {
  values();
  errors();
  arrays();
  sequences();
  airy_and_zeros();
  if (failures == 0) puts("right");
  return failures;
}
