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

// The drivers that know no function are compiled once, by drivers.cpp.
SCE_SHARED(run_with<1, double>);
SCE_SHARED(run_with<1, float>);
SCE_SHARED(run_with<3, double>);
SCE_SHARED(run_with<3, float>);
SCE_SHARED(repays_table<double>);
SCE_SHARED(repays_table<float>);
SCE_SHARED(interpolate_octave<>);
#if SCE_HAS_LANES
SCE_SHARED(pick_and_compute<2>);
SCE_SHARED(sort_and_compute<2>);
#endif
