// The kernels of J and Y for real arguments: see targets/core.ipp.
// clang-format off
#include <sce/detail/jy/table_01.ipp>
#include <sce/detail/jy/recurrence.ipp>
#include <sce/detail/jy/hankel_form.ipp>
#include <sce/detail/jy/two_series.ipp>
#include <sce/detail/jy/temme.ipp>
#include <sce/detail/jy/debye.ipp>
#include <sce/detail/jy/olver.ipp>
#include <sce/detail/jy/small_spherical.ipp>
#include <sce/detail/jy/map.ipp>
#include <sce/detail/jy/last_steps.ipp>
#include <sce/detail/jy/joint.ipp>
// clang-format on
