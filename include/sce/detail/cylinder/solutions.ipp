// For complex z every function is a combination of two solutions at one point w of the first
// quadrant: J_v and the Hankel function H2_v at -i w, which are I_v(w) and K_v(w) but for constant
// factors (DLMF 10.27.6 and 10.27.8). Beside the function's zeros they cancel. So a method leaves
// its rounding errors in a common factor, and the rest is in double-double.

// J is common value e^(exponent + w), and H2 is common value e^(exponent - w). The slope stands in
// the value's place for w d/dw.
template <class N>
struct solution {
  complex_dd_of<N> value;
  complex_dd_of<N> slope;
  complex_dd_of<N> exponent;
};

template <class N>
struct two_solutions {
  cartesian<N> common{1.0, 0.0};
  solution<N> first;
  solution<N> second;
  N stokes = 0.0;                   // the multiple of the second that the first lacks
  std::int64_t slope_exponent = 0;  // these two are 0 on the map
  double exponent_error = 0;
  bool is_on_map = true;
};

template <class N>
SCE_INLINE complex_dd_of<N> times(const complex_dd_of<N>& a, const complex_dd_of<N>& b) {
  return unrounded_product<true>(a, b);
}
template <class N>
SCE_INLINE complex_dd_of<N> plus(const complex_dd_of<N>& a, const complex_dd_of<N>& b) {
  return unrounded_sum<true>(a, b);
}
template <class N>
SCE_INLINE complex_dd_of<N> times(const complex_dd_of<N>& a, const N& b) {
  return {times(a.re, b), times(a.im, b)};
}
template <class N>
SCE_INLINE complex_dd_of<N> regrouped(const complex_dd_of<N>& a) {
  return {regrouped(a.re), regrouped(a.im)};
}
template <class N>
SCE_INLINE complex_dd_of<N> exactly(const cartesian<N>& z) {
  return widened<dd_of<N>>(z);
}

// w for the argument z.
template <class N>
SCE_INLINE cartesian<N> first_quadrant_point(const cartesian<N>& z, int sign) {
  return sign > 0 ? cartesian<N>(abs(z.re), abs(z.im)) : cartesian<N>(abs(z.im), abs(z.re));
}

// Im w as a moderate angle. The lanes have no other.
template <class N>
SCE_INLINE dd_of<N> angle_of(const cartesian<N>& w) {
  if constexpr (is_lanes<N>)
    return {w.im, -0.0};
  else
    return moderate_angle(dd(w.im));
}

// e^t, for |Re t| < 690 and a moderate Im t.
template <class N>
SCE_INLINE complex_dd_of<N> unrounded_exp(const complex_dd_of<N>& t) {
  const dd_of<N> size = exp_in_range<true, N>({t.re.hi, t.re.lo, t.re.hi});
  const complex_dd_of<N> turn = regrouped(unrounded_cis(t.im));
  return {times(turn.re, size), times(turn.im, size)};
}
