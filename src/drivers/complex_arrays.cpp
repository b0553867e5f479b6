// Compiles the complex array kernels for every instruction set, and sends each call to the best
// one.
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "drivers/complex_arrays.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target

#include "drivers/array_state.hpp"
#include "drivers/complex_arrays-inl.hpp"
#include "drivers/dispatch.hpp"
#include "drivers/kernel_tables.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

const complex_array_kernel_table* complex_array_kernels() {
  static constexpr complex_array_kernel_table table = {run_complex<double>, run_complex<float>};
  return &table;
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sce::detail {
namespace {

const complex_array_kernel_table* best_complex_array_kernels() {
  return SCE_CALL_BEST(complex_array_kernels);
}

}  // namespace

template <class T>
bool kernels::array_entry<std::complex<T>>::run_chunk(const array_job<std::complex<T>>& job,
                                                      std::size_t begin, std::size_t count,
                                                      std::uint64_t* pending) noexcept {
  const array_state state;
  const auto& table = dispatcher<complex_array_kernel_table, best_complex_array_kernels>::table();
  return std::get<chunk_kernel<std::complex<T>>>(table)(job, begin, count, pending);
}

template struct kernels::array_entry<std::complex<double>>;
template struct kernels::array_entry<std::complex<float>>;

}  // namespace sce::detail
#endif
