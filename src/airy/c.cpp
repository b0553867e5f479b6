// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
#include <sce/detail/airy/functions.hpp>

#include "c/calls.hpp"

namespace functions = sce::detail::functions;
namespace c = sce::detail::c;

double sce_ai(double x) { return c::one<functions::airy_ai>(double{}, x); }
void sce_ai_array(size_t n, const double* x, double* out) {
  c::many<functions::airy_ai>(n, double{}, x, out);
}
float sce_aif(float x) { return c::one<functions::airy_ai>(float{}, x); }
void sce_aif_array(size_t n, const float* x, float* out) {
  c::many<functions::airy_ai>(n, float{}, x, out);
}
sce_complex sce_cai(sce_complex z) { return c::one<functions::airy_ai>(double{}, z); }
void sce_cai_array(size_t n, const sce_complex* z, sce_complex* out) {
  c::many<functions::airy_ai>(n, double{}, z, out);
}

double sce_aie(double x) { return c::one<functions::airy_ai_scaled>(double{}, x); }
void sce_aie_array(size_t n, const double* x, double* out) {
  c::many<functions::airy_ai_scaled>(n, double{}, x, out);
}
float sce_aief(float x) { return c::one<functions::airy_ai_scaled>(float{}, x); }
void sce_aief_array(size_t n, const float* x, float* out) {
  c::many<functions::airy_ai_scaled>(n, float{}, x, out);
}
sce_complex sce_caie(sce_complex z) { return c::one<functions::airy_ai_scaled>(double{}, z); }
void sce_caie_array(size_t n, const sce_complex* z, sce_complex* out) {
  c::many<functions::airy_ai_scaled>(n, double{}, z, out);
}

double sce_aip(double x) { return c::one<functions::airy_ai_prime>(double{}, x); }
void sce_aip_array(size_t n, const double* x, double* out) {
  c::many<functions::airy_ai_prime>(n, double{}, x, out);
}
float sce_aipf(float x) { return c::one<functions::airy_ai_prime>(float{}, x); }
void sce_aipf_array(size_t n, const float* x, float* out) {
  c::many<functions::airy_ai_prime>(n, float{}, x, out);
}
sce_complex sce_caip(sce_complex z) { return c::one<functions::airy_ai_prime>(double{}, z); }
void sce_caip_array(size_t n, const sce_complex* z, sce_complex* out) {
  c::many<functions::airy_ai_prime>(n, double{}, z, out);
}

double sce_aipe(double x) { return c::one<functions::airy_ai_prime_scaled>(double{}, x); }
void sce_aipe_array(size_t n, const double* x, double* out) {
  c::many<functions::airy_ai_prime_scaled>(n, double{}, x, out);
}
float sce_aipef(float x) { return c::one<functions::airy_ai_prime_scaled>(float{}, x); }
void sce_aipef_array(size_t n, const float* x, float* out) {
  c::many<functions::airy_ai_prime_scaled>(n, float{}, x, out);
}
sce_complex sce_caipe(sce_complex z) {
  return c::one<functions::airy_ai_prime_scaled>(double{}, z);
}
void sce_caipe_array(size_t n, const sce_complex* z, sce_complex* out) {
  c::many<functions::airy_ai_prime_scaled>(n, double{}, z, out);
}

double sce_bi(double x) { return c::one<functions::airy_bi>(double{}, x); }
void sce_bi_array(size_t n, const double* x, double* out) {
  c::many<functions::airy_bi>(n, double{}, x, out);
}
float sce_bif(float x) { return c::one<functions::airy_bi>(float{}, x); }
void sce_bif_array(size_t n, const float* x, float* out) {
  c::many<functions::airy_bi>(n, float{}, x, out);
}
sce_complex sce_cbi(sce_complex z) { return c::one<functions::airy_bi>(double{}, z); }
void sce_cbi_array(size_t n, const sce_complex* z, sce_complex* out) {
  c::many<functions::airy_bi>(n, double{}, z, out);
}

double sce_bie(double x) { return c::one<functions::airy_bi_scaled>(double{}, x); }
void sce_bie_array(size_t n, const double* x, double* out) {
  c::many<functions::airy_bi_scaled>(n, double{}, x, out);
}
float sce_bief(float x) { return c::one<functions::airy_bi_scaled>(float{}, x); }
void sce_bief_array(size_t n, const float* x, float* out) {
  c::many<functions::airy_bi_scaled>(n, float{}, x, out);
}
sce_complex sce_cbie(sce_complex z) { return c::one<functions::airy_bi_scaled>(double{}, z); }
void sce_cbie_array(size_t n, const sce_complex* z, sce_complex* out) {
  c::many<functions::airy_bi_scaled>(n, double{}, z, out);
}

double sce_bip(double x) { return c::one<functions::airy_bi_prime>(double{}, x); }
void sce_bip_array(size_t n, const double* x, double* out) {
  c::many<functions::airy_bi_prime>(n, double{}, x, out);
}
float sce_bipf(float x) { return c::one<functions::airy_bi_prime>(float{}, x); }
void sce_bipf_array(size_t n, const float* x, float* out) {
  c::many<functions::airy_bi_prime>(n, float{}, x, out);
}
sce_complex sce_cbip(sce_complex z) { return c::one<functions::airy_bi_prime>(double{}, z); }
void sce_cbip_array(size_t n, const sce_complex* z, sce_complex* out) {
  c::many<functions::airy_bi_prime>(n, double{}, z, out);
}

double sce_bipe(double x) { return c::one<functions::airy_bi_prime_scaled>(double{}, x); }
void sce_bipe_array(size_t n, const double* x, double* out) {
  c::many<functions::airy_bi_prime_scaled>(n, double{}, x, out);
}
float sce_bipef(float x) { return c::one<functions::airy_bi_prime_scaled>(float{}, x); }
void sce_bipef_array(size_t n, const float* x, float* out) {
  c::many<functions::airy_bi_prime_scaled>(n, float{}, x, out);
}
sce_complex sce_cbipe(sce_complex z) {
  return c::one<functions::airy_bi_prime_scaled>(double{}, z);
}
void sce_cbipe_array(size_t n, const sce_complex* z, sce_complex* out) {
  c::many<functions::airy_bi_prime_scaled>(n, double{}, z, out);
}

void sce_ai_zeros(size_t count, int first, double* out) {
  c::at_indices<functions::airy_ai_zero>(count, 0, first, out);
}

void sce_aip_zeros(size_t count, int first, double* out) {
  c::at_indices<functions::airy_ai_prime_zero>(count, 0, first, out);
}

void sce_bi_zeros(size_t count, int first, double* out) {
  c::at_indices<functions::airy_bi_zero>(count, 0, first, out);
}

void sce_bip_zeros(size_t count, int first, double* out) {
  c::at_indices<functions::airy_bi_prime_zero>(count, 0, first, out);
}
