// The last step of each of K's functions for complex arguments, from the scaled pair that a region
// of methods/pair/map.ipp gives. It serves one call and the lanes alike. The rest of the plane has
// the descriptor's from_pair(), as the methods for any type do.

// The continuous argument of e^z K within a radian, for Re z >= 0: that of Debye's exponential.
template <class N>
SCE_INLINE N rough_phase(const N& v, const cartesian<N>& z) {
  // The smallest term keeps the root away from 0 at the turning point.
  const cartesian<N> r = principal_root(times_plus(z, z, {v * v, 0x1p-100}));
  const cartesian<N> ratio = times(conj(r + v), z);
  return (z.im - r.im) - v * atan2_dd<false>(abs(ratio.im), ratio.re).hi;
}

// Its imaginary part is continuous for Re z >= 0, and principal for Re z < 0.
template <bool Full, class N>
SCE_INLINE cartesian<N> complex_logarithm(const complex_pair_of<N>& k, scale_form form, const N& v,
                                          const cartesian<N>& z) {
  constexpr double turn = 4 * tables::half_pi[0];
  const N size = larger_part(k.value);
  auto exponent = decomposed_normal(size).exponent;
  const cartesian<N> m(scaled_by(k.value.re, -exponent), scaled_by(abs(k.value.im), -exponent));
  if constexpr (!is_lanes<N>) exponent += k.exponent;
  const complex_dd_of<N> own = complex_log<Full>(m, exponent);
  const complex_dd_of<N> t = exponent_of<false>(k, form, z);
  const dd_of<N> angle = flipped_by(own.im, bits_of(k.value.im));
  const dd_of<N> phase = angle + t.im;

  N turns = select(z.re < 0.0, on_grid(phase.hi / turn, 1), 0.0);
  // Below this order the argument of e^z K stays within pi. Debye's expansion, the only method of
  // its form in lanes, has the winding in its exponent.
  const auto winds = z.re >= 0.0 && v > 1.5;
  if (!(is_lanes<N> && form == scale_form::any) && any(winds)) {
    turns = select(winds, on_grid((phase.hi + z.im - rough_phase(v, z)) * (1 / turn), 1), turns);
  }
  N im = fused_remainder(turns, turn, phase.hi) +
         multiply_add(turns, -4 * tables::half_pi[1], phase.lo);
  // The quotient above may have been rounded across a half.
  im = select(z.re < 0.0 && abs(im) > turn / 2, im - flipped_by(N(turn), bits_of(im)), im);
  const N re = select(size < HUGE_VAL, (renormalized(own.re) + t.re).hi, double{NAN});
  if (SCE_DETAIL_LIKELY(!any(size == 0.0))) return {re, im};
  const double at_zero = log_double(decomposed(size_beside_zero * (Full ? 0x1p-52 : 0x1p-26)));
  return select(size == 0.0, cartesian<N>(at_zero, 0.0), cartesian<N>(re, im));
}

// result 2^exponent, times the pair's common factor in K or in e^z K. The exponent is 0 in lanes.
template <bool Scaled, bool Full, class N>
SCE_INLINE cartesian<N> with_common_factor(cartesian<N> result, std::int64_t exponent,
                                           const complex_pair_of<N>& k, scale_form form,
                                           const cartesian<N>& z) {
  if (form == (Scaled ? scale_form::decay : scale_form::none))
    return math_for<N>::scale(result, exponent);
  const binary_complex<N> power = complex_power<Full>(exponent_of<Scaled>(k, form, z));
  result = times(result, power.mantissa);
  auto whole = power.exponent;
  if constexpr (!is_lanes<N>) whole += exponent;
  return {scaled_by(result.re, whole), scaled_by(result.im, whole)};
}

// Each gives apply(pair, form, v, z) for Im z >= 0.
template <class Function>
struct k_complex_step {
  using map = pair_map;
  using symmetry = pair_map;
  static constexpr bool request = Function::with_next;
  static constexpr inlining inlined = inlining::none;

  template <class N>
  static SCE_INLINE N order(const N& v) {
    return abs(v);
  }
  // The lower half-plane, -0 included, mirrors the upper exactly.
  template <bool Full, class N>
  static SCE_INLINE cartesian<N> in_plane(const complex_pair_of<N>& k, scale_form form, const N& v,
                                          const cartesian<N>& z) {
    const cartesian<N> f =
        complex_step<Function>::template apply<Full>(k, form, abs(v), map::image(z));
    return {f.re, flipped_by(f.im, bits_of(z.im))};
  }
};

// K, its scaled form and its derivative share two methods with the other functions.
template <class Function, form Form>
struct k_solution_step : k_complex_step<Function> {
  using direct_regions =
      region_list<order_01_complex_region<true>, complex_two_series_region<true>>;
  static constexpr cylinder_form direct_request =
      cylinder_form{equation::modified, kind::second, false, false, 0}.as(Form);
};

template <class Function, bool Scaled>
struct complex_value_step : k_solution_step<Function, Scaled ? form::scaled : form::value> {
  template <bool Full, class N>
  static SCE_INLINE cartesian<N> apply(const complex_pair_of<N>& k, scale_form form, const N& /*v*/,
                                       const cartesian<N>& z) {
    return with_common_factor<Scaled, Full>(k.value, k.exponent, k, form, z);
  }
};

template <>
struct complex_step<functions::cyl_bessel_k> : complex_value_step<functions::cyl_bessel_k, false> {
  static constexpr inlining inlined = inlining::common_methods;
};

template <>
struct complex_step<functions::cyl_bessel_k_scaled>
    : complex_value_step<functions::cyl_bessel_k_scaled, true> {};

template <>
struct complex_step<functions::cyl_bessel_k_prime>
    : k_solution_step<functions::cyl_bessel_k_prime, form::prime> {
  template <bool Full, class N>
  static SCE_INLINE cartesian<N> apply(const complex_pair_of<N>& k, scale_form form, const N& v,
                                       const cartesian<N>& z) {
    const int shift = form == scale_form::none ? math_for<N>::exponent(z) : 0;
    const cartesian<N> m = math_for<N>::scale(z, -shift);
    return with_common_factor<false, Full>(times(k.slope(v), conj(m) / norm(m)), k.exponent - shift,
                                           k, form, z);
  }
};

template <>
struct complex_step<functions::log_cyl_bessel_k> : k_complex_step<functions::log_cyl_bessel_k> {
  template <bool Full, class N>
  static SCE_INLINE cartesian<N> apply(const complex_pair_of<N>& k, scale_form form, const N& v,
                                       const cartesian<N>& z) {
    return complex_logarithm<Full>(k, form, v, z);
  }
};
