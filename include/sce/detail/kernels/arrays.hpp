// The compiled kernels for arrays and for a prepared order.
#pragma once

#include <array>
#include <cstdint>
#include <sce/detail/kernels/entry_points.hpp>

namespace sce::detail::kernels {

// A prepared table can hold x from 2^-21, below which few distances fall, to 640, above which K
// nears underflow. At 31 KiB it leaves room for the kernels on a thread's stack of 64.
inline constexpr int table_lowest_octave = -21;
inline constexpr double table_begin = 1.0 / (1 << -table_lowest_octave);
inline constexpr double table_end = 640;
inline constexpr std::size_t entries_in_octave = 128;  // at either accuracy

struct alignas(64) order_table {
  double entries[(10 - table_lowest_octave) * entries_in_octave];
  double begin;  // the part that has been prepared
  double end;
  bool fine;
};

// Above this order the polynomials bend too much for their precision.
inline constexpr double largest_prepared_order = 32;

// At tiny orders the Matern functions and the slopes in the order would underflow in a table. The
// ratio's would not keep its bound.
constexpr bool can_prepare(quantity q, double v) {
  const double size = v < 0 && !is_matern(q) ? -v : v;
  return q != quantity::ratio && size <= largest_prepared_order &&
         (q <= quantity::log || size >= 0x1p-64);
}

// The coarse polynomials are only cubics, which serve up to order 4.
constexpr accuracy table_accuracy(accuracy wanted, double v) {
  return v >= -4 && v <= 4 ? wanted : accuracy::fine;
}

// The least and the greatest x that a table is wanted for.
struct table_span {
  double least = table_begin;
  double greatest = table_end;
};

// A table for each output, for as much of the span as q allows. That of the value serves scaled K
// and ln K too.
SCE_EXPORT void prepare(quantity q, accuracy a, double v, table_span span,
                        order_table* tables) noexcept;

// The function that reads a table at one x in its range. Keeping it saves each call a look-up.
using table_reader = double (*)(const order_table* table, double x) noexcept;
SCE_EXPORT table_reader reader_for(quantity q, const order_table& table) noexcept;
SCE_EXPORT gradient<double> matern_gradient_from(const order_table* tables, double v,
                                                 double x) noexcept;

template <class T>
struct order_type {
  using type = T;
};
template <class T>
struct order_type<std::complex<T>> {
  using type = T;
};

// One function over arrays. Each element depends on its own arguments and on this job alone.
template <class T>
struct array_job {
  quantity q;
  accuracy a;
  bool report_tiny;  // whether a policy wants to hear of an underflow or a subnormal result
  bool report_huge;  // or of an overflow
  const typename order_type<T>::type* orders;  // or null, for one order
  double order;
  const order_table* table;  // the first of those for the one order, or null
  const T* x;
  std::array<T*, 3> out;  // as many as q has
  std::size_t length;     // of the whole call, or unknown_length
};

inline constexpr std::size_t unknown_length = static_cast<std::size_t>(-1);

inline constexpr std::size_t chunk_length = 4096;

// Whether an array of the order v is quicker from a table, if it is long enough.
SCE_EXPORT bool gains_by_table(quantity q, double v) noexcept;

// The span of the elements that a table could serve, which is empty (least > greatest) if there are
// none. Returns whether they are enough to repay the table. T is real.
template <class T>
SCE_EXPORT bool repays_table(const T* x, std::size_t length, table_span& span) noexcept;

template <class T>
struct array_entry {
  // Computes up to chunk_length elements. One that a policy must hear of is not written: its bit is
  // set in `pending`, and the others cleared, so that the caller can deal with it on its own
  // thread. Returns false if there is none.
  SCE_EXPORT static bool run_chunk(const array_job<T>& job, std::size_t begin, std::size_t count,
                                   std::uint64_t* pending) noexcept;

  // The chunks that repay a thread: 100 to 200 microseconds of work, or five times its start.
  SCE_EXPORT static std::size_t chunks_per_thread(const array_job<T>& job) noexcept;
};

template <class T>
struct array_entry<std::complex<T>> {
  SCE_EXPORT static bool run_chunk(const array_job<std::complex<T>>& job, std::size_t begin,
                                   std::size_t count, std::uint64_t* pending) noexcept;
  static std::size_t chunks_per_thread(const array_job<std::complex<T>>& /*job*/) noexcept {
    return 1;
  }
};

// The threads that a call may use, the caller's included: at least 1, and otherwise up to `most`.
SCE_EXPORT std::size_t thread_count(std::size_t most) noexcept;

// Calls task(context, i) for each i < count, on this thread and as many of the others as start.
SCE_EXPORT void parallel_for(std::size_t threads, std::size_t count,
                             void (*task)(const void*, std::size_t) noexcept,
                             const void* context) noexcept;

}  // namespace sce::detail::kernels
