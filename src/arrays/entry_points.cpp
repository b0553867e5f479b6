// Compiles the array kernels for every instruction set, and sends each call to the best one.
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "arrays/entry_points.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target

#include "arrays/by_element-inl.hpp"
#include "arrays/from_table-inl.hpp"
#include "arrays/kernel_table.hpp"
#include "dispatch.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

template <quantity Q, class T>
void run_chunk(const kernels::array_job<T>& job, std::size_t begin, std::size_t count,
               std::uint64_t* pending) {  // NOLINT(*-non-const-parameter): the chunk writes it
  const chunk<T> at(job, begin, pending);
  if (job.table == nullptr) return chunk_by_element<Q>(at, count);
  if (kernels::table_accuracy(job.a, job.order) == accuracy::fine) {
    return chunk_from_table<Q, accuracy::fine>(at, count);
  }
  chunk_from_table<Q, accuracy::coarse>(at, count);
}

template <quantity Q>
inline constexpr array_kernels kernels_of = {
    {from_table<Q, accuracy::fine>, from_table<Q, accuracy::coarse>},
    run_chunk<Q, double>,
    run_chunk<Q, float>};

const array_kernel_table* all_array_kernels() {
  static constexpr array_kernel_table table = {
      {prepare<accuracy::fine>, prepare<accuracy::coarse>},
      {kernels_of<quantity::value>, kernels_of<quantity::scaled>, kernels_of<quantity::prime>,
       kernels_of<quantity::log>, array_kernels{}, array_kernels{}, kernels_of<quantity::matern>}};
  return &table;
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sce::detail {
namespace {

HWY_EXPORT(all_array_kernels);
const array_kernel_table* best_array_kernels() { return HWY_DYNAMIC_DISPATCH(all_array_kernels)(); }
using array_dispatcher = dispatcher<array_kernel_table, best_array_kernels>;

const array_kernels& kernels_for(quantity q) {
  return array_dispatcher::table().functions[static_cast<std::size_t>(q)];
}

}  // namespace

void kernels::prepare(accuracy a, double v, const table_set& tables) noexcept {
  const private_state state;
  array_dispatcher::table().prepare[static_cast<std::size_t>(a)](v, tables);
}

kernels::table_reader kernels::reader_for(quantity q, accuracy a) noexcept {
  return kernels_for(q).from_table[static_cast<std::size_t>(a)];
}

void kernels::run_chunk(const array_job<double>& job, std::size_t begin, std::size_t count,
                        std::uint64_t* pending) noexcept {
  const private_state state;
  kernels_for(job.q).double_chunk(job, begin, count, pending);
}

void kernels::run_chunk(const array_job<float>& job, std::size_t begin, std::size_t count,
                        std::uint64_t* pending) noexcept {
  const private_state state;
  kernels_for(job.q).float_chunk(job, begin, count, pending);
}

}  // namespace sce::detail
#endif
