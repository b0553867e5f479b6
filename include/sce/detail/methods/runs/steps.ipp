// The recurrence of a run of consecutive orders, for any family and for a real or a complex
// argument. It is compensated, so the only error is that of the two starting values. The terms
// share an exponent that is kept apart, so one that overflows or underflows does not spoil its
// neighbours.

SCE_INLINE double as_term(double k) { return k; }
SCE_INLINE std::complex<double> as_term(const complex& k) { return {k.re, k.im}; }

// From the terms at the orders v and v + direction, along which they do not fall for long. W is a
// real or complex double-double. steps(older, newer, order, 2 / z, count) makes the recurrence.
template <class Math, class W, class Wide, class Narrow, class Steps>
SCE_INLINE void write_run(const dd& v, double direction, const extended<W>& first,
                          const extended<W>& second, const extended<W>& two_over_z,
                          const kernels::run<Wide, Narrow> terms, const Steps& steps) {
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
                         SCE_LAMBDA { put(Math::scale(k, exponent)); };
  if (n < count) write(rounded(first.mantissa), first.exponent);
  if (n < count) write(rounded(second.mantissa), second.exponent);

  // The terms are kept under a ceiling from which one more step cannot overflow. If even that is
  // too much, the second term is over 2^480, and so the later terms do overflow.
  const std::int64_t step_bits =
      two_over_z.exponent + Math::exponent(v.hi + static_cast<double>(count) + 1) + 2;
  if (step_bits > 980) {
    while (n < count)  // NOLINT(bugprone-infinite-loop): write() counts
      write(rounded(second.mantissa) + decltype(rounded(W()))(0x1p-1000), saturated_exponent);
    return;
  }
  const double ceiling = power_of_two(990 - std::max<std::int64_t>(step_bits, 0));
  const W factor = Math::scale(two_over_z.mantissa, two_over_z.exponent);
  std::int64_t exponent = second.exponent + Math::exponent(magnitude(second.mantissa));
  W older = Math::scale(first.mantissa, first.exponent - exponent);
  W newer = Math::scale(second.mantissa, second.exponent - exponent);
  // The low parts are folded back this often, long before their own errors could matter.
  constexpr std::size_t block = 256;
  while (n < count) {  // NOLINT(bugprone-infinite-loop): as above
    const int shift = Math::exponent(std::max(magnitude(older), magnitude(newer)));
    exponent += shift;
    auto run =
        steps(Math::scale(older + W(), -shift), Math::scale(newer + W(), -shift),
              v + direction * static_cast<double>(n - 1), factor, static_cast<double>(block));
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

// The first order of a run, which for a falling one is the last of the terms. They are then written
// backwards.
template <class Terms>
SCE_INLINE dd start_of_run(const dd& v, double direction, Terms& terms) {
  if (direction > 0) return v;
  const std::ptrdiff_t last = static_cast<std::ptrdiff_t>(terms.count - 1) * terms.stride;
  if (terms.wide != nullptr)
    terms.wide += last;
  else
    terms.narrow += last;
  terms.stride = -terms.stride;
  return v + static_cast<double>(terms.count - 1);
}

// A function at an order with a low part is that at the high part, plus this share of its change to
// the next double. See largest_secant_order.
struct order_neighbour {
  double order;
  double share;

  SCE_INLINE explicit order_neighbour(const dd& v)
      : order(from_bits(bits_of(v.hi) + ((v.lo > 0) == (v.hi > 0) ? 1 : ~std::uint64_t{0}))),
        share(v.lo / (order - v.hi)) {}
};
