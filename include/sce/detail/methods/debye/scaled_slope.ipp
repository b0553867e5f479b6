// |f' / f| - 1 for f = K or I, which is the slope of the scaled function's logarithm. Where x is
// beyond the order it is about 1 / (2 x), and so a difference would cancel. There it comes from the
// derivative of Debye's expansion (series.ipp; DLMF 10.41.5 and 10.41.6), with the large terms
// cancelled by hand.
// Region: any v >= 0 and x > 0.
// Error:  under 16 eps in the slope of the scaled function.

// For r = sqrt(v^2 + x^2), which may itself overflow.
template <class N>
struct saddle_direction {
  N p;     // v / r
  N sine;  // x / r
  N w;     // 1 / r

  SCE_INLINE saddle_direction(const N& v, const N& x) {
    const N larger = max(v, x);
    const N ratio = min(v, x) / larger;
    const N share = 1.0 / sqrt(multiply_add(ratio, ratio, 1.0));
    p = select(v < x, ratio * share, share);
    sine = select(v < x, share, ratio * share);
    w = share / larger;
  }
};

// Where |f' / f| nears 1, for f = K or I.
template <class N>
SCE_INLINE auto slope_nears_one(const N& v, const N& x) {
  return x >= large_argument && x * 0.5 >= v;
}

// |f' / f| - 1 there. The sign is 1 for K, and -1 for I.
template <class N>
SCE_OUTLINE SCE_FLATTEN N slope_beyond_one(const N& v, const N& x, double sign) {
  const saddle_direction<N> at(v, x);
  const N q = at.p * at.p;
  const debye_slopes<N> slopes(sum_debye<request_for<true, wants_derivative>>(q, at.w * sign), q,
                               q);
  return multiply_add(v / x, at.p / (1.0 + at.sine), at.sine * at.w * slopes.argument * sign);
}

// |f' / f| - 1 anywhere, given that it is ratio 2^exponent - offset. For K the ratio is |K'| / K
// and the offset is 1. For I they are I_{v+1} / I_v and 1 - v / x.
template <class N>
SCE_INLINE N slope_less_one(const dd_of<N>& ratio, std::int64_t exponent, const dd_of<N>& offset,
                            const N& v, const N& x, double sign) {
  const dd_of<N> slope = renormalized(ratio);
  const N rate = with_exponent(slope.hi, exponent);
  const N tail = select(abs(rate) < 2.0, with_exponent(slope.lo, exponent), 0.0);
  const N excess = (rate - offset.hi) + (tail - offset.lo);
  return any(slope_nears_one(v, x))
             ? select(slope_nears_one(v, x), slope_beyond_one(v, x, sign), excess)
             : excess;
}
