// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
//
// Compiles the family's single calls with real arguments for each instruction set.
#define SCE_NARROW_TARGETS
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "zeros/real.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target
#include <hwy/highway.h>

#include <sce/detail/targets/zeros_headers.hpp>

#include "kernel_tables.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {
// clang-format off
#include "lanes/target.ipp"
#include <sce/detail/targets/methods.ipp>
#include <sce/detail/targets/real_calls.ipp>
#include <sce/detail/zeros/real_calls.ipp>
#include "calls/real.ipp"
// clang-format on
}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
#include "calls/real_entry.hpp"

namespace sce::detail {
SCE_REAL_CALL(functions::cyl_bessel_j_zero)
SCE_REAL_CALL(functions::cyl_neumann_zero)
SCE_REAL_CALL(functions::cyl_bessel_j_prime_zero)
SCE_REAL_CALL(functions::cyl_neumann_prime_zero)
static_assert(
    is_listed_as<functions::cyl_bessel_j_zero, families::zeros, signature::order_and_index>);
static_assert(
    is_listed_as<functions::cyl_neumann_zero, families::zeros, signature::order_and_index>);
static_assert(
    is_listed_as<functions::cyl_bessel_j_prime_zero, families::zeros, signature::order_and_index>);
static_assert(
    is_listed_as<functions::cyl_neumann_prime_zero, families::zeros, signature::order_and_index>);
}  // namespace sce::detail
#endif
