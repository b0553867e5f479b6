// Remembers which instruction set's functions serve this CPU.
#pragma once

#include <hwy/base.h>
#include <hwy/detect_targets.h>

#include <atomic>
#include <cstdint>

// The result of function(), as compiled for the best instruction set that this CPU has.
#define SCE_CALL_BEST(function)                      \
  best_of<decltype(&HWY_STATIC_DISPATCH(function))>( \
      HWY_CHOOSE_AVX3(function), HWY_CHOOSE_AVX2(function), &HWY_STATIC_DISPATCH(function))()

namespace sce::detail {

// As Highway's bits.
std::int64_t supported_targets() noexcept;

// The first two are null if they were not compiled.
template <class Function>
Function best_of(Function avx3, Function avx2, Function baseline) {
  if (avx3 != nullptr && (supported_targets() & HWY_AVX3) != 0) return avx3;
  return avx2 != nullptr && (supported_targets() & HWY_AVX2) != 0 ? avx2 : baseline;
}

// The pointer is constant-initialised and every thread that finds it null stores the same value, so
// a call is safe during static initialisation and from any thread. It spares each call Highway's
// own look-up, which crosses into its shared library.
template <class Table, const Table* (*Choose)()>
class dispatcher {
 public:
  static HWY_INLINE const Table* table_if_known() { return chosen.load(std::memory_order_relaxed); }

  static HWY_INLINE const Table& table() {
    const Table* known = table_if_known();
    return HWY_LIKELY(known != nullptr) ? *known : first_call();
  }

 private:
  static HWY_NOINLINE const Table& first_call() {
    const Table* best = Choose();
    chosen.store(best, std::memory_order_relaxed);
    return *best;
  }

  static inline std::atomic<const Table*> chosen{nullptr};
};

}  // namespace sce::detail
