// The zeros of J and Y, of Airy's functions, and of their derivatives.
#pragma once

#include "checks/ways.hpp"
#include "reference/airy_datasets.hpp"

namespace reference {

template <class T>
checks<zeros_truth> zero_checks() {
  using namespace functions;  // NOLINT(google-build-using-namespace)
  checks<zeros_truth> all;
  const auto add = [&](auto function, std::size_t k, bool at_negative_orders) {
    using Function = decltype(function);
    constexpr bool has_order = sce::detail::takes_order(Function::takes);
    const auto error = [=](const point& p, const zeros_truth& t) {
      const volatile auto v = static_cast<T>(has_order ? p.v : 0);
      if (has_order &&
          ((p.v < 0) != at_negative_orders || v != p.v || std::abs(p.v) > largest_order_with_phase))
        return 0.0;
      const T zero =
          sce::detail::call<Function>(T(v), static_cast<long long>(index_of(p)), quiet());
      return ulps(zero, has_order ? t.cylinder[k] : t.airy[k]);
    };
    const double bound = at_negative_orders ? 4 : 1;
    all.push_back({name_of<Function, by_calls<>>(at_negative_orders ? ", v < 0" : ""), "ulp",
                   rounds_in<T> ? 1024 : bound, pointwise(error)});
  };
  for (const bool negative : {false, true}) {
    add(cyl_bessel_j_zero(), 0, negative);
    add(cyl_neumann_zero(), 1, negative);
  }
  add(cyl_bessel_j_prime_zero(), 2, false);
  add(cyl_neumann_prime_zero(), 3, false);
  add(airy_ai_zero(), 0, false);
  add(airy_ai_prime_zero(), 1, false);
  add(airy_bi_zero(), 2, false);
  add(airy_bi_prime_zero(), 3, false);
  return all;
}

}  // namespace reference
