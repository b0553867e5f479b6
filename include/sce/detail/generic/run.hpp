// K at a run of consecutive orders, for any floating type.
#pragma once

#include <sce/detail/generic/complex.hpp>
#include <sce/detail/generic/real.hpp>

namespace SCE_DETAIL {

// Calls emit(n, K_{v+n}(z)) for n < count, and returns whether the start converged.
// For v >= -1/2; for complex z, v >= 0 and z in the first quadrant.
template <class Z, class Emit>
bool generic_run(const real_t<Z>& v, const Z& z, std::size_t count, const effort<root_t<Z>>& limits,
                 const Emit& emit) {
  const generic_pair<Z> k = pair_at(v, z, limits);
  const common_factor<portable_math<real_t<Z>>, Z> factor(k, z);
  const extended<Z> common = normalized(factor.mantissa);
  order_recurrence<Z> run(v, z, k.value * common.mantissa, k.whole_next() * common.mantissa,
                          factor.exponent + common.exponent);
  run.split_order();
  for (std::size_t n = 0; n < count; ++n, run.step()) {
    emit(n, times_power_of_two(run.value, run.exponent));
  }
  return factor.reliable(k);
}

}  // namespace SCE_DETAIL
