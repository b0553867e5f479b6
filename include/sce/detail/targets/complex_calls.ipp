// What single calls and runs at a complex argument add to complex_core.ipp, after
// methods/runs/steps.ipp.
// clang-format off
#include <sce/detail/methods/pair/calls.ipp>
#include <sce/detail/methods/solutions/calls.ipp>
#include <sce/detail/methods/runs/complex.ipp>
// clang-format on
