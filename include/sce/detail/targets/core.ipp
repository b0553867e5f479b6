// What every family's kernels are made of. A kernel is a fragment (.ipp), which has no namespace,
// include or guard of its own, so that it can be compiled once for each instruction set. To do
// that, include the family's targets/FAMILY_headers.hpp, and then inside a namespace:
//   1. Define has_fma, home and these macros: SCE_INLINE, for a function that should be inlined;
//      SCE_OUTLINE, for one that a processor should call; SCE_ONE_COPY, for one that a device
//      should call too; SCE_ENTRY, for one that is called from code for no instruction set;
//      SCE_FLATTEN, for one that should inline all that it calls; SCE_TARGET, for a lambda;
//      SCE_LAMBDA, for a lambda that should be inlined; and SCE_UNROLL(count), for a loop.
//   2. Include arithmetic/scalar.ipp, and then vector lanes or arithmetic/no_lanes.ipp.
//   3. Include this file, which has the arithmetic and the engine, and then methods.ipp.
//   4. Include real_calls.ipp for single calls, and complex_core.ipp and complex_calls.ipp for
//      complex arguments. Then include the family's own fragments.
// clang-format off
#include <sce/detail/arithmetic/numbers.ipp>
#include <sce/detail/arithmetic/double_double.ipp>
#include <sce/detail/arithmetic/polynomial_of_two.ipp>
#include <sce/detail/arithmetic/table_row.ipp>
#include <sce/detail/arithmetic/exp2.ipp>
#include <sce/detail/arithmetic/exp_log.ipp>
#include <sce/detail/arithmetic/log_gamma.ipp>
#include <sce/detail/arithmetic/trigonometry.ipp>
#include <sce/detail/arithmetic/kernel_math.ipp>
#include <sce/detail/arithmetic/complex.ipp>
#include <sce/detail/arithmetic/piecewise.ipp>
#include <sce/detail/arithmetic/taylor_rows.ipp>
#include <sce/detail/engine/unrounded.ipp>
#include <sce/detail/engine/region.ipp>
#include <sce/detail/engine/last_step.ipp>
// clang-format on
