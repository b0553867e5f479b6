// Threads that live for one call. With no pool and no runtime, nothing is left to go stale in a
// forked child or to clash with the host's own OpenMP.
#include <algorithm>
#include <atomic>
#include <cfenv>
#include <cstdlib>
#include <exception>
#include <sce/detail/arithmetic/host_state.hpp>
#include <sce/detail/engine/arrays.hpp>
#include <thread>
#include <vector>

#if defined(__linux__)
#include <pthread.h>
#include <sched.h>
#include <strings.h>

#include "cpu_quota.hpp"

// The host's OpenMP runtime. These are null if it has none.
extern "C" {
#define SCE_IF_LINKED __attribute__((weak, visibility("default")))
SCE_IF_LINKED int omp_in_parallel();
SCE_IF_LINKED int omp_get_num_places();
SCE_IF_LINKED int omp_get_place_num_procs(int place);
SCE_IF_LINKED void omp_get_place_proc_ids(int place, int* cores);
#undef SCE_IF_LINKED
}
#elif defined(_WIN32)
#include <bitset>
#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <windows.h>
#endif

namespace sce::detail {
namespace {

#ifdef SCE_SERIAL
constexpr std::size_t most_threads = 1;
#else
constexpr std::size_t most_threads = 1024;
#endif

// The first number in OMP_NUM_THREADS, or 0.
std::size_t requested_threads() {
  const char* text = std::getenv("OMP_NUM_THREADS");  // NOLINT(concurrency-mt-unsafe)
  return text == nullptr ? 0
                         : static_cast<std::size_t>(std::max(std::strtol(text, nullptr, 10), 0L));
}

#if defined(__linux__)
// The cores that a call's threads may use: those of the caller's affinity mask. But an OpenMP
// runtime that binds its threads has pinned the caller too, and between its parallel regions the
// rest of its places are idle.
class core_set {
 public:
  core_set() {
    if (sched_getaffinity(0, sizeof masks_, masks_) != 0 || !is_bound_by_openmp()) return;
    const std::size_t own = count();
    for (int place = 0; place < omp_get_num_places(); ++place) {
      std::vector<int> cores(static_cast<std::size_t>(omp_get_place_num_procs(place)));
      omp_get_place_proc_ids(place, cores.data());
      for (const int core : cores) CPU_SET_S(static_cast<std::size_t>(core), sizeof masks_, masks_);
    }
    widened_ = count() > own;
  }

  [[nodiscard]] std::size_t count() const {
    return static_cast<std::size_t>(CPU_COUNT_S(sizeof masks_, masks_));
  }

  // A new thread has the caller's mask. It must not have ended.
  void admit([[maybe_unused]] std::thread& helper) const {
#ifndef __ANDROID__
    if (widened_) pthread_setaffinity_np(helper.native_handle(), sizeof masks_, masks_);
#endif
  }

 private:
  // The environment is read first, since a question may start a runtime that was never used.
  static bool is_bound_by_openmp() {
    // NOLINTBEGIN(concurrency-mt-unsafe)
    const char* bind = std::getenv("OMP_PROC_BIND");
    const bool asked = bind != nullptr ? strcasecmp(bind, "false") != 0
                                       : std::getenv("OMP_PLACES") != nullptr ||
                                             std::getenv("GOMP_CPU_AFFINITY") != nullptr ||
                                             std::getenv("KMP_AFFINITY") != nullptr;
    // NOLINTEND(concurrency-mt-unsafe)
    return asked && omp_in_parallel != nullptr && omp_get_num_places != nullptr &&
           omp_get_place_num_procs != nullptr && omp_get_place_proc_ids != nullptr &&
           omp_in_parallel() == 0;
  }

  cpu_set_t masks_[8] = {};  // for 8,192 cores, the most that Linux supports
  bool widened_ = false;
};
#else
struct core_set {
  static void admit(std::thread& /*helper*/) {}
};
#endif

std::size_t usable_cores() {
#if defined(__linux__)
  static std::atomic<std::size_t> quota = 0;  // its files take as long to read as a thread to start
  if (quota == 0) quota = cpu_quota();
  if (const std::size_t cores = core_set().count(); cores > 0) return std::min(cores, quota.load());
#elif defined(_WIN32)
  DWORD_PTR process = 0;
  DWORD_PTR system = 0;
  if (GetProcessAffinityMask(GetCurrentProcess(), &process, &system) != 0 && process != 0) {
    return std::bitset<64>(process).count();
  }
#endif
  return std::thread::hardware_concurrency();
}

}  // namespace

std::size_t kernels::thread_count(std::size_t most) noexcept {
  most = std::min(most, most_threads);
  if (most <= 1) return 1;
  const kept_errno callers;
  const std::size_t requested = requested_threads();
  try {
    return std::clamp<std::size_t>(requested > 0 ? requested : usable_cores(), 1, most);
  } catch (const std::bad_alloc&) {
    return 1;
  }
}

void kernels::parallel_for(std::size_t threads, std::size_t count,
                           void (*task)(const void*, std::size_t) noexcept,
                           const void* context) noexcept {
  const kept_errno callers;
  std::atomic<std::size_t> next = 0;
  const auto work = [&] {
    for (std::size_t i = next++; i < count; i = next++) task(context, i);
  };
  std::fenv_t state;  // which a new thread does not inherit on every system
  std::fegetenv(&state);

  std::vector<std::thread> helpers;
  std::atomic<bool> all_started = false;
  try {
    const core_set cores;
    while (helpers.size() + 1 < std::min(threads, count)) {
      helpers.emplace_back([&] {
        std::fesetenv(&state);
        work();
        while (!all_started) std::this_thread::yield();
      });
      cores.admit(helpers.back());
    }
  } catch (const std::exception&) {  // NOLINT(bugprone-empty-catch): this thread does their share
  }
  all_started = true;
  work();
  for (std::thread& helper : helpers) helper.join();
}

}  // namespace sce::detail
