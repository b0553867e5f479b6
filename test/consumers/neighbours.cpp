// A host with its own Highway and its own bound OpenMP threads. It runs under OMP_PROC_BIND=true.
#include <hwy/targets.h>
#include <omp.h>
#include <sched.h>

#include <atomic>
#include <cstdio>
#include <sce/batch.hpp>

#include "cpu_quota.hpp"

namespace {

namespace kernels = sce::detail::kernels;

bool keeps_the_hosts_target() {
  hwy::DisableTargets(HWY_AVX2 | (HWY_AVX2 - 1));
  hwy::GetChosenTarget().Update(hwy::SupportedTargets());
  const std::size_t chosen = hwy::GetChosenTarget().GetIndex();
  const bool right = std::abs(sce_cyl_bessel_k(1.3, 0.7) - 1.4232613423144329) < 1e-15;
  return right && hwy::GetChosenTarget().GetIndex() == chosen &&
         std::string(kernels::instruction_set()).rfind("AVX", 0) != 0;
}

// Each task waits for the other, so one of them runs on a helper.
bool uses_the_hosts_places() {
  const auto places = static_cast<std::size_t>(omp_get_num_places());
  if (kernels::thread_count(1000) != std::min(places, sce::detail::cpu_quota())) return false;
  static std::atomic<int> arrived = 0;
  static std::atomic<int> cores = 0;
  const auto task = [](const void* /*context*/, std::size_t /*i*/) noexcept {
    for (++arrived; arrived < 2;) sched_yield();
    cpu_set_t mask;
    sched_getaffinity(0, sizeof mask, &mask);
    cores += CPU_COUNT(&mask);
  };
  kernels::parallel_for(2, 2, task, nullptr);
  return static_cast<std::size_t>(cores) == 1 + places;
}

}  // namespace

int main() {
  const bool target = keeps_the_hosts_target();
  const bool threads = uses_the_hosts_places();
  std::printf("target %s, threads %s\n", target ? "kept" : "LOST", threads ? "spread" : "PINNED");
  return target && threads ? 0 : 1;
}
