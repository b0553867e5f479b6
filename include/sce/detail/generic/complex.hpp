// K, e^z K, K' and ln K for complex z and any floating type. With d the bits of precision:
//
//   v < 2 d and |z| < d + 1.5 v   small_order(); for Re z < 0 and |z| > 2, by reflection
//   otherwise, |rho| >= d / 2     Debye's expansion
//   otherwise                     Taylor steps into the turning zone
#pragma once

#include <sce/detail/generic/small_order.hpp>
#include <sce/detail/generic/turning_point.hpp>
#include <sce/detail/k/cut.hpp>

namespace SCE_DETAIL {

template <class T>
bool small_order_applies(const T& v, const cartesian<T>& z) {
  return root(v) < debye_order<T>() && modulus(z) < binary_digits<T>() + 3 * root(v) / 2;
}

// For v >= 0 and Im z >= 0.
template <class T>
generic_pair<cartesian<T>> pair_at(const T& v, const cartesian<T>& z, const effort<T>& limits) {
  using Math = portable_math<T>;
  using Z = cartesian<T>;
  const Z w = first_quadrant_image(z);
  if (small_order_applies(v, z)) {
    if (z.re >= 0 || temme_applies(z)) return small_order(v, z, limits);
    const generic_pair<Z> k = small_order(v, w, limits);
    return mirrored(reflected<Math>(v, w, k, i_term_by_wronskian<Math>(k, Z(T(1)), i_ratio(v, w))));
  }
  const saddle_point<Math, Z> saddle(double_double<T>(v), w);
  const Z rho = turning_variable<Math>(saddle);
  if (in_turning_zone(rho)) {
    return near_turning_point(v, z, limits);
  }
  generic_pair<Z> k = debye_in_half_plane(v, z, rho, generic_debye(v, saddle, limits));
  if constexpr (!std::is_floating_point_v<T>) {
    k.log_scale_error += z.im * epsilon<T>() * epsilon<T>();  // from the reduction in cis()
  }
  return k;
}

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

}  // namespace SCE_DETAIL
