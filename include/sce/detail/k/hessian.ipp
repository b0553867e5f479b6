// The Hessians' single calls, after real/calls.ipp: see kernels/core.ipp.
// clang-format off
#include <sce/detail/arithmetic/jet.ipp>
#include <sce/detail/expansions/debye_curvature.ipp>
#include <sce/detail/k/hessian/series.ipp>
#include <sce/detail/k/hessian/moments.ipp>
#include <sce/detail/k/hessian/calls.ipp>
// clang-format on
