// The core of the kernels, on one target of the header-only form.

inline constexpr bool has_fma = SCE_HAS_FMA;
inline constexpr kernel_home home = kernel_home::header;

// clang-format off
#include <sce/detail/arithmetic/scalar.ipp>
#if SCE_HAS_FMA && defined(__GNUC__) && (defined(__x86_64__) || defined(__aarch64__)) && !defined(__CUDACC__)
#include <sce/detail/arithmetic/builtin_lanes.ipp>
#else
#include <sce/detail/arithmetic/no_lanes.ipp>
#endif
#include <sce/detail/targets/core.ipp>
#include <sce/detail/targets/methods.ipp>
#include <sce/detail/targets/real_calls.ipp>
#include <sce/detail/methods/runs/steps.ipp>
#include <sce/detail/methods/runs/real.ipp>
#include <sce/detail/targets/complex_core.ipp>
#include <sce/detail/targets/complex_calls.ipp>
#include <sce/detail/methods/runs/complex.ipp>
// clang-format on
