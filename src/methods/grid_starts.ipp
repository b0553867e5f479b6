// The two rows that a part of a grid starts from. The array kernels give them, for all of a chunk's
// arguments at once. An element that they do not give is NaN.

using kernels::grid_chunk_length;
using kernels::pair_rows;
using complex_row = std::array<std::complex<double>, grid_chunk_length>;

// Two complex rows, which are not filled with zeros first.
struct complex_rows {
  alignas(64) std::array<double, 4 * grid_chunk_length> parts;

  SCE_INLINE std::complex<double>* operator[](std::size_t k) {
    // NOLINTNEXTLINE(*-reinterpret-cast): a complex number is an array of its parts
    return reinterpret_cast<std::complex<double>*>(parts.data()) + k * grid_chunk_length;
  }
};

template <class Z>
SCE_OUTLINE void fill_row(const kernels::array_kernels* function, double v, const Z* z,
                          std::size_t length, Z* row) {
  std::fill_n(row, length, Z(NAN));
  const kernels::array_job<Z> job = {
      function, precision::full, false, false, nullptr,
      v,        nullptr,         z,     {row}, kernels::unknown_length};
  std::array<std::uint64_t, grid_chunk_length / 64> pending;
  kernels::run_chunk(job, 0, length, pending.data());
}

// The function at the order's high part, and what the low part adds to that.
template <class Z>
SCE_OUTLINE void fill_row(const kernels::array_kernels* function, const dd& order, const Z* z,
                          std::size_t length, Z* row, Z* change) {
  fill_row(function, order.hi, z, length, row);
  if (order.lo == 0) return void(std::fill_n(change, length, Z()));
  const order_neighbour other(order);
  fill_row(function, other.order, z, length, change);
  for (std::size_t i = 0; i < length; ++i) change[i] = (change[i] - row[i]) * other.share;
}

// At the orders v and v + 1. A spherical function's order is without its half.
inline SCE_OUTLINE void fill_start(const kernels::grid_start& start, const dd& v, const double* x,
                                   std::size_t length, pair_rows& rows) {
  if (start.pairs == nullptr) {  // I and K only add positive terms, which magnifies no error
    for (std::size_t k = 0; k < 2; ++k) {
      fill_row(start.values, v + static_cast<double>(k), x, length, rows.high[k].data(),
               rows.low[k].data());
    }
    return;
  }
  start.pairs(v.hi, x, length, rows);
  if (v.lo == 0) return;
  const order_neighbour other(v);
  pair_rows beside;
  start.pairs(other.order, x, length, beside);
  for (std::size_t k = 0; k < 2; ++k) {
    for (std::size_t i = 0; i < length; ++i) {
      rows.low[k][i] += other.share * ((beside.high[k][i] - rows.high[k][i]) +
                                       (beside.low[k][i] - rows.low[k][i]));
    }
  }
}

inline SCE_OUTLINE void fill_start(const kernels::grid_start& start, const dd& v,
                                   const std::complex<double>* z, std::size_t length,
                                   complex_rows& rows) {
  complex_row change;
  for (std::size_t k = 0; k < 2; ++k) {
    fill_row(start.values, v + static_cast<double>(k), z, length, rows[k], change.data());
    for (std::size_t i = 0; i < length; ++i) rows[k][i] += change[i];
  }
}
