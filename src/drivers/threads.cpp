// Threads that live for one call. With no pool and no runtime, nothing is left to go stale in a
// forked child or to clash with the host's own OpenMP.
#include <algorithm>
#include <atomic>
#include <cfenv>
#include <cstdlib>
#include <exception>
#include <sce/detail/arithmetic/host_state.hpp>
#include <sce/detail/kernels/arrays.hpp>
#include <thread>
#include <vector>

#if defined(__linux__)
#include <sched.h>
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

// The cores that the affinity mask allows.
std::size_t usable_cores() {
#if defined(__linux__)
  cpu_set_t masks[8];  // for 8,192 cores, the most that Linux supports
  if (sched_getaffinity(0, sizeof masks, masks) == 0) {
    return static_cast<std::size_t>(CPU_COUNT_S(sizeof masks, masks));
  }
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
  return std::clamp<std::size_t>(requested > 0 ? requested : usable_cores(), 1, most);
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
  try {
    while (helpers.size() + 1 < std::min(threads, count)) {
      helpers.emplace_back([&] {
        std::fesetenv(&state);
        work();
      });
    }
  } catch (const std::exception&) {  // NOLINT(bugprone-empty-catch): this thread does their share
  }
  work();
  for (std::thread& helper : helpers) helper.join();
}

}  // namespace sce::detail
