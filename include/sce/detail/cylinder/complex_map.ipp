// The map of the first quadrant. See kernels/region.ipp and k/complex/map.ipp. Its order is
// negative only where that is not whole, so that J needs the second solution too.

// For a Hankel function the point keeps the signs that tell whether K's regions serve.
template <int Sign, kind Solution>
struct cylinder_chart {
  static constexpr kind solution = Solution;
  static constexpr bool is_hankel = Solution >= kind::hankel_1;
  template <class N>
  static SCE_INLINE cartesian<N> image(const cartesian<N>& z) {
    return is_hankel ? turned_argument(z, Solution) : first_quadrant_point(z, Sign);
  }
};

// One of K's regions, for hankel_from().
template <class Region>
struct turned_region : Region {
  static constexpr const char* method_file = "cylinder/hankel_from_k.ipp";
  template <class Chart, class N>
  static constexpr bool serves = Chart::is_hankel;
  static constexpr bool often_last = false;
  template <class Chart, class N>
  static SCE_INLINE auto applies(const N& v, const cartesian<N>& t) {
    return is_on_principal_sheet(t) &&
           Region::template applies<void>(abs(v), k_complex_family::image(t));
  }
  template <class N>
  static SCE_INLINE bits_like<N> cost(const N& v, const cartesian<N>& t) {
    return Region::cost(abs(v), t);
  }
};
template <class Region>
struct method_owner<turned_region<Region>> {
  using type = Region;
};

struct solutions_region : region_defaults {
  static constexpr scale_form form = scale_form::any;
};

// The terms cancel by at most e^((Im w)^2 / (2 v + 2)), which is kept under e and short of I's
// zeros. Within the disc the first dropped term is under 2^-56.
struct first_series_region : solutions_region {
  static constexpr const char* method_file = "cylinder/small_orders.ipp";
  template <class N, bool Full>
  using method = series_solutions<N, series_for::first>;
  template <class Chart, class N>
  static constexpr bool serves = Chart::solution == kind::first;
  template <class Chart, class N>
  static SCE_INLINE auto applies(const N& v, const cartesian<N>& w) {
    return within(v, 0, large_complex_order) && w.im * w.im <= 2.0 * (v + 1.0) &&
           norm(w) <= 2.0 * (v + 6.0);
  }
};

// At these orders the series needs no logarithm.
struct series_01_region : first_series_region {
  template <class N, bool Full>
  using method = series_solutions<N, series_for::first_at_0_or_1>;
  template <class Chart, class N>
  static SCE_INLINE auto applies(const N& v, const cartesian<N>& w) {
    return v * (v - 1.0) == 0.0 && larger_part(w) > least_moderate_argument &&
           first_series_region::applies<Chart>(v, w);
  }
};

// The pole sum holds outside this disc.
struct both_series_region : solutions_region {
  static constexpr const char* method_file = "cylinder/small_orders.ipp";
  template <class N, bool Full>
  using method = series_solutions<N, series_for::both>;
  template <class Chart, class N>
  static SCE_INLINE auto applies(const N& v, const cartesian<N>& w) {
    return complex_temme_region::applies<void>(abs(v), first_quadrant_point(w, 1));
  }
  template <class N>
  static SCE_INLINE bits_like<N> cost(const N& v, const cartesian<N>& w) {
    return complex_temme_region::cost(abs(v), w);
  }
};

struct miller_region : solutions_region {
  static constexpr const char* method_file = "cylinder/small_orders.ipp";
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
  static constexpr const char* method_file = "cylinder/debye.ipp";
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
  using map = region_list<turned_region<complex_temme_region>, turned_region<pole_sum_region>,
                          turned_region<reflection_region>, turned_region<complex_debye_region>,
                          series_01_region, first_series_region, both_series_region, miller_region,
                          debye_solutions_region>;
  static constexpr const char* turning_zone_file = "cylinder/olver.ipp";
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
    return larger_part(w) > least_moderate_argument && min(abs(w.re), abs(w.im)) > 0.0;
  }
};

template <class Function>
struct complex_step<Function, std::enable_if_t<(Function::sign != 0)>> {
  using family = cylinder_complex_family;
  using chart = cylinder_chart<Function::sign, Function::solution>;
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
    cartesian<N> result = finished(combination(s, f, v + f.order_shift, z), f, z);
    if constexpr (f.is_prime)  // left to one call
      result.re = select(is_beside_double_zero(v, family::image(z, f)), double{NAN}, result.re);
    return result;
  }

  // For the turned regions: the order and the argument that K's method gets, and the last step.
  using lender = k_complex_family;
  static constexpr bool lender_demand = demand.is_prime;
  template <class N>
  static SCE_INLINE std::pair<N, cartesian<N>> for_lender(const N& v, const cartesian<N>& z) {
    return {v + demand.order_shift, chart::image(z)};
  }
  template <bool Full, class N>
  static SCE_INLINE cartesian<N> in_plane(const complex_pair_of<N>& k, scale_form form, const N& v,
                                          const cartesian<N>& t) {
    constexpr cylinder_form f = demand;
    return finished(hankel_from(k, form, f, v, t), f, turned_back(t, f.solution));
  }
};
