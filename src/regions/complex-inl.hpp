// The map of the complex plane, for v >= 0 and Im z >= 0. The first row that applies answers.
//
//   small_order_applies, complex_temme_applies   Temme's series and the recurrence
//   small_order_applies, pole_sum_applies        the pole sum and the recurrence
//   small_order_applies                          the same at -z, reflected
//   olver_applies                                Olver's expansion, with Airy functions from K
//   otherwise                                    Debye's expansion
#if defined(SCE_REGIONS_COMPLEX_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_REGIONS_COMPLEX_INL
#undef SCE_REGIONS_COMPLEX_INL
#else
#define SCE_REGIONS_COMPLEX_INL
#endif

#include "methods/complex/debye-inl.hpp"
#include "methods/complex/olver-inl.hpp"
#include "methods/complex/quick_frame-inl.hpp"
#include "methods/complex/small_order-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// From this order on, five terms of Olver's expansion serve.
inline constexpr double large_complex_order = 32;
// Term 17 of Debye's expansion, the first one dropped, is under 2^-56 from this |rho| on.
inline constexpr double debye_zone = 28;

// The left half-plane costs a step for each unit of |z|, so it ends as soon as Debye's expansion
// holds.
HWY_INLINE bool small_order_applies(double v, const complex& z) {
  const double radius = z.re < 0 ? 32 + 1.4 * v : 0x1p30;
  return v < large_complex_order && norm(z) < radius * radius;
}

// Within |z| = 1/2 the terms barely cancel. To the left the region is an ellipse that reaches 1.2
// up the imaginary axis, to where the pole sum can go past that axis.
HWY_INLINE bool complex_temme_applies(const complex& z) {
  return 4 * z.re * z.re + (z.re < 0 ? tables::temme_ellipse : 4) * z.im * z.im <= 1;
}

// Just past the imaginary axis a reflection would triple the pole sum's error. The recurrence
// multiplies it by e^(-2 Re z), which is under 2 for Re z > -1/3.
HWY_INLINE bool pole_sum_applies(double v, const complex& z) {
  return z.re >= 0 || (-z.re <= tables::pole_slope * z.im && (v <= 1 || z.re > -1.0 / 3));
}

// The order times the logarithm's error stays under 2^-55, and no square leaves the range. Closer
// to the turning point than |r| = v / 4, Olver's expansion would magnify that error.
HWY_INLINE bool quick_frame_applies(double v, const complex& w) {
  const double size = norm(w);
  return v < 2048 && size > 0x1p-200 && size < 0x1p60 &&
         256 * norm(w * w + v * v) > (v * v) * (v * v);
}

HWY_INLINE bool olver_applies(const complex& rho) { return norm(rho) < debye_zone * debye_zone; }

template <bool Next>
HWY_INLINE complex_parts small_complex_order(double v, const complex& z) {
  if (complex_temme_applies(z)) return from_temme(v, z);
  return pole_sum_applies(v, z) ? from_pole_sum<Next>(v, z) : by_reflection(v, z);
}

inline HWY_NOINLINE HWY_FLATTEN complex_parts at_minus_a_third(const complex& z) {
  return small_complex_order<true>(-1.0 / 3, z);
}

template <bool Next, class Frame>
HWY_NOINLINE HWY_FLATTEN complex_parts asymptotic_parts(double v, const complex& z,
                                                        const Frame& frame) {
  const complex rho = turning_variable<kernel_math>(frame);
  return olver_applies(rho)
             ? olver<Next, at_minus_a_third>(v, z, frame.radius / frame.order, frame.angle)
             : complex_debye<Next>(v, z, frame, rho);
}

inline HWY_NOINLINE HWY_FLATTEN quick_frame quick_frame_at(double v, const complex& w) {
  return {v, w};
}

inline HWY_NOINLINE HWY_FLATTEN debye_frame<kernel_math, complex> precise_frame_at(
    double v, const complex& w) {
  return {word(v), w};
}

template <bool Next>
HWY_INLINE complex_parts complex_parts_at(double v, const complex& z) {
  if (small_order_applies(v, z)) return small_complex_order<Next>(v, z);
  const complex w = first_quadrant_image(z);
  return quick_frame_applies(v, w) ? asymptotic_parts<Next>(v, z, quick_frame_at(v, w))
                                   : asymptotic_parts<Next>(v, z, precise_frame_at(v, w));
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
