#include "targets.hpp"

#define HWY_TARGET_INCLUDE "reference/methods.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target
#include <hwy/highway.h>

#include <sce/detail/k/headers.hpp>

#include "reference/methods.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {
// clang-format off
#include "lanes/target.ipp"
#include <sce/detail/k/real.ipp>
#include <sce/detail/k/complex.ipp>
// clang-format on

using results = std::array<std::optional<double>, 3>;
using value_step = last_step<functions::cyl_bessel_k>;
using prime_step = last_step<functions::cyl_bessel_k_prime>;
using value_request = value_step::request;

// K and K' from a method that serves the slope in the order alone.
template <class Step>
struct with_order_slope : Step {
  using request = request_for<true, Step::request::wanted | wants_value | wants_order_slope,
                              typename Step::request::weight>;
};

// Nothing where the region does not serve the step.
template <class Region, class Step, class N>
SCE_INLINE std::optional<double> alone_in(const N& v, const N& x) {
  if constexpr (std::is_same_v<Region, trapezoid_region> && !is_lanes<N>) {
    if (Region::template applies<value_request>(v, x) && v >= linear_order) {
      return by_region<with_order_slope<Step>>(Region(), v, x);
    }
  } else if constexpr (Region::template serves<typename Step::request, N>) {
    if (any(Region::template applies<typename Step::request>(v, x)))
      return first_lane(by_region<Step>(Region(), v, x));
  }
  return std::nullopt;
}

template <class Region, class N>
SCE_INLINE results both_in(const N& v, const N& x) {
  return {alone_in<Region, value_step>(v, x), alone_in<Region, prime_step>(v, x),
          alone_in<Region, last_step<functions::cyl_bessel_k_scaled>>(v, x)};
}

template <class Region>
SCE_FLATTEN results alone(double v, double x, bool in_lanes) {
  return in_lanes ? both_in<Region, pack>(v, x) : both_in<Region, double>(v, x);
}

inline SCE_FLATTEN results extreme_debye_alone(double v, double x, bool /*in_lanes*/) {
  if (v < large_order && x < large_argument) return {};
  const unrounded<double> k = extreme_debye(dd(v), x, false);
  return {{value_step::apply(k, v, x), prime_step::apply(k, v, x)}};
}

inline std::vector<reference::real_method> real_methods_alone() {
  return {{"real/k01", alone<k01_region>},
          {"real/half_integer", alone<half_integer_region>},
          {"real/integer", alone<integer_region>},
          {"real/patches", alone<patch_region>},
          {"real/leading_terms", alone<leading_terms_region>},
          {"real/hankel", alone<hankel_region>},
          {"real/small_argument", alone<small_argument_region>},
          {"real/trapezoid", alone<trapezoid_region>},
          {"real/temme", alone<tiny_argument_region>},
          {"real/debye", alone<debye_region>},
          {"real/extreme_debye", extreme_debye_alone}};
}

#if HWY_TARGET == HWY_STATIC_TARGET
// A bit for each region that applies, whether or not an earlier one does: the lanes skip some.
template <class... Regions>
std::size_t real_place(region_list<Regions...> /*unused*/, double v, double x) {
  std::size_t bits = trapezoid_region::applies<value_request>(v, x)
                         ? static_cast<std::size_t>(trapezoid_cell_index(v, x))
                         : 0;
  if (patch_region::applies<value_request>(v, x))
    bits = (bits << 16U) + tables::patch_starts[patch_cell(v, x)];
  ((bits = 2 * bits + (Regions::template applies<value_request>(v, x) ? 1U : 0U)), ...);
  return bits;
}

// The method, and which of its paths.
inline std::pair<std::string, std::size_t> complex_place(const reference::point& p) {
  const double v = std::abs(p.v);
  const complex z(p.z.real(), std::abs(p.z.imag()));
  const std::size_t side = z.re < 0 ? 1 : 0;
  if (complex_temme_region::applies<void>(v, z)) return {"temme", side};
  if (pole_sum_region::applies<void>(v, z)) return {"pole_sum", side};
  if (reflection_region::applies<void>(v, z)) return {"reflection", side};
  const complex w = first_quadrant_image(z);
  const complex rho = turning_variable<kernel_math>(saddle_point<kernel_math, complex>(dd(v), w));
  return {olver_applies(rho) ? "olver" : "debye", side + (moderate_saddle_applies(v, w) ? 2U : 0U) +
                                                      (is_oscillatory(rho) ? 4U : 0U) +
                                                      (olver_applies<false>(rho) ? 8U : 0U)};
}
#endif

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sce::detail {
HWY_EXPORT(real_methods_alone);
inline std::vector<reference::real_method> chosen_methods() {
  return HWY_DYNAMIC_DISPATCH(real_methods_alone)();
}
}  // namespace sce::detail

std::vector<reference::real_method> reference::real_methods() {
  return sce::detail::chosen_methods();
}

std::string reference::complex_method_at(const point& p) {
  return "complex/" + sce::detail::HWY_STATIC_DISPATCH(complex_place)(p).first;
}

std::size_t reference::place_on_map(const point& p) {
  using namespace sce::detail;  // NOLINT(google-build-using-namespace)
  if (p.z.imag() == 0 && p.z.real() > 0) {
    return HWY_STATIC_DISPATCH(real_place)(HWY_STATIC_DISPATCH(k_family)::map(), std::abs(p.v),
                                           p.z.real());
  }
  const auto [method, path] = HWY_STATIC_DISPATCH(complex_place)(p);
  return std::hash<std::string>()(method) + path;
}
#endif
