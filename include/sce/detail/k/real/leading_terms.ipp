// The first terms of K's series at 0 (DLMF 10.31.1 and 10.27.4), with y = x^2 / 4:
//   K_0 = L + (L + 1) y,   L = -ln(x / 2) - gamma,
//   K_v = Gamma(v) (2 / x)^v (1 - s) / 2,   s = (2 L + 1) y at v = 1, and y / (v - 1) from v = 2
//   on.
// They serve the whole orders, at which the two series of small_argument.ipp have poles.
// Region: leading_terms_region, where the first dropped term is under 2^-60.
// Error:  at most 0.8 ulp; worst seen at v = 22.005305118394407, x = 1.2854781648107903e-08.
// Tables: tools/tables/gamma.py.

template <class Request, class N>
SCE_INLINE unrounded<N> leading_terms(const N& v, const N& x) {
  const auto at_zero = v == 0.0;
  const dd_of<N> log_half_x = log_dd(half_of(x));
  const auto sum = dd_of<N>::ordered_sum(-log_half_x.hi, tables::gamma_halves[1][0][0]);
  const dd_of<N> l = renormalized(dd_of<N>(sum.hi, sum.lo - log_half_x.lo));
  const N half_x = max(x, 0x1p-100) * 0.5;  // so that y is not subnormal
  const N y = half_x * half_x;
  const N s = select(v <= 1.0, multiply_add(l.hi, 2.0, 1.0) * y, y / max(v - 1.0, 1.0));

  unrounded<N> k;
  k.weighted = is_matern<Request>;
  if constexpr (is_matern<Request>) {
    k.value = {{1.0, -s}, head::power_of_two};
    return k;
  }
  k.value =
      select(at_zero, dd_of<N>(l.hi, multiply_add(l.hi + 1.0, y, l.lo)), dd_of<N>(0.5, s * -0.5));
  k.set_scale(
      log_gamma<N>(max(v, 1.0)).over_power(max(v, 1.0), select(at_zero, dd_of<N>(), log_half_x)),
      size::moderate);
  if constexpr (Request::derivative) {
    const N half_growth = select(v == 1.0, s - y, s);  // x s' / 2
    const dd_of<N> descent = select(at_zero, dd_of<N>(1.0, -s),
                                    dd_of<N>(v * 0.5, multiply_add(s, v * -0.5, half_growth)));
    k.derivative = quotient(descent, x, 1.0 / x);  // from -x K'
  }
  return k;
}
