// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
//
// Compiles the family's single calls with real arguments for each instruction set.
#define SCE_NARROW_TARGETS
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "airy/real.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target
#include <hwy/highway.h>

#include <sce/detail/targets/airy_headers.hpp>

#include "kernel_tables.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {
// clang-format off
#include "lanes/target.ipp"
#include <sce/detail/targets/methods.ipp>
#include <sce/detail/targets/real_calls.ipp>
#include <sce/detail/airy/real.ipp>
#include <sce/detail/airy/real_calls.ipp>
#include "calls/real.ipp"
// clang-format on
}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
#include "calls/real_entry.hpp"

namespace sce::detail {
SCE_REAL_CALL(functions::airy_ai)
SCE_REAL_CALL(functions::airy_ai_scaled)
SCE_REAL_CALL(functions::airy_ai_prime)
SCE_REAL_CALL(functions::airy_ai_prime_scaled)
SCE_REAL_CALL(functions::airy_bi)
SCE_REAL_CALL(functions::airy_bi_scaled)
SCE_REAL_CALL(functions::airy_bi_prime)
SCE_REAL_CALL(functions::airy_bi_prime_scaled)
SCE_REAL_CALL(functions::airy)
SCE_REAL_CALL(functions::airy_scaled)
SCE_REAL_CALL(functions::airy_ai_zero)
SCE_REAL_CALL(functions::airy_ai_prime_zero)
SCE_REAL_CALL(functions::airy_bi_zero)
SCE_REAL_CALL(functions::airy_bi_prime_zero)
static_assert(is_listed_as<functions::airy_ai, families::airy, signature::argument>);
static_assert(is_listed_as<functions::airy_ai_scaled, families::airy, signature::argument>);
static_assert(is_listed_as<functions::airy_ai_prime, families::airy, signature::argument>);
static_assert(is_listed_as<functions::airy_ai_prime_scaled, families::airy, signature::argument>);
static_assert(is_listed_as<functions::airy_bi, families::airy, signature::argument>);
static_assert(is_listed_as<functions::airy_bi_scaled, families::airy, signature::argument>);
static_assert(is_listed_as<functions::airy_bi_prime, families::airy, signature::argument>);
static_assert(is_listed_as<functions::airy_bi_prime_scaled, families::airy, signature::argument>);
static_assert(is_listed_as<functions::airy, families::airy, signature::argument>);
static_assert(is_listed_as<functions::airy_scaled, families::airy, signature::argument>);
static_assert(is_listed_as<functions::airy_ai_zero, families::airy, signature::index>);
static_assert(is_listed_as<functions::airy_ai_prime_zero, families::airy, signature::index>);
static_assert(is_listed_as<functions::airy_bi_zero, families::airy, signature::index>);
static_assert(is_listed_as<functions::airy_bi_prime_zero, families::airy, signature::index>);
}  // namespace sce::detail
#endif
