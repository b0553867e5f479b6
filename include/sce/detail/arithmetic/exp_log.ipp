// Table-driven exponential and logarithms that are accurate beyond one double.
// Tables: tools/tables/elementary.py.

// The logarithm head + rest of a number, with |rest| under about 1/8. The estimate of that sum,
// within 2^-9, lets the exponential read its table before the rest is known.
template <class N>
struct logarithm {
  N head;
  N rest;
  N estimate;

  static SCE_INLINE logarithm of(const N& a, const N& b) { return {a, b, a + b}; }
  static SCE_INLINE logarithm of(const N& a) { return {a, -0.0, a}; }  // a zero that sums can drop

  SCE_INLINE logarithm operator-() const { return {-head, -rest, -estimate}; }
  SCE_INLINE logarithm operator+(const logarithm& b) const {
    const auto sum = dd_of<N>::exact_sum(head, b.head);
    return {sum.hi, sum.lo + (rest + b.rest), estimate + b.estimate};
  }
};

// e^t = 2^exponent head (1 + tail) e^r, for |t| < 2^40. One double takes its head from a table of
// 128, and lanes from one of 8. If the caller knows that e^t is in range, the exponent is 0.
template <class N>
struct exp_reduction {
  near_power<N> entry;
  N r;
  exponent_like<N> exponent{};

  SCE_INLINE exp_reduction(const logarithm<N>& t, bool in_range) {
    constexpr double rounder = is_lanes<N> ? round_to_eighths : round_to_integer / 128;
    const N shifted = multiply_add(t.estimate, tables::log2_e[0], rounder);
    const N n = shifted - rounder;
    r = fused(n, -tables::ln_two[0], t.head) + multiply_add(n, -tables::ln_two[1], t.rest);
    if constexpr (is_lanes<N>) {
      if (!in_range) exponent = on_grid(n, 1);
      entry = exp2_of_eighths(in_range ? shifted : shifted - exponent);
    } else {
      const std::uint64_t steps = bits_of(shifted);
      const double* row = tables::exp2_steps[steps & 127U];
      entry = {in_range ? from_bits(bits_of(row[0]) + (steps >> 7U << fraction_bits)) : row[0],
               row[1]};
      if (!in_range) exponent = static_cast<std::int64_t>(steps - bits_of(rounder)) >> 7;
    }
  }

  // (1 + tail) e^r - 1, raised to a power of 1 or -2. The error is under 2^-59, or 2^-54 for the
  // second; and if not Full, 2^-29.
  template <bool Full, int Power = 1>
  [[nodiscard]] SCE_INLINE N excess() const {
    constexpr std::size_t terms = (is_lanes<N> ? (Full ? 7 : 3) + (Power == 1 ? 0 : 1)
                                   : Full      ? 4
                                               : 2);
    return multiply_add(r * r, exp_curvature<Power, terms>(r),
                        (Full ? r + entry.tail : r) * double{Power});
  }
};

// Further out the reduction loses bits, and no sequence is long enough to come back into range.
inline constexpr double largest_reduced_exponent = 0x1p40;

// e^t, whose low part is up to 2^-8 of the high one.
SCE_INLINE extended<dd> exp_dd(const dd& t) {
  if (SCE_DETAIL_UNLIKELY(!(std::abs(t.hi) < largest_reduced_exponent))) {
    return {dd(1.0), t.hi > 0 ? saturated_exponent : -saturated_exponent};
  }
  const exp_reduction<double> at({t.hi, t.lo, t.hi}, false);
  return {{at.entry.head, at.entry.head * at.excess<true>()}, at.exponent};
}

// For |t| < 690; renormalised.
template <bool Full = true, class N>
SCE_INLINE dd_of<N> exp_in_range(const logarithm<N>& t) {
  const exp_reduction<N> at(t, true);
  const N excess = at.template excess<Full>();
  const N head = multiply_add(at.entry.head, excess, at.entry.head);
  return {head, fused(at.entry.head, excess, at.entry.head - head)};
}

// x 2^e = 2^exponent (1 + r) / entry[0], exactly, with |r| < 2^-7.
template <class N>
struct log_reduction {
  table_row<N> entry;
  N r;
  N exponent;
  N head;  // exponent ln 2 - ln entry[0], to 42 bits; exact for exponents below 2^11
  N tail;

  SCE_INLINE explicit log_reduction(const binary_form<N>& x)
      : entry(tables::log_steps[0], (bits_of(x.mantissa) >> (fraction_bits - 9)) & (127U << 2U)),
        r(fused_difference(x.mantissa, entry[0], 1.0)),
        exponent(static_cast<N>(x.exponent)),
        head(multiply_add(exponent, tables::ln_two_short[0], entry[1])),
        tail(multiply_add(exponent, tables::ln_two_short[1], entry[2])) {}

  // The logarithm less head + r, with `extra` added to it.
  template <std::size_t Terms>
  [[nodiscard]] SCE_INLINE N rest(const N& extra = -0.0) const {
    constexpr double taylor[] = {-1.0 / 2, 1.0 / 3, -1.0 / 4, 1.0 / 5,
                                 -1.0 / 6, 1.0 / 7, -1.0 / 8, 1.0 / 9};
    return multiply_add(r * r, polynomial<Terms>(taylor, r), tail + extra);
  }
};

// x / 2, for x > 0.
template <class N>
SCE_INLINE binary_form<N> half_of(const N& x) {
  const binary_form<N> split = decomposed(x);
  return {split.mantissa, split.exponent - 1};
}

template <class N>
SCE_INLINE binary_form<N> half_of_normal(const N& x) {
  const binary_form<N> split = decomposed_normal(x);
  return {split.mantissa, split.exponent - 1};
}

// ln x, within 2^-52 max(1/4, |result|); with two terms, within 2^-30.
template <std::size_t Terms = 6, class N>
SCE_INLINE N log_double(const binary_form<N>& x) {
  const log_reduction<N> at(x);
  return (at.head + at.r) + at.template rest<Terms>();
}

// ln(x (1 + excess)) for an excess of a few ulp, with an absolute error under 2^-67. The low part
// is up to 2^-15.
template <class N>
SCE_INLINE dd_of<N> log_dd(const binary_form<N>& x, const N& excess = -0.0) {
  const log_reduction<N> at(x);
  const auto sum = dd_of<N>::ordered_sum(at.head, at.r);
  return {sum.hi, at.template rest<8>(sum.lo + excess)};
}

template <class N>
SCE_INLINE dd_of<N> log_dd(const dd_of<N>& x) {
  return log_dd(decomposed(x.hi), x.lo / x.hi);
}

// The sum of t^k / (2 k + 3) for a real or complex double-double with |t| <= 2^-14:
// atanh s = s + s^3 odd_series(s^2).
template <class W>
SCE_INLINE W odd_series(const W& t) {
  const auto rounded_t = rounded(t);
  auto tail = rounded_t * tables::odd_reciprocals[7][0];
  for (int k = 6; k > 3; --k) tail = (tail + tables::odd_reciprocals[k][0]) * rounded_t;
  W sum = widened<dd>(tail);
  for (int k = 3; k > 0; --k) sum = (sum + dd_at(tables::odd_reciprocals[k])) * t;
  return sum + dd_at(tables::odd_reciprocals[0]);
}

// ln(1 + r) for |r| <= 2^-6, to a relative 2^-103.
SCE_INLINE dd log1p_small(const dd& r) {
  const dd s = r / (r + 2.0);
  const dd square = s * s;
  return (s + s * square * odd_series(square)).scaled(2.0);
}

// ln x for x > 0, within 2^-103 max(1, |ln x|).
inline SCE_OUTLINE SCE_FLATTEN dd log_103_bits(const dd& x) {
  const binary_form<double> split = decomposed(x.hi);
  const log_reduction<double> at(split);
  const dd r = dd::exact_sum(at.r, scaled_by(x.lo, -split.exponent) * at.entry[0]);
  const dd tail = dd::exact_product(at.exponent, tables::ln_two_short[1]) +
                  dd(at.entry[2], at.entry[3] + at.exponent * tables::ln_two_short[2]);
  return tail + at.head + log1p_small(r);
}

SCE_INLINE dd log1p_103_bits(const dd& u) {
  return std::abs(u.hi) <= 0x1p-6 ? log1p_small(u) : log_103_bits(u + 1.0);
}

// v^(-1/3), with one step of Newton's method.
template <class N>
SCE_INLINE dd_of<N> inverse_cube_root(const N& v) {
  const N root = exp_in_range(logarithm<N>::of(log_double(decomposed_normal(v)) * (-1.0 / 3))).hi;
  const dd_of<N> one = times(times(dd_of<N>::exact_product(v, root), root), root);
  return renormalized(dd_of<N>(root, root * ((1.0 - one.hi) - one.lo) * (1.0 / 3)));
}
