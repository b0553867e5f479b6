// Remembers which instruction set's functions serve this CPU.
#pragma once

#include <hwy/base.h>

#include <atomic>

namespace sce::detail {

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
