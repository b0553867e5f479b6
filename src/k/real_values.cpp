// Compiles the single calls of K, scaled K and ln K with real arguments for every instruction set.
// They are apart from real.cpp, so that a static program that calls only these stays small.
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "k/real_values.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target
#include <hwy/highway.h>

#include <sce/detail/k/headers.hpp>

#include "kernel_tables.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {
// clang-format off
#include "lanes/target.ipp"
#include <sce/detail/kernels/one_call.ipp>
#include <sce/detail/k/real.ipp>
#include "calls/real.ipp"
// clang-format on
SCE_INSTANCE(extreme_debye<>);
}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
#include "calls/real_entry.hpp"

namespace sce::detail {

#define SCE_REAL_APART SCE_REAL_CALL
#include "k/functions.inc"

}  // namespace sce::detail
#endif
