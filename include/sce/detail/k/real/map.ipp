// The map of the (v, x) plane, for v >= 0 and x > 0. See kernels/region.ipp.

// From either of these on, Debye's expansion needs no more than its 14 terms.
inline constexpr double large_order = tables::trapezoid_orders;
inline constexpr double large_argument = 48;
// Below this the trapezoid rule's window passes 60 nodes.
inline constexpr double tiny_argument_limit = 1.0 / (1 << -tables::trapezoid_lowest_octave);
// Below this the base orders' polynomial would have to carry a double-double.
inline constexpr double least_base_argument = 1.0 / (1 << -tables::base_lowest_octave);
// The ends of the table for K_0 and K_1. Above the second, K nears underflow.
inline constexpr double least_k01_argument = 0x1p-40;
inline constexpr double largest_tabled_argument = 640;
static_assert(least_k01_argument * (std::int64_t{1} << -tables::k01_lowest_octave) == 1);
static_assert(kernels::table_end == largest_tabled_argument);
// The closed forms' powers of 1 / x, and their exponential, stay in range.
inline constexpr double least_closed_argument = 0x1p-100;

// Its orders and its arguments are separate tests, so that an array of one order makes one each.
template <class Self>
struct special_order_region : region_defaults {
  template <class Request, class N>
  static constexpr bool serves = !Request::order_slope;
  static constexpr bool is_short = true;
  static constexpr bool has_single_precision = true;

  static constexpr double largest_argument = largest_tabled_argument;

  static SCE_INLINE bool may_apply(const pack& v) { return any(is_multiple_of_half(v)); }

  template <class N>
  static SCE_INLINE auto has_order(const N& v) {
    return is_multiple_of_half(v) && Self::has_twice(twice(v));
  }
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return has_order(v) && within(x, Self::template least_argument<Request>, largest_argument);
  }
};

struct k01_region : special_order_region<k01_region> {
  static constexpr bool is_table = true;
  static constexpr bool can_omit_value = true;
  template <class Request>
  static constexpr bool includes_weight = is_matern<Request>;
  template <class Bits>
  static SCE_INLINE auto has_twice(const Bits& twice_v) {
    return (twice_v | 2) == 2;
  }
  template <class Request>
  static constexpr double least_argument = least_k01_argument;
  template <class Request>
  static SCE_INLINE piecewise_table<true> table(double v) {
    return k01_table<!Request::value>(parity_of(v));
  }
  template <class Request, class Order, class N>
  static SCE_INLINE unrounded<N> evaluate(const Order& v, const N& x, const logarithm<N>& t) {
    return k01<Request>(v, x, t);
  }
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    return k01<Request>(v, x, log_k01<Request::full, !Request::value>(parity_of(v), x));
  }
};

struct half_integer_region : special_order_region<half_integer_region> {
  static constexpr bool is_table = false;
  template <class Request>
  static constexpr bool includes_weight = is_matern<Request>;
  template <class Bits>
  static SCE_INLINE auto has_twice(const Bits& twice_v) {
    return (twice_v & 1) == 1 && twice_v < 2 * half_integer_orders;
  }
  template <class Request>
  static constexpr double least_argument = is_matern<Request> ? 0 : least_closed_argument;
  template <class Request, class Order, class N>
  static SCE_INLINE unrounded<N> evaluate(const Order& v, const N& x) {
    return half_integer<Request>(v, x);
  }
};

struct integer_region : special_order_region<integer_region> {
  template <class Bits>
  static SCE_INLINE auto has_twice(const Bits& twice_v) {
    return (twice_v & 1) == 0 && twice_v - 4 < 2 * largest_integer_order - 3;
  }
  template <class Request>
  static constexpr double least_argument = least_k01_argument;
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    return integer_order<Request>(v, x);
  }
};

struct base_orders_region : region_defaults {
  template <class Request, class N>
  static constexpr bool serves = is_lanes<N> && !Request::order_slope;
  static constexpr std::size_t groups = std::size(tables::base_subintervals);
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return v < large_order && within(x, least_base_argument, large_argument);
  }
  static SCE_INLINE bits_like<pack> group(const pack& x) { return base_subinterval(x); }
  static SCE_INLINE bits_like<pack> cost(const pack& v, const pack& /*x*/) {
    return recurrence_cost(v);
  }
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    return base_orders<Request>(v, x);
  }
};

// The limit on x is up to 1/2, and 0 near the orders 0, 1, ... 8.
struct small_argument_region : region_defaults {
  static constexpr bool is_common = true;
  static constexpr bool has_single_precision = true;
  template <class Request>
  static constexpr bool includes_weight = is_matern<Request>;
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return v < large_order && x > least_moderate_argument &&
           x < look_up(tables::small_argument_limits, whole_part(select(v < large_order, v, 0.0) *
                                                                 tables::small_argument_buckets));
  }
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    return small_argument<Request>(v, x);
  }
};

struct trapezoid_region : region_defaults {
  // Lanes are quicker by the base orders and Temme's series, which meet.
  template <class Request, class N>
  static constexpr bool serves = !base_orders_region::serves<Request, N>;
  static constexpr bool is_common = true;
  static constexpr bool has_single_precision = true;
  static constexpr bool fills_lanes = true;
  template <class Request>
  static constexpr bool includes_weight = is_matern<Request>&& Request::order_slope;
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return v < large_order && within(x, tiny_argument_limit, large_argument);
  }
  // The window grows as ln(1 / x).
  static SCE_INLINE bits_like<pack> cost(const pack& /*v*/, const pack& x) {
    return subinterval_index(min(max(x, 0x1p-10), 32.0), 0, -10);
  }
  template <class Request>
  static SCE_INLINE unrounded<double> evaluate(double v, double x) {
    return trapezoid<Request>(v, x);
  }
};

struct tiny_argument_region : region_defaults {
  static constexpr bool often_last = true;
  template <class Request>
  static constexpr bool prefers_calls = Request::order_slope;
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return v < large_order &&
           within(x, least_moderate_argument,
                  trapezoid_region::serves<Request, N> ? tiny_argument_limit : least_base_argument);
  }
  static SCE_INLINE bits_like<pack> cost(const pack& v, const pack& /*x*/) {
    return recurrence_cost(v + 0.5);
  }
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    return tiny_argument<Request, (trapezoid_region::serves<Request, N> ? 2 : 6)>(v, x);
  }
};

struct debye_region : region_defaults {
  static constexpr bool is_common = true;
  static constexpr bool has_single_precision = true;
  template <class Request>
  static constexpr bool includes_weight = is_matern<Request>;  // which needs a large order
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    const auto large =
        is_matern<Request> ? v >= large_order : v >= large_order || x >= large_argument;
    return large && v < largest_moderate_order &&
           within(x, least_moderate_argument, largest_moderate_argument);
  }
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    return moderate_debye<Request>(v, x);
  }
};

// What that leaves of its region to the Matern function: the small orders, without the weight.
struct unweighted_debye_region : debye_region {
  template <class Request, class N>
  static constexpr bool serves = is_matern<Request>;
  static constexpr bool is_common = false;
  template <class Request>
  static constexpr bool includes_weight = false;
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return debye_region::applies<typename Request::unweighted>(v, x);
  }
};

template <>
struct method_owner<unweighted_debye_region> {
  using type = debye_region;
};

// The rest of the plane, one call at a time. From 2^53 on, an order may have a low part.
struct extreme_region {
  static SCE_INLINE bool applies(double v, double x) {
    return std::isfinite(v) && x > 0 && x < HUGE_VAL;
  }
  template <class Request>
  static unrounded<double> evaluate(double v, double x, double order_tail) {
    if (is_matern<Request> && v >= large_order) return extreme_matern(v, x);
    if (v >= large_order || x >= large_argument)
      return extreme_debye({v, order_tail}, x, is_scaled<Request>);
    return at_tiny_argument<Request::order_slope>(v, x);
  }

 private:
  template <bool OrderSlope>
  static SCE_DETAIL_NOINLINE unrounded<double> at_tiny_argument(double v, double x) {
    constexpr unsigned wanted =
        wants_value | wants_derivative | (OrderSlope ? wants_order_slope : 0U);
    return tiny_argument<request_for<true, wanted>, 2, true>(v, x);
  }
};

struct k_family {
  using map = region_list<k01_region, half_integer_region, integer_region, base_orders_region,
                          small_argument_region, trapezoid_region, tiny_argument_region,
                          debye_region, unweighted_debye_region>;
  using extreme = extreme_region;
  // All of a request on which the borders depend.
  template <class Request>
  using map_request = request_for<true, Request::wanted & wants_order_slope,
                                  std::conditional_t<is_matern<Request>, matern_weight, void>>;
  // Those that serve a whole array of one order without a prepared table.
  using streamed = region_list<k01_region, half_integer_region>;
  // From here on K, K' and the Matern function round to 0 at every order up to large_order.
  static constexpr double vanishing_argument = 900;
};
