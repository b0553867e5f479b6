// A run of consecutive orders: one start, then a compensated recurrence, so that the only error is
// that of the two starting values.
#if defined(SCE_DRIVERS_SEQUENCE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_DRIVERS_SEQUENCE_INL
#undef SCE_DRIVERS_SEQUENCE_INL
#else
#define SCE_DRIVERS_SEQUENCE_INL
#endif

#include <sce/detail/kernels/entry_points.hpp>

#include "arithmetic/kernel_math-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

HWY_INLINE double as_term(double k, const double* /*type*/) { return k; }
HWY_INLINE float as_term(double k, const float* /*type*/) { return static_cast<float>(k); }
template <class T>
HWY_INLINE std::complex<T> as_term(const complex& k, const std::complex<T>* /*type*/) {
  return {static_cast<T>(k.re), static_cast<T>(k.im)};
}

// From K_v and K_{v+1}. Steps is the recurrence, and W a real or complex word.
template <class Steps, class W, class T>
HWY_INLINE void write_run(const word& v, const extended<W>& first, const extended<W>& second,
                          const extended<W>& two_over_z, const kernels::run<T> terms) {
  std::size_t n = 0;
  const std::size_t count = terms.skipped + terms.count;
  const auto put = [&](const auto& k) SCE_LAMBDA {
    if (n++ < terms.skipped) return;
    terms.out[static_cast<std::ptrdiff_t>(n - 1 - terms.skipped) * terms.stride] =
        as_term(k, terms.out);
  };
  const auto write = [&](const auto& k, std::int64_t exponent)
                         SCE_LAMBDA { put(kernel_math::scale(k, exponent)); };
  if (n < count) write(rounded(first.significand), first.exponent);
  if (n < count) write(rounded(second.significand), second.exponent);

  // The terms are kept under a ceiling from which one more step cannot overflow. If even that is
  // too much, K_{v+1} is over 2^480, and so the later terms do overflow.
  const std::int64_t step_bits =
      two_over_z.exponent + kernel_math::exponent(v.hi + static_cast<double>(count) + 1) + 2;
  if (step_bits > 980) {
    while (n < count)  // NOLINT(bugprone-infinite-loop): write() counts
      write(rounded(second.significand) + decltype(rounded(W()))(0x1p-1000), saturated_exponent);
    return;
  }
  const double ceiling = power_of_two(990 - std::max<std::int64_t>(step_bits, 0));
  const W factor = kernel_math::scale(two_over_z.significand, two_over_z.exponent);
  std::int64_t exponent = second.exponent + kernel_math::exponent(magnitude(second.significand));
  W older = kernel_math::scale(first.significand, first.exponent - exponent);
  W newer = kernel_math::scale(second.significand, second.exponent - exponent);
  // The low words are folded back this often, long before their own errors could matter.
  constexpr std::size_t block = 256;
  while (n < count) {
    const int shift = kernel_math::exponent(std::max(magnitude(older), magnitude(newer)));
    exponent += shift;
    Steps run(kernel_math::scale(older + W(), -shift), kernel_math::scale(newer + W(), -shift),
              v + static_cast<double>(n - 1), factor, static_cast<double>(block));
    const bool in_range = std::abs(exponent) < 1000;
    const double scale = power_of_two(in_range ? exponent : 0);
    // NOLINTNEXTLINE(bugprone-infinite-loop): write advances n.
    for (const std::size_t end = std::min(n + block, count); n < end;) {
      run.step();
      const auto k = run.rounded_newer();
      HWY_LIKELY(in_range) ? put(k * scale) : write(k, exponent);
      if (HWY_UNLIKELY(!(magnitude(k) < ceiling))) break;
    }
    older = run.older();
    newer = run.newer();
  }
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
