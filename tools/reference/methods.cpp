#include "targets.hpp"

#define HWY_TARGET_INCLUDE "reference/methods.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target
#include <hwy/highway.h>

#include <sce/detail/i/headers.hpp>
#include <sce/detail/jy/headers.hpp>

#include "reference/methods.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {
// clang-format off
#include "lanes/target.ipp"
#include <sce/detail/kernels/one_call.ipp>
#include <sce/detail/k/real.ipp>
#include <sce/detail/cylinder/real.ipp>
#include <sce/detail/cylinder/extended.ipp>
#include <sce/detail/i/real.ipp>
#include <sce/detail/jy/real.ipp>
#include "reference/real_methods.ipp"
#if HWY_TARGET == HWY_STATIC_TARGET
#include <sce/detail/k/complex.ipp>
#include <sce/detail/cylinder/complex.ipp>
#include "reference/places.ipp"
#endif
// clang-format on
}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sce::detail {
HWY_EXPORT(real_methods_alone);
inline std::vector<reference::real_method> chosen_methods(reference::family of) {
  return HWY_DYNAMIC_DISPATCH(real_methods_alone)(of);
}
}  // namespace sce::detail

std::vector<reference::real_method> reference::real_methods(family of) {
  return sce::detail::chosen_methods(of);
}

std::vector<std::string> reference::complex_methods(family of) {
  return sce::detail::HWY_STATIC_DISPATCH(complex_files)(of);
}

std::string reference::complex_method_at(family of, const point& p) {
  return sce::detail::HWY_STATIC_DISPATCH(complex_place)(of, p).file;
}

std::size_t reference::place_on_maps(const std::vector<family>& families, const point& p) {
  std::size_t place = 0;
  for (const family of : families)
    place = place * 1000003 + sce::detail::HWY_STATIC_DISPATCH(place_on_map)(of, p);
  return place;
}
#endif
