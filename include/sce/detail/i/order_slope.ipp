// d ln I / dv from the power series (DLMF 10.38.1). With n terms over their denominator (1 + v)_n
// n!,
//   d ln I / dv = ln(x / 2) - psi(1 + v + n) + (d numerator / dv) / numerator,
// and psi has Stirling's series there. At a small order and a large x the three cancel to about
// -v / x - K_0 / I_0, so each is in double-double.
// Region: v < 32 and x < 48.
// Error:  an absolute 2^-65, or 2^-82 if Precise.

// Below this order and above this argument, the slope may be under 2^-14.
inline constexpr double least_sloped_order = 0x1p-8;
inline constexpr double largest_sloped_argument = 4;

// psi(z + 1/2) - ln z - 1 / (24 z^2), from u = 1 / z^2 (DLMF 5.11.8).
template <class N>
SCE_INLINE N digamma_remainder(const N& u) {
  constexpr double stirling[] = {-7.0 / 960, 31.0 / 8064, -127.0 / 30720, 511.0 / 67584,
                                 -1414477.0 / 67092480};
  return u * u * polynomial<5>(stirling, u);
}

template <bool Precise, class N>
SCE_INLINE unrounded<N> i_with_order_slope(const N& v, const N& x) {
  using W = dd_of<N>;
  const N terms = max(ascending_terms(x) + (Precise ? 18.0 : 8.0), Precise ? 64.0 : 24.0);
  const ascending_series<N, 0, true, true> series(v, quarter_square<1>(x), terms);
  unrounded<N> f = from_ascending_series<request_for<true, wants_next>>(
      v, x, [&]() SCE_LAMBDA { return series; });
  const W z = W::exact_sum(terms + 0.5, v);
  const W rate = renormalized(series.by_order) / renormalized(series.numerator);
  const N u = 1.0 / (z.hi * z.hi);
  if constexpr (Precise) {
    f.order_slope =
        log_103_bits(W(x * 0.5) / z) + rate - W(1.0) / (z * z * 24.0) - digamma_remainder(u);
  } else {
    const W logarithms = renormalized(log_dd(half_of(x))) - renormalized(log_dd(z));
    f.order_slope = logarithms + rate - multiply_add(u, 1.0 / 24, digamma_remainder(u));
  }
  return f;
}
