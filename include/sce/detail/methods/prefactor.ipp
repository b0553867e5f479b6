// The square root in front of Hankel's and Debye's expansions (DLMF 10.40.2 and 10.41.4), as a
// double and a relative correction, so that its rounding does not count in the result.

// sqrt(c / r), given 1 / (2 c) and 1 / r roughly. The tail is one Newton step on root^2 r = c.
template <bool Full, class N, class Factor>
SCE_INLINE near_power<N> prefactor(const dd_of<N>& c, const Factor& half_inverse_c,
                                   const dd_of<N>& r, const N& inverse_r) {
  const N root = sqrt(c.hi * inverse_r);
  if constexpr (!Full) return {root, -0.0};
  const auto square = dd_of<N>::exact_product(root, root);
  const N defect = fused_remainder(square.hi, r.hi, c.hi) +
                   fused_remainder(square.lo, r.hi, fused_remainder(square.hi, r.lo, c.lo));
  return {root, defect * half_inverse_c};
}

// sqrt(pi / (2 r)).
template <bool Full, class N>
SCE_INLINE near_power<N> hankel_prefactor(const N& r, const N& inverse_r, const N& r_tail = 0.0) {
  return prefactor<Full>(dd_at<N>(tables::half_pi), 0.5 / tables::half_pi[0], dd_of<N>(r, r_tail),
                         inverse_r);
}
