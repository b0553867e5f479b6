// The drivers of real arrays, after sorting.ipp.
// clang-format off
#include <sce/detail/expansions/interpolation.ipp>
#include "arrays/shared_lanes.ipp"
#include "arrays/by_element.ipp"
#include "arrays/one_order.ipp"
#include "arrays/prepare.ipp"
#include "arrays/by_calls.ipp"
#include "arrays/real.ipp"
// clang-format on
