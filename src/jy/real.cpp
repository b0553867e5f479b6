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
SCE_INSTANCE(j_or_y_with_derivative<>);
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
static_assert(is_listed_as<functions::cyl_bessel_j, families::jy, signature::order_and_argument>);
static_assert(
    is_listed_as<functions::cyl_bessel_j_scaled, families::jy, signature::order_and_argument>);
static_assert(
    is_listed_as<functions::cyl_bessel_j_prime, families::jy, signature::order_and_argument>);
static_assert(is_listed_as<functions::cyl_neumann, families::jy, signature::order_and_argument>);
static_assert(
    is_listed_as<functions::cyl_neumann_scaled, families::jy, signature::order_and_argument>);
static_assert(
    is_listed_as<functions::cyl_neumann_prime, families::jy, signature::order_and_argument>);
static_assert(is_listed_as<functions::cyl_hankel_1, families::jy, signature::order_and_argument>);
static_assert(
    is_listed_as<functions::cyl_hankel_1_scaled, families::jy, signature::order_and_argument>);
static_assert(
    is_listed_as<functions::cyl_hankel_1_prime, families::jy, signature::order_and_argument>);
static_assert(is_listed_as<functions::cyl_hankel_2, families::jy, signature::order_and_argument>);
static_assert(
    is_listed_as<functions::cyl_hankel_2_scaled, families::jy, signature::order_and_argument>);
static_assert(
    is_listed_as<functions::cyl_hankel_2_prime, families::jy, signature::order_and_argument>);
static_assert(is_listed_as<functions::sph_bessel, families::jy, signature::order_and_argument>);
static_assert(
    is_listed_as<functions::sph_bessel_prime, families::jy, signature::order_and_argument>);
static_assert(is_listed_as<functions::sph_neumann, families::jy, signature::order_and_argument>);
static_assert(
    is_listed_as<functions::sph_neumann_prime, families::jy, signature::order_and_argument>);
static_assert(is_listed_as<functions::sph_hankel_1, families::jy, signature::order_and_argument>);
static_assert(is_listed_as<functions::sph_hankel_2, families::jy, signature::order_and_argument>);
}  // namespace sce::detail
#endif
