// Sets the Windows SDK's lower-case macros aside. A public header includes this first and
// restore_macros.hpp last, so neither has a guard.
#include <sce/detail/compiler.hpp>  // first: it refuses an old language or an old Boost

#pragma push_macro("small")
#pragma push_macro("near")
#pragma push_macro("far")
#pragma push_macro("min")
#pragma push_macro("max")
#undef small
#undef near
#undef far
#undef min
#undef max

// The switch for Boost adds its overloads only once our headers are complete.
#pragma push_macro("SCE_DETAIL_IN_PUBLIC_HEADER")
#undef SCE_DETAIL_IN_PUBLIC_HEADER
#define SCE_DETAIL_IN_PUBLIC_HEADER

// A template that device code shares is also instantiated for the host's own types, and nvcc would
// warn of each call in those. The tests compile the device's instantiations with these warnings on.
#if defined(__NVCC_DIAG_PRAGMA_SUPPORT__) && !defined(SCE_DETAIL_ALL_WARNINGS)
#pragma nv_diagnostic push
#pragma nv_diag_suppress 20011, 20013, 20014, 20015, 20208
#endif
