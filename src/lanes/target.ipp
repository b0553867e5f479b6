// Sets the kernels up for one of Highway's targets: see sce/detail/targets/core.ipp.
#undef SCE_HAS_LANES
#undef SCE_TARGET

#define SCE_HAS_LANES (HWY_TARGET != HWY_SCALAR && HWY_TARGET != HWY_EMU128)
#define SCE_HAS_FMA SCE_HAS_LANES
#define SCE_TARGET HWY_ATTR
#include <sce/detail/targets/inlining.ipp>

inline constexpr bool has_fma = SCE_HAS_FMA;
inline constexpr kernel_home home = kernel_home::library;

// clang-format off
#include <sce/detail/arithmetic/scalar.ipp>
#if SCE_HAS_LANES
#include "lanes/lanes.ipp"
#include "lanes/shuffles.ipp"
#else
#include <sce/detail/arithmetic/no_lanes.ipp>
#endif
#include <sce/detail/targets/core.ipp>
#if SCE_HAS_LANES
#include "lanes/look_ups.ipp"
#endif
// clang-format on
