// In the header-only form every file compiles its own copy of the library, and the linker keeps one
// copy of each name. A program may build one file for a newer processor and call it only there. So
// that the other files never run that file's code, all our functions are in namespaces that are
// named for the instructions that the compiler may use. The public types stay outside them, so that
// such files can pass them to each other.
#pragma once

#if defined(__AVX512VL__)
#define SCE_DETAIL_VECTORS avx512vl
#elif defined(__AVX512F__)
#define SCE_DETAIL_VECTORS avx512
#elif defined(__AVX2__)
#define SCE_DETAIL_VECTORS avx2
#elif defined(__AVX__)
#define SCE_DETAIL_VECTORS avx
#elif defined(__SSE4_2__)
#define SCE_DETAIL_VECTORS sse42
#elif defined(__SSE4_1__)
#define SCE_DETAIL_VECTORS sse41
#elif defined(__SSE3__)
#define SCE_DETAIL_VECTORS sse3
#elif defined(__ARM_FEATURE_SVE)
#define SCE_DETAIL_VECTORS sve
#else
#define SCE_DETAIL_VECTORS baseline
#endif

#if defined(__FMA__)
#define SCE_DETAIL_FUSED _fma
#elif defined(__FMA4__)
#define SCE_DETAIL_FUSED _fma4
#else
#define SCE_DETAIL_FUSED
#endif

#if defined(__BMI2__)
#define SCE_DETAIL_BITS _bmi2
#elif defined(__BMI__)
#define SCE_DETAIL_BITS _bmi
#else
#define SCE_DETAIL_BITS
#endif

#define SCE_DETAIL_PASTE(stem, a, b, c) stem##a##b##c
#define SCE_DETAIL_JOIN(stem, a, b, c) SCE_DETAIL_PASTE(stem, a, b, c)
#define SCE_DETAIL_FOR_TARGET(stem) \
  SCE_DETAIL_JOIN(stem, SCE_DETAIL_VECTORS, SCE_DETAIL_FUSED, SCE_DETAIL_BITS)

// The headers open sce::detail as `namespace SCE_DETAIL`, and put the public functions between the
// other two macros. An inline namespace around sce::detail would not do, since Clang names a symbol
// by the namespaces that are written around it.
#ifdef SCE_HEADER_ONLY
#define SCE_DETAIL sce::SCE_DETAIL_FOR_TARGET(detail_for_)
#define SCE_DETAIL_BEGIN_TARGET inline namespace SCE_DETAIL_FOR_TARGET(sce_for_) {
#define SCE_DETAIL_END_TARGET }
namespace SCE_DETAIL {}
namespace sce {
namespace detail = SCE_DETAIL;
}
#else
#define SCE_DETAIL sce::detail
#define SCE_DETAIL_BEGIN_TARGET
#define SCE_DETAIL_END_TARGET
#endif
