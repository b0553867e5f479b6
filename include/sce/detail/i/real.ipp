// I's kernels for real arguments: see targets/core.ipp.
// clang-format off
#include <sce/detail/i/debye.ipp>
#include <sce/detail/i/order_slope.ipp>
#include <sce/detail/i/i01.ipp>
#include <sce/detail/i/series.ipp>
#include <sce/detail/i/negative_orders.ipp>
#include <sce/detail/i/map.ipp>
#include <sce/detail/i/last_steps.ipp>
// clang-format on
