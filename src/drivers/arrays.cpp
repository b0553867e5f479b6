// Compiles the array kernels for every instruction set, and sends each call to the best one.
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "drivers/arrays.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target

#include "drivers/array_state.hpp"
#include "drivers/arrays-inl.hpp"
#include "drivers/dispatch.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

template <std::size_t... Q>
constexpr array_kernel_table array_table_of(std::index_sequence<Q...> /*unused*/) {
  return {{array_driver<quantity(Q)>::table()...},
          {fills_a_span<double>, fills_a_span<float>},
          gradient_from_tables};
}

const array_kernel_table* all_array_kernels() {
  static constexpr array_kernel_table table =
      array_table_of(std::make_index_sequence<quantity_count>());
  return &table;
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sce::detail {
namespace {

const array_kernel_table* best_array_kernels() { return SCE_CALL_BEST(all_array_kernels); }

using array_dispatcher = dispatcher<array_kernel_table, best_array_kernels>;

const array_kernels& kernels_for(quantity q) {
  return array_dispatcher::table().quantities[static_cast<std::size_t>(q)];
}

}  // namespace

void kernels::prepare(quantity q, accuracy a, double v, table_span span,
                      order_table* tables) noexcept {
  const array_state state;
  kernels_for(q).prepare(a, v, span, tables);
}

kernels::table_reader kernels::reader_for(quantity q, const order_table& table) noexcept {
  return kernels_for(q).from_table[table.fine ? 0 : 1];
}

gradient<double> kernels::matern_gradient_from(const order_table* tables, double v,
                                               double x) noexcept {
  const std::array<double, 3> g = array_dispatcher::table().gradient_from_tables(tables, v, x);
  return {g[0], g[1], g[2]};
}

bool kernels::gains_by_table(quantity q, double v) noexcept {
  const array_state state;
  return can_prepare(q, v) && !kernels_for(q).has_quick_region(v);
}

template <class T>
bool kernels::repays_table(const T* x, std::size_t length, table_span& span) noexcept {
  const array_state state;
  return std::get<span_kernel<T>>(array_dispatcher::table().fills_a_span)(x, length, span);
}

template <class T>
bool kernels::array_entry<T>::run_chunk(const array_job<T>& job, std::size_t begin,
                                        std::size_t count, std::uint64_t* pending) noexcept {
  const array_state state;
  return std::get<chunk_kernel<T>>(kernels_for(job.q).run)(job, begin, count, pending);
}

template <class T>
std::size_t kernels::array_entry<T>::chunks_per_thread(const array_job<T>& job) noexcept {
  const array_state state;
  const bool streamed = job.table != nullptr ||
                        (job.orders == nullptr && kernels_for(job.q).has_quick_region(job.order));
  return streamed ? 8 : 2;
}

template bool kernels::repays_table(const double*, std::size_t, table_span&) noexcept;
template bool kernels::repays_table(const float*, std::size_t, table_span&) noexcept;
template struct kernels::array_entry<double>;
template struct kernels::array_entry<float>;

}  // namespace sce::detail
#endif
