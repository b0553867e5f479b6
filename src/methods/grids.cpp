// Compiles the grids of every family, for each instruction set.
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "methods/grids.cpp"
#include <hwy/cache_control.h>
#include <hwy/foreach_target.h>  // includes this file again for each target
#include <hwy/highway.h>

#include <sce/detail/methods/equation/beside_axis.hpp>
#include <sce/detail/methods/headers.hpp>

#include "kernel_tables.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {
// clang-format off
#include "lanes/target.ipp"
#if SCE_HAS_LANES
#include <sce/detail/targets/methods.ipp>
#include <sce/detail/targets/complex_core.ipp>
#include "methods/grid_starts.ipp"
#include "methods/grid_parts.ipp"
#include "methods/grids.ipp"
#endif
// clang-format on

// Returns false if it leaves every argument to a single run.
template <class Job>
bool grid_in_lanes([[maybe_unused]] const Job& job, [[maybe_unused]] std::uint64_t* pending) {
#if SCE_HAS_LANES
  if (job.length >= lanes && static_cast<double>(job.out.count) <= longest_run_in_lanes) {
    write_grid(job, pending);
    return true;
  }
#endif
  return false;
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sce::detail::kernels {

template <class Z, class Terms>
void run_grid(const grid_job<Z, Terms>& job, std::uint64_t* pending) noexcept {
  using Job = grid_job<Z, Terms>;
  const array_state state;
  if (SCE_BEST(grid_in_lanes<Job>)(job, pending)) return;
  for (std::size_t i = 0; i < job.length; ++i) pending[i / 64] |= std::uint64_t{1} << (i % 64);
}
template void run_grid(const grid_job<double, real_terms>&, std::uint64_t*) noexcept;
template void run_grid(const grid_job<double, complex_terms>&, std::uint64_t*) noexcept;
template void run_grid(const grid_job<std::complex<double>, complex_terms>&,
                       std::uint64_t*) noexcept;

}  // namespace sce::detail::kernels
#endif
