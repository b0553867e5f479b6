// The maps of I, for the checks of each method alone and the search's borders.
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "reference/maps/i.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target
#include <hwy/highway.h>

#include <sce/detail/methods/equation/beside_axis.hpp>
#include <sce/detail/targets/i_headers.hpp>

#include "reference/methods.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {
// clang-format off
#include "lanes/target.ipp"
#include <sce/detail/targets/methods.ipp>
#include <sce/detail/targets/real_calls.ipp>
#include <sce/detail/i/real.ipp>
#include "reference/maps/real_methods.ipp"
// clang-format on

using i_steps = checked_steps<true, last_step<functions::cyl_bessel_i>,
                              last_step<functions::cyl_bessel_i_prime>,
                              last_step<functions::cyl_bessel_i_scaled>>;

inline std::vector<reference::real_method> i_methods_alone() { return methods_of<i_steps>(); }

#if HWY_TARGET == HWY_STATIC_TARGET
// clang-format off
#include <sce/detail/targets/complex_core.ipp>
#include <sce/detail/i/complex.ipp>
#include "reference/maps/places.ipp"
// clang-format on
#endif
}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sce::detail {
HWY_EXPORT(i_methods_alone);

inline std::vector<reference::mapped_function> mapped_i_functions() {
  using namespace HWY_NAMESPACE;  // NOLINT(google-build-using-namespace)
  return {mapped<functions::cyl_bessel_i, real_place<i_steps>>(
      "I", HWY_DYNAMIC_DISPATCH(i_methods_alone)())};
}
}  // namespace sce::detail

const std::vector<reference::mapped_function>& reference::i_functions() {
  static const std::vector<mapped_function> all = sce::detail::mapped_i_functions();
  return all;
}
#endif
