// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
//
// Compiles the family's single calls with complex arguments for each instruction set.
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "k/complex.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target
#include <hwy/highway.h>

#include <sce/detail/targets/k_headers.hpp>

#include "kernel_tables.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {
// clang-format off
#include "lanes/target.ipp"
#include <sce/detail/targets/methods.ipp>
#include <sce/detail/targets/complex_core.ipp>
#include <sce/detail/targets/complex_calls.ipp>
#include "methods/shared_calls.ipp"
#include <sce/detail/k/complex.ipp>
#include <sce/detail/k/complex_calls.ipp>
// clang-format on
}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
#include "calls/complex_entry.hpp"

namespace sce::detail {
SCE_COMPLEX_CALL(functions::cyl_bessel_k)
SCE_COMPLEX_CALL(functions::cyl_bessel_k_scaled)
SCE_COMPLEX_CALL(functions::cyl_bessel_k_prime)
SCE_COMPLEX_CALL(functions::log_cyl_bessel_k)
}  // namespace sce::detail
#endif
