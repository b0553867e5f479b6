// The saddle point of saddle_point.hpp (DLMF 10.41.7) for a complex argument, at a third of the
// cost and in lanes too: the radius r = sqrt(v^2 + w^2) by one step of Newton's method, and the
// angle ln((v + r) / w).
// Region: moderate_saddle_applies(v, w), for w in the first quadrant.
// Error:  2^-66 in the angle, and so that times the order in the exponent.

template <class N>
struct moderate_saddle {
  using W = dd_of<N>;

  static constexpr int shift = 0;
  W order;
  cartesian<W> argument;
  cartesian<W> radius;
  cartesian<W> angle;  // ln((v + r) / w)

  SCE_INLINE moderate_saddle(const N& v, const cartesian<N>& w)
      : order(v), argument(widened<W>(w)) {
    const W x(w.re, -0.0);
    const W y(w.im, -0.0);
    const W along = dot(W::exact_sum(v, -w.im), W::exact_sum(v, w.im), x, x);
    const W across = W::exact_product(w.re + w.re, w.im);
    const cartesian<N> square(rounded(along), across.hi);
    const cartesian<N> r = principal_root(square);
    const W re(r.re, -0.0);
    const W im(r.im, -0.0);
    const W re_squared = dot(re, re, -im, im);
    const cartesian<N> defect((along.hi - re_squared.hi) + (along.lo - re_squared.lo),
                              fused_remainder(r.re + r.re, r.im, across.hi) + across.lo);
    const cartesian<N> step = times(defect, conj(r)) * N(0.5 / sqrt(norm(square)));
    radius = {{r.re, step.re}, {r.im, step.im}};

    // n = (v + r) conj(w) has the argument wanted, and |w|^2 times the modulus.
    const W sum = W::exact_sum(v, r.re);
    const W shifted(sum.hi, sum.lo + step.re);
    const W numerator = dot(shifted, shifted, radius.im, radius.im);
    const W denominator = exact_norm(w.re, w.im);
    const N quotient = kernel_products::product(numerator.hi, 1.0 / denominator.hi);
    const N excess = (fused_remainder(quotient, denominator.hi, numerator.hi) +
                      multiply_add(-quotient, denominator.lo, numerator.lo)) *
                     (1.0 / numerator.hi);
    angle = {renormalized(log_dd(decomposed_normal(quotient), excess)).scaled(0.5),
             -atan2_quadrant<false>(renormalized(dot(shifted, y, -radius.im, x)),
                                    dot(shifted, x, radius.im, y))};
  }

  [[nodiscard]] cartesian<W> scaled_exponent(const W& v) const {
    return {angle.re * v.hi - (radius.re - argument.re.hi),
            angle.im * v.hi - (radius.im - argument.im.hi)};
  }

  // It never matters here.
  [[nodiscard]] static N exponent_error(const N& /*v*/) { return 0.0; }
};
