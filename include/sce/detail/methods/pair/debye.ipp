// Debye's expansion (methods/debye/expansion.hpp) for complex z. For Re z < 0 it has both
// exponentials:
//   K_v(-w) = e^(i pi v) recessive(w) + dominant(w)   (DLMF 10.34.2).
// The lanes cannot branch or scale as methods/pair/left_half_plane.hpp does, so they have their own
// form of that.
// Region: what is left of the complex map, where the first dropped term is under 2^-56.
// Error:  at most 4.5 eps; worst seen at v = 66.399575815322024,
//         z = -400.25134225321341 + 34355930.387538619 i.
// Tables: tools/tables/debye.py.

// rho = r - v (asinh(v / z) + i pi / 2), in double-double. Its error is a few eps^2 of the order.
template <class Math, class Saddle>
SCE_INLINE auto turning_variable_in_dd(const Saddle& saddle) {
  using W = decltype(saddle.angle);
  using Real = decltype(saddle.order);
  const W phase = saddle.angle + W(Real(), dd_at<decltype(Real::hi)>(tables::half_pi));
  return Math::scale(saddle.radius - phase * saddle.order, saddle.shift);
}

// Near the turning point of a huge order that is too much, since the waves there are long. Then rho
// is v (s - atanh s) with s = r / v, whose error is a few eps^2 of r.
SCE_INLINE bool has_long_waves(double v, const saddle_point<kernel_math, complex>& saddle) {
  return within(v, 0x1p30, largest_order) && magnitude(saddle.radius) < 0.35 * saddle.order.hi;
}
inline SCE_OUTLINE complex_dd long_wave_variable(double v,
                                                 const saddle_point<kernel_math, complex>& saddle) {
  const complex_dd s = saddle.radius / saddle.order;
  return (s + s - kernel_math::log1p((s + s) / (-s + dd(1.0)))) * dd(0.5 * v);
}

// For Re z < 0 and is_oscillatory(rho), which holds in the lanes that are `wanted`.
template <class N, class Expansion, class Mask>
SCE_INLINE complex_pair_of<N> oscillatory_debye(const N& v, const cartesian<N>& z,
                                                const complex_dd_of<N>& rho,
                                                const Expansion& expansion, const Mask& wanted) {
  using W = complex_dd_of<N>;
  const dd_of<N> quarter = dd_at<N>(tables::half_pi);
  const complex_hyperbolic<N> g = oscillation_at<N>(select(wanted, rho, W()));
  // -i e^(i pi / 4) e^(i pi v / 2), with the order reduced first so that the sum is exact.
  const cartesian<N> turn =
      moderate_cis(quarter * dd_of<N>::exact_sum(v - 4.0 * floor(v * 0.25), -0.5));
  complex_pair_of<N> k = expansion.mixed(g.sinh, g.cosh);
  k.value = k.value * turn;
  k.next = k.next * turn;
  k = mirrored(k);
  k.log_scale = widened<dd_of<N>>(z);
  return k;
}

// debye_in_half_plane() from the moderate saddle point of z's image, whose turning variable is rho.
template <bool Full, class N>
SCE_INLINE complex_pair_of<N> moderate_complex_debye(const N& v, const cartesian<N>& z,
                                                     const moderate_saddle<N>& saddle,
                                                     const cartesian<N>& rho, bool with_next) {
  using Z = cartesian<N>;
  const auto expansion = expansion_in<unscaled_math<N>>(saddle, v, with_next);
  const complex_pair_of<N> recessive = expansion.recessive();
  if (all(z.re >= 0.0)) return recessive;  // the lanes share their side

  // Of the two terms, the one with the larger exponential gives its scale to the sum. The other is
  // dropped above the Stokes line, and where it is out of range.
  complex_pair_of<N> k = expansion.dominant();
  const complex_dd_of<N> eta = recessive.log_scale - saddle.argument;
  const auto two_terms = rho.im <= max(-rho.re, 0.0);
  const auto inside = two_terms && eta.re.hi > 0.0;
  const complex_dd_of<N> half_gap = select(inside, -eta, eta);
  const auto kept = two_terms && half_gap.re.hi > -345.0;
  const N size = real_power<true>(select(kept, half_gap.re.scaled(2.0), dd_of<N>())).value();
  const Z smaller = moderate_cis(half_gap.im.scaled(2.0)) * select(kept, size, 0.0);
  const Z one(1.0, 0.0);
  const Z own = select(inside, smaller, one);
  const Z other = times(cis_half_turns(v), select(inside, one, smaller));
  k.value = times_plus(recessive.value, other, times(k.value, own));
  if (with_next) k.next = times_plus(recessive.next, other, times(k.next, own));
  k.log_scale = select(inside, eta - saddle.argument, k.log_scale);
  k = mirrored(k);

  // One call goes to the full saddle point there, since this step would slow all its others.
  if (const auto cancels = is_oscillatory(rho); is_lanes<N> && Full && any(cancels)) {
    const complex_pair_of<N> mixed = oscillatory_debye(
        v, z, turning_variable_in_dd<unscaled_math<N>>(saddle), expansion, cancels);
    k.value = select(cancels, mixed.value, k.value);
    k.next = select(cancels, mixed.next, k.next);
    k.log_scale = select(cancels, mixed.log_scale, k.log_scale);
  }
  return k;
}

// The same from the full saddle point, for any order and argument.
SCE_INLINE complex_pair extreme_complex_debye(double v, const complex& z,
                                              const saddle_point<kernel_math, complex>& saddle,
                                              const complex& rho, bool with_next) {
  const auto expansion = expansion_in<kernel_math>(saddle, v, with_next);
  if (z.re >= 0 || !is_oscillatory(rho)) return debye_in_half_plane(v, z, rho, expansion);
  return oscillatory_debye(v, z,
                           has_long_waves(v, saddle) ? long_wave_variable(v, saddle)
                                                     : turning_variable_in_dd<kernel_math>(saddle),
                           expansion, true);
}
