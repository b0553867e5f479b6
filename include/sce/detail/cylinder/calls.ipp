// All the single calls that I, J and Y share: see kernels/core.ipp.
// clang-format off
#include <sce/detail/cylinder/real.ipp>
#include <sce/detail/cylinder/extended.ipp>
#include <sce/detail/cylinder/real_run.ipp>
#include <sce/detail/cylinder/complex.ipp>
#include <sce/detail/cylinder/complex_calls.ipp>
// clang-format on
