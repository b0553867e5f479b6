// K's sequences: see methods/runs/sequence.hpp. In the wide types too they rise where that is
// stable.
#pragma once

#include <sce/detail/front/sequence.hpp>
#include <sce/detail/k/functions.hpp>
#include <sce/detail/methods/runs/sequence.hpp>

namespace SCE_DETAIL {

// A run of K or e^z K in any floating type. It calls emit(n, term) for n < count, and returns
// whether the start converged. It holds for v >= 0, and a complex z in the first quadrant.
template <class Z, class Emit>
bool generic_run(const real_t<Z>& v, const Z& z, bool scaled, std::size_t count,
                 const effort<root_t<Z>>& limits, const Emit& emit) {
  const generic_pair<Z> k = pair_at(v, z, limits);
  const common_factor<portable_math<real_t<Z>>, Z> factor(k, scaled ? Z() : z);
  const extended<Z> common = normalized(factor.mantissa);
  order_recurrence<Z> run(v, z, k.value * common.mantissa, k.whole_next() * common.mantissa,
                          factor.exponent + common.exponent);
  run.split_order();
  for (std::size_t n = 0; n < count; ++n, run.step()) {
    emit(n, times_power_of_two(run.value, run.exponent));
  }
  return factor.reliable(k);
}

template <class Function>
struct sequence_runs<Function, in_family<Function, families::k>>
    : cylinder_sequence<Function, sequence_runs<Function>> {
  static constexpr cylinder_form form = {equation::modified, kind::second,
                                         std::is_same_v<Function, functions::cyl_bessel_k_scaled>,
                                         false, 0};

  template <bool Complex>
  static std::array<kernels::grid_start, 2> starts() {
    return {kernels::grid_start(), start_by_arrays<Function, Complex>()};
  }

  template <class Policy, class Sequence>
  static SCE_DETAIL_NOINLINE bool write_without_kernels(Sequence& s) {
    if constexpr (Sequence::by_kernels) {
      return s.write_terms(0, s.count);
    } else {
      bool converged = true;
      for_each_run(s, 0, [&](const auto& v, std::size_t first, std::size_t count, int direction) {
        // K is even in the order.
        converged = write_generic_run<Policy>(s, direction > 0 ? v : -v, first, count, direction) &&
                    converged;
      });
      return converged;
    }
  }

 private:
  template <class Policy, class Sequence>
  static bool write_generic_run(Sequence& s, const typename Sequence::dd& v, std::size_t first,
                                std::size_t count, int direction) {
    using Z = typename Sequence::Z;
    Z z = s.z;
    if constexpr (is_cartesian<Z>) {
      // For Re z < 0 part of K shrinks as the order rises, and the recurrence is unstable.
      if (z.re < 0 || v.lo != 0 || steps_from_below_turning(v.hi, z) > 0) {
        const std::size_t begin = direction > 0 ? first : 0;
        return s.write_terms(begin, begin + count);
      }
      z.im = abs(z.im);
    }
    using argument = typename Sequence::argument;
    using W = working_t<argument>;
    return generic_run(W(W(v.hi) + v.lo), converted<W>(z), form.is_scaled, count,
                       effort_for<argument, Policy>(), [&](std::size_t n, const auto& k) {
                         auto term = converted<typename Sequence::T>(k);
                         if constexpr (is_cartesian<Z>) {
                           if (z.im == 0 && !is_nan(term)) term.im = 0;
                           term = mirrored_as(term, converted<typename Sequence::T>(s.z));
                         }
                         s[direction > 0 ? first + n : first - n] = Sequence::traits::packed(term);
                       });
  }
};

}  // namespace SCE_DETAIL
