// Complex double-doubles, and the exponential and the cube root of one. As with real ones, times()
// and plus() leave their results unnormalised.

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
SCE_INLINE complex_dd_of<N> times(const complex_dd_of<N>& a, const dd_of<N>& b) {
  return {times(a.re, b), times(a.im, b)};
}
template <class N>
SCE_INLINE complex_dd_of<N> regrouped(const complex_dd_of<N>& a) {
  return {regrouped(a.re), regrouped(a.im)};
}
// z as a double-double.
template <class N>
SCE_INLINE complex_dd_of<N> exactly(const cartesian<N>& z) {
  return widened<dd_of<N>>(z);
}

// a / b, for a b whose norm is in range.
SCE_INLINE complex_dd quotient(const complex_dd& a, const complex_dd& b) {
  const complex inverse = conj(rounded(b)) / norm(rounded(b));
  const complex head = times(rounded(a), inverse);
  const complex rest = times(rounded(plus(a, -times(exactly(head), b))), inverse);
  return {{head.re, rest.re}, {head.im, rest.im}};
}

// e^t, for |Re t| < 690 and a moderate Im t.
template <class N>
SCE_INLINE complex_dd_of<N> unrounded_exp(const complex_dd_of<N>& t) {
  const dd_of<N> size = exp_in_range<true, N>({t.re.hi, t.re.lo, t.re.hi});
  const complex_dd_of<N> turn = regrouped(unrounded_cis(t.im));
  return {times(turn.re, size), times(turn.im, size)};
}

// mantissa 2^exponent.
template <class N>
struct binary_complex {
  cartesian<N> mantissa;
  exponent_like<N> exponent;
};

// e^t, for a moderate Im t.
template <bool Full, class N>
SCE_INLINE binary_complex<N> complex_power(const complex_dd_of<N>& t) {
  const exp_reduction<N> at({t.re.hi, t.re.lo, t.re.hi}, false);
  const near_power<N> size = {at.entry.head, at.template excess<Full>()};
  return {moderate_cis<Full>(t.im) * size.value(), at.exponent};
}

// z^(1/3) for Re z > 0. One step of third order takes a root of 26 bits to 75.
SCE_INLINE complex_dd cube_root(const complex_dd& z) {
  const complex_dd log = complex_log<false>(complex(z.re.hi, std::abs(z.im.hi)), 0);
  const complex root = moderate_cis<false>(dd(std::copysign(log.im.hi / 3, z.im.hi))) *
                       real_power<false>(dd(log.re.hi / 3)).value();
  const complex_dd cube = times(times(exactly(root), exactly(root)), exactly(root));
  const complex share =
      times(rounded(plus(z, -cube)), conj(high_parts(cube))) / (3 * norm(high_parts(cube)));
  const complex step = times(root, share - times(share, share));
  return {dd::exact_sum(root.re, step.re), dd::exact_sum(root.im, step.im)};
}
