// What the descriptors of a function of an index share: see engine/descriptor.hpp. Such a function
// counts from 1. It has single calls alone, for which its family specialises real_call.
#pragma once

#include <sce/detail/front/exceptional.hpp>

namespace SCE_DETAIL {

// An int and an unsigned hold no more. Up to here a double holds the index and a fraction beside
// it.
inline constexpr double largest_index = 0x1p32;

template <class Family, signature Signature>
struct of_index : descriptor<Family, Signature> {
  static constexpr bool has_last_step = false;
  static constexpr bool needs_exact_order = false;

  template <class T>
  SCE_DETAIL_ON_DEVICE static bool accepts(const T& v, const T& m) {
    return is_finite(v) && is_finite(m) && m >= 1 && m <= largest_index && floor(m) == m;
  }

  template <class T, class Policy>
  static T at_edge(const call_site<T>& site, const Policy& pol) {
    if (!is_finite(site.order))
      return report_domain_error(site, "The order must be finite", site.order, pol);
    return report_domain_error(site, "The index must be a whole number from 1 to 2^32", site.re,
                               pol);
  }
};

}  // namespace SCE_DETAIL
