// The descriptors of a toy family, which docs/architecture.md uses to show how a family is added.
// It has the two signatures that take no order and argument, and a function with four outputs.
#pragma once

#include <boost/math/constants/constants.hpp>
#include <sce/detail/front/exceptional.hpp>

SCE_DETAIL_BEGIN_VISIBLE
namespace SCE_DETAIL::families {
struct sinc;
}
namespace SCE_DETAIL::functions {

// sin(x) / x, for x > 0.
struct sinc : descriptor<families::sinc, signature::argument> {
  static constexpr const char* name = "sce::sinc<%1%>";

  template <class T>
  static outcome<T> generic(const T& /*v*/, const T& x, const effort<root_t<T>>& /*limits*/) {
    return {sin(x) / x, true};
  }
  template <class T, class Policy>
  SCE_DETAIL_ON_DEVICE static T at_edge(const call_site<T>& site, const Policy& pol) {
    return report_domain_error(site, "x must be positive and finite", site.re, pol);
  }
};

// Its first four powers.
struct sinc_powers : descriptor<families::sinc, signature::argument> {
  static constexpr const char* name = "sce::sinc_powers<%1%>";
  static constexpr std::size_t outputs = 4;

  template <class T>
  static outcome<std::array<T, 4>> generic(const T& v, const T& x,
                                           const effort<root_t<T>>& limits) {
    const T f = sinc::generic(v, x, limits).value;
    return {{f, f * f, f * f * f, f * f * f * f}, true};
  }
  template <class T, class Policy>
  SCE_DETAIL_ON_DEVICE static std::array<T, 4> at_edge(const call_site<T>& site,
                                                       const Policy& pol) {
    const T error = sinc::at_edge(site, pol);
    return {error, error, error, error};
  }
};

// The m-th zero of sinc(x + v).
struct sinc_zero : descriptor<families::sinc, signature::order_and_index> {
  static constexpr const char* name = "sce::sinc_zero<%1%>";

  template <class T>
  static outcome<T> generic(const T& v, const T& m, const effort<root_t<T>>& /*limits*/) {
    return {m * boost::math::constants::pi<T>() - v, true};
  }
  template <class T, class Policy>
  SCE_DETAIL_ON_DEVICE static T at_edge(const call_site<T>& site, const Policy& pol) {
    return report_domain_error(site, "The index must be positive", site.re, pol);
  }
};

}  // namespace SCE_DETAIL::functions
SCE_DETAIL_END_VISIBLE
