// Compiles the array kernels for every instruction set, and sends each call to the best one.
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "drivers/arrays.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target

#include "drivers/array_state.hpp"
#include "drivers/arrays-inl.hpp"
#include "drivers/dispatch.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

const array_kernel_table* all_array_kernels() {
  static constexpr array_kernel_table table = {array_driver<quantity::value>::kernels,
                                               array_driver<quantity::scaled>::kernels,
                                               array_driver<quantity::prime>::kernels,
                                               array_driver<quantity::log>::kernels,
                                               array_kernels{},
                                               array_kernels{},
                                               array_driver<quantity::matern>::kernels};
  return &table;
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sce::detail {
namespace {

HWY_EXPORT(all_array_kernels);
const array_kernel_table* best_array_kernels() { return HWY_DYNAMIC_DISPATCH(all_array_kernels)(); }

const array_kernels& kernels_for(quantity q) {
  return dispatcher<array_kernel_table, best_array_kernels>::table()[static_cast<std::size_t>(q)];
}

}  // namespace

void kernels::prepare(quantity q, accuracy a, double v, order_table& table) noexcept {
  const array_state state;
  kernels_for(q).prepare(a, v, table_begin, table_end, table);
}

kernels::table_reader kernels::reader_for(quantity q, const order_table& table) noexcept {
  return kernels_for(q).from_table[table.fine ? 0 : 1];
}

template <class T>
bool kernels::array_entry<T>::prepare_if_it_pays(const array_job<T>& job,
                                                 order_table& table) noexcept {
  const array_state state;
  return kernels_for(job.q).template of<T>().prepare_if_it_pays(job, table);
}

template <class T>
bool kernels::array_entry<T>::run_chunk(const array_job<T>& job, std::size_t begin,
                                        std::size_t count, std::uint64_t* pending) noexcept {
  const array_state state;
  return kernels_for(job.q).template of<T>().run(job, begin, count, pending);
}

template <class T>
std::size_t kernels::array_entry<T>::chunks_per_thread(const array_job<T>& job) noexcept {
  const array_state state;
  const bool streamed = job.table != nullptr ||
                        (job.orders == nullptr && kernels_for(job.q).has_quick_region(job.order));
  return streamed ? 8 : 2;
}

template struct kernels::array_entry<double>;
template struct kernels::array_entry<float>;

}  // namespace sce::detail
#endif
