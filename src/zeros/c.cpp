// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
#include <sce/detail/zeros/functions.hpp>

#include "c/calls.hpp"

namespace functions = sce::detail::functions;
namespace c = sce::detail::c;

void sce_jv_zeros(size_t count, double v, int first, double* out) {
  c::at_indices<functions::cyl_bessel_j_zero>(count, v, first, out);
}

void sce_yv_zeros(size_t count, double v, int first, double* out) {
  c::at_indices<functions::cyl_neumann_zero>(count, v, first, out);
}

void sce_jvp_zeros(size_t count, double v, int first, double* out) {
  c::at_indices<functions::cyl_bessel_j_prime_zero>(count, v, first, out);
}

void sce_yvp_zeros(size_t count, double v, int first, double* out) {
  c::at_indices<functions::cyl_neumann_prime_zero>(count, v, first, out);
}
