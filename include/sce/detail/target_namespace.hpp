// In the header-only form every file compiles its own copy of the library, and the linker keeps one
// copy of each name. A program may build one file for a newer processor and call it only there. So
// that the other files never run that file's code, all our functions are in an inline namespace
// that is named for the instructions that the compiler may use. The public types stay outside it,
// so that such files can pass them to each other.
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

#define SCE_DETAIL_PASTE(a, b, c) sce_for_##a##b##c
#define SCE_DETAIL_TARGET_NAME(a, b, c) SCE_DETAIL_PASTE(a, b, c)

#ifdef SCE_HEADER_ONLY
#define SCE_DETAIL_BEGIN_TARGET \
  inline namespace SCE_DETAIL_TARGET_NAME(SCE_DETAIL_VECTORS, SCE_DETAIL_FUSED, SCE_DETAIL_BITS) {
#define SCE_DETAIL_END_TARGET }
#else
#define SCE_DETAIL_BEGIN_TARGET
#define SCE_DETAIL_END_TARGET
#endif

// Every later `namespace sce::detail` or `namespace sce::batch` reopens one of these. Clang names a
// symbol by the namespaces that are written around it, so this keeps the copies apart only in GCC.
namespace sce {
SCE_DETAIL_BEGIN_TARGET
namespace detail {}
namespace batch {}
SCE_DETAIL_END_TARGET
}  // namespace sce
