// Compiles the fragments in the file SCE_DETAIL_FRAGMENTS for a CUDA device, and undefines that
// macro. The tests compile the same for the host. See core.ipp for the other macros.
// clang-format off
#define SCE_HAS_FMA true
#define SCE_TARGET
#define SCE_ENTRY SCE_INLINE
#define SCE_LAMBDA
#define SCE_FLATTEN
#ifdef __CUDACC__
#define SCE_ON_DEVICE
// A call costs a kernel registers, so nvcc may inline nearly everything. The exceptions are long,
// seldom reached and called from several places, and their copies would double the time to compile.
#define SCE_OUTLINE __device__
#define SCE_ONE_COPY __device__ __noinline__
#define SCE_INLINE __device__ inline
#define SCE_UNROLL(count) SCE_DETAIL_PRAGMA(unroll count)
#else
#define SCE_OUTLINE
#define SCE_ONE_COPY
#define SCE_INLINE inline
#define SCE_UNROLL(count)
#endif

namespace SCE_DETAIL::device {
#include SCE_DETAIL_FRAGMENTS
}

#undef SCE_HAS_FMA
#undef SCE_TARGET
#undef SCE_ENTRY
#undef SCE_ON_DEVICE
#undef SCE_LAMBDA
#undef SCE_FLATTEN
#undef SCE_OUTLINE
#undef SCE_ONE_COPY
#undef SCE_INLINE
#undef SCE_UNROLL
#undef SCE_DETAIL_FRAGMENTS
// clang-format on
