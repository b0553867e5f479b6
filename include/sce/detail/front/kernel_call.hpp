// Runs an array on the compiled kernels, with a prepared table where that is quicker. It is
// compiled once for each element type, and not for each function.
#pragma once

#include <sce/detail/arithmetic/classify.hpp>
#include <sce/detail/front/chunks.hpp>

namespace SCE_DETAIL {

// Shorter arrays do not repay the kernels' set-up, or a look at their span.
inline constexpr std::size_t least_for_kernels = 8;
inline constexpr std::size_t least_for_table = 128;

// Those elements that the kernels mark go to recompute().
template <bool Parallel, class T>
SCE_DETAIL_NOINLINE void run_kernels(const kernels::array_job<T>& job, std::size_t length,
                                     chunked_call::Recompute recompute) {
  // The chunks that repay a thread: 100 to 200 microseconds of work, or five times its start.
  std::size_t chunks_per_thread = 1;
  if constexpr (Parallel && std::is_floating_point_v<T>) {
    const bool streamed = job.table != nullptr ||
                          (job.orders == nullptr && kernels::streams(*job.function, job.order));
    chunks_per_thread = streamed ? 8 : 2;
  }
  const auto attempt = [&job](auto... chunk) { return kernels::run_chunk(job, chunk...); };
  chunked_call(length, attempt, recompute).run<Parallel>(chunks_per_thread);
}

// What a function's descriptor says of its tables.
struct table_rules {
  bool (*can_prepare)(double v);
  std::size_t count;
  bool on_stack;

  // Whether an array of this order is quicker from a table, if it is long enough.
  [[nodiscard]] bool gain_at(const kernels::array_kernels& function, double v) const {
    return is_finite(v) && can_prepare(v) && !kernels::streams(function, v);
  }
};

template <class Function>
inline constexpr table_rules table_rules_of = {Function::can_prepare, table_count<Function>,
                                               Function::table_on_stack};

template <bool Parallel, class T>
void run_prepared(kernels::array_job<T> job, kernels::table_span span, kernels::order_table* tables,
                  chunked_call::Recompute recompute) {
  if (tables != nullptr) kernels::prepare(*job.function, job.level, job.order, span, tables);
  job.table = tables;
  run_kernels<Parallel>(job, job.length, recompute);
}

template <bool Parallel, class T>
SCE_DETAIL_NOINLINE void run_with_table_on_stack(const kernels::array_job<T>& job,
                                                 kernels::table_span span,
                                                 chunked_call::Recompute recompute) {
  kernels::order_table table;
  run_prepared<Parallel>(job, span, &table, recompute);
}

// For one order. A table that does not go on the stack is in borrowed memory, or else the call does
// without.
template <bool Parallel, class T>
SCE_DETAIL_NOINLINE void run_perhaps_prepared(const kernels::array_job<T>& job,
                                              const table_rules& rules,
                                              chunked_call::Recompute recompute) {
  kernels::table_span span;
  if (!rules.gain_at(*job.function, job.order) ||
      !kernels::repays_table(*job.function, job.x, job.length, span)) {
    return run_kernels<Parallel>(job, job.length, recompute);
  }
  if (rules.on_stack) return run_with_table_on_stack<Parallel>(job, span, recompute);
  run_prepared<Parallel>(job, span, allocated_or_null<kernels::order_table>(rules.count).get(),
                         recompute);
}

}  // namespace SCE_DETAIL
