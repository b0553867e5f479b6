// The map of the complex plane for K's scaled pair, with v >= 0 and Im z >= 0: see
// engine/region.ipp. The first region that applies answers.
//
//   v < 32   |z| small                             Temme's series           complex_temme_region
//            right half-plane, and a little more   a sum over poles         pole_sum_region
//            left half-plane, |z| < 32 + 1.4 v     that, reflected          reflection_region
//   the rest, away from the turning point z = i v  Debye's expansion        complex_debye_region
//   the rest, near it                              Olver's expansion        the same region
//
// A region's method is constructed from the order, and then called at each argument, so that lanes
// with the orders of the last ones repeat no work.

// From this order on, five terms of Olver's expansion serve.
inline constexpr double large_complex_order = 32;
// Term 17 of Debye's expansion, the first one dropped, is under 2^-56 from this |rho| on; or 2^-27.
template <bool Full>
inline constexpr double debye_zone = Full ? 28 : 9;

// Within |z| = 1/2 the terms barely cancel. To the left the region is an ellipse that reaches 1.2
// up the imaginary axis, to where the pole sum can go past that axis. It is a disc at the orders
// that need no recurrence, which would magnify errors on the negative axis.
struct complex_temme_region : region_defaults {
  static constexpr const char* method_file = "methods/pair/temme.ipp";
  template <class N, bool Full>
  using method = complex_temme<N, Full>;
  static constexpr scale_form form = scale_form::none;
  template <class Request>
  static constexpr bool is_common = true;

  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const cartesian<N>& z) {
    const N weight = select(z.re < 0.0, tables::temme_ellipse, 4.0);
    return v < large_complex_order &&
           select(v <= 1.0, weight, 4.0) * z.re * z.re + weight * z.im * z.im <= 1.0;
  }
  template <class N>
  static SCE_INLINE bits_like<N> cost(const N& v, const cartesian<N>& /*z*/) {
    return recurrence_cost(v + 0.5);
  }
};

// Just past the imaginary axis a reflection would triple the pole sum's error. The recurrence
// multiplies it by at most e^(-2 Re z min(1, v^2 / |z|^2)), which is kept under e.
struct pole_sum_region : region_defaults {
  static constexpr const char* method_file = "methods/pair/pole_sum.ipp";
  template <class N, bool Full>
  using method = pole_sum<N, Full>;
  static constexpr scale_form form = scale_form::decay;
  template <class Request>
  static constexpr bool is_common = true;
  static constexpr bool may_finish_sort = true;

  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const cartesian<N>& z) {
    return v < large_complex_order &&
           norm(z) < largest_moderate_argument * largest_moderate_argument &&
           -z.re <= tables::pole_slope * z.im &&
           (v <= 1.0 || -2.0 * z.re * min(v * v, norm(z)) < norm(z));
  }
  template <class N>
  static SCE_INLINE bits_like<N> cost(const N& v, const cartesian<N>& /*z*/) {
    return recurrence_cost(ceiling(v));
  }
};

// It costs a step for each unit of |z|, so it ends as soon as Debye's expansion holds.
struct reflection_region : region_defaults {
  static constexpr const char* method_file = "methods/pair/reflection.ipp";
  template <class N, bool Full>
  using method = reflected_pole_sum<N, Full>;
  static constexpr scale_form form = scale_form::decay;

  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const cartesian<N>& z) {
    const N radius = 1.4 * v + 32.0;
    return v < large_complex_order && norm(z) < radius * radius;
  }
  template <class N>
  static SCE_INLINE bits_like<N> cost(const N& v, const cartesian<N>& z) {
    return recurrence_cost(min(undamped_steps(v, sqrt(norm(z))) + v, 39.0));
  }
};

// The logarithm's error times the order stays under half an eps.
inline constexpr double largest_moderate_complex_order = 32768;

// No fourth power leaves the range. Closer to the turning point than |r| = v / 4, Olver's expansion
// would magnify the logarithm's error.
template <class N>
SCE_INLINE auto moderate_saddle_applies(const N& v, const cartesian<N>& z) {
  return v < largest_moderate_complex_order &&
         within(norm(z), least_moderate_argument,
                largest_moderate_argument * largest_moderate_argument) &&
         256.0 * norm(z * z + N(v * v)) > (v * v) * (v * v);
}

template <bool Full = true, class N>
SCE_INLINE auto olver_applies(const cartesian<N>& rho) {
  return norm(rho) < debye_zone<Full> * debye_zone<Full>;
}

// The one copy of a region's method for single calls.
template <class Region>
SCE_OUTLINE SCE_FLATTEN complex_pair shared_complex_method(double v, const complex& z,
                                                           bool with_next) {
  return typename Region::template method<double, true>{v, with_next}(z);
}

// Its inner borders are known only with the saddle point. One call goes on to Olver's expansion
// there; for the rest, the method answers NaN.
struct complex_debye_region : region_defaults {
  static constexpr const char* method_file = "methods/pair/debye.ipp";
  template <class N, bool Full>
  struct method {
    N v;
    bool with_next;

    SCE_INLINE complex_pair_of<N> operator()(const cartesian<N>& z) const {
      const moderate_saddle<N> saddle(v, {abs(z.re), z.im});
      const cartesian<N> rho = rough_turning_variable<unscaled_math<N>>(saddle);
      auto beyond = olver_applies<Full>(rho);
      if constexpr (!is_lanes<N>) {
        if (beyond) return olver_pair(saddle, v, z, with_next);
      }
      // Beside K's zeros the logarithm's error counts up to eight times.
      constexpr double most = is_lanes<N> ? largest_moderate_complex_order / 4 : -1;
      if constexpr (Full) beyond = beyond || (z.re < 0.0 && is_oscillatory(rho) && v > most);
      const cartesian<N> refusal(double{NAN}, double{NAN});
      if (all(beyond)) return {refusal, refusal, 0, {}, false};
      complex_pair_of<N> k = moderate_complex_debye<Full>(v, z, saddle, rho, with_next);
      k.value = select(beyond, refusal, k.value);
      return k;
    }
  };
  static constexpr scale_form form = scale_form::any;
  static constexpr std::size_t groups = 2;

  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const cartesian<N>& z) {
    return moderate_saddle_applies(v, z);
  }
  template <class N>
  static SCE_INLINE bits_like<N> group(const N& /*v*/, const cartesian<N>& z) {
    return select(z.re < 0.0, bits_like<N>(1), 0);
  }
};

struct pair_map {
  using regions =
      region_list<complex_temme_region, pole_sum_region, reflection_region, complex_debye_region>;
  static constexpr const char* turning_zone_file = "methods/pair/olver.ipp";

  using request = bool;  // whether the next order is wanted
  template <class N>
  using result = complex_pair_of<N>;
  static constexpr bool has_single_precision = true;

  template <class N>
  static SCE_INLINE N order(const N& v, bool /*with_next*/ = false) {
    return abs(v);
  }
  template <class N>
  static SCE_INLINE cartesian<N> image(const cartesian<N>& z, bool /*with_next*/ = false) {
    return {z.re, abs(z.im)};
  }
  // The lanes do not take a z that needs scaling, or one on the real axis.
  template <class N>
  static SCE_INLINE auto suits_lanes(const cartesian<N>& z) {
    return larger_part(z) > least_moderate_argument && z.im > 0.0;
  }
};

template <class = void>
SCE_OUTLINE SCE_FLATTEN saddle_point<kernel_math, complex> full_saddle(double v, const complex& w) {
  return {dd(v), w};
}

// The rest of the plane, one call at a time, with the saddle point in full double-double.
inline SCE_OUTLINE complex_pair extreme_complex_pair(double v, const complex& z, bool with_next) {
  const saddle_point<kernel_math, complex> saddle = full_saddle(v, first_quadrant_image(z));
  const complex rho = turning_variable<kernel_math>(saddle);
  return olver_applies(rho) ? olver_pair(saddle, v, z, with_next)
                            : extreme_complex_debye(v, z, saddle, rho, with_next);
}
