// A positive function from piecewise polynomials of its logarithm, with the subinterval chosen by
// the bits of x. The variable t is the mantissa of x less its value at the centre of the
// subinterval, so it is exact. It serves the library's own tables, and those that are prepared
// for an order at run time.

// A full-precision row holds short heads of c_0 and c_1, their tails, c_2 to c_5, two zeros, then
// c_6 to c_11. A single-precision row holds c_0 to c_3. With p subintervals to an octave, n terms
// leave 2 v (4 p + 2)^-n / n in the logarithm: 2^-58 for full-precision rows at order 32, and 2^-27
// for single-precision ones at order 4.
template <bool Full>
struct row_layout {
  static constexpr int subinterval_bits = Full ? 3 : 5;
  static constexpr int width_bits = Full ? 4 : 2;
  static constexpr std::size_t terms = Full ? 12 : 4;

  static constexpr std::size_t place_of(std::size_t term) {
    return !Full ? term : term < 6 ? term + 2 : term + 4;
  }
};

// The elements that log_along() takes at once.
inline constexpr std::size_t staged_length = 128;
using staged_column = std::array<double, staged_length>;

template <bool FullRows>
class piecewise_table {
 public:
  // A table may hold a second function, `to_second` rows on. A parity of 1 then chooses that one.
  SCE_INLINE piecewise_table(const double* rows, int lowest_octave, std::uint64_t to_second = 0)
      : rows_(rows), lowest_octave_(lowest_octave), to_second_(to_second) {}

  // If not Full, full-precision rows give degree 5, which leaves 2^-27 at the orders 0 and 1.
  template <bool Full = true, class N>
  [[nodiscard]] SCE_INLINE logarithm<N> log_at(const N& x, const bits_like<N>& parity = 0) const {
    const table_row<N> row(rows_, offset_of(x, parity));
    const N t = variable(x);
    if constexpr (is_lanes<N>) {
      return from_rows(row, t, sixth_power(t));
    } else if constexpr (!FullRows) {
      return logarithm<N>::of(row.template polynomial<0, 4>(t));
    } else {
      const double rest = row.template polynomial<2, 8>(t);
      if constexpr (!Full) return logarithm<N>::of(multiply_add(row[1], t, row[0]) + rest);
      return with_linear(row[0], row[1], t,
                         multiply_add(row.template polynomial<10, 16>(t), sixth_power(t), rest));
    }
  }

  // The same for whole vectors of x, in two loops. Their chains of dependent steps are then short
  // enough for the processor to overlap one vector with the next. The orders, if any, give the
  // parities.
  template <class N = pack>
  SCE_OUTLINE SCE_FLATTEN void log_along(const double* x, std::size_t count, staged_column& heads,
                                         staged_column& rests,
                                         const double* orders = nullptr) const {
    const piecewise_table table = *this;  // a copy, which no store can change
    alignas(64) std::array<std::uint64_t, staged_length> offsets;
    for (std::size_t i = 0; has_lanes && i < count; i += lanes) {
      const bits_like<N> parity = orders != nullptr ? parity_of(load(&orders[i])) : 0;
      store(table.offset_of(load(&x[i]), parity), &offsets[i]);
      store(variable(load(&x[i])), &heads[i]);
      if constexpr (FullRows) store(sixth_power(variable(load(&x[i]))), &rests[i]);
    }
    for (std::size_t i = 0; i < count; i += lanes) {
      logarithm<N> result;
      if constexpr (is_lanes<N>) {
        result = from_rows(table_row<N>(table.rows_, &offsets[i]), load(&heads[i]), &rests[i]);
      } else {
        result = table.log_at(x[i]);
      }
      store(result.head, &heads[i]);
      if constexpr (FullRows) store(result.rest, &rests[i]);
    }
  }

  static SCE_INLINE logarithm<pack> staged_log(const staged_column& heads,
                                               const staged_column& rests, std::size_t i) {
    return FullRows ? logarithm<pack>::of(load(&heads[i]), load(&rests[i]))
                    : logarithm<pack>::of(load(&heads[i]));
  }

 private:
  using layout = row_layout<FullRows>;

  template <class N>
  [[nodiscard]] SCE_INLINE bits_like<N> offset_of(const N& x, const bits_like<N>& parity) const {
    const bits_like<N> first_row = (bits_like<N>(0) - parity) & to_second_;
    return (first_row + subinterval_index(x, layout::subinterval_bits, lowest_octave_))
           << layout::width_bits;
  }

  template <class N>
  static SCE_INLINE N variable(const N& x) {
    return from_bits((bits_of(x) & (fraction_mask >> layout::subinterval_bits)) | bits_of(1.0)) -
           (1 + 0.5 / (1 << layout::subinterval_bits));
  }

  template <class N>
  static SCE_INLINE N sixth_power(const N& t) {
    return (t * t) * (t * t) * (t * t);
  }

  // The constant and the product's head are short, so their sum is exact even where they cancel.
  // Only small numbers are rounded.
  template <class N>
  static SCE_INLINE logarithm<N> with_linear(const N& constant, const N& slope, const N& t,
                                             const N& rest) {
    constexpr double shift = round_to_integer * 0x1p-30;
    const N product = multiply_add(slope, t, N(shift)) - shift;
    const N linear = constant + product;
    return {linear, fused_difference(slope, t, product) + rest, linear + rest};
  }

  template <class N, class Powers>
  static SCE_INLINE logarithm<N> from_rows(const table_row<N>& row, const N& t,
                                           const Powers& sixth_powers) {
    if constexpr (FullRows) {
      return row.folded(sixth_powers, [&](const auto& c) SCE_LAMBDA {
        const std::array<N, 6> rest = {c(2), c(3), c(4), c(5), c(6), c(7)};
        return with_linear(c(0), c(1), t, polynomial<6>(rest.data(), t));
      });
    } else {
      const std::array<N, 4> c = {row.of_four(0), row.of_four(1), row.of_four(2), row.of_four(3)};
      return logarithm<N>::of(polynomial<4>(c.data(), t));
    }
  }

  const double* rows_;
  int lowest_octave_;
  std::uint64_t to_second_;
};
