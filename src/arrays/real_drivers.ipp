// The drivers of real arrays, after sorting.ipp.
// clang-format off
#include <sce/detail/arithmetic/interpolation.ipp>
#include "arrays/shared_lanes.ipp"
#include "arrays/by_element.ipp"
#include "arrays/one_order.ipp"
#include "arrays/prepare.ipp"
#include "arrays/by_calls.ipp"
#include "arrays/real.ipp"
// clang-format on

// The drivers that know no function are compiled once, by drivers.cpp.
#define SCE_REAL_DRIVERS(linkage)             \
  linkage SCE_INSTANCE(run_with<1, double>);  \
  linkage SCE_INSTANCE(run_with<1, float>);   \
  linkage SCE_INSTANCE(run_with<3, double>);  \
  linkage SCE_INSTANCE(run_with<3, float>);   \
  linkage SCE_INSTANCE(repays_table<double>); \
  linkage SCE_INSTANCE(repays_table<float>);  \
  linkage SCE_INSTANCE(interpolate_octave<>)
SCE_REAL_DRIVERS(extern);
#if SCE_HAS_LANES
#define SCE_REAL_SORTS(linkage)              \
  linkage SCE_INSTANCE(pick_and_compute<2>); \
  linkage SCE_INSTANCE(sort_and_compute<2>)
SCE_REAL_SORTS(extern);
#endif
