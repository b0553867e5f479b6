// K's sequences, which rise where that is stable: see front/sequence.hpp.
#pragma once

#include <sce/detail/front/sequence.hpp>
#include <sce/detail/k/functions.hpp>

namespace SCE_DETAIL {

// A run in any floating type. It calls emit(n, K_{v+n}(z)) for n < count, and returns whether the
// start converged. It holds for v >= -1/2; for complex z, v >= 0 and z in the first quadrant.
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

template <>
struct sequence_runs<functions::cyl_bessel_k> {
  template <class Sequence>
  static bool write(Sequence& s) {
    if constexpr (is_cartesian<typename Sequence::Z>) {
      const bool converged = write_upper(s, {s.z.re, abs(s.z.im)});
      if (s.z.im == 0 && s.z.re > 0)
        s.change_terms([](auto k) { return is_nan(k) ? k : decltype(k)(k.re); });
      if (has_sign_bit(s.z.im)) s.change_terms([](const auto& k) { return conj(k); });
      return converged;
    } else {
      // K is even in the order, so the orders below -1/2 are a rising run written backwards.
      using real = root_t<typename Sequence::argument>;
      const real below = std::max<real>(ceil(real(-root(s.v) - 0.5)), 0);
      const std::size_t falling = below >= static_cast<double>(s.count)
                                      ? s.count
                                      : static_cast<std::size_t>(as_double(below));
      const bool converged =
          falling == 0 || write_run(s, -s.order(falling - 1), s.z, {falling - 1, falling, -1});
      return (falling == s.count ||
              write_run(s, s.order(falling), s.z, {falling, s.count - falling, 1})) &&
             converged;
    }
  }

 private:
  struct destination {
    std::size_t first;
    std::size_t count;
    std::ptrdiff_t stride;
    std::size_t skipped = 0;
  };

  template <class Sequence>
  static bool write_upper(Sequence& s, const typename Sequence::Z& z) {
    const auto& v = s.v.hi;
    // For Re z < 0 part of K shrinks as the order rises, and the recurrence is unstable.
    if (!(v >= 0 && s.v.lo == 0 && z.re >= 0)) return s.write_terms(z, 0, s.count);
    // Near the turning point z = i v, K and I have nearly the same ratio of neighbours, so the
    // starting values' errors grow by about |z / r|.
    if (3 * magnitude(typename Sequence::Z(z.re, z.im - v)) >= v)
      return write_run(s, s.v, z, {0, s.count, 1});
    // A small order can be reached from below that zone, for less than the terms' own calls.
    if (!has_kernels<typename Sequence::T> || v >= 64) return s.write_terms(z, 0, s.count);
    const typename Sequence::argument steps = floor(v);
    return write_run(s, typename Sequence::dd(v - steps), z,
                     {0, s.count, 1, static_cast<std::size_t>(as_int(steps))});
  }

  template <class Sequence>
  static bool write_generic_run(Sequence& s, const typename Sequence::dd& v,
                                const typename Sequence::Z& z, destination to) {
    using argument = typename Sequence::argument;
    using W = working_t<argument>;
    return generic_run(
        W(W(v.hi) + v.lo), converted<W>(z), to.skipped + to.count,
        effort_for<argument, typename Sequence::policy>(), [&](std::size_t n, const auto& k) {
          if (n < to.skipped) return;
          (s.out + to.first)[static_cast<std::ptrdiff_t>(n - to.skipped) * to.stride] =
              Sequence::traits::packed(converted<typename Sequence::T>(k));
        });
  }

  template <class Sequence>
  static bool write_run(Sequence& s, const typename Sequence::dd& v, const typename Sequence::Z& z,
                        destination to) {
    using T = typename Sequence::T;
    if constexpr (!has_kernels<T>) {
      return write_generic_run(s, v, z, to);
    } else {
#ifdef SCE_DETAIL_MAY_REORDER
      if (sums_are_reordered()) return write_generic_run(s, v, z, to);
#endif
      auto terms = s.terms(to.first, to.count, to.stride);
      terms.skipped = to.skipped;
      using entry = kernels::run_entry<functions::cyl_bessel_k, typename Sequence::Z>;
      s.all_normal = entry::call(v.hi, v.lo, z, terms) && to.count == s.count;
      if constexpr (is_cartesian<typename Sequence::Z>) {  // on the right, |K| rises with the order
        s.all_normal = s.count > 0 && is_normal(Sequence::traits::of(s.out[0]) * T(0.5)) &&
                       is_normal(Sequence::traits::of(s.out[s.count - 1]));
      }
      return true;
    }
  }
};

}  // namespace SCE_DETAIL
