// Compiles the single calls of K's scaled pair, which every complex function needs, for every
// instruction set.
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "methods/pair_calls.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target
#include <hwy/highway.h>

#include <sce/detail/methods/headers.hpp>

#include "kernel_tables.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {
// clang-format off
#include "lanes/target.ipp"
#include <sce/detail/targets/methods.ipp>
#include <sce/detail/targets/complex_core.ipp>
#include <sce/detail/methods/runs/steps.ipp>
#include <sce/detail/targets/complex_calls.ipp>
#include "methods/shared_calls.ipp"
SCE_PAIR_CALLS();
// clang-format on
}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
