// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
//
// Compiles the family's single calls with real arguments for each instruction set.
#define SCE_NARROW_TARGETS
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "jy/real.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target
#include <hwy/highway.h>

#include <sce/detail/targets/jy_headers.hpp>

#include "kernel_tables.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {
// clang-format off
#include "lanes/target.ipp"
#include <sce/detail/targets/methods.ipp>
#include <sce/detail/targets/real_calls.ipp>
#include <sce/detail/jy/real.ipp>
#include <sce/detail/jy/real_calls.ipp>
#include <sce/detail/methods/runs/steps.ipp>
#include <sce/detail/methods/runs/real.ipp>
#include <sce/detail/jy/real_runs.ipp>
#include "calls/real.ipp"
// clang-format on
}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
#include "calls/real_entry.hpp"
#include "calls/run_entry.hpp"

namespace sce::detail {
SCE_REAL_CALL(functions::cyl_bessel_j)
SCE_REAL_CALL(functions::cyl_bessel_j_scaled)
SCE_REAL_CALL(functions::cyl_bessel_j_prime)
SCE_REAL_CALL(functions::cyl_neumann)
SCE_REAL_CALL(functions::cyl_neumann_scaled)
SCE_REAL_CALL(functions::cyl_neumann_prime)
SCE_REAL_CALL(functions::sph_bessel)
SCE_REAL_CALL(functions::sph_bessel_prime)
SCE_REAL_CALL(functions::sph_neumann)
SCE_REAL_CALL(functions::sph_neumann_prime)
SCE_REAL_CALL(functions::hankel_parts<false>)
SCE_REAL_CALL(functions::hankel_parts<true>)
SCE_REAL_CALL(functions::spherical_part<kind::first>)
SCE_REAL_CALL(functions::spherical_part<kind::second>)
template struct kernels::real_run_entry<families::jy>;
}  // namespace sce::detail
#endif
