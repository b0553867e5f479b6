// Which copies of the kernels the header-only form compiles. Each is in a namespace that is named
// for its instructions, so that files with different flags do not share code.
#pragma once

#include <sce/detail/compiler.hpp>

#if defined(__AVX512F__)
#define SCE_DETAIL_OWN_TARGET for_avx512
#elif defined(__AVX2__) && defined(__FMA__)
#define SCE_DETAIL_OWN_TARGET for_avx2
#elif defined(__FMA__)
#define SCE_DETAIL_OWN_TARGET for_fma
#elif defined(__AVX__)
#define SCE_DETAIL_OWN_TARGET for_avx
#else
#define SCE_DETAIL_OWN_TARGET for_baseline
#endif

#if defined(__FMA__) || defined(__FP_FAST_FMA) || defined(__ARM_FEATURE_FMA)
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
#define SCE_DETAIL_BEST(...)                                       \
  (__builtin_cpu_supports("fma") && __builtin_cpu_supports("avx2") \
       ? if_avx2::__VA_ARGS__                                      \
       : SCE_DETAIL_OWN_TARGET::__VA_ARGS__)
#else
#define SCE_DETAIL_BEST(...) SCE_DETAIL_OWN_TARGET::__VA_ARGS__
#endif
