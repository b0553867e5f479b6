// Sets the kernels up for one of Highway's targets: see sce/detail/kernels/core.ipp.
#undef SCE_HAS_LANES
#undef SCE_TARGET
#undef SCE_INLINE
#undef SCE_FLATTEN
#undef SCE_LAMBDA
#undef SCE_UNROLL

#define SCE_HAS_LANES (HWY_TARGET != HWY_SCALAR && HWY_TARGET != HWY_EMU128)
#define SCE_TARGET HWY_ATTR
// The portable target is kept small. GCC's flatten inlines at every depth, so forcing each level as
// well would only double its time to compile. Clang's goes one level down.
#if SCE_HAS_LANES
#define SCE_FLATTEN HWY_FLATTEN
#define SCE_UNROLL(count) HWY_UNROLL(count)
#else
#define SCE_FLATTEN
#define SCE_UNROLL(count)
#endif
#if SCE_HAS_LANES && defined(__clang__)
#define SCE_INLINE HWY_INLINE
#define SCE_LAMBDA HWY_ATTR __attribute__((always_inline))
#elif !SCE_HAS_LANES && defined(__GNUC__)
#define SCE_INLINE inline
#define SCE_LAMBDA HWY_ATTR __attribute__((always_inline))
#else
#define SCE_INLINE inline
#define SCE_LAMBDA HWY_ATTR
#endif

inline constexpr bool has_fma = SCE_HAS_LANES;

// clang-format off
#include <sce/detail/arithmetic/scalar.ipp>
#if SCE_HAS_LANES
#include "lanes/lanes.ipp"
#include "lanes/shuffles.ipp"
#include "lanes/look_ups.ipp"
#else
#include <sce/detail/arithmetic/no_lanes.ipp>
#endif
#include <sce/detail/kernels/core.ipp>
// clang-format on
