// What the kernels for complex arguments add to core.ipp.
// clang-format off
#include <sce/detail/arithmetic/trigonometry.ipp>
#include <sce/detail/arithmetic/complex.ipp>
#include <sce/detail/arithmetic/complex_math.ipp>
#include <sce/detail/arithmetic/packed_complex.ipp>
// clang-format on
