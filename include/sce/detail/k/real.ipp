// K's kernels for real arguments: see targets/core.ipp.
// clang-format off
#include <sce/detail/k/real/weights.ipp>
#include <sce/detail/k/real/k01.ipp>
#include <sce/detail/k/real/half_integer.ipp>
#include <sce/detail/k/real/integer.ipp>
#include <sce/detail/k/real/patches.ipp>
#include <sce/detail/k/real/leading_terms.ipp>
#include <sce/detail/k/real/hankel.ipp>
#include <sce/detail/k/real/small_argument.ipp>
#include <sce/detail/k/real/trapezoid_sums.ipp>
#include <sce/detail/k/real/trapezoid.ipp>
#include <sce/detail/k/real/temme.ipp>
#include <sce/detail/k/real/debye.ipp>
#include <sce/detail/k/real/extreme_debye.ipp>
#include <sce/detail/k/real/map.ipp>
#include <sce/detail/k/real/last_steps.ipp>
// clang-format on
