// How much of a kernel is inlined and unrolled, given SCE_HAS_FMA and SCE_TARGET: see core.ipp.
#undef SCE_INLINE
#undef SCE_FLATTEN
#undef SCE_LAMBDA
#undef SCE_UNROLL

#define SCE_OUTLINE SCE_DETAIL_NOINLINE
#define SCE_ONE_COPY SCE_DETAIL_NOINLINE
#define SCE_ENTRY inline

// A target without FMA is kept small. GCC's flatten inlines at every depth, so forcing each level
// as well would only double its time to compile. Clang's goes one level down.
#if SCE_HAS_FMA && defined(__GNUC__)
#define SCE_FLATTEN SCE_DETAIL_FLATTEN
#define SCE_UNROLL(count) SCE_DETAIL_UNROLL(count)
#else
#define SCE_FLATTEN
#define SCE_UNROLL(count)
#endif

#if SCE_HAS_FMA && defined(__clang__)
#define SCE_INLINE SCE_DETAIL_INLINE
#else
#define SCE_INLINE inline
#endif

#if SCE_HAS_FMA ? defined(__clang__) : defined(__GNUC__)
#define SCE_LAMBDA SCE_TARGET __attribute__((always_inline))
#else
#define SCE_LAMBDA SCE_TARGET
#endif
