// What single calls at a complex argument add to complex_core.ipp.
// clang-format off
#include <sce/detail/methods/pair/calls.ipp>
#include <sce/detail/methods/solutions/calls.ipp>
// clang-format on
