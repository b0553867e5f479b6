// K's kernels for complex arguments: see kernels/core.ipp.
// clang-format off
#include <sce/detail/k/complex/temme.ipp>
#include <sce/detail/k/complex/pole_sum.ipp>
#include <sce/detail/k/complex/reflection.ipp>
#include <sce/detail/k/complex/oscillation.ipp>
#include <sce/detail/k/complex/debye.ipp>
#include <sce/detail/k/complex/olver.ipp>
#include <sce/detail/k/complex/map.ipp>
#include <sce/detail/k/complex/last_steps.ipp>
// clang-format on
