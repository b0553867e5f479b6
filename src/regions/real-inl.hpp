// The map of the (v, x) plane, for v >= 0 and x > 0. See region-inl.hpp.
#if defined(SCE_REGIONS_REAL_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_REGIONS_REAL_INL
#undef SCE_REGIONS_REAL_INL
#else
#define SCE_REGIONS_REAL_INL
#endif

#include "methods/base_orders-inl.hpp"
#include "methods/half_integer-inl.hpp"
#include "methods/integer-inl.hpp"
#include "methods/precise_debye-inl.hpp"
#include "methods/small_argument-inl.hpp"
#include "methods/temme-inl.hpp"
#include "methods/trapezoid-inl.hpp"
#include "regions/region-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// From either of these on, Debye's expansion needs no more than its 14 terms.
inline constexpr double large_order = tables::trapezoid_orders;
inline constexpr double large_argument = 48;
// Below this the trapezoid rule's window passes 60 nodes.
inline constexpr double tiny_argument_limit = 1.0 / (1 << -tables::trapezoid_lowest_octave);
// Below this the base orders' polynomial would have to carry two words.
inline constexpr double least_base_argument = 1.0 / (1 << -tables::base_lowest_octave);
// The ends of the table for K_0 and K_1. Above the second, K nears underflow.
inline constexpr double least_k01_argument = 0x1p-40;
inline constexpr double largest_tabled_argument = 640;
static_assert(least_k01_argument * (std::int64_t{1} << -tables::k01_lowest_octave) == 1);
// The closed forms' powers of 1 / x, and their exponential, stay in range.
inline constexpr double least_closed_argument = 0x1p-100;
// From here on K, K' and the Matern function round to 0 at every order up to large_order.
inline constexpr double vanishing_argument = 900;

// Its orders and its arguments are separate tests, so that an array of one order makes one each.
template <class Self>
struct special_order_region : plain_region {
  template <class Request, class N>
  static constexpr bool serves = !Request::order_slope;
  static constexpr bool has_coarse_lanes = true;

  static HWY_INLINE bool may_apply(const pack& v) { return any(is_multiple_of_half(v)); }

  template <class Request, class N>
  static HWY_INLINE auto applies(const N& v, const N& x) {
    return is_multiple_of_half(v) && Self::has_order(twice(v)) && Self::template covers<Request>(x);
  }
};

struct k01_region : special_order_region<k01_region> {
  static constexpr bool quick = true;
  template <class Bits>
  static HWY_INLINE auto has_order(const Bits& twice_v) {
    return (twice_v | 2) == 2;
  }
  template <class Request, class N>
  static HWY_INLINE auto covers(const N& x) {
    return within(x, least_k01_argument, largest_tabled_argument);
  }
  template <class Request>
  static HWY_INLINE piecewise_table<true> table(double v) {
    return k01_table<!Request::value>(parity_of(v));
  }
  template <class Request, class Order, class N>
  static HWY_INLINE real_parts<N> parts(const Order& v, const N& x, const logarithm<N>& t) {
    return k01<Request>(v, x, t);
  }
  template <class Request, class N>
  static HWY_INLINE real_parts<N> parts(const N& v, const N& x) {
    return k01<Request>(v, x, log_k01<Request::fine, !Request::value>(parity_of(v), x));
  }
};

struct half_integer_region : special_order_region<half_integer_region> {
  static constexpr bool quick = true;
  template <class Bits>
  static HWY_INLINE auto has_order(const Bits& twice_v) {
    return (twice_v & 1) == 1 && twice_v < 2 * half_integer_orders;
  }
  template <class Request, class N>
  static HWY_INLINE auto covers(const N& x) {
    return within(x, Request::matern ? 0 : least_closed_argument, largest_tabled_argument);
  }
  template <class Request, class Order, class N>
  static HWY_INLINE real_parts<N> parts(const Order& v, const N& x) {
    return half_integer<Request>(v, x);
  }
};

struct integer_region : special_order_region<integer_region> {
  static constexpr bool quick = true;
  template <class Bits>
  static HWY_INLINE auto has_order(const Bits& twice_v) {
    return (twice_v & 1) == 0 && twice_v - 4 < 2 * largest_integer_order - 3;
  }
  template <class Request, class N>
  static HWY_INLINE auto covers(const N& x) {
    return k01_region::covers<Request>(x);
  }
  template <class Request, class N>
  static HWY_INLINE real_parts<N> parts(const N& v, const N& x) {
    return integer_order<Request>(v, x);
  }
};

struct base_orders_region : plain_region {
  template <class Request, class N>
  static constexpr bool serves = is_lanes<N> && !Request::order_slope;
  static constexpr std::size_t groups = std::size(tables::base_pieces);
  template <class Request, class N>
  static HWY_INLINE auto applies(const N& v, const N& x) {
    return v < large_order && within(x, least_base_argument, large_argument);
  }
  static HWY_INLINE bits_like<pack> group(const pack& x) { return base_piece(x); }
  static HWY_INLINE bits_like<pack> cost(const pack& v, const pack& /*x*/) {
    return recurrence_cost(v);
  }
  template <class Request, class N>
  static HWY_INLINE real_parts<N> parts(const N& v, const N& x) {
    return base_orders<Request>(v, x);
  }
};

// The limit on x is up to 1/2, and 0 near the orders 0, 1, ... 8.
struct small_argument_region : plain_region {
  static constexpr bool has_coarse_lanes = true;
  template <class Request, class N>
  static HWY_INLINE auto applies(const N& v, const N& x) {
    return v < large_order && x > least_quick_argument &&
           x < look_up(tables::small_argument_limits, whole_part(select(v < large_order, v, 0.0) *
                                                                 tables::small_argument_buckets));
  }
  template <class Request, class N>
  static HWY_INLINE real_parts<N> parts(const N& v, const N& x) {
    return small_argument<Request>(v, x);
  }
};

struct trapezoid_region : plain_region {
  // Lanes are quicker by the base orders and Temme's series, which meet.
  template <class Request, class N>
  static constexpr bool serves = !base_orders_region::serves<Request, N>;
  static constexpr bool fills_lanes = true;
  template <class Request, class N>
  static HWY_INLINE auto applies(const N& v, const N& x) {
    return v < large_order && within(x, tiny_argument_limit, large_argument);
  }
  // The window grows as ln(1 / x).
  static HWY_INLINE bits_like<pack> cost(const pack& /*v*/, const pack& x) {
    return piece_index(min(max(x, 0x1p-10), 32.0), 0, -10);
  }
  template <class Request>
  static HWY_INLINE real_parts<double> parts(double v, double x) {
    return trapezoid<Request>(v, x);
  }
};

struct tiny_argument_region : plain_region {
  static constexpr bool often_last = true;
  template <class Request, class N>
  static HWY_INLINE auto applies(const N& v, const N& x) {
    return v < large_order &&
           within(x, least_quick_argument,
                  trapezoid_region::serves<Request, N> ? tiny_argument_limit : least_base_argument);
  }
  static HWY_INLINE bits_like<pack> cost(const pack& v, const pack& /*x*/) {
    return recurrence_cost(v + 0.5);
  }
  template <class Request, class N>
  static HWY_INLINE real_parts<N> parts(const N& v, const N& x) {
    return tiny_argument<Request, (trapezoid_region::serves<Request, N> ? 2 : 6)>(v, x);
  }
};

// Debye's expansion takes Matern's weight itself only at large orders, so for that function the
// small ones are a second region.
template <bool SmallOrders>
struct debye_region_for : plain_region {
  template <class Request, class N>
  static constexpr bool serves = !SmallOrders || Request::matern;
  static constexpr bool has_coarse_lanes = true;
  template <class Request, class N>
  static HWY_INLINE auto applies(const N& v, const N& x) {
    const auto large = Request::matern && !SmallOrders ? v >= large_order
                                                       : v >= large_order || x >= large_argument;
    return large && v < largest_quick_order &&
           within(x, least_quick_argument, largest_quick_argument);
  }
  template <class Request, class N>
  static HWY_INLINE real_parts<N> parts(const N& v, const N& x) {
    real_parts<N> k =
        quick_debye<std::conditional_t<SmallOrders, typename Request::unweighted, Request>>(v, x);
    k.weighted = !SmallOrders;
    return k;
  }
};
using debye_region = debye_region_for<false>;

using real_map = region_list<k01_region, half_integer_region, integer_region, base_orders_region,
                             small_argument_region, trapezoid_region, tiny_argument_region,
                             debye_region, debye_region_for<true>>;

// The rest of the plane, one call at a time. An order may be a word, from 2^53 on.
struct extreme_region {
  static HWY_INLINE bool applies(double v, double x) {
    return std::isfinite(v) && x > 0 && x < HUGE_VAL;
  }
  template <class Request>
  static HWY_INLINE real_parts<double> parts(const word& v, double x) {
    if (Request::matern && v.hi >= large_order) return precise_matern(v.hi, x);
    if (v.hi >= large_order || x >= large_argument) return precise_debye(v, x, Request::scaled);
    return tiny_argument<Request, 2, true>(v.hi, x);
  }
};

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
