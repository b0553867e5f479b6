// The map of the (v, x) plane, for v > -1 and a moderate x > 0. See kernels/region.ipp. The rest is
// in calls.ipp.

struct i_series_region : region_defaults {
  static constexpr const char* method_file = "i/series.ipp";
  template <class Request>
  static constexpr bool is_common = true;
  static constexpr bool often_last = true;
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    const auto inside =
        v > -1.0 && v < large_order && within(x, least_moderate_argument, large_argument);
    if constexpr (!Request::order_slope)
      return inside;
    else
      return inside && (abs(v) >= least_sloped_order || x <= largest_sloped_argument);
  }
  template <class N>
  static SCE_INLINE bits_like<N> cost(const N& /*v*/, const N& x) {
    return ascending_cost(x);
  }
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    return i_by_series<Request>(v, x);
  }
};

// The expansion is even in v, and at a negative order K's share is under 2^-130.
struct i_debye_region : region_defaults {
  static constexpr const char* method_file = "i/debye.ipp";
  template <class Request>
  static constexpr bool is_common = true;
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return (v >= large_order || x >= large_argument) &&
           v > (Request::order_slope ? least_sloped_order : -1.0) && v < largest_moderate_order &&
           within(x, least_moderate_argument, largest_moderate_argument);
  }
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    return i_by_debye<Request>(v, x);
  }
};

struct extreme_i_region;

struct i_family : cylinder_family {
  using map = region_list<i01_region, i_series_region, i_debye_region>;
  using extreme = extreme_i_region;
  using streamed = region_list<i01_region>;
};
