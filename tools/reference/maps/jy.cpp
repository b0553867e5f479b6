// The maps of J, Y and the Hankel functions, for the checks of each method alone and the search's
// borders.
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "reference/maps/jy.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target
#include <hwy/highway.h>

#include <sce/detail/methods/equation/beside_axis.hpp>
#include <sce/detail/targets/jy_headers.hpp>

#include "reference/methods.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {
// clang-format off
#include "lanes/target.ipp"
#include <sce/detail/targets/methods.ipp>
#include <sce/detail/targets/real_calls.ipp>
#include <sce/detail/jy/real.ipp>
#include "reference/maps/real_methods.ipp"
// clang-format on

// A derivative keeps its own second look, which it needs for its bound.
template <class Function>
inline constexpr bool asks_for_one_call<last_step<Function>> = true;

// The values are without the second look beside a zero, which is no part of a region's method.
using j_steps =
    checked_steps<false, jy_product<functions::cyl_bessel_j>,
                  last_step<functions::cyl_bessel_j_prime>, jy_product<functions::cyl_bessel_j>>;
using y_steps =
    checked_steps<false, jy_product<functions::cyl_neumann>,
                  last_step<functions::cyl_neumann_prime>, jy_product<functions::cyl_neumann>>;

inline std::vector<reference::real_method> j_methods_alone() { return methods_of<j_steps>(); }
inline std::vector<reference::real_method> y_methods_alone() { return methods_of<y_steps>(); }

#if HWY_TARGET == HWY_STATIC_TARGET
// clang-format off
#include <sce/detail/targets/complex_core.ipp>
#include <sce/detail/jy/complex.ipp>
#include "reference/maps/places.ipp"
// clang-format on

// The turning zone is a border beyond the map too.
template <class Steps>
std::size_t jy_place(const reference::point& p) {
  return with_bits(real_place<Steps>(p), in_turning_zone(std::abs(p.v), p.z.real()));
}
#endif
}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sce::detail {
HWY_EXPORT(j_methods_alone);
HWY_EXPORT(y_methods_alone);

inline std::vector<reference::mapped_function> mapped_jy_functions() {
  using namespace HWY_NAMESPACE;  // NOLINT(google-build-using-namespace)
  return {mapped<functions::cyl_bessel_j, jy_place<j_steps>>(
              "J", HWY_DYNAMIC_DISPATCH(j_methods_alone)()),
          mapped<functions::cyl_neumann, jy_place<y_steps>>(
              "Y", HWY_DYNAMIC_DISPATCH(y_methods_alone)()),
          mapped<functions::cyl_hankel_1, jy_place<y_steps>>("H1", {}),
          mapped<functions::cyl_hankel_2, jy_place<y_steps>>("H2", {})};
}
}  // namespace sce::detail

const std::vector<reference::mapped_function>& reference::jy_functions() {
  static const std::vector<mapped_function> all = sce::detail::mapped_jy_functions();
  return all;
}
#endif
