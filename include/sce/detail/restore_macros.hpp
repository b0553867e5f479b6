// Gives the caller back what hide_macros.hpp set aside.
#pragma pop_macro("small")
#pragma pop_macro("near")
#pragma pop_macro("far")
#pragma pop_macro("min")
#pragma pop_macro("max")
#pragma pop_macro("SCE_DETAIL_IN_PUBLIC_HEADER")

#if defined(__NVCC_DIAG_PRAGMA_SUPPORT__) && !defined(SCE_DETAIL_ALL_WARNINGS)
#pragma nv_diagnostic pop
#endif
