// What the drivers of real and of complex arrays share.
// clang-format off
#include "arrays/chunk.ipp"
#include "arrays/sort.ipp"
#include "arrays/sort_keys.ipp"
#include "arrays/blocks.ipp"
// clang-format on
