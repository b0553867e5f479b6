// The two rows that a part of a grid starts from. The array kernels give them, for all of a chunk's
// arguments at once. An element that they do not give is NaN.

using kernels::grid_chunk_length;
using kernels::pair_rows;
using complex_row = std::array<std::complex<double>, grid_chunk_length>;

SCE_INLINE dd_of<pack> row_at(const pair_rows& rows, std::size_t k, std::size_t i) {
  return {load(&rows.high[k][i]), load(&rows.low[k][i])};
}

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

// J or Y at the order v and the next.
inline SCE_OUTLINE void fill_pairs(const kernels::grid_start& start, const dd& v, const double* x,
                                   std::size_t length, pair_rows& rows) {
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

// The rows at the orders v and v + 1. The kernels take a spherical function's order without its
// half.
inline SCE_OUTLINE SCE_FLATTEN void fill_start(const kernels::grid_start& start, const dd& v,
                                               double order_shift, bool rises, const double* x,
                                               std::size_t length, pair_rows& rows) {
  const dd order = v - order_shift;
  if (start.pairs == nullptr) {  // I and K only add positive terms, which magnifies no error
    for (std::size_t k = 0; k < 2; ++k) {
      fill_row(start.values, order + static_cast<double>(k), x, length, rows.high[k].data(),
               rows.low[k].data());
    }
    return;
  }
  if (rises) return fill_pairs(start, order, x, length, rows);

  // A method may find J_{v+1} as a difference that cancels. That does only for a step down from
  // J_v.
  pair_rows above;
  fill_pairs(start, order + 1.0, x, length, above);
  const dd top = v + 1.0;
  for (std::size_t next = 0; next < length; next += lanes) {
    const std::size_t i = std::min(next, length - lanes);
    signed_recurrence<pack> run(row_at(above, 1, i), row_at(above, 0, i),
                                reciprocal(load(x + i)).scaled(2.0), {top.hi, top.lo}, -1, -1,
                                top.hi + 1);
    run.step();
    for (std::size_t k = 0; k < 2; ++k) {
      const dd_of<pack> f = k == 0 ? regrouped(run.newer()) : run.older();
      store(f.hi, &rows.high[k][i]);
      store(f.lo, &rows.low[k][i]);
    }
  }
}

// The same at complex arguments, for an order without that half.
inline SCE_OUTLINE void fill_start(const kernels::grid_start& start, const dd& v,
                                   const std::complex<double>* z, std::size_t length,
                                   complex_rows& rows) {
  complex_row change;
  for (std::size_t k = 0; k < 2; ++k) {
    fill_row(start.values, v + static_cast<double>(k), z, length, rows[k], change.data());
    for (std::size_t i = 0; i < length; ++i) rows[k][i] += change[i];
  }
}
