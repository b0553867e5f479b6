// Double-doubles with an exponent of their own, for terms that may be far outside the range of a
// double.

using extended_dd = extended<dd>;

// With a mantissa of size 1 to 2, or 0.
SCE_INLINE extended_dd extended_from(const dd& x, std::int64_t exponent = 0) {
  const dd whole = regrouped(x);
  if (whole.hi == 0) return {whole, -2 * saturated_exponent};
  const std::int64_t shift = decomposed(std::abs(whole.hi)).exponent;
  return {scaled_by(whole, -shift), exponent + shift};
}

inline SCE_OUTLINE SCE_FLATTEN extended_dd times(const extended_dd& a, const dd& b) {
  const extended_dd split = extended_from(b);
  return extended_from(a.mantissa * split.mantissa, a.exponent + split.exponent);
}

inline SCE_OUTLINE SCE_FLATTEN extended_dd over(const extended_dd& a, double b) {
  const extended_dd split = extended_from(dd(b));
  return extended_from(a.mantissa / split.mantissa, a.exponent - split.exponent);
}

inline SCE_OUTLINE SCE_FLATTEN extended_dd plus(const extended_dd& a, const extended_dd& b) {
  const std::int64_t exponent = -min(-a.exponent, -b.exponent);
  const auto aligned = [&](const extended_dd& term) SCE_LAMBDA {
    return exponent - term.exponent > 200 ? dd()
                                          : scaled_by(term.mantissa, term.exponent - exponent);
  };
  return extended_from(aligned(a) + aligned(b), exponent);
}

SCE_INLINE extended_dd negated(const extended_dd& a) { return {-a.mantissa, a.exponent}; }
