// K's map of the (v, x) plane, for v >= 0 and x > 0: see engine/region.ipp. The first region that
// serves a request and applies at a point answers.
//
//   v = 0 or 1                     tables of ln K                        k01_region
//   v = 1/2, 3/2, ... 11/2         the closed form                       half_integer_region
//   v = 2, 3, ... 20               K_0 and K_1, times polynomials        integer_region
//   v < 32, 2^-15 <= x < 64        polynomials in v and ln x             patch_region
//   v >= 32 or x >= 48             Debye's expansion                     debye_region
//   v < 32, tiny x                 the first terms of the series at 0    leading_terms_region
//   v < 32, small x                the two power series                  small_argument_region
//   v < 32, for the slope in v     the trapezoid rule                    trapezoid_region
//   v < 32, any smaller x          Temme's series                        tiny_argument_region
//   v < 32, x >= 2^30              Hankel's expansion                    hankel_region
//   the rest                       Debye's, in full double-double        extreme_region

// Below this the trapezoid rule's window passes 60 nodes.
inline constexpr double tiny_argument_limit = 1.0 / (1 << -tables::trapezoid_lowest_octave);
// The extent of the patches. Each further octave of x would add 13 KB or more to their table.
inline constexpr double least_patch_argument = 1.0 / (1 << -tables::patch_lowest_octave);
inline constexpr double largest_patch_argument =
    least_patch_argument * (1 << tables::patch_columns / 2);
static_assert(tables::patch_orders == large_order && tables::trapezoid_orders == large_order);
// The start of the table for K_0 and K_1.
inline constexpr double least_k01_argument = least_patch_argument;
static_assert(least_k01_argument * (std::int64_t{1} << -tables::k01_lowest_octave) == 1);
// The closed forms' powers of 1 / x, and their exponential, stay in range.
inline constexpr double least_closed_argument = 0x1p-100;

// The series at 0 reach further down where no derivative, of size K / x, is wanted.
template <class Request>
inline constexpr double least_series_argument =
    Request::wanted == wants_value ? 0x1p-1000 : least_moderate_argument;

struct k01_region : special_order_region<k01_region> {
  static constexpr const char* method_file = "k/real/k01.ipp";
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
  static constexpr const char* method_file = "k/real/half_integer.ipp";
  template <class Request>
  static constexpr bool includes_weight = is_matern<Request>;
  template <class Bits>
  static SCE_INLINE auto has_twice(const Bits& twice_v) {
    return (twice_v & 1) == 1 && twice_v < 2 * tables::half_integer_orders;
  }
  template <class Request>
  static constexpr double least_argument = is_matern<Request> ? 0 : least_closed_argument;
  template <class Request, class Order, class N>
  static SCE_INLINE unrounded<N> evaluate(const Order& v, const N& x) {
    return half_integer<Request>(v, x);
  }
};

// The patches are quicker for one call at full precision, and for a derivative.
struct integer_region : special_order_region<integer_region> {
  static constexpr const char* method_file = "k/real/integer.ipp";
  template <class Request, class N>
  static constexpr bool serves = Request::wanted == wants_value && (is_lanes<N> || !Request::full);
  template <class Bits>
  static SCE_INLINE auto has_twice(const Bits& twice_v) {
    return (twice_v & 1) == 0 && twice_v - 4 < 2 * tables::largest_integer_order - 3;
  }
  template <class Request>
  static constexpr double least_argument = least_k01_argument;
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    return integer_order<Request>(v, x);
  }
};

// Whether a request takes the trapezoid rule in place of the patches. They cannot give the slope in
// the order. And on a GPU each thread reads a patch of 1.3 kB by itself, which on an H100 takes
// twice as long as the rule's arithmetic.
template <class Request>
inline constexpr bool is_by_trapezoid = Request::order_slope || (home == kernel_home::device &&
                                                                 SCE_DETAIL_GPU_HAS_QUICK_DOUBLES);

struct patch_region : region_defaults {
  static constexpr const char* method_file = "k/real/patches.ipp";
  template <class Request, class N>
  static constexpr bool serves = !is_by_trapezoid<Request>;
  template <class Request>
  static constexpr bool is_common = true;
  static constexpr bool may_finish_sort = true;
  static constexpr bool has_single_precision = true;
  static constexpr bool has_own_lanes = true;
  template <class Request>
  static constexpr bool includes_weight = is_matern<Request>;
  template <bool Derivative>
  using of_one_order = patches_of_one_order<Derivative>;
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return v < large_order && within(x, least_patch_argument, largest_patch_argument);
  }
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    return from_patches<Request>(v, x);
  }
};

// Between the orders 0, 1 and 2 the other series is not negligible. The lower limit keeps 1 / x and
// its low part in range.
struct leading_terms_region : region_defaults {
  static constexpr const char* method_file = "k/real/leading_terms.ipp";
  template <class Request, class N>
  static constexpr bool serves = !Request::order_slope;
  template <class Request>
  static constexpr bool includes_weight = is_matern<Request>;
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return (v == 0.0 || v == 1.0 || v >= 2.0) && v < large_order && x < least_patch_argument &&
           x > (is_lanes<N> || Request::derivative ? 0x1p-900 : 0);
  }
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    return leading_terms<Request>(v, x);
  }
};

// The limit on x is up to 1/2, and 0 near the orders 0, 1, ... 8.
struct small_argument_region : region_defaults {
  static constexpr const char* method_file = "k/real/small_argument.ipp";
  template <class Request>
  static constexpr bool is_common = Request::order_slope;
  template <class Request>
  static constexpr bool includes_weight = is_matern<Request>;
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    const N order = select(v < tables::small_argument_orders, v, tables::small_argument_orders);
    return v < large_order && x > least_series_argument<Request> &&
           x < look_up(tables::small_argument_limits,
                       whole_part(order * tables::small_argument_buckets));
  }
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    return small_argument<Request>(v, x);
  }
};

struct trapezoid_region : region_defaults {
  static constexpr const char* method_file = "k/real/trapezoid.ipp";
  template <class Request, class N>
  static constexpr bool serves = is_by_trapezoid<Request>;
  template <class Request>
  static constexpr bool is_common = true;
  static constexpr bool fills_lanes = true;
  template <class Request>
  static constexpr bool includes_weight = is_matern<Request>;
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return v < large_order && within(x, tiny_argument_limit, large_argument);
  }
  // The window grows as ln(1 / x).
  template <class N>
  static SCE_INLINE bits_like<N> cost(const N& /*v*/, const N& x) {
    return subinterval_index(min(max(x, 0x1p-10), 32.0), 0, -10);
  }
  template <class Request>
  static SCE_INLINE unrounded<double> evaluate(double v, double x) {
    return trapezoid<Request>(v, x);
  }
};

struct tiny_argument_region : region_defaults {
  static constexpr const char* method_file = "k/real/temme.ipp";
  // The slope in the order takes dual numbers here, which are too rare to be compiled for lanes.
  template <class Request, class N>
  static constexpr bool serves = !(Request::order_slope && is_lanes<N>);
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return v < large_order && within(x, least_series_argument<Request>, tiny_argument_limit);
  }
  template <class N>
  static SCE_INLINE bits_like<N> cost(const N& v, const N& /*x*/) {
    return recurrence_cost(v + 0.5);
  }
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    return tiny_argument<Request>(v, x);
  }
};

struct debye_region : region_defaults {
  static constexpr const char* method_file = "k/real/debye.ipp";
  template <class Request>
  static constexpr bool is_common = !Request::order_slope;
  static constexpr bool may_finish_sort = true;
  static constexpr bool has_single_precision = true;
  static constexpr bool has_own_lanes = true;
  template <class Request>
  static constexpr bool includes_weight = is_matern<Request>;  // which needs a large order
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    const auto large =
        is_matern<Request> ? v >= large_order : v >= large_order || x >= large_argument;
    return large && is_moderate_order<Request>(v, x) &&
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
  template <class Request>
  static constexpr bool is_common = false;
  template <class Request>
  static constexpr bool includes_weight = false;
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return debye_region::applies<typename Request::unweighted>(v, x);
  }
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    return moderate_debye<typename Request::unweighted>(v, x);
  }
};

template <>
struct method_owner<unweighted_debye_region> {
  using type = debye_region;
};

// The very largest doubles cannot be split for an exact product.
struct hankel_region : region_defaults {
  static constexpr const char* method_file = "k/real/hankel.ipp";
  template <class Request, class N>
  static constexpr bool serves = !Request::order_slope;
  template <class Request>
  static constexpr bool includes_weight = is_scaled<Request>;
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return v < large_order && within(x, largest_moderate_argument, 0x1.fp1023);
  }
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    return hankel<Request>(v, x);
  }
};

// The rest of the plane, one call at a time. From 2^53 on, an order may have a low part.
struct extreme_region {
  template <class Step>
  static SCE_INLINE bool applies(double v, double x) {
    return std::isfinite(Step::order(v)) && x > 0 && x < HUGE_VAL;
  }
  template <class Request>
  static SCE_OUTLINE unrounded<double> evaluate(double v, double x, double order_tail) {
    if (is_matern<Request> && v >= large_order) return extreme_matern(v, x);
    if (v >= large_order || x >= large_argument)
      return extreme_debye({v, order_tail}, x, is_scaled<Request>);
    return at_tiny_argument<Request::order_slope>(v, x);
  }

 private:
  template <bool OrderSlope>
  static SCE_OUTLINE unrounded<double> at_tiny_argument(double v, double x) {
    constexpr unsigned wanted =
        wants_value | wants_derivative | (OrderSlope ? wants_order_slope : 0U);
    return tiny_argument<request_for<true, wanted>, true>(v, x);
  }
};

struct k_map {
  using regions =
      region_list<k01_region, half_integer_region, integer_region, patch_region, debye_region,
                  leading_terms_region, small_argument_region, trapezoid_region,
                  tiny_argument_region, unweighted_debye_region, hankel_region>;
  using extreme = extreme_region;
  // All of a request on which the borders depend.
  template <class Request>
  using map_request =
      request_for<true,
                  Request::order_slope  ? wants_order_slope
                  : Request::derivative ? wants_derivative
                                        : wants_value | (Request::wanted & wants_logarithm),
                  std::conditional_t<is_matern<Request>, matern_weight, void>>;
  // Those that serve a whole array of one order without a prepared table.
  using streamed = region_list<k01_region, half_integer_region>;
  // From here on K, K' and the Matern function round to 0 at every order up to large_order.
  static constexpr double vanishing_argument = 900;
};
