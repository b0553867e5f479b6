// The kernels of J and Y for real arguments, after cylinder/real.ipp: see kernels/core.ipp.
// clang-format off
#include <sce/detail/jy/jy01.ipp>
#include <sce/detail/jy/rising.ipp>
#include <sce/detail/jy/waves.ipp>
#include <sce/detail/jy/two_series.ipp>
#include <sce/detail/jy/temme.ipp>
#include <sce/detail/jy/debye.ipp>
#include <sce/detail/jy/olver.ipp>
#include <sce/detail/jy/map.ipp>
#include <sce/detail/jy/joint.ipp>
// clang-format on
