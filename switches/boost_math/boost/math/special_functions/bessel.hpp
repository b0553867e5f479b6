// Stands ahead of Boost's header of this name on the include path. It reads that header, and then
// adds overloads that call sce. Boost's headers for the derivatives and for the Hankel and Airy
// functions all include this one. It has no guard, so that the overloads still arrive if one of
// sce's own headers was the first to include it. See docs/unedited.md.
#pragma GCC system_header  // or -pedantic would warn of the next line

#include_next <boost/math/special_functions/bessel.hpp>

// Boost's functions also serve CUDA device code, with policies, which ours do not take there.
#if !defined(SCE_DETAIL_IN_PUBLIC_HEADER) && !defined(__CUDACC__)
#include <sce_boost_overloads.hpp>
#endif
