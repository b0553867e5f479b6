// A positive function from piecewise polynomials of its logarithm, with the piece chosen by the
// bits of x. The variable t is the significand of x less its value at the centre of the piece, so
// it is exact. It serves K_0 and K_1 from a table of ours, and any order from a prepared one.
// Region: k01_region, or a prepared table's.
// Error:  at most 0.7 ulp; worst seen at v = 1, x = 0.035447993922980807.
// Tables: tools/tables/k01.py, and interpolation-inl.hpp.
#if defined(SCE_METHODS_PIECEWISE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_METHODS_PIECEWISE_INL
#undef SCE_METHODS_PIECEWISE_INL
#else
#define SCE_METHODS_PIECEWISE_INL
#endif

#include "methods/parts-inl.hpp"
#include "tables/k01.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// A fine row holds short heads of c_0 and c_1, their tails, c_2 to c_5, two zeros, then c_6 to
// c_11. A coarse row holds c_0 to c_3. With p pieces to an octave, n terms leave 2 v (4 p + 2)^-n /
// n in the logarithm: 2^-58 for fine rows at order 32, and 2^-27 for coarse ones at order 4.
template <bool Fine>
struct row_layout {
  static constexpr int piece_bits = Fine ? 3 : 5;
  static constexpr int width_bits = Fine ? 4 : 2;
  static constexpr std::size_t terms = Fine ? 12 : 4;

  static constexpr std::size_t place_of(std::size_t term) {
    return !Fine ? term : term < 6 ? term + 2 : term + 4;
  }
};

// The elements that log_along() takes at once.
inline constexpr std::size_t staged_length = 128;
using staged_column = std::array<double, staged_length>;

template <bool FineRows>
class piecewise_table {
 public:
  HWY_INLINE piecewise_table(const double* rows, int lowest_octave)
      : rows_(rows), lowest_octave_(lowest_octave) {}

  // If not Fine, fine rows give degree 5, which leaves 2^-27 at the orders 0 and 1.
  template <bool Fine = true, class N>
  [[nodiscard]] HWY_INLINE logarithm<N> log_at(const N& x,
                                               const bits_like<N>& first_row = 0) const {
    const table_row<N> row(rows_, offset_of(x, first_row));
    const N t = variable(x);
    if constexpr (is_lanes<N>) {
#if SCE_HAS_LANES
      return from_rows(row, t, spilled(sixth_power(t)).each.data());
#endif
    } else if constexpr (!FineRows) {
      return logarithm<N>::of(row.template polynomial<0, 4>(t));
    } else {
      const double rest = row.template polynomial<2, 8>(t);
      if constexpr (!Fine) return logarithm<N>::of(multiply_add(row[1], t, row[0]) + rest);
      return with_linear(row[0], row[1], t,
                         multiply_add(row.template polynomial<10, 16>(t), sixth_power(t), rest));
    }
  }

  // The same for whole vectors of x, in two loops. Their chains of dependent steps are then short
  // enough for the processor to overlap one vector with the next.
  HWY_INLINE void log_along(const staged_column& x, std::size_t count, staged_column& heads,
                            staged_column& rests) const {
    alignas(64) std::array<std::uint64_t, staged_length> offsets;
    for (std::size_t i = 0; SCE_HAS_LANES && i < count; i += lanes) {
      store(offset_of(load(&x[i]), 0), &offsets[i]);
      store(variable(load(&x[i])), &heads[i]);
      if constexpr (FineRows) store(sixth_power(variable(load(&x[i]))), &rests[i]);
    }
    for (std::size_t i = 0; i < count; i += lanes) {
#if SCE_HAS_LANES
      const logarithm<pack> result =
          from_rows(table_row<pack>(rows_, &offsets[i]), load(&heads[i]), &rests[i]);
#else
      const logarithm<pack> result = log_at(x[i]);
#endif
      store(result.head, &heads[i]);
      if constexpr (FineRows) store(result.rest, &rests[i]);
    }
  }

  static HWY_INLINE logarithm<pack> staged_log(const staged_column& heads,
                                               const staged_column& rests, std::size_t i) {
    return FineRows ? logarithm<pack>::of(load(&heads[i]), load(&rests[i]))
                    : logarithm<pack>::of(load(&heads[i]));
  }

 private:
  using layout = row_layout<FineRows>;

  template <class N>
  [[nodiscard]] HWY_INLINE bits_like<N> offset_of(const N& x, const bits_like<N>& first_row) const {
    return (first_row + piece_index(x, layout::piece_bits, lowest_octave_)) << layout::width_bits;
  }

  template <class N>
  static HWY_INLINE N variable(const N& x) {
    return from_bits((bits_of(x) & (fraction_mask >> layout::piece_bits)) | bits_of(1.0)) -
           (1 + 0.5 / (1 << layout::piece_bits));
  }

  template <class N>
  static HWY_INLINE N sixth_power(const N& t) {
    return (t * t) * (t * t) * (t * t);
  }

  // The constant and the product's head are short, so their sum is exact even where they cancel.
  // Only small numbers are rounded.
  template <class N>
  static HWY_INLINE logarithm<N> with_linear(const N& constant, const N& slope, const N& t,
                                             const N& rest) {
    constexpr double shift = round_to_integer * 0x1p-30;
    const N product = multiply_add(slope, t, N(shift)) - shift;
    const N linear = constant + product;
    return {linear, fused_difference(slope, t, product) + rest, linear + rest};
  }

  template <class N>
  static HWY_INLINE logarithm<N> from_rows(const table_row<N>& row, const N& t,
                                           const double* sixth_powers) {
    if constexpr (FineRows) {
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
};

// Parts whose one wanted member is e^t.
template <class N>
HWY_INLINE real_parts<N> parts_from(const logarithm<N>& t) {
  real_parts<N> k;
  k.set_scale(t, size::in_range);
  return k;
}

// Those of K_0 and K_1, or of -K_0' and -K_1', one after the other; or from order 1's on.
template <bool Derivative>
HWY_INLINE piecewise_table<true> k01_table(std::uint64_t first_order = 0) {
  return {tables::k01_rows[(first_order + (Derivative ? 1 : 0)) * tables::k01_pieces],
          tables::k01_lowest_octave};
}

template <bool Fine, bool Derivative = false, class N>
HWY_INLINE logarithm<N> log_k01(const bits_like<N>& order, const N& x) {
  return k01_table<Derivative>().template log_at<Fine>(
      x, (bits_like<N>(0) - order) & tables::k01_pieces);
}

// n modulo 2, for a whole number n >= 0.
template <class N>
HWY_INLINE bits_like<N> parity_of(const N& n) {
  return (twice(n) >> 1) & 1;
}

// From the logarithm of K, or of -K' if K is not wanted. Here and in half_integer(), Order is N, or
// a double that every lane shares.
template <class Request, class Order, class N>
HWY_INLINE real_parts<N> k01([[maybe_unused]] const Order& v, [[maybe_unused]] const N& x,
                             const logarithm<N>& t) {
  real_parts<N> k = parts_from(t);
  if constexpr (Request::value && Request::derivative) {
    k.derivative = exp_in_range(log_k01<true, true>(parity_of(v), x) + -k.scale);
  }
  if constexpr (Request::matern) {  // at order 1
    k.value = word_of<N>(x, -0.0);
    k.weighted = true;
  }
  return k;
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
