// Runs a function's array kernels in a private floating-point state. Those for a chunk see to that
// themselves.
#include "kernel_tables.hpp"

namespace sce::detail::kernels {

void prepare(const array_kernels& function, precision level, double v, table_span span,
             order_table* tables) noexcept {
  const array_state state;
  function.prepare(level, v, span, tables);
}

void derive(const array_kernels& function, const order_table& from, order_table& to) noexcept {
  const array_state state;
  function.derive(from, to);
}

template <std::size_t Outputs>
table_reader<Outputs> reader_for(const array_kernels& function, const order_table& table) noexcept {
  if constexpr (Outputs == 1) {
    return function.readers[table.full ? 0 : 1];
  } else {
    return function.gradient_reader;
  }
}
template table_reader<1> reader_for<1>(const array_kernels&, const order_table&) noexcept;
template table_reader<3> reader_for<3>(const array_kernels&, const order_table&) noexcept;

bool streams(const array_kernels& function, double v) noexcept {
  const array_state state;
  return function.streams(v);
}

template <class T>
bool repays_table(const array_kernels& function, const T* x, std::size_t length,
                  table_span& span) noexcept {
  const array_state state;
  return std::get<span_kernel<T>>(function.repays_table)(x, length, span);
}
template bool repays_table(const array_kernels&, const double*, std::size_t, table_span&) noexcept;
template bool repays_table(const array_kernels&, const float*, std::size_t, table_span&) noexcept;
template bool repays_table(const array_kernels&, const std::complex<double>*, std::size_t,
                           table_span&) noexcept;
template bool repays_table(const array_kernels&, const std::complex<float>*, std::size_t,
                           table_span&) noexcept;

template <class T>
bool run_chunk(const array_job<T>& job, std::size_t begin, std::size_t count,
               std::uint64_t* pending) noexcept {
  return std::get<chunk_kernel<T>>(job.function->run)(job, begin, count, pending);
}
template bool run_chunk(const array_job<double>&, std::size_t, std::size_t,
                        std::uint64_t*) noexcept;
template bool run_chunk(const array_job<float>&, std::size_t, std::size_t, std::uint64_t*) noexcept;
template bool run_chunk(const array_job<std::complex<double>>&, std::size_t, std::size_t,
                        std::uint64_t*) noexcept;
template bool run_chunk(const array_job<std::complex<float>>&, std::size_t, std::size_t,
                        std::uint64_t*) noexcept;

}  // namespace sce::detail::kernels
