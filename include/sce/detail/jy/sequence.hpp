// The sequences of J, Y, the Hankel functions and their spherical forms: see
// methods/runs/sequence.hpp.
#pragma once

#include <sce/detail/front/sequence.hpp>
#include <sce/detail/jy/functions.hpp>
#include <sce/detail/methods/runs/sequence.hpp>

namespace SCE_DETAIL {

template <class Function>
struct sequence_runs<Function, in_family<Function, families::jy>>
    : cylinder_sequence<Function, sequence_runs<Function>> {
  static constexpr cylinder_form form = Function::whole_form;

  template <bool Complex>
  static std::array<kernels::grid_start, 2> starts() {
    using namespace functions;  // NOLINT(google-build-using-namespace)
    if constexpr (Complex) {
      return {start_by_arrays<in_form<cyl_bessel_j, cyl_bessel_j_scaled, sph_bessel>, true>(),
              start_by_arrays<in_form<cyl_hankel_1, cyl_hankel_1_scaled, sph_hankel_1>, true>()};
    } else {  // at a real argument, the scaled J and Y are the plain ones
      return {start_by_pairs<in_form<cyl_bessel_j, cyl_bessel_j, sph_bessel>>(),
              start_by_pairs<in_form<cyl_neumann, cyl_neumann, sph_neumann>>()};
    }
  }

 private:
  template <class Plain, class Scaled, class Spherical>
  using in_form = std::conditional_t<form.order_shift != 0, Spherical,
                                     std::conditional_t<form.is_scaled, Scaled, Plain>>;

  template <class Part>
  static kernels::grid_start start_by_pairs() {
    return {nullptr, kernels::pair_rows_entry<Part>::call};
  }
};

}  // namespace SCE_DETAIL
