// Remembers which instruction set's functions serve this CPU.
#pragma once

#include "instruction_sets.hpp"  // first

#include <hwy/base.h>
#include <hwy/detect_targets.h>

#include <atomic>
#include <cstdint>

// The address of an object, as compiled for the best instruction set that this CPU has.
#define SCE_BEST(object)                           \
  best_of<decltype(&HWY_STATIC_DISPATCH(object))>( \
      HWY_CHOOSE_AVX3(object), HWY_CHOOSE_AVX2(object), &HWY_STATIC_DISPATCH(object))

// The same for code that AVX-512 does not speed up, which is then not compiled for it.
#if HWY_TARGETS & HWY_AVX2
#define SCE_BEST_NARROW(object) \
  best_of<decltype(&N_AVX2::object)>(nullptr, &N_AVX2::object, &HWY_STATIC_DISPATCH(object))
#else
#define SCE_BEST_NARROW(object) SCE_BEST(object)
#endif

namespace sce::detail {

// As Highway's bits. It is asked once, so that all the kernels agree.
inline std::atomic<std::int64_t> known_targets{-1};
std::int64_t detect_targets() noexcept;

// The first two are null if they were not compiled.
template <class Pointer>
HWY_INLINE Pointer best_of(Pointer avx3, Pointer avx2, Pointer baseline) {
  std::int64_t targets = known_targets.load(std::memory_order_relaxed);
  if (HWY_UNLIKELY(targets < 0)) targets = detect_targets();
  if (avx3 != nullptr && (targets & HWY_AVX3) != 0) return avx3;
  return avx2 != nullptr && (targets & HWY_AVX2) != 0 ? avx2 : baseline;
}

// Saves the shortest calls even those tests. The pointer is constant-initialised and every thread
// that finds it null stores the same value, so a call is safe during static initialisation and from
// any thread.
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
