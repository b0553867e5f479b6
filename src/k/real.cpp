// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
//
// Compiles the family's single calls with real arguments for each instruction set.
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "k/real.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target
#include <hwy/highway.h>

#include <sce/detail/targets/k_headers.hpp>

#include "kernel_tables.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {
// clang-format off
#include "lanes/target.ipp"
#include <sce/detail/targets/methods.ipp>
#include <sce/detail/targets/real_calls.ipp>
#include <sce/detail/k/real.ipp>
#include <sce/detail/matern/real.ipp>
extern SCE_INSTANCE(extreme_debye<>);
#include <sce/detail/k/real_calls.ipp>
#include <sce/detail/matern/real_calls.ipp>
#include <sce/detail/methods/runs/steps.ipp>
#include <sce/detail/methods/runs/real.ipp>
#include <sce/detail/k/real_runs.ipp>
#include "calls/real.ipp"
SCE_INSTANCE(k_with_derivative<>);
// clang-format on
}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
#include "calls/real_entry.hpp"
#include "calls/run_entry.hpp"

namespace sce::detail {
SCE_REAL_CALL(functions::cyl_bessel_k_prime)
SCE_REAL_CALL(functions::cyl_bessel_k_ratio)
SCE_REAL_CALL(functions::cyl_bessel_k_dv)
SCE_REAL_CALL(functions::log_cyl_bessel_k_gradient)
SCE_REAL_CALL(functions::log_cyl_bessel_k_hessian)
SCE_REAL_CALL(functions::cyl_bessel_k_scaled_dv)
SCE_REAL_CALL(functions::cyl_bessel_k_scaled_dx)
SCE_REAL_CALL(functions::matern)
SCE_REAL_CALL(functions::matern_complement)
SCE_REAL_CALL(functions::matern_gradient)
SCE_REAL_CALL(functions::matern_hessian)
template struct kernels::real_run_entry<families::k>;
static_assert(is_listed_as<functions::cyl_bessel_k, families::k, signature::order_and_argument>);
static_assert(
    is_listed_as<functions::cyl_bessel_k_scaled, families::k, signature::order_and_argument>);
static_assert(
    is_listed_as<functions::cyl_bessel_k_prime, families::k, signature::order_and_argument>);
static_assert(
    is_listed_as<functions::log_cyl_bessel_k, families::k, signature::order_and_argument>);
static_assert(
    is_listed_as<functions::cyl_bessel_k_ratio, families::k, signature::order_and_argument>);
static_assert(is_listed_as<functions::cyl_bessel_k_dv, families::k, signature::order_and_argument>);
static_assert(
    is_listed_as<functions::log_cyl_bessel_k_gradient, families::k, signature::order_and_argument>);
static_assert(
    is_listed_as<functions::log_cyl_bessel_k_hessian, families::k, signature::order_and_argument>);
static_assert(
    is_listed_as<functions::cyl_bessel_k_scaled_dv, families::k, signature::order_and_argument>);
static_assert(
    is_listed_as<functions::cyl_bessel_k_scaled_dx, families::k, signature::order_and_argument>);
static_assert(is_listed_as<functions::matern, families::k, signature::order_and_argument>);
static_assert(
    is_listed_as<functions::matern_complement, families::k, signature::order_and_argument>);
static_assert(is_listed_as<functions::matern_gradient, families::k, signature::order_and_argument>);
static_assert(is_listed_as<functions::matern_hessian, families::k, signature::order_and_argument>);
}  // namespace sce::detail
#endif
