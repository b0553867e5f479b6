// What the fragments of arithmetic/ and engine/ need from outside their namespace.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <sce/detail/arithmetic/bits.hpp>
#include <sce/detail/arithmetic/dual.hpp>
#include <sce/detail/arithmetic/host_state.hpp>
#include <sce/detail/arithmetic/reduced_angle.hpp>
#include <sce/detail/arithmetic/tables/elementary.hpp>
#include <sce/detail/arithmetic/tables/gamma.hpp>
#include <sce/detail/engine/entry_points.hpp>
#include <sce/detail/engine/largest_order.hpp>
#include <sce/detail/engine/runs.hpp>
#include <utility>

#if defined(__aarch64__) && defined(__GNUC__) && !defined(__CUDACC__)
#include <arm_neon.h>
#endif

namespace SCE_DETAIL {

// Where a copy of the kernels is compiled.
enum class kernel_home { library, header, device };

}  // namespace SCE_DETAIL
