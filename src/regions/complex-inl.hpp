// The map of the complex plane, for v >= 0 and Im z >= 0. See region-inl.hpp.
//
// A region's method is constructed from the order, and then called at each argument, so that lanes
// with the orders of the last ones repeat no work.
#if defined(SCE_REGIONS_COMPLEX_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_REGIONS_COMPLEX_INL
#undef SCE_REGIONS_COMPLEX_INL
#else
#define SCE_REGIONS_COMPLEX_INL
#endif

#include "methods/complex/debye-inl.hpp"
#include "methods/complex/olver-inl.hpp"
#include "methods/complex/reflection-inl.hpp"
#include "methods/complex/temme-inl.hpp"
#include "regions/region-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// From this order on, five terms of Olver's expansion serve.
inline constexpr double large_complex_order = 32;
// Term 17 of Debye's expansion, the first one dropped, is under 2^-56 from this |rho| on; or 2^-27.
template <bool Fine>
inline constexpr double debye_zone = Fine ? 28 : 9;

// Within |z| = 1/2 the terms barely cancel. To the left the region is an ellipse that reaches 1.2
// up the imaginary axis, to where the pole sum can go past that axis. It is a disc at the orders
// that need no recurrence, which would magnify errors on the negative axis.
struct complex_temme_region : plain_region {
  template <class N, bool Fine>
  using method = complex_temme<N, Fine>;
  static constexpr scale_form form = scale_form::none;

  template <class Request, class N>
  static HWY_INLINE auto applies(const N& v, const cartesian<N>& z) {
    const N weight = select(z.re < 0.0, tables::temme_ellipse, 4.0);
    return v < large_complex_order &&
           select(v <= 1.0, weight, 4.0) * z.re * z.re + weight * z.im * z.im <= 1.0;
  }
  static HWY_INLINE bits_like<pack> cost(const pack& v, const cartesian<pack>& /*z*/) {
    return recurrence_cost(v + 0.5);
  }
};

// Just past the imaginary axis a reflection would triple the pole sum's error. The recurrence
// multiplies it by at most e^(-2 Re z min(1, v^2 / |z|^2)), which is kept under e.
struct pole_sum_region : plain_region {
  template <class N, bool Fine>
  using method = pole_sum<N, Fine>;
  static constexpr scale_form form = scale_form::decay;
  static constexpr bool often_last = true;

  template <class Request, class N>
  static HWY_INLINE auto applies(const N& v, const cartesian<N>& z) {
    return v < large_complex_order && norm(z) < largest_quick_argument * largest_quick_argument &&
           -z.re <= tables::pole_slope * z.im &&
           (v <= 1.0 || -2.0 * z.re * min(v * v, norm(z)) < norm(z));
  }
  static HWY_INLINE bits_like<pack> cost(const pack& v, const cartesian<pack>& /*z*/) {
    return recurrence_cost(ceiling(v));
  }
};

// It costs a step for each unit of |z|, so it ends as soon as Debye's expansion holds.
struct reflection_region : plain_region {
  template <class N, bool Fine>
  using method = reflected_pole_sum<N, Fine>;
  static constexpr scale_form form = scale_form::decay;

  template <class Request, class N>
  static HWY_INLINE auto applies(const N& v, const cartesian<N>& z) {
    const N radius = 1.4 * v + 32.0;
    return v < large_complex_order && norm(z) < radius * radius;
  }
  static HWY_INLINE bits_like<pack> cost(const pack& v, const cartesian<pack>& z) {
    return recurrence_cost(min(undamped_steps(v, sqrt(norm(z))) + v, 39.0));
  }
};

// No fourth power leaves the range. Closer to the turning point than |r| = v / 4, Olver's expansion
// would magnify the logarithm's error.
template <class N>
HWY_INLINE auto quick_frame_applies(const N& v, const cartesian<N>& z) {
  return v < largest_quick_order &&
         within(norm(z), least_quick_argument, largest_quick_argument * largest_quick_argument) &&
         256.0 * norm(z * z + N(v * v)) > (v * v) * (v * v);
}

template <bool Fine = true, class N>
HWY_INLINE auto olver_applies(const cartesian<N>& rho) {
  return norm(rho) < debye_zone<Fine> * debye_zone<Fine>;
}

// For Olver's expansion, whose arguments are within the regions of the small orders.
inline HWY_NOINLINE HWY_FLATTEN complex_parts at_minus_a_third(const complex& z) {
  constexpr double v = -1.0 / 3;
  if (complex_temme_region::applies<void>(v, z)) return complex_temme<double, true>(v, true)(z);
  if (pole_sum_region::applies<void>(v, z)) return pole_sum<double, true>(v, true)(z);
  return reflected_pole_sum<double, true>(v, true)(z);
}

template <class Frame>
HWY_INLINE complex_parts olver_in(const Frame& frame, double v, const complex& z, bool wants_next) {
  return olver<at_minus_a_third>(v, z, frame.radius / frame.order, frame.angle, wants_next);
}

// Its inner borders are known only with the frame. One call goes on to Olver's expansion there; for
// the rest, the method answers NaN.
struct complex_debye_region : plain_region {
  template <class N, bool Fine>
  struct method {
    N v;
    bool wants_next;

    HWY_INLINE complex_parts_of<N> operator()(const cartesian<N>& z) const {
      const quick_frame<N> frame(v, {abs(z.re), z.im});
      const cartesian<N> rho = plain_turning_variable<unscaled_math<N>>(frame);
      auto beyond = olver_applies<Fine>(rho);
      if constexpr (!is_lanes<N>) {
        if (beyond) return olver_in(frame, v, z, wants_next);
      }
      if constexpr (Fine) beyond = beyond || (z.re < 0.0 && exponentials_interfere(rho));
      const cartesian<N> refusal(double{NAN}, double{NAN});
      if (all(beyond)) return {refusal, refusal, 0, {}, false};
      complex_parts_of<N> k = quick_complex_debye(v, z, frame, rho, wants_next);
      k.value = select(beyond, refusal, k.value);
      return k;
    }
  };
  static constexpr scale_form form = scale_form::any;
  static constexpr std::size_t groups = 2;

  template <class Request, class N>
  static HWY_INLINE auto applies(const N& v, const cartesian<N>& z) {
    return quick_frame_applies(v, z);
  }
  static HWY_INLINE bits_like<pack> group(const cartesian<pack>& z) {
    return select(z.re < 0.0, bits_like<pack>(1), 0);
  }
};

using complex_map =
    region_list<complex_temme_region, pole_sum_region, reflection_region, complex_debye_region>;

// The rest of the plane, one call at a time, in the precise frame.
inline HWY_NOINLINE HWY_FLATTEN complex_parts rare_complex_parts(double v, const complex& z,
                                                                 bool wants_next) {
  const debye_frame<kernel_math, complex> frame(word(v), first_quadrant_image(z));
  const complex rho = turning_variable<kernel_math>(frame);
  return olver_applies(rho) ? olver_in(frame, v, z, wants_next)
                            : precise_complex_debye(v, z, frame, rho, wants_next);
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
