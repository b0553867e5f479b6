// The slope of Debye's expansion (debye_series.ipp) for any real v >= 0 and x > 0, in a form whose
// large terms have cancelled.
// Region: v >= 32 or x >= 48.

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

// relative_slope(f) less an offset that makes it |f' / f| - 1, at the size of the order.
template <class N>
SCE_INLINE N rate_less(const dd_of<N>& offset, const unrounded<N>& f, const N& v, const N& x,
                       double sign) {
  const dd_of<N> slope = renormalized(relative_slope(f));
  const N rate = with_derivative_exponent(slope.hi, f);
  const N tail = select(abs(rate) < 2.0, with_derivative_exponent(slope.lo, f), 0.0);
  const N excess = (rate - offset.hi) + (tail - offset.lo);
  return any(slope_nears_one(v, x))
             ? select(slope_nears_one(v, x), slope_beyond_one(v, x, sign), excess)
             : excess;
}
