// Compiles the single calls of I, J, Y and Hankel's functions with complex arguments for every
// instruction set.
#define SCE_NARROW_TARGETS
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "cylinder/complex.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target
#include <hwy/highway.h>

#include <sce/detail/i/headers.hpp>
#include <sce/detail/jy/headers.hpp>

#include "kernel_tables.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {
// clang-format off
#include "lanes/target.ipp"
#include <sce/detail/k/complex.ipp>
#include <sce/detail/k/complex/calls.ipp>
extern SCE_INSTANCE(pair_on_the_map<>);
extern SCE_INSTANCE(full_saddle<>);
#include <sce/detail/cylinder/complex.ipp>
#include <sce/detail/cylinder/complex_calls.ipp>
// clang-format on
}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sce::detail {

#define SCE_COMPLEX_CALL(Function)                                             \
  template <>                                                                  \
  SCE_DETAIL_FLATTEN cartesian<double> kernels::complex_entry<Function>::call( \
      double v, double re, double im) noexcept {                               \
    constexpr cylinder_form f = Function::complex_form;                        \
    if (!Function::accepts(v, cartesian<double>(re, im))) return {NAN, NAN};   \
    return SCE_BEST(cylinder_call)(f, v, re, im);                              \
  }
#define SCE_COMPLEX SCE_COMPLEX_CALL
#include "i/functions.inc"
#define SCE_COMPLEX SCE_COMPLEX_CALL
#include "jy/functions.inc"

#define SCE_COMPLEX_RUN(Function)                                                     \
  template <>                                                                         \
  void kernels::run_entry<Function>::call(double v, double tail, cartesian<double> z, \
                                          const complex_terms& terms) noexcept {      \
    constexpr cylinder_form f = Function::complex_form;                               \
    SCE_BEST(cylinder_run<complex_terms>)(f, v, tail, z, terms);                      \
  }
SCE_COMPLEX_RUN(functions::cyl_bessel_i)
SCE_COMPLEX_RUN(functions::cyl_bessel_j)
SCE_COMPLEX_RUN(functions::cyl_hankel_1)
SCE_COMPLEX_RUN(functions::cyl_hankel_2)

}  // namespace sce::detail
#endif
