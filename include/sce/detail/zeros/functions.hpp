// The descriptors of the zeros of J and Y and of their derivatives: see engine/descriptor.hpp.
// Their kernel is in real_calls.ipp.
#pragma once

#include <sce/detail/front/of_index.hpp>
#include <sce/detail/jy/functions.hpp>
#include <sce/detail/zeros/refine.hpp>

SCE_DETAIL_BEGIN_VISIBLE
namespace SCE_DETAIL {

namespace families {
struct zeros;
}

template <kind Solution, bool IsPrime>
struct cylinder_zero : of_index<families::zeros, signature::order_and_index> {
  using base = of_index<families::zeros, signature::order_and_index>;
  static constexpr kind solution = Solution;
  static constexpr bool is_prime = IsPrime;

  template <class T>
  static bool accepts(const T& v, const T& m) {
    return base::accepts(v, m) && !(IsPrime && v < 0);
  }

  template <class T>
  static outcome<T> generic(const T& v, const T& m, const effort<T>& limits) {
    const auto values = [&](kind which, const T& order, const T& x) {
      const auto part = [&](bool prime) {
        const auto f = generic_cylinder({equation::ordinary, which, false, prime, 0}, order, true,
                                        cartesian<T>(x), limits);
        return f.converged ? f.value.re : not_a_number<T>();
      };
      return std::array<T, 2>{part(false), part(true)};
    };
    return refined_zero(Solution, IsPrime, v, half_turns<T>(Solution, IsPrime, v, m), values);
  }

  // As in Boost, the index 0 stands for the origin, if the function vanishes there.
  template <class T, class Policy>
  static T at_edge(const call_site<T>& site, const Policy& pol) {
    const T& v = site.order;
    if (!is_finite(v)) return base::at_edge(site, pol);
    if (IsPrime && v < 0)
      return report_domain_error(site, "The order must not be negative", v, pol);
    const bool vanishes =
        Solution == kind::first ? v > 0 || (v < 0 && is_whole(v)) : v < 0 && cosine_sign(v) == 0;
    return !IsPrime && vanishes && is_finite(site.re) && site.re == 0 ? T(0)
                                                                      : base::at_edge(site, pol);
  }
};

namespace functions {

struct cyl_bessel_j_zero : cylinder_zero<kind::first, false> {
  static constexpr const char* name = "sce::cyl_bessel_j_zero<%1%>";
};
struct cyl_neumann_zero : cylinder_zero<kind::second, false> {
  static constexpr const char* name = "sce::cyl_neumann_zero<%1%>";
};
struct cyl_bessel_j_prime_zero : cylinder_zero<kind::first, true> {
  static constexpr const char* name = "sce::cyl_bessel_j_prime_zero<%1%>";
};
struct cyl_neumann_prime_zero : cylinder_zero<kind::second, true> {
  static constexpr const char* name = "sce::cyl_neumann_prime_zero<%1%>";
};

}  // namespace functions
}  // namespace SCE_DETAIL
SCE_DETAIL_END_VISIBLE
