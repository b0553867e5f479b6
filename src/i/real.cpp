// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
//
// Compiles the family's single calls with real arguments for each instruction set.
#define SCE_NARROW_TARGETS
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "i/real.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target
#include <hwy/highway.h>

#include <sce/detail/targets/i_headers.hpp>

#include "kernel_tables.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {
// clang-format off
#include "lanes/target.ipp"
#include <sce/detail/targets/methods.ipp>
#include <sce/detail/targets/real_calls.ipp>
#include <sce/detail/i/real.ipp>
#include <sce/detail/i/real_calls.ipp>
#include <sce/detail/methods/runs/steps.ipp>
#include <sce/detail/methods/runs/real.ipp>
#include <sce/detail/i/real_runs.ipp>
#include "calls/real.ipp"
// clang-format on
}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
#include "calls/real_entry.hpp"
#include "calls/run_entry.hpp"

namespace sce::detail {
SCE_REAL_CALL(functions::cyl_bessel_i)
SCE_REAL_CALL(functions::cyl_bessel_i_scaled)
SCE_REAL_CALL(functions::cyl_bessel_i_prime)
SCE_REAL_CALL(functions::log_cyl_bessel_i)
SCE_REAL_CALL(functions::cyl_bessel_i_ratio)
SCE_REAL_CALL(functions::log_cyl_bessel_i_gradient)
SCE_REAL_CALL(functions::cyl_bessel_i_scaled_dx)
SCE_REAL_CALL(functions::sph_bessel_i)
SCE_REAL_CALL(functions::sph_bessel_i_prime)
template struct kernels::real_run_entry<families::i>;
static_assert(is_listed_as<functions::cyl_bessel_i, families::i, signature::order_and_argument>);
static_assert(
    is_listed_as<functions::cyl_bessel_i_scaled, families::i, signature::order_and_argument>);
static_assert(
    is_listed_as<functions::cyl_bessel_i_prime, families::i, signature::order_and_argument>);
static_assert(
    is_listed_as<functions::log_cyl_bessel_i, families::i, signature::order_and_argument>);
static_assert(
    is_listed_as<functions::cyl_bessel_i_ratio, families::i, signature::order_and_argument>);
static_assert(
    is_listed_as<functions::log_cyl_bessel_i_gradient, families::i, signature::order_and_argument>);
static_assert(
    is_listed_as<functions::cyl_bessel_i_scaled_dx, families::i, signature::order_and_argument>);
static_assert(is_listed_as<functions::sph_bessel_i, families::i, signature::order_and_argument>);
static_assert(
    is_listed_as<functions::sph_bessel_i_prime, families::i, signature::order_and_argument>);
}  // namespace sce::detail
#endif
