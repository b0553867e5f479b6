// What the descriptors of J, Y and the Hankel functions share.
#pragma once

#include <sce/detail/engine/largest_order.hpp>
#include <sce/detail/jy/beside_zero.hpp>
#include <sce/detail/methods/equation/descriptor.hpp>

namespace SCE_DETAIL {

SCE_DETAIL_BEGIN_VISIBLE
namespace families {
struct jy;
}
SCE_DETAIL_END_VISIBLE

template <kind Solution, form Form, bool Spherical = false>
struct jy_descriptor
    : cylinder_function<families::jy, equation::ordinary, Solution, Form, Spherical> {
  using base = cylinder_function<families::jy, equation::ordinary, Solution, Form, Spherical>;

  static constexpr bool has_single_precision =
      Form != form::prime && !Spherical && Solution <= kind::second;

  // See src/jy/wave_table.ipp. A Hankel function has those of its two parts.
  static constexpr std::size_t tables_of_a_part = 3;
  static constexpr std::size_t own_tables =
      (base::whole_form.is_hankel() ? 2 : 1) * tables_of_a_part;
  static bool can_prepare(double v) {
    return Spherical ? v >= 0 && v < 32 && is_whole(v) : std::abs(v) < 32;
  }

  // Beyond the turning point x = |v| a real function has a phase, and zeros.
  template <class V, class T>
  static outcome<T> generic(const V& v, const T& x, const effort<root_t<T>>& limits) {
    if (is_past_largest_order(v) && magnitude(x) > magnitude(v)) return {not_a_number<T>(), false};
    outcome<T> f = base::generic(v, x, limits);
    // A wider type already has the digits of a double-double.
    if constexpr (!base::is_prime && std::is_floating_point_v<T> &&
                  std::numeric_limits<T>::digits <= 64)
      f.value =
          refined_beside_zero<portable_math<T>>(Solution, base::order_shift, f.value, T(v), x);
    return f;
  }
  template <class T>
  static outcome<cartesian<T>> generic(const T& v, const cartesian<T>& z, const effort<T>& limits) {
    return base::generic(v, z, limits);
  }
};

}  // namespace SCE_DETAIL
