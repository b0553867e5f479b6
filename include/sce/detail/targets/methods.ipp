// The methods that the families share for real arguments, after core.ipp.
// clang-format off
#include <sce/detail/methods/prefactor.ipp>
#include <sce/detail/methods/recurrence.ipp>
#include <sce/detail/methods/runs/orders.ipp>
#include <sce/detail/methods/power_series.ipp>
#include <sce/detail/methods/temme_start.ipp>
#include <sce/detail/methods/debye/series.ipp>
#include <sce/detail/methods/debye/scaled_slope.ipp>
#include <sce/detail/methods/debye/real_saddle.ipp>
#include <sce/detail/methods/debye/extreme_saddle.ipp>
#include <sce/detail/methods/ascending_series.ipp>
#include <sce/detail/methods/airy/real.ipp>
#include <sce/detail/methods/olver/coefficients.ipp>
#include <sce/detail/methods/equation/last_step.ipp>
// clang-format on
