// The saddle point of Debye's expansions (DLMF 10.41.7 and 10.19.3) for real x, in double-double:
// the radius r = sqrt|v^2 +- x^2|, the angle ln((v + r) / x), and the exponent v angle - r. The
// exponent is a difference of terms as large as the order, and its absolute error is the result's
// relative one.
// Region: v < largest_moderate_order, and 2^-200 <= x < 2^30.
// Error:  under 2^-56 in the exponent.

template <class N>
struct real_radius {
  dd_of<N> r;
  N w;  // 1 / r
};

// Whether the exponent of K or I has the digits that a request needs. A logarithm needs them only
// relative to that exponent, which is as large as v except beside its zero at x = 0.6627 v.
template <class Request, class N>
SCE_INLINE auto is_moderate_order(const N& v, [[maybe_unused]] const N& x) {
  if constexpr (Request::logarithm) {
    return v < largest_moderate_order ||
           (v < largest_moderate_argument &&
            abs(multiply_add(min(v, largest_moderate_argument), -0.6627, x)) > v * 0x1p-8);
  } else {
    return v < largest_moderate_order;
  }
}

// sqrt(v^2 + x^2), for K and I.
template <class N>
SCE_INLINE real_radius<N> radius_of_sum(const N& v, const N& x) {
  using W = dd_of<N>;
  const N r = sqrt(multiply_add(x, x, v * v));
  const N w = 1.0 / r;
  const W larger = W::exact_product(max(v, x), max(v, x));
  const W square = W::exact_product(r, r);
  // r^2 is within a factor of 2 of the larger square, so their difference is exact.
  const N defect = fused(min(v, x), min(v, x), larger.hi - square.hi) + (larger.lo - square.lo);
  return {{r, defect * (0.5 * w)}, w};
}

// sqrt(larger^2 - smaller^2), for J and Y.
template <class N>
SCE_INLINE real_radius<N> radius_of_difference(const N& larger, const N& smaller) {
  const dd_of<N> square =
      times(dd_of<N>::ordered_sum(larger, -smaller), dd_of<N>::ordered_sum(larger, smaller));
  const N r = sqrt(square.hi);
  const N w = 1.0 / r;
  return {{r, (fused_remainder(r, r, square.hi) + square.lo) * (0.5 * w)}, w};
}

// From the exact sum of v and the high part of r, and from 1 / x.
template <class N>
SCE_INLINE dd_of<N> saddle_angle(const dd_of<N>& sum, const dd_of<N>& r, const N& x,
                                 const N& inverse) {
  const N ratio = sum.hi * inverse;
  return log_dd(decomposed_normal(ratio),
                (fused_remainder(ratio, x, sum.hi) + (sum.lo + r.lo)) / sum.hi);
}

template <class N>
SCE_INLINE logarithm<N> saddle_exponent(const N& v, const dd_of<N>& angle, const dd_of<N>& r) {
  const dd_of<N> product = times(angle, v);
  const auto eta = dd_of<N>::exact_sum(product.hi, -r.hi);
  return logarithm<N>::of(eta.hi, product.lo + (eta.lo - r.lo));
}

// The exponent's slope in v, which is the angle. The logarithm's error is absolute, and below this
// ratio asinh is its argument.
template <class N>
SCE_INLINE N saddle_slope(const N& v, const N& x, const N& inverse, const dd_of<N>& angle) {
  return select(v < 0x1p-27 * x, v * inverse, rounded(angle));
}

// sqrt(2 / (pi r)).
template <class N>
SCE_INLINE near_power<N> wave_prefactor(const real_radius<N>& radius) {
  return prefactor<true>(dd_at<N>(tables::two_over_pi), 0.5 * tables::half_pi[0], radius.r,
                         radius.w);
}
