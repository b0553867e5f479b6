// The two solutions from Debye's expansion (methods/debye/expansion.hpp; DLMF 10.41.3 and 10.41.4):
//    J =     e^(-eta - i pi v / 2) S(r) / sqrt(2 pi r),
//   H2 = 2 i e^(eta + i pi v / 2) S(-r) / sqrt(2 pi r).
// Above the Stokes line Im rho = 0, J has half of H2 too.
// Region: |rho| >= 28, where the first dropped term is under 2^-56.
// Error:  at most 5 eps.
// Tables: tools/tables/debye.py.

// From the saddle point, its turning variable, and eta + w with a moderate imaginary part.
template <class Math, class Saddle, class N>
SCE_INLINE two_solutions<N> debye_solutions(const Saddle& saddle, const cartesian<N>& rho,
                                            const complex_dd_of<N>& exponent, const N& v,
                                            bool slopes) {
  using Z = cartesian<N>;
  using W = complex_dd_of<N>;
  const Z inverse = Z(N(1.0)) / rounded(saddle.radius);
  const Z p = inverse * saddle.order.hi;
  const Z q = times(p, p);
  const Z w = Math::scale(inverse, -saddle.shift);
  const auto [even, odd] = sum_debye_terms(tables::debye_coefficients[0], q, w);
  const auto one_plus = [](const Z& excess) SCE_LAMBDA {
    return W(dd_of<N>::ordered_sum(1.0, excess.re), {excess.im, -0.0});
  };
  const auto twice_i = [](const W& z) SCE_LAMBDA { return W(z.im.scaled(-2.0), z.re.scaled(2.0)); };

  two_solutions<N> s;
  s.common =
      Math::scale(principal_root(inverse * N(0.25 * tables::two_over_pi[0])), -saddle.shift / 2);
  s.stokes = select(rho.im <= max(-rho.re, 0.0), N(0.0), 0.5);
  s.first.value = one_plus(even + odd);
  s.second.value = twice_i(one_plus(even - odd));
  s.second.exponent = {exponent.re, plus(exponent.im, quarter_turns(v))};
  s.first.exponent = -s.second.exponent;
  if (slopes) {
    const auto [weighted_even, weighted_odd] =
        sum_debye_terms(tables::weighted_debye_coefficients[0], q, w);
    const Z sine = times(rounded(saddle.argument), inverse);
    const Z share = times(times(sine, sine), w);
    const Z even_part = even - times(share, odd * N(0.5) + weighted_odd);
    const Z odd_part = odd - times(share, (even + N(1.0)) * N(0.5) + weighted_even);
    s.first.slope = times(saddle.radius, one_plus(even_part + odd_part));
    s.second.slope = twice_i(times(-saddle.radius, one_plus(even_part - odd_part)));
    s.slope_exponent = saddle.shift;
  }
  return s;
}
