// Compiles the fragments in the file SCE_DETAIL_FRAGMENTS for each of header_targets.hpp, and
// undefines that macro. See core.ipp for the others.
// clang-format off

#define SCE_TARGET
#define SCE_HAS_FMA SCE_DETAIL_OWN_FMA
#include <sce/detail/targets/inlining.ipp>
namespace SCE_DETAIL::own_target {
#include SCE_DETAIL_FRAGMENTS
}
#undef SCE_TARGET
#undef SCE_HAS_FMA

#ifdef SCE_DETAIL_SECOND_TARGET
#define SCE_TARGET __attribute__((target("avx2,fma")))
#define SCE_HAS_FMA true
#include <sce/detail/targets/inlining.ipp>
#ifdef __clang__
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wpragma-clang-attribute"  // a file may hold templates alone
#pragma clang attribute push(SCE_TARGET, apply_to = function)
#else
#pragma GCC push_options
#pragma GCC target("avx2,fma")
#endif
namespace SCE_DETAIL::if_avx2 {
#include SCE_DETAIL_FRAGMENTS
}
#ifdef __clang__
#pragma clang attribute pop
#pragma clang diagnostic pop
#else
#pragma GCC pop_options
#endif
#undef SCE_TARGET
#undef SCE_HAS_FMA
#endif

#undef SCE_OUTLINE
#undef SCE_ONE_COPY
#undef SCE_ENTRY
#undef SCE_INLINE
#undef SCE_FLATTEN
#undef SCE_LAMBDA
#undef SCE_UNROLL
#undef SCE_DETAIL_FRAGMENTS
// clang-format on
