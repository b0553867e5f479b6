// The compiled kernels for arrays and for a prepared order.
#pragma once

#include <cstdint>
#include <sce/kernels/entry_points.hpp>

namespace sce::detail::kernels {

// A prepared table has a polynomial for each eighth of an octave of x in [2^-14, 640). Above that
// range K nears underflow; above this order the polynomials bend too much for their precision.
inline constexpr int table_lowest_octave = -14;
inline constexpr double table_begin = 0x1p-14;
inline constexpr double table_end = 640;
inline constexpr std::size_t table_pieces = 186;
inline constexpr double table_order_limit = 32;

struct alignas(16) table_entry {
  double even;
  double odd;
};

constexpr std::size_t table_length(accuracy a) { return table_pieces * (a == accuracy::fine ? 7 : 3); }

// For an order that is not NaN. At smaller orders the Matern function would underflow in the table.
constexpr bool can_prepare(quantity q, double v) {
  return q == quantity::matern ? v >= 0x1p-64 && v <= table_order_limit
                               : v >= -table_order_limit && v <= table_order_limit;
}

// The tables to fill, each null or of table_length(). The logarithm reads the table of the value.
struct table_set {
  table_entry* value = nullptr;
  table_entry* scaled = nullptr;
  table_entry* prime = nullptr;
  table_entry* matern = nullptr;
};
SCE_EXPORT void prepare(accuracy a, double v, const table_set& tables) noexcept;

// For x in the range of the table.
SCE_EXPORT double from_table(quantity q, accuracy a, const table_entry* table, double x) noexcept;

// One function over arrays. Each element depends on its own arguments and on this job alone.
template <class T>
struct array_job {
  quantity q;
  accuracy a;
  bool report_tiny;  // whether a policy wants to hear of an underflow or a subnormal result
  const T* orders;   // or null, for one order
  double order;
  const table_entry* table;  // for the one order, or null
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

// Calls task(context, i) for each i < count, on OpenMP's threads if the library has them.
SCE_EXPORT void parallel_for(std::size_t count, void (*task)(const void*, std::size_t) noexcept,
                             const void* context) noexcept;

}  // namespace sce::detail::kernels
