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
#ifndef SCE_SHARED_DRIVER
#define SCE_SHARED_DRIVER(...) extern SCE_INSTANCE(__VA_ARGS__)
#endif
SCE_SHARED_DRIVER(run_with<1, double>);
SCE_SHARED_DRIVER(run_with<1, float>);
SCE_SHARED_DRIVER(run_with<3, double>);
SCE_SHARED_DRIVER(run_with<3, float>);
SCE_SHARED_DRIVER(repays_table<double>);
SCE_SHARED_DRIVER(repays_table<float>);
SCE_SHARED_DRIVER(interpolate_octave<>);
#if SCE_HAS_LANES
SCE_SHARED_DRIVER(pick_and_compute<2>);
SCE_SHARED_DRIVER(sort_and_compute<2>);
#endif
