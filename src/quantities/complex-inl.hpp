// The finish of each complex function, for the regions of the map: one call and the lanes alike.
// The rest of the plane has that of the generic methods.
#if defined(SCE_QUANTITIES_COMPLEX_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_QUANTITIES_COMPLEX_INL
#undef SCE_QUANTITIES_COMPLEX_INL
#else
#define SCE_QUANTITIES_COMPLEX_INL
#endif

#include <sce/detail/generic/quantity.hpp>

#include "arithmetic/kernel_math-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// The exponent of the factor that takes the parts' members to K, or to e^z K.
template <bool Scaled, class N>
HWY_INLINE complex_word_of<N> exponent_of(const complex_parts_of<N>& k, scale_form form,
                                          const cartesian<N>& z) {
  if (form == scale_form::any) {
    return Scaled ? k.log_scale : complex_word_of<N>(k.log_scale.re - z.re, k.log_scale.im - z.im);
  }
  const N sign = (Scaled ? 1.0 : 0.0) - (form == scale_form::decay ? 1.0 : 0.0);
  return {{z.re * sign, -0.0}, {z.im * sign, -0.0}};
}

// The continuous argument of e^z K within a radian, for Re z >= 0: that of Debye's exponential.
template <class N>
HWY_INLINE N rough_phase(const N& v, const cartesian<N>& z) {
  // The smallest term keeps the root away from 0 at the turning point.
  const cartesian<N> r = principal_root(times_plus(z, z, {v * v, 0x1p-100}));
  const cartesian<N> ratio = times(conj(r + v), z);
  return (z.im - r.im) - v * atan2_word<false>(abs(ratio.im), ratio.re).hi;
}

// Its imaginary part is continuous for Re z >= 0, and principal for Re z < 0.
template <bool Fine, class N>
HWY_INLINE cartesian<N> complex_logarithm(const complex_parts_of<N>& k, scale_form form, const N& v,
                                          const cartesian<N>& z) {
  constexpr double turn = 4 * tables::half_pi[0];
  const N size = larger_part(k.value);
  auto exponent = decomposed_normal(size).exponent;
  const cartesian<N> m(scaled_by(k.value.re, -exponent), scaled_by(abs(k.value.im), -exponent));
  if constexpr (!is_lanes<N>) exponent += k.exponent;
  const complex_word_of<N> own = complex_log<Fine>(m, exponent);
  const complex_word_of<N> t = exponent_of<false>(k, form, z);
  const word_of<N> angle = flipped_by(own.im, bits_of(k.value.im));
  const word_of<N> phase = angle + t.im;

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
  if (HWY_LIKELY(!any(size == 0.0))) return {re, im};
  const double at_zero = log_double(decomposed(size_beside_zero * (Fine ? 0x1p-52 : 0x1p-26)));
  return select(size == 0.0, cartesian<N>(at_zero, 0.0), cartesian<N>(re, im));
}

template <quantity Q, bool Fine, class N>
HWY_INLINE cartesian<N> complex_finish(const complex_parts_of<N>& k, scale_form form, const N& v,
                                       const cartesian<N>& z) {
  using Math = math_for<N>;
  if constexpr (Q == quantity::log) return complex_logarithm<Fine>(k, form, v, z);
  cartesian<N> result = k.value;
  std::int64_t exponent = k.exponent;  // 0 in lanes
  if constexpr (Q == quantity::prime) {
    const int shift = form == scale_form::none ? Math::exponent(z) : 0;
    const cartesian<N> m = Math::scale(z, -shift);
    result = times(k.slope(v), conj(m) / norm(m));
    exponent -= shift;
  }
  if (form == (Q == quantity::scaled ? scale_form::decay : scale_form::none)) {
    return Math::scale(result, exponent);
  }
  const complex_word_of<N> t = exponent_of<Q == quantity::scaled>(k, form, z);
  const exp_reduction<N> at({t.re.hi, t.re.lo, t.re.hi}, false);
  const near_power<N> size = {at.entry.head, at.template excess<Fine>()};
  result = times(result, cis_word<Fine>(t.im) * size.value());
  auto whole = at.exponent;
  if constexpr (!is_lanes<N>) whole += exponent;
  return {scaled_by(result.re, whole), scaled_by(result.im, whole)};
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
