// The map of the (v, x) plane for J and Y, with v >= 0 and 2^-200 <= x < 2^30: see
// engine/region.ipp. The list jy_plane, at the end of this file, gives each part of the plane with
// its method for J and its method for Y. The first part that applies answers. The maps at the end
// add the negative orders and the small spherical ones. Everything else is in extreme.ipp.
//
// Two borders divide the plane. From x = 8 on, polynomials in 1 / x^2 fit Hankel's amplitudes at
// the orders under 1/2, and below it the power series cancel little enough. From v = 32 on, the
// expansions for large orders hold, and below it a recurrence from such a small order is short.

// The orders 0 and 1.
template <class Self>
struct order_01_region : special_order_region<Self> {
  template <class Bits>
  static SCE_INLINE auto has_twice(const Bits& twice_v) {
    return (twice_v | 2) == 2;
  }
};

template <kind Kind>
struct table_01_region : order_01_region<table_01_region<Kind>> {
  static constexpr const char* method_file = "jy/table_01.ipp";
  template <class Request>
  static constexpr double least_argument = least_jy01_argument;
  static constexpr double largest_argument = tables::least_wave_argument;

  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    return by_table_01<Kind, Request>(v, x);
  }
};

template <kind Kind>
struct hankel_01_region : order_01_region<hankel_01_region<Kind>> {
  static constexpr const char* method_file = "jy/hankel_form.ipp";
  template <class Request>
  static constexpr double least_argument = tables::least_wave_argument;
  static constexpr double largest_argument = largest_moderate_argument;

  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    if constexpr (!Request::full) return plain_hankel_form<Kind, true>(v, x);
    return hankel_form_01<N>(v, x).template part<Request>(Kind);
  }

  static constexpr bool is_short = false;  // it needs rounding to nearest
  static constexpr bool may_finish_sort = true;
  template <class Request>
  static constexpr bool is_common = true;
};

// J's power series also serves up to x = v, where the upward recurrence would be unstable.
struct j_series_region : cylinder_region {
  static constexpr const char* method_file = "methods/ascending_series.ipp";

  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return within(v, 0, large_order) && x >= least_moderate_argument &&
           x < max(v, double{tables::least_wave_argument});
  }
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    return by_ascending_series<-1, Request>(v, x);
  }
  static constexpr bool has_single_precision = true;
  template <class Request>
  static constexpr bool is_common = true;

  template <class N>
  static SCE_INLINE bits_like<N> cost(const N& /*v*/, const N& x) {
    return ascending_cost(x);
  }
};

// Y_n for whole n < 32 and x < 8: the upward recurrence from the tabled Y_0 and Y_1.
struct y_whole_order_region : cylinder_region {
  static constexpr const char* method_file = "jy/recurrence.ipp";

  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return within(v, 0, large_order) && on_grid(v, 1) == v &&
           within(x, least_jy01_argument, tables::least_wave_argument);
  }
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    return y_at_whole_order<Request>(v, x);
  }

  template <class N>
  static SCE_INLINE bits_like<N> cost(const N& v, const N& /*x*/) {
    return recurrence_cost(v);
  }
};

// Y at any order under 32 and x < 8, down to where it could overflow.
struct y_temme_region : cylinder_region {
  static constexpr const char* method_file = "jy/temme.ipp";

  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return within(v, 0, large_order) &&
           within(x, least_moderate_argument, tables::least_wave_argument) &&
           (v < low_order || x >= least_rising_argument);
  }
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    return y_by_temme<Request>(v, x);
  }

  template <class N>
  static SCE_INLINE bits_like<N> cost(const N& /*v*/, const N& x) {
    return ascending_cost(x);
  }
};

// The part of that region, away from whole orders, where Y's definition from J_v and J_{-v} does
// not cancel. That is the quicker method.
struct y_two_series_region : cylinder_region {
  static constexpr const char* method_file = "jy/two_series.ipp";

  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return y_temme_region::applies<Request>(v, x) && is_far_from_whole(v, x);
  }
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    if constexpr (!Request::full) return plain_y_by_two_series(v, x);
    return by_two_series<Request>(v, x)[1];
  }
  static constexpr bool has_single_precision = true;
  template <class Request>
  static constexpr bool is_common = true;

  template <class N>
  static SCE_INLINE bits_like<N> cost(const N& /*v*/, const N& x) {
    return ascending_cost(x * 1.5);
  }
};

// For J the series has already taken x < v.
template <kind Kind>
struct hankel_form_region : cylinder_region {
  static constexpr const char* method_file = "jy/hankel_form.ipp";

  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return within(v, 0, large_order) &&
           within(x, tables::least_wave_argument, largest_moderate_argument);
  }
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    if constexpr (!Request::full) return plain_hankel_form<Kind, false>(v, x);
    return hankel_start<Request, N>(v, x).raised_to_order(Kind);
  }
  static constexpr bool has_single_precision = true;
  template <class Request>
  static constexpr bool is_common = true;

  static constexpr bool may_finish_sort = true;
  template <class N>
  static SCE_INLINE bits_like<N> cost(const N& v, const N& /*x*/) {
    return recurrence_cost(v + 0.5);
  }
};

template <class N>
SCE_INLINE auto is_large_and_moderate(const N& v, const N& x, double end_order) {
  return within(v, large_order, end_order) &&
         within(x, least_moderate_argument, largest_moderate_argument);
}

// Olver's expansion takes no logarithm, and so holds at larger orders than Debye's.
template <kind Kind>
struct turning_region : cylinder_region {
  static constexpr const char* method_file = "jy/olver.ipp";

  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return is_large_and_moderate(v, x, largest_moderate_argument) && in_turning_zone(v, x);
  }
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    return near_turning<Request>(Kind, v, x);
  }
};

// What that leaves on either side of the turning point x = v. Above it the arctangent's error times
// the order stays under 2^-57 up to this order.
inline constexpr double largest_moderate_wave_order = 0x1p17;

template <kind Kind>
struct debye_above_region : cylinder_region {
  static constexpr const char* method_file = "jy/debye.ipp";

  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return is_large_and_moderate(v, x, largest_moderate_wave_order) && v < x;
  }
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    return moderate_above_turning<Request>(Kind, v, x);
  }
};

template <kind Kind>
struct debye_below_region : cylinder_region {
  static constexpr const char* method_file = "jy/debye.ipp";

  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return is_large_and_moderate(v, x, largest_moderate_order) && x < v;
  }
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    return moderate_below_turning<Request>(Kind, v, x);
  }
};

// A part of the plane, with the region that answers there for J and the one that answers for Y.
template <class OfJ, class OfY>
struct j_and_y : OfY {
  using of_j = OfJ;
  using of_y = OfY;

  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return OfY::template applies<Request>(v, x) && OfJ::template applies<Request>(v, x);
  }
};
template <template <kind> class Region>
using both_by = j_and_y<Region<kind::first>, Region<kind::second>>;

// clang-format off
using jy_plane = region_list<
    both_by<table_01_region>,                                    // v = 0 or 1, x < 8
    both_by<hankel_01_region>,                                   // v = 0 or 1, x >= 8
    j_and_y<j_series_region, y_whole_order_region>,              // v < 32, x < 8, v whole
    j_and_y<j_series_region, y_two_series_region>,               // ... v far from whole
    j_and_y<j_series_region, y_temme_region>,                    // ... v nearly whole
    j_and_y<j_series_region, hankel_form_region<kind::second>>,  // v < 32, 8 <= x < v
    both_by<hankel_form_region>,                                 // v < 32, x >= max(8, v)
    both_by<turning_region>,                                     // v >= 32, x near v
    both_by<debye_above_region>,                                 // v >= 32, x > v
    both_by<debye_below_region>>;                                // v >= 32, x < v
// clang-format on

// The spherical functions have two parts of their own, ahead of those.
using spherical_plane =
    joined<region_list<both_by<spherical_rows_region>,          // n <= 3, x < 16
                       both_by<spherical_closed_form_region>>,  // n <= 3, x >= 16
           jy_plane>;

// One function's regions are its column of such a list.
template <kind Kind, class... Parts>
typename without_repeats<
    region_list<>,
    std::conditional_t<Kind == kind::first, typename Parts::of_j, typename Parts::of_y>...>::type
    column_of(region_list<Parts...>);

#include <sce/detail/jy/negative_orders.ipp>

template <kind Kind>
struct extreme_jy_region;

template <kind Kind>
struct jy_map : map_defaults {
  using regions = joined<decltype(column_of<Kind>(jy_plane())),
                         region_list<negative_waves_region<Kind>,  // -32 < v < 0, x >= max(8, -v)
                                     negative_series_region<Kind>>>;  // ... a smaller x
  using extreme = extreme_jy_region<Kind>;
  template <class Request>
  using map_request = request_for<true, wants_value | (Request::wanted & wants_next)>;
};

template <kind Kind>
struct spherical_map : jy_map<Kind> {
  using regions = decltype(column_of<Kind>(spherical_plane()));
};
