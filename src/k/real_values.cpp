// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
//
// Compiles the family's commonest calls, which a static program can link alone, for each
// instruction set.
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "k/real_values.cpp"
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
#include "calls/real.ipp"
SCE_INSTANCE(extreme_debye<>);
// clang-format on
}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
#include "calls/real_entry.hpp"

namespace sce::detail {
SCE_REAL_CALL(functions::cyl_bessel_k)
SCE_REAL_CALL(functions::cyl_bessel_k_scaled)
SCE_REAL_CALL(functions::log_cyl_bessel_k)
}  // namespace sce::detail
#endif
