// The maps of K, for the checks of each method alone and the search's borders.
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "reference/maps/k.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target
#include <hwy/highway.h>

#include <sce/detail/methods/equation/beside_axis.hpp>
#include <sce/detail/targets/k_headers.hpp>

#include "reference/methods.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {
// clang-format off
#include "lanes/target.ipp"
#include <sce/detail/targets/methods.ipp>
#include <sce/detail/targets/real_calls.ipp>
#include <sce/detail/k/real.ipp>
#include "reference/maps/real_methods.ipp"
// clang-format on

using k_steps = checked_steps<true, last_step<functions::cyl_bessel_k>,
                              last_step<functions::cyl_bessel_k_prime>,
                              last_step<functions::cyl_bessel_k_scaled>>;

// The extreme region's method holds on the rest of the map too.
inline SCE_FLATTEN method_results extreme_debye_alone(double v, double x, bool /*in_lanes*/) {
  const double order = std::abs(v);
  if (order < large_order && x < large_argument) return {};
  const unrounded<double> k = extreme_debye(dd(order), x, false);
  return {{k_steps::value::apply(k, order, x), k_steps::prime::apply(k, order, x)}};
}

inline std::vector<reference::real_method> k_methods_alone() {
  std::vector<reference::real_method> methods = methods_of<k_steps>();
  methods.push_back({"k/real/extreme_debye.ipp", extreme_debye_alone, false});
  return methods;
}

#if HWY_TARGET == HWY_STATIC_TARGET
// clang-format off
#include <sce/detail/targets/complex_core.ipp>
#include <sce/detail/k/complex.ipp>
#include "reference/maps/places.ipp"
// clang-format on

// With the cells of its two large tables.
inline std::size_t k_place(const reference::point& p) {
  using Request = k_steps::value::request;
  const double v = std::abs(p.v);
  const double x = p.z.real();
  std::size_t cell = trapezoid_region::applies<Request>(v, x)
                         ? static_cast<std::size_t>(trapezoid_cell_index(v, x))
                         : 0;
  if (patch_region::applies<Request>(v, x))
    cell = (cell << 16U) + tables::patch_starts[patch_cell(v, x)];
  return cell * 65599 + real_place<k_steps>(p);
}
#endif
}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sce::detail {
HWY_EXPORT(k_methods_alone);

inline std::vector<reference::mapped_function> mapped_k_functions() {
  using namespace HWY_NAMESPACE;  // NOLINT(google-build-using-namespace)
  return {mapped<functions::cyl_bessel_k, k_place>("K", HWY_DYNAMIC_DISPATCH(k_methods_alone)())};
}
}  // namespace sce::detail

const std::vector<reference::mapped_function>& reference::k_functions() {
  static const std::vector<mapped_function> all = sce::detail::mapped_k_functions();
  return all;
}
#endif
