// K's functions for any floating type, from the scaled pair of methods/any_type/. Derivatives in
// the order come from running those methods on dual numbers.
#pragma once

#include <sce/detail/arithmetic/dual.hpp>
#include <sce/detail/engine/descriptor.hpp>
#include <sce/detail/k/cut.hpp>
#include <sce/detail/methods/any_type/complex_pair.hpp>
#include <sce/detail/methods/any_type/real_pair.hpp>
#include <sce/detail/methods/pair/from_pair.hpp>

namespace SCE_DETAIL {

// At z = -w, for real w > 0.
template <class Function, class T>
outcome<cartesian<T>> generic_on_cut(const T& v, const cartesian<T>& w, const effort<T>& limits) {
  using Math = portable_math<T>;
  using Z = cartesian<T>;
  if (small_order_applies(v, w)) {
    const generic_pair<Z> k = small_order(v, w, limits);
    return Function::template on_cut<Math>(v, w, k,
                                           i_term_by_wronskian<Math>(k, Z(T(1)), i_ratio(v, w)));
  }
  const auto expansion = generic_debye(v, saddle_point<Math, Z>(double_double<T>(v), w), limits);
  return Function::template on_cut<Math>(v, w, expansion.recessive(), expansion.dominant());
}

// For finite v >= 0, and finite z other than 0 with Im z >= 0.
template <class Function, class T>
outcome<cartesian<T>> generic_complex(const T& v, const cartesian<T>& z, const effort<T>& limits) {
  if (z.im == 0 && z.re < 0) return generic_on_cut<Function>(v, first_quadrant_image(z), limits);
  return Function::template from_pair<portable_math<T>>(pair_at(v, z, limits), v, z);
}

template <class T>
outcome<T> generic_ratio(const T& v, const T& x, const effort<root_t<T>>& limits) {
  const bool reflected = 2 * root(v) < -1;  // then K_{v+1} / K_v = K_w / K_{w+1} with w = -v - 1
  const generic_pair<T> k = pair_at(reflected ? T(-v - 1) : v, x, limits);
  const extended<T> next = normalized(k.whole_next());
  const extended<T> split = normalized(x);
  const T lower = k.value * split.mantissa;
  const std::int64_t exponent = next.exponent - split.exponent;
  return {reflected ? times_power_of_two(T(lower / next.mantissa), -exponent)
                    : times_power_of_two(T(next.mantissa / lower), exponent),
          k.converged};
}

// A slope in the order is linear below eps, so it is taken there and scaled. Its terms could
// otherwise be subnormal.
template <class T>
struct sloped_order {
  T at;
  T share = T(1);

  explicit sloped_order(const T& v) : at(v) {
    if constexpr (is_plain_number<T>) {
      if (abs(v) >= epsilon<T>()) return;
      at = epsilon<T>();
      share = v / at;
    }
  }
};

template <class T>
outcome<gradient<T>> generic_log_gradient(const T& v, const T& x, const effort<root_t<T>>& limits) {
  // The pair's slopes are v / x of its members, which a seed near x keeps in range.
  const int seed = std::max(binary_exponent(root(x)) - 128, 0);
  const sloped_order<T> sloped(v);
  const dual<T> order = without_sign(dual<T>(sloped.at, times_power_of_two(T(1), seed)));
  const dual<T> argument(x, T(0));
  const generic_pair<dual<T>> k = pair_at(order, argument, limits);
  const auto log_k = log_from_pair<portable_math<dual<T>>>(k, order, argument);
  return {{log_k.value.value, times_power_of_two(log_k.value.slope, -seed) * sloped.share,
           k.slope(order).value / k.value.value / x},
          log_k.converged};
}

// The gradient, differentiated in each direction.
template <class Gradient, class T>
outcome<hessian<T>> generic_hessian(const T& v, const T& x, const effort<root_t<T>>& limits) {
  const auto g = Gradient::generic(v, x, limits);
  const auto by_v = Gradient::generic(dual<T>(v, T(1)), dual<T>(x, T(0)), limits);
  const auto by_x = Gradient::generic(dual<T>(v, T(0)), dual<T>(x, T(1)), limits);
  return {{g.value.value, g.value.dv, g.value.dx, by_v.value.dv.slope, by_v.value.dx.slope,
           by_x.value.dx.slope},
          g.converged && by_v.converged && by_x.converged};
}

}  // namespace SCE_DETAIL
