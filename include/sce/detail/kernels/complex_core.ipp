// What the kernels for complex arguments add to core.ipp.
// clang-format off
#include <sce/detail/arithmetic/complex.ipp>
#include <sce/detail/arithmetic/complex_math.ipp>
#include <sce/detail/arithmetic/packed_complex.ipp>
#include <sce/detail/expansions/complex_recurrence.ipp>
#include <sce/detail/expansions/moderate_saddle.ipp>
#include <sce/detail/expansions/complex_debye_series.ipp>
#include <sce/detail/kernels/run.ipp>
// clang-format on
