// I's map of the (v, x) plane, for v > -32 and 2^-200 <= x < 2^30: see engine/region.ipp. The first
// region that applies answers.
//
//   v = 0 or 1, 2^-15 <= x < 640   tables of ln I          i01_region
//   -1 < v < 32 and x < 48         the power series        i_series_region
//   v >= 32 or x >= 48; v < 2048   Debye's expansion       i_debye_region
//   v < -1 and 2^-20 <= x < 48     the power series        i_negative_region
//
// The borders v = 32 and x = 48 are where 14 terms of Debye's expansion first suffice. Everything
// else is extreme_i_region, in real_calls.ipp.

// The slope in v cancels at a tiny order and a large x. A single call then takes a more precise
// sum.
struct i_series_region : region_defaults {
  static constexpr const char* method_file = "i/series.ipp";
  template <class Request>
  static constexpr bool is_common = true;
  static constexpr bool may_finish_sort = true;
  static constexpr bool has_single_precision = true;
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

// The expansion is even in v, and at a negative order K's share is under 2^-100.
struct i_debye_region : region_defaults {
  static constexpr const char* method_file = "i/debye.ipp";
  static constexpr bool has_single_precision = true;
  template <class Request>
  static constexpr bool is_common = true;
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return (v >= large_order || x >= large_argument) &&
           v > (Request::order_slope ? least_sloped_order : -large_order) &&
           is_moderate_order<Request>(v, x) &&
           within(x, least_moderate_argument, largest_moderate_argument);
  }
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    return i_by_debye<Request>(v, x);
  }
};

// A whole order is never negative here.
struct i_negative_region : negative_order_region {
  static constexpr const char* method_file = "i/negative_orders.ipp";
  template <class Request, class N>
  static constexpr bool serves = !Request::order_slope && !Request::logarithm;
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return v < -1.0 && v > -large_order && within(x, 0x1p-20, large_argument);
  }
  template <class N>
  static SCE_INLINE bits_like<N> cost(const N& v, const N& x) {
    return whole_part(min(terms_at_negative_order(v, x) * (1.0 / 3) - 4.0, 15.0));
  }
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    return i_below_order_minus_one<Request>(v, x);
  }
};

struct extreme_i_region;

struct i_map : map_defaults {
  using regions = region_list<i01_region, i_series_region, i_debye_region, i_negative_region>;
  using extreme = extreme_i_region;
  // Those that serve a whole array of one order without a prepared table.
  using streamed = region_list<i01_region>;
};
