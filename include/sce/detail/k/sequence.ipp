// A run of consecutive orders: one start, then a compensated recurrence, so that the only error is
// that of the two starting values.

SCE_INLINE double as_term(double k) { return k; }
SCE_INLINE std::complex<double> as_term(const complex& k) { return {k.re, k.im}; }

// From K_v and K_{v+1}. Steps is the recurrence, and W a real or complex double-double.
template <class Steps, class W, class Wide, class Narrow>
SCE_INLINE void write_run(const dd& v, const extended<W>& first, const extended<W>& second,
                          const extended<W>& two_over_z, const kernels::run<Wide, Narrow> terms) {
  std::size_t n = 0;
  const std::size_t count = terms.skipped + terms.count;
  const auto put = [&](const auto& k) SCE_LAMBDA {
    if (n++ < terms.skipped) return;
    const std::ptrdiff_t i = static_cast<std::ptrdiff_t>(n - 1 - terms.skipped) * terms.stride;
    if (terms.wide != nullptr) {
      terms.wide[i] = as_term(k);
    } else {
      terms.narrow[i] = static_cast<Narrow>(as_term(k));
    }
  };
  const auto write = [&](const auto& k, std::int64_t exponent)
                         SCE_LAMBDA { put(kernel_math::scale(k, exponent)); };
  if (n < count) write(rounded(first.mantissa), first.exponent);
  if (n < count) write(rounded(second.mantissa), second.exponent);

  // The terms are kept under a ceiling from which one more step cannot overflow. If even that is
  // too much, K_{v+1} is over 2^480, and so the later terms do overflow.
  const std::int64_t step_bits =
      two_over_z.exponent + kernel_math::exponent(v.hi + static_cast<double>(count) + 1) + 2;
  if (step_bits > 980) {
    while (n < count)  // NOLINT(bugprone-infinite-loop): write() counts
      write(rounded(second.mantissa) + decltype(rounded(W()))(0x1p-1000), saturated_exponent);
    return;
  }
  const double ceiling = power_of_two(990 - std::max<std::int64_t>(step_bits, 0));
  const W factor = kernel_math::scale(two_over_z.mantissa, two_over_z.exponent);
  std::int64_t exponent = second.exponent + kernel_math::exponent(magnitude(second.mantissa));
  W older = kernel_math::scale(first.mantissa, first.exponent - exponent);
  W newer = kernel_math::scale(second.mantissa, second.exponent - exponent);
  // The low parts are folded back this often, long before their own errors could matter.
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
      SCE_DETAIL_LIKELY(in_range) ? put(k * scale) : write(k, exponent);
      if (SCE_DETAIL_UNLIKELY(!(magnitude(k) < ceiling))) break;
    }
    older = run.older();
    newer = run.newer();
  }
}
