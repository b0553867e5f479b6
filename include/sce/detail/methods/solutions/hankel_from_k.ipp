// A Hankel function is K turned by a quarter (DLMF 10.27.8):
//   H2_v(z) = (2 i / pi) e^(i pi v / 2) K_v(t),   t = i z,
// and H1 is the conjugate of H2 at the conjugate of z. That takes one solution in place of two.
// Region: K's map, in the three quadrants of z where t has not crossed K's cut.
// Error:  at most 8 eps, of which 2 are added to that of K.

// t for the argument z.
template <class N>
SCE_INLINE cartesian<N> turned_argument(const cartesian<N>& z, kind solution) {
  return {solution == kind::hankel_1 ? z.im : -z.im, z.re};
}
template <class N>
SCE_INLINE cartesian<N> turned_back(const cartesian<N>& t, kind solution) {
  return {t.im, solution == kind::hankel_1 ? t.re : -t.re};
}

// A zero's sign tells the side of the Hankel function's own cut.
template <class N>
SCE_INLINE auto is_on_principal_sheet(const cartesian<N>& t) {
  return flipped_by(N(1.0), bits_of(t.re)) > 0.0 || t.im > 0.0;
}

// What combination() gives, from K's pair at the order |v| and the image of t.
template <class N>
SCE_INLINE binary_complex<N> hankel_from(const complex_pair_of<N>& k, scale_form form,
                                         const cylinder_form& f, const N& v,
                                         const cartesian<N>& t) {
  const cartesian<N> image = pair_map::image(t);
  complex_dd_of<N> exponent =
      f.is_scaled ? exponent_of<true>(k, form, image) : exponent_of<false>(k, form, image);
  exponent.im = plus(exponent.im, flipped_by(quarter_turns(abs(v)), bits_of(v) ^ bits_of(t.im)));
  binary_complex<N> power = complex_power<true>(exponent);
  if constexpr (!is_lanes<N>) power.exponent += k.exponent;
  const cartesian<N> h =
      times((f.is_prime ? k.slope(abs(v)) : k.value) * N(tables::two_over_pi[0]), power.mantissa);
  return {{flipped_by(-h.im, bits_of(t.im)), f.solution == kind::hankel_1 ? -h.re : h.re},
          power.exponent};
}
