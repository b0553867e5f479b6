// The tables of a fixed order for one function, and how one x is read from them.
#pragma once

#include <atomic>
#include <sce/detail/front/call.hpp>
#include <sce/detail/front/chunks.hpp>

namespace SCE_DETAIL {

// On the bits, which order as positive numbers do and put NaN and negative numbers above them.
SCE_DETAIL_INLINE bool in_table(double x, const kernels::order_table& table) {
  const std::uint64_t begin = bit_pattern(kernels::table_begin);
  return bit_pattern(x) - begin < bit_pattern(table.end) - begin;
}

// Prepared at the first use, so that those who never ask do not pay. Threads that race each prepare
// the same tables, and one set is kept. A copy starts afresh.
template <class Function>
class lazy_tables {
 public:
  struct prepared {
    kernels::order_table tables[Function::outputs];
    kernels::table_reader<Function::outputs> reader;
  };

  lazy_tables() = default;
  lazy_tables(const lazy_tables& /*unused*/) noexcept {}
  lazy_tables(lazy_tables&& other) noexcept : kept_(other.kept_.exchange(nullptr)) {}
  lazy_tables& operator=(lazy_tables other) noexcept {
    other.kept_ = kept_.exchange(other.kept_);
    return *this;
  }
  ~lazy_tables() { delete[] kept_.load(); }

  // Null for an order that has no tables, or if there is no memory for them.
  [[nodiscard]] const prepared* get(precision level, double v) const {
    const prepared* known = kept_.load(std::memory_order_acquire);
    return SCE_DETAIL_LIKELY(known != nullptr) ? known : first_use(level, v);
  }

 private:
  SCE_DETAIL_NOINLINE const prepared* first_use(precision level, double v) const {
    if (!is_finite(v) || !Function::can_prepare(v)) return nullptr;
    auto fresh = allocated_or_null<prepared>(1);
    if (!fresh) return nullptr;
    const kernels::array_kernels& function = kernels::array_entry<Function, false>::chosen();
    kernels::prepare(function, level, v, {}, fresh[0].tables);
    fresh[0].reader = kernels::reader_for<Function::outputs>(function, fresh[0].tables[0]);
    prepared* earlier = nullptr;
    return kept_.compare_exchange_strong(earlier, fresh.get()) ? fresh.release() : earlier;
  }

  mutable std::atomic<prepared*> kept_{nullptr};
};

}  // namespace SCE_DETAIL
