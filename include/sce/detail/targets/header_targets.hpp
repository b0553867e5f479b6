// Which copies of the kernels the header-only form compiles: one in `own_target`, with the caller's
// instructions, and perhaps one in `if_avx2`.
#pragma once

#include <sce/detail/compiler.hpp>

// On x86, AVX-512 and FMA4 have fused operations too, but not those that builtin_lanes.ipp uses.
#if defined(__FMA__) || defined(__ARM_FEATURE_FMA) || \
    (defined(__FP_FAST_FMA) && !defined(__x86_64__) && !defined(__i386__))
#define SCE_DETAIL_OWN_FMA true
#else
#define SCE_DETAIL_OWN_FMA false
#endif

// Most programs for x86 are built for a processor without FMA, and run on one with it. They get a
// second copy, which is several times as quick.
#if defined(__x86_64__) && defined(__GNUC__) && !defined(__FMA__) && !defined(_MSC_VER) && \
    !defined(__CUDACC__) && !defined(SCE_DETAIL_ONE_TARGET)
#define SCE_DETAIL_SECOND_TARGET
// The value of an expression in the best namespace. Before the runtime has asked the processor,
// which it does ahead of a program's own constructors, that is the first one.
#define SCE_DETAIL_BEST(...)                                                              \
  (__builtin_cpu_supports("fma") && __builtin_cpu_supports("avx2") ? if_avx2::__VA_ARGS__ \
                                                                   : own_target::__VA_ARGS__)
#else
#define SCE_DETAIL_BEST(...) own_target::__VA_ARGS__
#endif
