// The entry points of the complex kernels that I, J, Y and the Hankel functions share. One copy of
// those kernels serves every function, and reads its cylinder_form as it goes.
#pragma once

#include <sce/detail/engine/entry_points.hpp>
#include <sce/detail/methods/equation/form.hpp>

namespace SCE_DETAIL::kernels {

// It is a template so that the header-only form compiles it only if it is called.
template <class = void>
struct solution_entry {
  SCE_EXPORT static cartesian<double> call(const cylinder_form& f, double v, double re,
                                           double im) noexcept;
};

template <class Function>
using if_cylinder_function = std::void_t<decltype(Function::whole_form)>;

template <class Function>
struct complex_entry<Function, if_cylinder_function<Function>> {
  static SCE_DETAIL_INLINE cartesian<double> call(double v, double re, double im) {
    return solution_entry<if_cylinder_function<Function>>::call(Function::whole_form, v, re, im);
  }
};

}  // namespace SCE_DETAIL::kernels
