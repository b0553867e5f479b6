// Evaluates a prepared order's tables (see prepare-inl.hpp), at one x or along an array.
#if defined(SCE_ARRAYS_FROM_TABLE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_ARRAYS_FROM_TABLE_INL
#undef SCE_ARRAYS_FROM_TABLE_INL
#else
#define SCE_ARRAYS_FROM_TABLE_INL
#endif

#include "arithmetic/piecewise-inl.hpp"
#include "arithmetic/rows-inl.hpp"
#include "arrays/output-inl.hpp"
#include "arrays/prepare-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

template <quantity Q>
HWY_INLINE double signed_and_capped(double f) {
  return Q == quantity::prime ? -f : Q == quantity::matern ? std::min(f, 1.0) : f;
}

template <quantity Q, accuracy A>
HWY_FLATTEN double from_table(const kernels::order_table* table, double x) noexcept {
  using layout = table_layout<A>;
  const double* row = table->entries + layout::width * piece_index(x, layout::piece_bits,
                                                                   kernels::table_lowest_octave);
  const double t = offset_in_piece<layout::piece_bits>(x);
  double constant = row[0];
  double rest = A == accuracy::fine
                    ? multiply_add(row_polynomial<10, 16>(row, t), (t * t) * (t * t) * (t * t),
                                   row_polynomial<2, 8>(row, t))
                    : row_polynomial<2, 4>(row, t) * (t * t);
  if constexpr (Q == quantity::scaled) {
    const double head = short_head(x * tables::log2_e[0]);
    constant += head;
    rest += multiply_add(x, tables::log2_e[1], fused(x, tables::log2_e[0], -head));
  }
  if constexpr (Q == quantity::log) {
    const double head = fused(row[1], t, constant);
    return fused(head, tables::ln_two[0],
                 multiply_add(head, tables::ln_two[1], rest * tables::ln_two[0]));
  }
  return signed_and_capped<Q>(
      exp2_of_linear<(A == accuracy::fine ? 5 : 3)>(constant, row[1], t, rest).value());
}

HWY_INLINE hn::Mask<wide_tag> within(vector x, double low, double high) {
  return hn::And(x >= hn::Set(wide_tag(), low), x < hn::Set(wide_tag(), high));
}

// A block of elements goes through three loops, each with a chain of dependent steps short enough
// for the processor to overlap one vector with the next.
template <quantity Q, accuracy A, class T>
class table_block {
  using layout = table_layout<A>;
  static constexpr bool fine = A == accuracy::fine;

 public:
  static constexpr std::size_t length = 128;

  HWY_INLINE table_block(const chunk<T>& at, std::size_t first, std::size_t count) {
    const T* x = at.job().x + first;
    std::size_t i = 0;
    for (; i + lanes <= count; i += lanes) locate(i, load_doubles(x + i));
    if (i < count) locate(i, load_doubles(x + i, count - i));
    const double* table = at.job().table->entries;
    for (i = 0; i < count; i += lanes) read_rows(i, table);
    T* out = at.job().out + first;
    const double least = at.least_ordinary();
    for (i = 0; i < count; i += lanes) {
      const vector f = finished(i);
      auto ordinary = within(load(x_, i), kernels::table_begin, kernels::table_end);
      // Every value in a table is a normal double, but not always a float.
      if constexpr (std::is_same_v<T, float>) {
        ordinary = hn::And(ordinary, within(hn::Abs(f), least, std::numeric_limits<float>::max()));
      }
      if (HWY_LIKELY(hn::AllTrue(wide_tag(), ordinary))) {
        store_doubles(f, out + i);
      } else {
        hn::Store(f, wide_tag(), &first_[i]);
        put_each(at, first, i, std::min(i + lanes, count));
      }
    }
  }

 private:
  using column = std::array<double, length>;

  static HWY_INLINE vector load(const column& from, std::size_t i) {
    return hn::Load(wide_tag(), &from[i]);
  }

  // The lanes outside the table get the first piece's polynomial, and a meaningless value.
  HWY_INLINE void locate(std::size_t i, vector x) {
    const wide_tag d;
    const hn::RebindToUnsigned<wide_tag> du;
    const vector begin = hn::Set(d, kernels::table_begin);
    const vector inside =
        hn::IfThenElse(within(x, kernels::table_begin, kernels::table_end), x, begin);
    const auto piece = hn::ShiftRight<fraction_bits - layout::piece_bits>(hn::BitCast(du, inside) -
                                                                          hn::BitCast(du, begin));
    hn::Store(hn::ShiftLeft<(fine ? 4 : 2)>(piece), du, &offsets_[i]);
    hn::Store(x, d, &x_[i]);
    const vector t = offset_in_piece<layout::piece_bits>(d, x);
    hn::Store(t, d, &first_[i]);
    if constexpr (fine) hn::Store((t * t * t) * (t * t * t), d, &second_[i]);
  }

  // Leaves log2 f if coarse; if fine, the two arguments of exp2_fine, or ln f.
  HWY_INLINE void read_rows(std::size_t i, const double* table) {
    const wide_tag d;
    const vector t = load(first_, i);
    if constexpr (fine) {
      const auto c = folded_columns(table, &offsets_[i], &second_[i]);
      const vector square = t * t;
      vector constant = c[0];
      vector rest =
          hn::MulAdd(hn::MulAdd(hn::MulAdd(c[7], t, c[6]), square, hn::MulAdd(c[5], t, c[4])),
                     square, hn::MulAdd(c[3], t, c[2]));
      if constexpr (Q == quantity::scaled) {
        const vector x = load(x_, i);
        const vector head =
            hn::MulAdd(x, hn::Set(d, tables::log2_e[0]), hn::Set(d, round_to_short)) -
            hn::Set(d, round_to_short);
        constant = constant + head;
        rest = rest + hn::MulAdd(x, hn::Set(d, tables::log2_e[1]),
                                 fused_difference(d, x, hn::Set(d, tables::log2_e[0]), head));
      }
      const vector head = fused(d, c[1], t, constant);
      if constexpr (Q == quantity::log) {
        const vector ln_two = hn::Set(d, tables::ln_two[0]);
        hn::Store(
            fused(d, head, ln_two, hn::MulAdd(head, hn::Set(d, tables::ln_two[1]), rest * ln_two)),
            d, &first_[i]);
      } else {
        const vector shifted = head + rest + hn::Set(d, round_to_eighths);
        hn::Store(shifted, d, &first_[i]);
        hn::Store(fused(d, c[1], t, constant - (shifted - hn::Set(d, round_to_eighths))) + rest, d,
                  &second_[i]);
      }
    } else {
      const auto c = four_columns(table, &offsets_[i]);
      hn::Store(hn::MulAdd(hn::MulAdd(c[3], t, c[2]), t * t, hn::MulAdd(c[1], t, c[0])), d,
                &first_[i]);
    }
  }

  [[nodiscard]] HWY_INLINE vector finished(std::size_t i) const {
    const wide_tag d;
    vector f = load(first_, i);
    if constexpr (Q == quantity::log) {
      return fine ? f : f * hn::Set(d, tables::ln_two[0]);
    } else if constexpr (fine) {
      const exp2_parts<wide_tag> parts = exp2_fine(d, f, load(second_, i));
      f = hn::MulAdd(parts.head, parts.tail, parts.head);
    } else {
      f = exp2_coarse(
          d, Q == quantity::scaled ? hn::MulAdd(load(x_, i), hn::Set(d, tables::log2_e[0]), f) : f);
    }
    return Q == quantity::prime    ? hn::Neg(f)
           : Q == quantity::matern ? hn::Min(f, hn::Set(d, 1.0))
                                   : f;
  }

  HWY_NOINLINE void put_each(const chunk<T>& at, std::size_t first, std::size_t begin,
                             std::size_t end) const {
    for (std::size_t i = begin; i < end; ++i) {
      if (x_[i] >= kernels::table_begin && x_[i] < kernels::table_end) {
        at.put(first + i, first_[i]);
      } else {
        at.put_scalar(first + i);
      }
    }
  }

  alignas(64) std::array<std::uint64_t, length> offsets_;
  alignas(64) column x_;
  alignas(64) column first_;
  alignas(64) column second_;
};

template <quantity Q, accuracy A, class T>
HWY_NOINLINE HWY_FLATTEN void chunk_from_table(const chunk<T>& at, std::size_t count) {
  using block = table_block<Q, A, T>;
  for (std::size_t first = 0; first < count; first += block::length) {
    block(at, first, std::min(block::length, count - first));
  }
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
