#include "reference/map.hpp"

#ifdef SCE_HEADER_ONLY
std::uint32_t reference::place_on_map(const point& /*p*/) { return 0; }
#else
#include "complex/functions-inl.hpp"
#include "real/functions-inl.hpp"

std::uint32_t reference::place_on_map(const point& p) {
  using namespace sce::detail::HWY_NAMESPACE;  // NOLINT(google-build-using-namespace)
  const double v = std::abs(p.v);
  const complex z(p.z.real(), std::abs(p.z.imag()));
  if (z.im == 0 && z.re > 0) {
    return small_argument_applies(v, z.re) ? 0
           : trapezoid_applies(v, z.re)    ? 1
           : quick_debye_applies(v, z.re)  ? 2
                                           : 3;
  }
  return small_order_applies(v, z) ? 8 + complex_temme_applies(z) + 2U * (z.re < 0) : 16;
}
#endif
