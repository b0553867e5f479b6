// Fills a prepared order's tables (see arithmetic/piecewise-inl.hpp) by interpolating log2 f at
// Chebyshev's nodes, from the general kernel's unrounded values.
// Error: with p pieces to an octave, n nodes leave 2 v (4 p + 2)^-n / n in ln f: 2^-58 for the fine
//        table at order 32, and 2^-27 for the coarse one at order 4.
#if defined(SCE_ARRAYS_PREPARE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_ARRAYS_PREPARE_INL
#undef SCE_ARRAYS_PREPARE_INL
#else
#define SCE_ARRAYS_PREPARE_INL
#endif

#include <sce/detail/kernels/arrays.hpp>

#include "real/regions-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// A fine row holds short heads of c_0 and c_1, their tails, c_2 to c_5, two zeros, then c_6 to
// c_11. A coarse row holds c_0 to c_3.
template <accuracy A>
struct table_layout {
  static constexpr int piece_bits = A == accuracy::fine ? 3 : 5;
  static constexpr std::size_t width = A == accuracy::fine ? 16 : 4;
  static constexpr std::size_t per_octave = std::size_t{1} << piece_bits;
  static constexpr std::size_t pieces = kernels::table_length / width;
};

template <accuracy A>
class interpolator {
 public:
  static constexpr bool fine = A == accuracy::fine;
  static constexpr std::size_t count = fine ? 12 : 4;

  HWY_INLINE interpolator() {
    // Short, so that every x and every square of a node is exact.
    for (std::size_t k = 0; k < count; ++k) {
      nodes_[k] = on_grid(cis_half_turns((static_cast<double>(k) + 0.5) / count).re /
                              (2 * table_layout<A>::per_octave),
                          0x1p-24);
    }
    for (std::size_t gap = 1; gap < count; ++gap) {
      for (std::size_t k = gap; k < count; ++k) {
        inverse_gaps_[gap][k] = 1 / (nodes_[k] - nodes_[k - gap]);
      }
    }
  }

  [[nodiscard]] HWY_INLINE double node(std::size_t k) const { return nodes_[k]; }

  // From the natural logarithms at the nodes. The quadratic part of a first fit is taken off in two
  // words, and what is left is small enough to fit in one.
  HWY_NOINLINE HWY_FLATTEN void fit(const std::array<word, count>& logarithms,
                                    kernels::order_table* table, std::size_t piece) const {
    std::array<word, count> values;
    std::array<double, count> c{};
    for (std::size_t k = 0; k < count; ++k) {
      values[k] = logarithms[k] * word_at(tables::log2_e);
      c[k] = values[k].hi;
    }
    interpolate(c);
    double* row = table->entries + piece * table_layout<A>::width;
    if constexpr (fine) {
      const std::array<double, 3> heads = {on_grid(c[0], 0x1p-30), on_grid(c[1], 0x1p-30), c[2]};
      for (std::size_t k = 0; k < count; ++k) {
        const word rest = values[k] - heads[0] - word::exact_product(heads[1], nodes_[k]);
        c[k] = fused(-heads[2], nodes_[k] * nodes_[k], rest.hi) + rest.lo;
      }
      interpolate(c);
      c[2] += heads[2];
      const std::array<double, 16> entries = {heads[0], heads[1], c[0],  c[1], c[2], c[3],
                                              c[4],     c[5],     0,     0,    c[6], c[7],
                                              c[8],     c[9],     c[10], c[11]};
      std::copy(entries.begin(), entries.end(), row);
    } else {
      std::copy(c.begin(), c.end(), row);
    }
  }

 private:
  static HWY_INLINE double on_grid(double x, double spacing) {
    return (x + round_to_integer * spacing) - round_to_integer * spacing;
  }

  // Values to coefficients, through Newton's form (Bjorck and Pereyra 1970).
  HWY_INLINE void interpolate(std::array<double, count>& c) const {
    for (std::size_t gap = 1; gap < count; ++gap) {
      for (std::size_t k = count - 1; k >= gap; --k) {
        c[k] = (c[k] - c[k - 1]) * inverse_gaps_[gap][k];
      }
    }
    for (std::size_t first = count - 1; first-- > 0;) {
      for (std::size_t k = first; k + 1 < count; ++k) {
        c[k] = multiply_add(-nodes_[first], c[k + 1], c[k]);
      }
    }
  }

  std::array<double, count> nodes_{};
  std::array<std::array<double, count>, count> inverse_gaps_{};
};

template <accuracy A>
HWY_FLATTEN void prepare(double order, const kernels::table_set& tables) {
  using layout = table_layout<A>;
  const interpolator<A> rule;
  const double v = std::abs(order);
  // The Matern function is 2 v K over exp(log_gamma_power), with Gamma(1 + v) in the latter.
  const word log_twice_order =
      tables.matern != nullptr ? renormalized(log_word(word(2 * v))) : word();
  std::array<word, interpolator<A>::count> value;
  auto other = value;
  std::array<double, interpolator<A>::count> x{};
  for (std::size_t piece = 0; piece < layout::pieces; ++piece) {
    const double scale = power_of_two(static_cast<std::int64_t>(piece / layout::per_octave) +
                                      kernels::table_lowest_octave);
    for (std::size_t k = 0; k < x.size(); ++k) {
      x[k] = scale *
             (1 + (static_cast<double>(piece % layout::per_octave) + 0.5) / layout::per_octave +
              rule.node(k));
      real_parts parts = tables.prime != nullptr
                             ? parts_at<request<true, false, true, false>>(word(v), x[k])
                             : parts_at<request<true, false, false, false>>(word(v), x[k]);
      value[k] = log_of(parts);
      if (tables.prime == nullptr) continue;
      parts.value = parts.derivative;
      parts.exponent += parts.derivative_exponent;
      other[k] = log_of(parts);
    }
    if (tables.prime != nullptr) rule.fit(other, tables.prime, piece);
    if (tables.value != nullptr) rule.fit(value, tables.value, piece);
    if (tables.matern != nullptr) {
      for (std::size_t k = 0; k < x.size(); ++k) {
        const log_gamma_power divisor(v, log_two_over(x[k]), log_gamma_piece(v, 1));
        other[k] = value[k] + log_twice_order - word::exact_sum(divisor.head, divisor.rest);
      }
      rule.fit(other, tables.matern, piece);
    }
  }
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
