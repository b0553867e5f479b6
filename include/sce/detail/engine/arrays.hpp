// The compiled kernels for arrays and for a prepared order.
#pragma once

#include <array>
#include <complex>
#include <cstdint>
#include <sce/detail/engine/entry_points.hpp>

namespace SCE_DETAIL::kernels {

// A prepared table can hold x from 2^-21, below which few distances fall, to 640, above which e^-x
// nears underflow. At 32 KiB it leaves room for the kernels on a thread's stack of 64.
inline constexpr int table_lowest_octave = -21;
inline constexpr double table_begin = 1.0 / (1 << -table_lowest_octave);
inline constexpr double table_end = 640;
inline constexpr std::size_t entries_in_octave = 128;  // at either accuracy

struct alignas(64) order_table {
  double entries[32 * entries_in_octave];
  double begin;  // the part that has been prepared
  double end;
  double order;
  bool full;
};

// The least and the greatest x that a table is wanted for.
struct table_span {
  double least = table_begin;
  double greatest = table_end;
};

// One function's kernels for real or for complex arrays, on the instruction set in use. The library
// has them for each descriptor in functions.toml.
struct array_kernels;
template <class Function, bool Complex>
struct array_entry {
  SCE_EXPORT static const array_kernels& chosen() noexcept;
};

// A table for each output, for as much of the span as the function allows.
SCE_EXPORT void prepare(const array_kernels& function, precision level, double v, table_span span,
                        order_table* tables) noexcept;

// The same for a function whose table follows from that of its family's first.
SCE_EXPORT void derive(const array_kernels& function, const order_table& from,
                       order_table& to) noexcept;

// What reads a function's tables at one x in their range, for one output or a gradient. Keeping it
// saves each call a look-up.
template <std::size_t Outputs>
using table_reader = result<Outputs> (*)(const order_table* tables, double x) noexcept;
template <std::size_t Outputs>
SCE_EXPORT table_reader<Outputs> reader_for(const array_kernels& function,
                                            const order_table& table) noexcept;

template <class T>
struct order_type {
  using type = T;
};
template <class T>
struct order_type<std::complex<T>> {
  using type = T;
};

// Null beyond the function's outputs.
template <class T>
using output_columns = std::array<T*, most_outputs>;

// One function over arrays. Each element depends on its own arguments and on this job alone.
template <class T>
struct array_job {
  const array_kernels* function;
  precision level;
  bool report_tiny;  // whether a policy wants to hear of an underflow or a subnormal result
  bool report_huge;  // or of an overflow
  const typename order_type<T>::type* orders;  // or null, for one order
  double order;
  const order_table* table;  // the first of those for the one order, or null
  const T* x;
  output_columns<T> out;
  std::size_t length;  // of the whole call, or unknown_length
};

inline constexpr std::size_t unknown_length = static_cast<std::size_t>(-1);

inline constexpr std::size_t chunk_length = 4096;

// Whether a kernel without a table serves a whole array of the order v as quickly as one would.
SCE_EXPORT bool streams(const array_kernels& function, double v) noexcept;

// The span of the elements that a table could serve, which is empty (least > greatest) if there are
// none. Returns whether they are enough to repay the table.
template <class T>
SCE_EXPORT bool repays_table(const array_kernels& function, const T* x, std::size_t length,
                             table_span& span) noexcept;

// Computes up to chunk_length elements. One that a policy must hear of is not written: its bit is
// set in `pending`, and the others cleared, so that the caller can deal with it on its own thread.
// Returns false if there is none.
template <class T>
SCE_EXPORT bool run_chunk(const array_job<T>& job, std::size_t begin, std::size_t count,
                          std::uint64_t* pending) noexcept;

// The threads that a call may use, the caller's included: at least 1, and otherwise up to `most`.
SCE_EXPORT std::size_t thread_count(std::size_t most) noexcept;

// Calls task(context, i) for each i < count, on this thread and as many of the others as start.
SCE_EXPORT void parallel_for(std::size_t threads, std::size_t count,
                             void (*task)(const void*, std::size_t) noexcept,
                             const void* context) noexcept;

}  // namespace SCE_DETAIL::kernels
