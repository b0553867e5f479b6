// A family's map of the (v, x) plane is a list of regions, and the first that applies answers.
//
// A region says which requests and number types it serves, where it applies (as a bool or a mask),
// and how its method evaluates the function. For arrays it also sorts its elements: those of one
// `group` may share a vector, and those of one `cost` take about as many steps. No region applies
// to a NaN.
//
// Its `method_file` names the file whose opening comment states the method's error. The tests and
// the search for large errors walk over the maps, and hold each region's method to that.

template <class... Regions>
struct region_list {};

template <class... First, class... Second>
region_list<First..., Second...> one_after_another(region_list<First...>, region_list<Second...>);
template <class First, class Second>
using joined = decltype(one_after_another(First(), Second()));

template <class Region, class List>
inline constexpr bool is_among = false;
template <class Region, class... Listed>
inline constexpr bool is_among<Region, region_list<Listed...>> = (std::is_same_v<Region, Listed> ||
                                                                  ...);

// log_dd's error times the order stays under 2^-56.
inline constexpr double largest_moderate_order = 2048;
// Between these no square leaves the range.
inline constexpr double least_moderate_argument = 0x1p-200;
inline constexpr double largest_moderate_argument = 0x1p30;

// Above this e^x nears the ends of the range, and so the tables of logarithms end.
inline constexpr double largest_tabled_argument = 640;

// What a complex region knows of the exponential that its method leaves out: that it is 1, that it
// is e^-z, or nothing.
enum class scale_form { none, decay, any };

// A region derives from this, and gives applies<Request>(v, z) and its method. The rest is
// optional. A member that only tunes is kept while it is worth 5% on a workload of
// docs/performance.md, and says what a call would lose without it, on a Zen 2 with AVX2.
struct region_defaults {
  // What its method can do.
  template <class Request, class N>
  static constexpr bool serves = true;
  static constexpr bool is_table = false;     // whether it reads a piecewise_table
  static constexpr bool fills_lanes = false;  // whether it spreads one call over the lanes
  // The kinds of element that must not share a vector, and each lane's kind.
  static constexpr std::size_t groups = 1;
  template <class N, class Z>
  static SCE_INLINE bits_like<N> group(const N& /*v*/, const Z& /*z*/) {
    return 0;
  }

  // What its method makes use of in a request. Requests that differ in nothing else share its code.
  static constexpr bool has_single_precision = false;
  static constexpr bool can_omit_value = false;
  template <class Request>
  static constexpr bool includes_weight = false;

  // Tuning of single calls.
  // Whether its method takes a few nanoseconds and is right in any rounding mode, so that a call
  // inlines it and need not test the mode: 53% on k01.
  static constexpr bool is_short = false;
  // Whether calls fall in it so often that a function has its own copy of the method: 14% on large.
  template <class Request>
  static constexpr bool is_common = false;

  // Tuning of arrays.
  // Whether a function has its own copy of the method in lanes, if its last step allows: 44% on
  // k01.
  static constexpr bool has_own_lanes = false;
  // Whether it often takes a vector's last lanes, so that the sort skips the later regions: 24% on
  // j01.
  static constexpr bool may_finish_sort = false;
  // A cheap test of the orders, which spares most vectors the rest: 7% on 256 elements of one
  // order.
  template <class N>
  static SCE_INLINE bool may_apply(const N& /*v*/) {
    return true;
  }
  // About how many steps a lane takes, on a scale that ends under 16. The sort puts equal costs in
  // one vector: 21% on waves.
  template <class N, class Z>
  static SCE_INLINE bits_like<N> cost(const N& /*v*/, const Z& /*z*/) {
    return 0;
  }
  // A quicker form of its method for many elements of one order, or void: 36% on 256 of them. It is
  // constructed from that order and the least and greatest x, and has an evaluate() of its own.
  template <bool Derivative>
  using of_one_order = void;
};

// A real map gives its `regions`, and its `extreme` region for the points that those leave. That
// one has applies<Step>(v, x) and evaluate<Request>(v, x, order_tail), and serves one call at a
// time.
struct map_defaults {
  // All of a request on which the borders depend. Arrays whose requests agree in that share their
  // sort.
  template <class Request>
  using map_request =
      request_for<true, Request::order_slope ? Request::wanted
                                             : wants_value | (Request::wanted & wants_logarithm)>;
};

// A short method for some whole or half orders. Its orders and its arguments are separate tests, so
// that an array of one order makes one each.
template <class Self>
struct special_order_region : region_defaults {
  template <class Request, class N>
  static constexpr bool serves = !Request::order_slope;
  static constexpr bool is_short = true;
  static constexpr bool has_single_precision = true;
  static constexpr bool has_own_lanes = true;
  static constexpr double largest_argument = largest_tabled_argument;

  template <class N>
  static SCE_INLINE bool may_apply(const N& v) {
    return any(is_multiple_of_half(v));
  }

  template <class N>
  static SCE_INLINE auto has_order(const N& v) {
    const auto exactly = [&]() SCE_LAMBDA {
      return is_multiple_of_half(v) && Self::has_twice(twice(v));
    };
    if constexpr (is_lanes<N>) {
      return exactly();
    } else {  // most other orders are told sooner by their low bits
      return static_cast<std::uint32_t>(bits_of(v)) == 0 && exactly();
    }
  }
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return has_order(v) &&
           within(x, Self::template least_argument<Request>, Self::largest_argument);
  }
};

// The request for which a method's shared copy is compiled.
template <class Region, class Request, bool WithDerivative = false>
using shared_request = request_for<
    Request::full || !Region::has_single_precision,
    (Request::wanted & ~unsigned{wants_logarithm}) | (Region::can_omit_value ? 0U : wants_value) |
        (WithDerivative && !Request::next ? wants_derivative : 0U),
    std::conditional_t<Region::template includes_weight<Request>, typename Request::weight, void>>;

// The one copy of a method for single calls, which serves every function with this request.
template <class Region, class Request>
SCE_OUTLINE SCE_FLATTEN unrounded<double> shared_method(double v, double x, double /*order_tail*/) {
  return Region::template evaluate<Request>(v, x);
}

// A region that runs another's method names that one here.
template <class Region>
struct method_owner {
  using type = Region;
};

// A list without the regions that repeat an earlier one.
template <class Kept, class... Rest>
struct without_repeats {
  using type = Kept;
};
template <class... Kept, class First, class... Rest>
struct without_repeats<region_list<Kept...>, First, Rest...>
    : without_repeats<std::conditional_t<is_among<First, region_list<Kept...>>,
                                         region_list<Kept...>, region_list<Kept..., First>>,
                      Rest...> {};
