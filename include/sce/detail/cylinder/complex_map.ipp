// The map of the first quadrant. See kernels/region.ipp and k/complex/map.ipp. Its order is
// negative only where that is not whole, so that J needs the second solution too.

template <int Sign, bool Both>
struct cylinder_chart {
  static constexpr bool both = Both;  // whether the function has the second solution at every order
  template <class N>
  static SCE_INLINE cartesian<N> image(const cartesian<N>& z) {
    return first_quadrant_point(z, Sign);
  }
};

struct solutions_region : region_defaults {
  static constexpr scale_form form = scale_form::any;
};

struct first_series_region : solutions_region {
  template <class N, bool Full>
  using method = series_solutions<N, false>;
  template <class Chart, class N>
  static constexpr bool serves = !Chart::both;
  template <class Chart, class N>
  static SCE_INLINE auto applies(const N& v, const cartesian<N>& w) {
    return within(v, 0, large_complex_order) && norm(w) <= 2.0 * (v + 1.0);
  }
};

// The pole sum holds outside this disc.
struct both_series_region : solutions_region {
  template <class N, bool Full>
  using method = series_solutions<N, true>;
  template <class Chart, class N>
  static SCE_INLINE auto applies(const N& v, const cartesian<N>& w) {
    return complex_temme_region::applies<void>(abs(v), w);
  }
  template <class N>
  static SCE_INLINE bits_like<N> cost(const N& v, const cartesian<N>& w) {
    return complex_temme_region::cost(abs(v), w);
  }
};

struct miller_region : solutions_region {
  template <class N, bool Full>
  using method = miller_solutions<N>;
  template <class Chart, class N>
  static SCE_INLINE auto applies(const N& v, const cartesian<N>& w) {
    return reflection_region::applies<void>(abs(v), w);
  }
  template <class N>
  static SCE_INLINE bits_like<N> cost(const N& v, const cartesian<N>& w) {
    return reflection_region::cost(abs(v), w);
  }
};

template <class Saddle>
SCE_INLINE two_solutions<double> olver_in(const Saddle& saddle, double order, const complex& w,
                                          const complex& rho, const cylinder_form& f) {
  return olver_solutions(std::abs(order), w, saddle.radius / saddle.order, saddle.angle,
                         std::sqrt(norm(rho)), f.solution != kind::first || order < 0, f.is_prime);
}

// In the turning zone one call goes on to Olver's expansion, and the lanes answer NaN.
struct debye_solutions_region : solutions_region {
  template <class N, bool Full>
  struct method {
    N order;
    cylinder_form f;

    SCE_INLINE two_solutions<N> operator()(const cartesian<N>& w) const {
      const moderate_saddle<N> saddle(abs(order), w);
      const cartesian<N> rho = rough_turning_variable<unscaled_math<N>>(saddle);
      if constexpr (!is_lanes<N>) {
        if (olver_applies(rho)) return olver_in(saddle, order, w, rho, f);
      }
      two_solutions<N> s = debye_solutions<unscaled_math<N>>(
          saddle, rho, saddle.scaled_exponent(saddle.order), abs(order), f.is_prime);
      s.common.re = select(olver_applies(rho), double{NAN}, s.common.re);
      return s;
    }
  };

  template <class Chart, class N>
  static SCE_INLINE auto applies(const N& v, const cartesian<N>& w) {
    return moderate_saddle_applies(abs(v), w);
  }
};

struct cylinder_complex_family {
  using map =
      region_list<first_series_region, both_series_region, miller_region, debye_solutions_region>;
  using demand = cylinder_form;
  template <class N>
  using solved = two_solutions<N>;
  static constexpr bool has_single_precision = false;

  // NaN for an order that the shift would round.
  template <class N>
  static SCE_INLINE N order(const N& v, const cylinder_form& f) {
    const auto shifted = dd_of<N>::exact_sum(v, f.order_shift);
    const N size = abs(shifted.hi);
    return select(shifted.lo == 0.0, select(floor(size) == size, size, shifted.hi), double{NAN});
  }
  template <class N>
  static SCE_INLINE cartesian<N> image(const cartesian<N>& z, const cylinder_form& f) {
    return first_quadrant_point(z, f.sign);
  }
  // The lanes do not take a z that needs scaling, or one on an axis.
  template <class N>
  static SCE_INLINE auto suits_lanes(const cartesian<N>& w) {
    return larger_part(w) > least_moderate_argument && min(w.re, w.im) > 0.0;
  }
};

template <class Function>
struct complex_step<Function, std::enable_if_t<(Function::sign != 0)>> {
  using family = cylinder_complex_family;
  using chart = cylinder_chart<Function::sign, Function::solution != kind::first>;
  static constexpr cylinder_form demand = Function::complex_form;

  template <class N>
  static SCE_INLINE N order(const N& v) {
    constexpr cylinder_form f = demand;
    const N shifted = family::order(v, f);
    if constexpr (Function::order_shift == 0 || Function::is_complex_valued)
      return shifted;
    else
      return select(floor(v) == v && v >= 0.0, shifted, double{NAN});
  }
  template <bool Full, class N>
  static SCE_INLINE cartesian<N> in_plane(const two_solutions<N>& s, scale_form /*form*/,
                                          const N& v, const cartesian<N>& z) {
    constexpr cylinder_form f = demand;
    return finished(s, f, v + f.order_shift, z);
  }
};
