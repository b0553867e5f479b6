// What the real kernels of I, J and Y share: see kernels/core.ipp.
// clang-format off
#include <sce/detail/cylinder/ascending_series.ipp>
#include <sce/detail/cylinder/product_step.ipp>
// clang-format on
