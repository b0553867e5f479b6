// The compiled kernels for arrays and for a prepared order.
#pragma once

#include <cstdint>
#include <sce/detail/kernels/entry_points.hpp>

namespace sce::detail::kernels {

// A prepared table has polynomials for x in [2^-14, 640), above which K nears underflow.
inline constexpr int table_lowest_octave = -14;
inline constexpr double table_begin = 0x1p-14;
inline constexpr double table_end = 640;

inline constexpr std::size_t table_length = 2976;  // at either accuracy
struct alignas(64) order_table {
  double entries[table_length];
};

// For an order that is not NaN. Above order 32 the polynomials bend too much for their precision.
// At tiny orders the Matern function would underflow in the table.
constexpr bool can_prepare(quantity q, double v) {
  return v <= 32 && v >= (q == quantity::matern ? 0x1p-64 : -32);
}

// The coarse polynomials are only cubics, which serve up to order 4.
constexpr accuracy table_accuracy(accuracy wanted, double v) {
  return v >= -4 && v <= 4 ? wanted : accuracy::fine;
}

// The tables to fill, or null. Scaled K and ln K read the table of the value.
struct table_set {
  order_table* value = nullptr;
  order_table* prime = nullptr;
  order_table* matern = nullptr;
};
SCE_EXPORT void prepare(accuracy a, double v, const table_set& tables) noexcept;

// The function that reads a table at one x in its range. Keeping it saves each call a look-up.
using table_reader = double (*)(const order_table* table, double x) noexcept;
SCE_EXPORT table_reader reader_for(quantity q, accuracy a) noexcept;

// One function over arrays. Each element depends on its own arguments and on this job alone.
template <class T>
struct array_job {
  quantity q;
  accuracy a;
  bool report_tiny;  // whether a policy wants to hear of an underflow or a subnormal result
  const T* orders;   // or null, for one order
  double order;
  const order_table* table;  // for the one order, or null
  const T* x;
  T* out;
};

inline constexpr std::size_t chunk_length = 4096;

// Computes up to chunk_length elements. One that a policy must hear of is not written: its bit is
// set in `pending`, which starts as zeros, so that the caller can deal with it on its own thread.
SCE_EXPORT void run_chunk(const array_job<double>& job, std::size_t begin, std::size_t count,
                          std::uint64_t* pending) noexcept;
SCE_EXPORT void run_chunk(const array_job<float>& job, std::size_t begin, std::size_t count,
                          std::uint64_t* pending) noexcept;

// The threads that a call may use, the caller's included: at least 1, and otherwise up to `most`.
SCE_EXPORT std::size_t thread_count(std::size_t most) noexcept;

// Calls task(context, i) for each i < count, on this thread and as many of the others as start.
SCE_EXPORT void parallel_for(std::size_t threads, std::size_t count,
                             void (*task)(const void*, std::size_t) noexcept,
                             const void* context) noexcept;

}  // namespace sce::detail::kernels
