// The map of the first quadrant for the two solutions of solutions.ipp: see engine/region.ipp. The
// first region that applies answers.
//
//   a Hankel function, in three quadrants of z   K turned by a quarter       turned_region
//   v < 32   |w| >= max(24, v^2)                 Hankel's expansion hankel_solutions_region
//            |w| <= 1/2                          Temme's series and I's      both_series_region
//            |w| < 32 + 1.4 v                    the pole sum and Miller's   miller_region
//   the rest                                     Debye's or Olver's          debye_solutions_region
//
// Two regions come before the map, and give a function directly: those of orders_01.ipp and
// two_series.ipp.
//
// The map's order is negative only where that is not whole. Then J needs the second solution too.

// Takes z to the point at which the regions are tested. For a Hankel function that point keeps the
// signs that tell whether K's regions serve.
template <equation Equation, kind Solution>
struct solution_symmetry {
  static constexpr kind solution = Solution;
  static constexpr bool is_hankel = Solution >= kind::hankel_1;
  template <class N>
  static SCE_INLINE cartesian<N> image(const cartesian<N>& z) {
    return is_hankel ? turned_argument(z, Solution) : first_quadrant_point(z, Equation);
  }
};

// One of K's regions, for hankel_from().
template <class Region>
struct turned_region : Region {
  static constexpr const char* method_file = "methods/solutions/hankel_from_k.ipp";
  template <class Symmetry, class N>
  static constexpr bool serves = Symmetry::is_hankel;
  static constexpr bool may_finish_sort = false;
  template <class Symmetry, class N>
  static SCE_INLINE auto applies(const N& v, const cartesian<N>& t) {
    return is_on_principal_sheet(t) && Region::template applies<void>(abs(v), pair_map::image(t));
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

// It serves what the direct series leave to one call: the axes, tiny arguments and the start of a
// run.
struct first_series_region : solutions_region {
  static constexpr const char* method_file = "methods/solutions/small_orders.ipp";
  template <class N, bool Full>
  using method = series_solutions<N, false>;
  template <class Symmetry, class N>
  static SCE_INLINE auto applies(const N& v, const cartesian<N>& w) {
    return is_in_series_disc(v, w);
  }
};

// Its sums cancel by under e^(v^2 / |w|).
struct hankel_solutions_region : solutions_region {
  static constexpr const char* method_file = "methods/solutions/hankel.ipp";
  template <class N, bool Full>
  using method = hankel_solutions<N>;
  template <class Symmetry, class N>
  static SCE_INLINE auto applies(const N& v, const cartesian<N>& w) {
    const N least = max(v * v, 24.0);
    return abs(v) < large_complex_order && norm(w) >= least * least &&
           larger_part(w) < largest_moderate_argument;
  }
};

// The pole sum holds outside this disc.
struct both_series_region : solutions_region {
  static constexpr const char* method_file = "methods/solutions/small_orders.ipp";
  template <class N, bool Full>
  using method = series_solutions<N, true>;
  template <class Symmetry, class N>
  static SCE_INLINE auto applies(const N& v, const cartesian<N>& w) {
    return complex_temme_region::applies<void>(abs(v), first_quadrant_point(w, equation::modified));
  }
  template <class N>
  static SCE_INLINE bits_like<N> cost(const N& v, const cartesian<N>& w) {
    return complex_temme_region::cost(abs(v), w);
  }
};

// K and I by the methods of K's reflection_region, within that region's radius.
struct miller_region : solutions_region {
  static constexpr const char* method_file = "methods/solutions/small_orders.ipp";
  template <class N, bool Full>
  using method = miller_solutions<N>;
  template <class Symmetry, class N>
  static SCE_INLINE auto applies(const N& v, const cartesian<N>& w) {
    return reflection_region::applies<void>(abs(v), w);
  }
  template <class N>
  static SCE_INLINE bits_like<N> cost(const N& v, const cartesian<N>& w) {
    return reflection_region::cost(abs(v), w);
  }
};

// In the turning zone one call goes on to Olver's expansion, and the lanes answer NaN.
struct debye_solutions_region : solutions_region {
  static constexpr const char* method_file = "methods/solutions/debye.ipp";
  template <class N, bool Full>
  struct method {
    N order;
    cylinder_form f;

    SCE_INLINE two_solutions<N> operator()(const cartesian<N>& w) const {
      const moderate_saddle<N> saddle(abs(order), w);
      const cartesian<N> rho = rough_turning_variable<unscaled_math<N>>(saddle);
      if constexpr (!is_lanes<N>) {
        if (olver_applies(rho)) return olver_solutions(saddle, order, w, f);
      }
      two_solutions<N> s = debye_solutions<unscaled_math<N>>(
          saddle, rho, saddle.scaled_exponent(saddle.order), abs(order), f.is_prime);
      s.common.re = select(olver_applies(rho), double{NAN}, s.common.re);
      return s;
    }
  };

  template <class Symmetry, class N>
  static SCE_INLINE auto applies(const N& v, const cartesian<N>& w) {
    return moderate_saddle_applies(abs(v), w);
  }
};

struct solution_map {
  using regions = region_list<turned_region<complex_temme_region>, turned_region<pole_sum_region>,
                              hankel_solutions_region, turned_region<reflection_region>,
                              turned_region<complex_debye_region>, both_series_region,
                              miller_region, debye_solutions_region>;
  static constexpr const char* turning_zone_file = "methods/solutions/olver.ipp";
  using request = cylinder_form;
  template <class N>
  using result = two_solutions<N>;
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
    return first_quadrant_point(z, f.solves);
  }
  // The lanes do not take a z that needs scaling, or one on an axis.
  template <class N>
  static SCE_INLINE auto suits_lanes(const cartesian<N>& w) {
    return larger_part(w) > least_moderate_argument && min(abs(w.re), abs(w.im)) > 0.0;
  }
};

// The complex_step of each function that is made of the two solutions.
template <class Function>
struct solution_step {
  using map = solution_map;
  static constexpr cylinder_form request = Function::whole_form;
  using symmetry = solution_symmetry<request.solves, request.solution>;
  using series = region_list<complex_two_series_region<request.solution != kind::first>>;
  using direct_regions =
      std::conditional_t<Function::order_shift == 0,
                         joined<region_list<order_01_complex_region<false>>, series>, series>;
  static constexpr cylinder_form direct_request = request;

  template <class N>
  static SCE_INLINE N order(const N& v) {
    constexpr cylinder_form f = request;
    const N shifted = map::order(v, f);
    if constexpr (Function::order_shift == 0 || Function::is_complex_valued)
      return shifted;
    else
      return select(floor(v) == v && v >= 0.0, shifted, double{NAN});
  }
  template <bool Full, class N>
  static SCE_INLINE cartesian<N> in_plane(const two_solutions<N>& s, scale_form /*form*/,
                                          const N& v, const cartesian<N>& z) {
    constexpr cylinder_form f = request;
    cartesian<N> result = finished(combination(s, f, v + f.order_shift, z), f, z);
    if constexpr (f.is_prime)  // left to one call
      result.re = select(is_beside_double_zero(v, map::image(z, f)), double{NAN}, result.re);
    return result;
  }

  // For the turned regions: the order and the argument that K's method gets, and the last step.
  using other_map = pair_map;
  static constexpr bool other_request = request.is_prime;
  template <class N>
  static SCE_INLINE std::pair<N, cartesian<N>> point_on_other_map(const N& v,
                                                                  const cartesian<N>& z) {
    return {v + request.order_shift, symmetry::image(z)};
  }
  template <bool Full, class N>
  static SCE_INLINE cartesian<N> in_plane(const complex_pair_of<N>& k, scale_form form, const N& v,
                                          const cartesian<N>& t) {
    constexpr cylinder_form f = request;
    return finished(hankel_from(k, form, f, v, t), f, turned_back(t, f.solution));
  }
};
