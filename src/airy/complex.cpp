// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
//
// Compiles the family's single calls with complex arguments for each instruction set.
#define SCE_NARROW_TARGETS
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "airy/complex.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target
#include <hwy/highway.h>

#include <sce/detail/targets/airy_headers.hpp>

#include "kernel_tables.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {
// clang-format off
#include "lanes/target.ipp"
#include <sce/detail/targets/methods.ipp>
#include <sce/detail/targets/complex_core.ipp>
#include <sce/detail/targets/complex_calls.ipp>
#include "methods/shared_calls.ipp"
#include <sce/detail/airy/complex.ipp>
#include <sce/detail/airy/complex_calls.ipp>
// clang-format on
}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
#include "calls/complex_entry.hpp"

namespace sce::detail {
SCE_COMPLEX_CALL(functions::airy_ai)
SCE_COMPLEX_CALL(functions::airy_ai_scaled)
SCE_COMPLEX_CALL(functions::airy_ai_prime)
SCE_COMPLEX_CALL(functions::airy_ai_prime_scaled)
SCE_COMPLEX_CALL(functions::airy_bi)
SCE_COMPLEX_CALL(functions::airy_bi_scaled)
SCE_COMPLEX_CALL(functions::airy_bi_prime)
SCE_COMPLEX_CALL(functions::airy_bi_prime_scaled)
SCE_COMPLEX_CALL(functions::airy)
SCE_COMPLEX_CALL(functions::airy_scaled)
}  // namespace sce::detail
#endif
