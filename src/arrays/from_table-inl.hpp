// Evaluates a prepared order's tables, at one x or along an array.
#if defined(SCE_ARRAYS_FROM_TABLE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_ARRAYS_FROM_TABLE_INL
#undef SCE_ARRAYS_FROM_TABLE_INL
#else
#define SCE_ARRAYS_FROM_TABLE_INL
#endif

#include "arithmetic/piecewise-inl.hpp"
#include "arrays/output-inl.hpp"
#include "arrays/prepare-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

HWY_INLINE const double* doubles_of(const kernels::table_entry* table) {
  return reinterpret_cast<const double*>(table);  // NOLINT(*-reinterpret-cast)
}

template <quantity Q, accuracy A>
HWY_FLATTEN double from_table(const kernels::table_entry* table, double x) noexcept {
  const double* row = doubles_of(table) +
                      row_width<A> * piece_index(x, table_piece_bits, kernels::table_lowest_octave);
  const double t = offset_in_piece<table_piece_bits>(x);
  double f = 0;
  if constexpr (A == accuracy::coarse) {
    const double log2_f = row_polynomial<0, row_width<A>>(row, t);
    const double shifted = log2_f + round_to_steps;
    f = Q == quantity::log ? log2_f * tables::ln_two[0]
                           : exp2_reduced<3>(shifted, log2_f - (shifted - round_to_steps));
  } else if constexpr (Q == quantity::log) {
    const double head = fused(row[1], t, row[0]);
    const double rest = row_polynomial<2, row_width<A>>(row, t) * tables::ln_two[0];
    f = fused(head, tables::ln_two[0], multiply_add(head, tables::ln_two[1], rest));
  } else {
    f = power_from_row<row_width<A>>(row, t);
  }
  return Q == quantity::prime ? -f : Q == quantity::matern ? std::min(f, 1.0) : f;
}

// The lanes outside the table get the first piece's polynomial, and a meaningless value.
template <quantity Q, accuracy A>
HWY_INLINE vector from_table(const kernels::table_entry* table, vector x, hn::Mask<wide_tag> inside) {
  const wide_tag d;
  const hn::RebindToUnsigned<wide_tag> du;
  const auto bits = hn::BitCast(du, hn::IfThenElse(inside, x, hn::Set(d, kernels::table_begin)));
  const auto piece = hn::ShiftRight<fraction_bits - table_piece_bits>(
      bits - hn::Set(du, bits_of(kernels::table_begin)));
  static_assert(row_width<A> == (A == accuracy::fine ? 16 : 8) - 2);
  const row_pointers rows(doubles_of(table), hn::ShiftLeft<(A == accuracy::fine ? 4 : 3)>(piece) - piece - piece);
  const vector t = offset_in_piece<table_piece_bits>(d, x);

  vector f;
  if constexpr (A == accuracy::coarse) {
    const vector log2_f = row_polynomial<0, row_width<A>>(d, rows.data(), t);
    f = Q == quantity::log ? log2_f * hn::Set(d, tables::ln_two[0]) : exp2_coarse(d, log2_f);
  } else {
    const fine_logarithm<row_width<A>, wide_tag> log2_f(d, rows.data(), t);
    f = Q == quantity::log ? log2_f.natural(d) : log2_f.power(d);
  }
  return Q == quantity::prime ? hn::Neg(f) : Q == quantity::matern ? hn::Min(f, hn::Set(d, 1.0)) : f;
}

HWY_INLINE hn::Mask<wide_tag> within(vector x, double low, double high) {
  return hn::And(x >= hn::Set(wide_tag(), low), x < hn::Set(wide_tag(), high));
}

// Up to a vector of elements, one by one but with the same arithmetic as a whole vector.
template <quantity Q, accuracy A, class T>
HWY_NOINLINE HWY_FLATTEN void careful_group(const chunk<T>& at, std::size_t first, std::size_t count) {
  alignas(64) std::array<double, lanes> x{};
  alignas(64) std::array<double, lanes> f{};
  std::copy_n(at.job().x + first, count, x.begin());
  const vector loaded = hn::Load(wide_tag(), x.data());
  hn::Store(from_table<Q, A>(at.job().table, loaded, within(loaded, kernels::table_begin, kernels::table_end)),
            wide_tag(), f.data());
  for (std::size_t i = 0; i < count; ++i) {
    if (x[i] >= kernels::table_begin && x[i] < kernels::table_end) {
      at.put(first + i, f[i]);
    } else {
      at.put_scalar(first + i);
    }
  }
}

template <quantity Q, accuracy A, class T>
HWY_NOINLINE HWY_FLATTEN void chunk_from_table(const chunk<T>& at, std::size_t count) {
  const wide_tag d;
  const hn::Rebind<T, wide_tag> narrow;
  const kernels::array_job<T> job = at.job();
  const double least = at.least_ordinary();
  std::size_t i = 0;
  for (; i + lanes <= count; i += lanes) {
    vector x;
    if constexpr (std::is_same_v<T, float>) {
      x = hn::PromoteTo(d, hn::LoadU(narrow, job.x + i));
    } else {
      x = hn::LoadU(d, job.x + i);
    }
    auto ordinary = within(x, kernels::table_begin, kernels::table_end);
    const vector f = from_table<Q, A>(job.table, x, ordinary);
    // Every value in a table is a normal double, but not always a float.
    if constexpr (std::is_same_v<T, float>) {
      ordinary = hn::And(ordinary, within(hn::Abs(f), least, std::numeric_limits<float>::max()));
    }
    if (HWY_UNLIKELY(!hn::AllTrue(d, ordinary))) {
      careful_group<Q, A>(at, i, lanes);
    } else if constexpr (std::is_same_v<T, float>) {
      hn::StoreU(hn::DemoteTo(narrow, f), narrow, job.out + i);
    } else {
      hn::StoreU(f, d, job.out + i);
    }
  }
  if (i < count) careful_group<Q, A>(at, i, count - i);
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
