// The scaled pair of K for complex z and any floating type. With d the bits of precision, and rho
// the distance from the turning point z = i v:
//
//   v < 2 d and |z| < d + 1.5 v   small_order.hpp; for Re z < 0 and |z| > 2, reflected
//   (DLMF 10.34.2) otherwise, |rho| >= d / 2     Debye's expansion (DLMF 10.41.4) otherwise Taylor
//   steps into the turning zone: turning_point.hpp
//
// Region: v >= 0 and Im z >= 0.
// Error:  under 256 eps in K.
#pragma once

#include <sce/detail/methods/any_type/small_order.hpp>
#include <sce/detail/methods/any_type/turning_point.hpp>
#include <sce/detail/methods/pair/from_pair.hpp>
#include <sce/detail/methods/pair/left_half_plane.hpp>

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

}  // namespace SCE_DETAIL
