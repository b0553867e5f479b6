// What the two maps share. A map is a list of regions, and the first that applies answers.
//
// A region says which requests and number types it serves, where it applies (as a bool or a mask),
// and which method gives the parts. For arrays it also sorts its elements: those of one `group` may
// share a vector, and those of one `cost` take about as many steps. No region applies to a NaN.
#if defined(SCE_REGIONS_REGION_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_REGIONS_REGION_INL
#undef SCE_REGIONS_REGION_INL
#else
#define SCE_REGIONS_REGION_INL
#endif

#include "arithmetic/lanes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

template <class... Regions>
struct region_list {};

// log_word's error times the order stays under 2^-56.
inline constexpr double largest_quick_order = 2048;
// Between these no square leaves the range.
inline constexpr double least_quick_argument = 0x1p-200;
inline constexpr double largest_quick_argument = 0x1p30;

struct plain_region {
  template <class Request, class N>
  static constexpr bool serves = true;
  // Whether its method is short, and right in any rounding mode.
  static constexpr bool quick = false;
  static constexpr bool fills_lanes = false;  // whether its method spreads one call over them
  static constexpr bool often_last = false;   // whether a vector may well need no later region
  // Whether its method's coarse form saves the lanes enough to be worth a second kernel.
  static constexpr bool has_coarse_lanes = false;
  static constexpr std::size_t groups = 1;

  // A cheap test that spares most vectors the rest.
  static HWY_INLINE bool may_apply(const pack& /*v*/) { return true; }

  // For the lanes in the region; a cost is under 16.
  template <class Z>
  static HWY_INLINE bits_like<pack> group(const Z& /*z*/) {
    return 0;
  }
  template <class Z>
  static HWY_INLINE bits_like<pack> cost(const pack& /*v*/, const Z& /*z*/) {
    return 0;
  }
};

// For under 40 steps: by each at first, and then by every fourth.
template <class N>
HWY_INLINE bits_like<N> recurrence_cost(const N& steps) {
  return whole_part(min(steps, steps * 0.25 + 6.0));
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
