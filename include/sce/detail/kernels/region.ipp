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

// log_dd's error times the order stays under 2^-56.
inline constexpr double largest_moderate_order = 2048;
// Between these no square leaves the range.
inline constexpr double least_moderate_argument = 0x1p-200;
inline constexpr double largest_moderate_argument = 0x1p30;

// Above this e^x nears the ends of the range, and so the tables of logarithms end.
inline constexpr double largest_tabled_argument = 640;

// What a complex region knows of its pair's log_scale: that it is z, that it is 0, or nothing. So
// the function is the pair's value times 1, times e^-z, or times any power of e.
enum class scale_form { none, decay, any };

struct region_defaults {
  template <class Request, class N>
  static constexpr bool serves = true;
  // Whether its method takes a few nanoseconds, and is right in any rounding mode.
  static constexpr bool is_short = false;
  template <class Request>
  static constexpr bool is_common = false;    // whether single calls fall in it often
  static constexpr bool is_table = false;     // whether its method reads a piecewise_table
  static constexpr bool often_last = false;   // whether a vector may well need no later region
  static constexpr bool fills_lanes = false;  // whether its method spreads one call over them
  // A quicker form of its method for many elements of one order, or void. It is constructed from
  // that order and the least and greatest x, and has an evaluate() of its own.
  template <bool Derivative>
  using of_one_order = void;
  // The type of its `state`, if the lanes share that object's evaluate() with another region.
  using method_with_state = void;
  // Whether an array's elements in it are so rare that they get a call each.
  template <class Request>
  static constexpr bool prefers_calls = false;

  // What its method makes use of in a request. Requests that differ in nothing else share its code.
  static constexpr bool has_single_precision = false;
  static constexpr bool can_omit_value = false;
  template <class Request>
  static constexpr bool includes_weight = false;

  static constexpr std::size_t groups = 1;

  // A cheap test that spares most vectors the rest.
  template <class N>
  static SCE_INLINE bool may_apply(const N& /*v*/) {
    return true;
  }

  // For the lanes in the region; a cost is under 16.
  template <class Z>
  static SCE_INLINE bits_like<pack> group(const Z& /*z*/) {
    return 0;
  }
  template <class N, class Z>
  static SCE_INLINE bits_like<N> cost(const N& /*v*/, const Z& /*z*/) {
    return 0;
  }
};

// A short method for some whole or half orders. Its orders and its arguments are separate tests, so
// that an array of one order makes one each.
template <class Self>
struct special_order_region : region_defaults {
  template <class Request, class N>
  static constexpr bool serves = !Request::order_slope;
  static constexpr bool is_short = true;
  static constexpr bool has_single_precision = true;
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
    Request::wanted | (Region::can_omit_value ? 0U : wants_value) |
        (WithDerivative ? wants_derivative : 0U),
    std::conditional_t<Region::template includes_weight<Request>, typename Request::weight, void>>;

// A region that runs another's method names that one here.
template <class Region>
struct method_owner {
  using type = Region;
};

// For under 40 steps: by each at first, and then by every fourth.
template <class N>
SCE_INLINE bits_like<N> recurrence_cost(const N& steps) {
  return whole_part(min(steps, steps * 0.25 + 6.0));
}
