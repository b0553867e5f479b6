// All of K's single calls: see kernels/core.ipp.
// clang-format off
#include <sce/detail/k/real.ipp>
#include <sce/detail/k/complex.ipp>
#include <sce/detail/k/real/calls.ipp>
#include <sce/detail/k/hessian.ipp>
#include <sce/detail/k/real/sequence.ipp>
#include <sce/detail/k/complex/calls.ipp>
// clang-format on
