// What K's single calls add to real.ipp: see targets/core.ipp.
// clang-format off
#include <sce/detail/k/real/calls.ipp>
#include <sce/detail/arithmetic/jet.ipp>
#include <sce/detail/methods/debye/curvature.ipp>
#include <sce/detail/k/hessian/series.ipp>
#include <sce/detail/k/hessian/moments.ipp>
#include <sce/detail/k/hessian/calls.ipp>
// clang-format on
