// K_v(x) = int_0^inf exp(-x cosh u) cosh(v u) du (DLMF 10.32.9) by the midpoint rule, which
// converges geometrically. The nodes of one call fill the vector lanes.
// Region: trapezoid_applies(v, x). A table gives each cell of it the longest step and the shortest
//         window that keep the rule's own error under 2^-57 (coarse: 2^-28.5).
// Tables: tools/tables/trapezoid.py.
//
// In base 2, with u = U ln 2, a node is
//   2^(v U - x cosh(u) / ln 2 + weight) (1 + g),   g = 2^(-2 v U).
// U has few bits, so its product with the head of v is exact and the exponent loses nothing. The
// mirror factor g is a geometric sequence, and is negligible where the window starts past u = 0.
#if defined(SCE_REAL_TRAPEZOID_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_REAL_TRAPEZOID_INL
#undef SCE_REAL_TRAPEZOID_INL
#else
#define SCE_REAL_TRAPEZOID_INL
#endif

#include "arithmetic/vector_exp2-inl.hpp"
#include "real/parts-inl.hpp"
#include "tables/trapezoid.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

HWY_INLINE std::uint64_t trapezoid_column(double x) {
  return piece_index(x, 1, tables::trapezoid_lowest_octave);
}

HWY_INLINE bool trapezoid_applies(double v, double x) {
  return v < tables::trapezoid_orders && trapezoid_column(x) < tables::trapezoid_columns;
}

template <class Request>
HWY_INLINE const tables::trapezoid_cell& trapezoid_cell_of(double v, double x) {
  const auto* cells = !Request::fine ? tables::trapezoid_coarse_cells
                      : Request::derivative || Request::order_slope
                          ? tables::trapezoid_derivative_cells
                          : tables::trapezoid_value_cells;
  const auto row = static_cast<std::uint64_t>(static_cast<std::int64_t>(v));
  return cells[row * tables::trapezoid_columns + trapezoid_column(x)];
}

// U at the first nodes of a cell's window.
template <bool Mirrored, class D>
HWY_INLINE hn::Vec<D> first_nodes(D d, const tables::trapezoid_cell& cell, double step) {
  alignas(64) static constexpr std::array<double, 8> midpoints = {0.5, 1.5, 2.5, 3.5,
                                                                  4.5, 5.5, 6.5, 7.5};
  const auto k = hn::Load(d, midpoints.data());
  return (Mirrored ? k : k + hn::Set(d, static_cast<double>(cell.first))) * hn::Set(d, step);
}

// A sum that starts from an offset far above its terms. The head takes from each term a multiple
// of the offset's last place, exactly, and the tail takes the rest.
struct offset_sum {
  vector offset;
  vector head;
  vector tail;

  HWY_INLINE explicit offset_sum(vector start)
      : offset(start), head(offset), tail(hn::Zero(wide_tag())) {}

  // Adds a (b + rest_factor), and returns it as the part that the head took and the part that it
  // left.
  HWY_INLINE std::pair<vector, vector> add(vector a, vector b, vector rest_factor) {
    const vector sum = hn::MulAdd(a, b, head);
    const vector taken = sum - head;
    const vector left = hn::MulAdd(a, rest_factor, fused_difference(wide_tag(), a, b, taken));
    head = sum;
    tail = tail + left;
    return {taken, left};
  }

  // Moves what it can of the tail to the head. A lane that takes dozens of terms needs this every
  // few, or the tail's own roundings add up to a third of an ulp.
  HWY_INLINE void settle() {
    const vector sum = head + tail;
    tail = tail - (sum - head);
    head = sum;
  }

  [[nodiscard]] HWY_INLINE word total() const { return lane_sums(wide_tag(), head - offset, tail); }
};

// g = head + tail at the current nodes. The head is a multiple of 2^-52, so 1 + head is exact.
struct mirror_factor {
  vector head;
  vector tail;
  vector ratio_head;
  vector ratio_tail;
  vector one_plus_head;

  HWY_INLINE mirror_factor()
      : head(hn::Zero(wide_tag())),
        tail(head),
        ratio_head(head),
        ratio_tail(head),
        one_plus_head(hn::Set(wide_tag(), 1.0)) {}

  // From v U = exact + small. The ratio's error is multiplied by the number of steps, so with fewer
  // than four nodes to a step it needs the precise exponential.
  template <std::size_t Stride>
  HWY_INLINE void start(vector exact, vector small) {
    const wide_tag d;
    const vector minus_two = hn::Set(d, -2.0);
    const vector shifted = hn::MulAdd(exact, minus_two, hn::Set(d, round_to_eighths));
    const vector r = hn::MulAdd(exact, minus_two, hn::Set(d, round_to_eighths) - shifted);
    const auto split = [&](const exp2_parts<wide_tag>& g, vector whole_tail) HWY_ATTR {
      one_plus_head = hn::MulAdd(g.head, whole_tail, g.head) + hn::Set(d, 1.0);
      head = one_plus_head - hn::Set(d, 1.0);
      tail = fused(d, g.head, g.tail, g.head - head);
    };
    if constexpr (Stride >= 4) {
      const exp2_parts<wide_tag> g = exp2_fine(d, shifted, hn::MulAdd(small, minus_two, r));
      split(g, g.tail);
    } else {
      const auto [g, rest] = exp2_precise(d, shifted, r, small * minus_two);
      split(g, g.tail + rest);
      tail = hn::MulAdd(g.head, rest, tail);
    }
  }

  // From g at other nodes, which with the first ones add up to the stride.
  HWY_INLINE void set_ratio(vector other_head, vector other_tail) {
    ratio_head = head * other_head;
    const vector error = fused_difference(wide_tag(), head, other_head, ratio_head);
    ratio_tail = hn::MulAdd(head, other_tail, hn::MulAdd(tail, other_head, error));
  }

  HWY_INLINE void advance() {
    const wide_tag d;
    one_plus_head = hn::MulAdd(head, ratio_head, hn::Set(d, 1.0));
    const vector next = one_plus_head - hn::Set(d, 1.0);
    tail = hn::MulAdd(tail, ratio_head,
                      hn::MulAdd(head, ratio_tail, fused_difference(d, head, ratio_head, next)));
    head = next;
  }

  // At a small order the tail gains up to half an ulp a step. Over dozens of steps its product with
  // a term's tail, which is left out, would come to matter.
  HWY_INLINE void settle() {
    const vector sum = one_plus_head + tail;
    tail = tail - (sum - one_plus_head);
    one_plus_head = sum;
    head = sum - hn::Set(wide_tag(), 1.0);
  }
};

// The terms at nodes U that advance by a constant stride. The part v U + weight of the exponent is
// kept as an exact piece and a small one.
template <bool Mirrored, std::size_t Stride = lanes>
struct trapezoid_terms {
  vector minus_x;
  vector exact;
  vector small;
  vector exact_stride;
  vector small_stride;
  mirror_factor mirror;

  HWY_INLINE trapezoid_terms(vector order_head, vector order_tail, vector x, vector nodes,
                             vector stride, const word& weight)
      : minus_x(hn::Neg(x)),
        exact(order_head * nodes),
        small(order_tail * nodes),
        exact_stride(order_head * stride),
        small_stride(order_tail * stride) {
    if constexpr (Mirrored) mirror.start<Stride>(exact, small);
    exact = exact + hn::Set(wide_tag(), weight.hi);
    small = small + hn::Set(wide_tag(), weight.lo);
  }

  // The arguments of exp2_fine for a term without its mirror factor.
  [[nodiscard]] HWY_INLINE std::pair<vector, vector> exponent(vector cosh, vector cosh_tail) const {
    const wide_tag d;
    const vector shifted = hn::MulAdd(minus_x, cosh, exact) + hn::Set(d, round_to_eighths);
    const vector r = fused(d, minus_x, cosh, exact - (shifted - hn::Set(d, round_to_eighths)));
    return {shifted, r + hn::MulAdd(minus_x, cosh_tail, small)};
  }

  HWY_INLINE std::pair<vector, vector> add_to(offset_sum& sum,
                                              const exp2_parts<wide_tag>& term) const {
    return sum.add(term.head, mirror.one_plus_head,
                   Mirrored ? hn::MulAdd(mirror.one_plus_head, term.tail, mirror.tail) : term.tail);
  }

  HWY_INLINE void advance_exponent() {
    exact = exact + exact_stride;
    small = small + small_stride;
  }
};

template <class Request, bool Mirrored>
HWY_INLINE real_parts fine_trapezoid(double v, double x, const tables::trapezoid_cell& cell) {
  const wide_tag d;
  const tables::trapezoid_level& level = tables::trapezoid_levels[cell.level];
  word weight(level.weight_head, level.weight_tail);
  std::int64_t ceiling = cell.ceiling;
  if constexpr (Request::scaled) {
    const double head = short_head(x * tables::log2_e[0]);
    weight = {weight.hi + head,
              weight.lo + multiply_add(x, tables::log2_e[1], fused(x, tables::log2_e[0], -head))};
    ceiling += static_cast<std::int64_t>(head);
  }
  std::size_t k = cell.begin;
  const std::size_t end = k + cell.count;
  offset_sum sum(hn::Set(d, power_of_two(ceiling)));
  const std::uint64_t largest_cosh = bits_of(tables::trapezoid_cosh[end - 1]);
  offset_sum cosh_sum(
      hn::Set(d, power_of_two(ceiling) * from_bits(largest_cosh & bits_of(HUGE_VAL))));
  vector node_sum = hn::Zero(d);
  vector node_sum_error = hn::Zero(d);  // kept only where a lane takes dozens of terms

  vector nodes = first_nodes<Mirrored>(d, cell, level.step);
  const vector stride = hn::Set(d, level.step * lanes);
  trapezoid_terms<Mirrored> terms(hn::Set(d, short_head(v)), hn::Set(d, v - short_head(v)),
                                  hn::Set(d, x), nodes, stride, weight);
  mirror_factor& g = terms.mirror;
  if constexpr (Mirrored) g.set_ratio(hn::Reverse(d, g.head), hn::Reverse(d, g.tail));

  for (;;) {
    const vector cosh = hn::LoadU(d, tables::trapezoid_cosh + k);
    const vector cosh_tail = hn::LoadU(d, tables::trapezoid_cosh_tails + k);
    const auto [shifted, r] = terms.exponent(cosh, cosh_tail);
    const exp2_parts<wide_tag> term = exp2_fine(d, shifted, r);
    const auto [taken, left] = terms.add_to(sum, term);
    if constexpr (Request::derivative) {
      cosh_sum.add(taken, cosh, cosh_tail);
      cosh_sum.tail = hn::MulAdd(left, cosh, cosh_sum.tail);
    }
    if constexpr (Request::order_slope) {
      const vector one_minus_g = hn::Set(d, 1.0) - g.head - g.tail;
      const vector whole = hn::MulAdd(term.head, term.tail, term.head);
      const vector next = hn::MulAdd(whole, nodes * one_minus_g, node_sum);
      if constexpr (lanes < 4) {
        node_sum_error = node_sum_error + hn::MulAdd(whole, nodes * one_minus_g, node_sum - next);
      }
      node_sum = next;
    }
    k += lanes;
    if (k >= end) break;
    if constexpr (lanes < 4) {
      sum.settle();
      cosh_sum.settle();
      if constexpr (Mirrored) g.settle();
    }
    nodes = nodes + stride;
    terms.advance_exponent();
    if constexpr (Mirrored) g.advance();
  }

  real_parts parts;
  parts.value = sum.total();
  if constexpr (Request::derivative) {
    const word total = cosh_sum.total();
    const word head = word::exact_product(total.hi, tables::ln_two[0]);
    parts.derivative = {head.hi, multiply_add(total.lo, tables::ln_two[0],
                                              multiply_add(total.hi, tables::ln_two[1], head.lo))};
  }
  if constexpr (Request::order_slope) {
    if constexpr (lanes < 4) node_sum = node_sum + node_sum_error;
    parts.order_slope = lane_sum(node_sum) * tables::ln_two[0] / rounded(parts.value);
  }
  return parts;
}

template <class Request, bool Mirrored>
HWY_INLINE real_parts coarse_trapezoid(double v, double x, const tables::trapezoid_cell& cell) {
  // For so few nodes, eight lanes gain less than they cost in clock speed.
  const hn::CappedTag<double, 4> d;
  const tables::trapezoid_level& level = tables::trapezoid_levels[cell.level];
  const double weight =
      Request::scaled ? multiply_add(x, tables::log2_e[0], level.weight_head) : level.weight_head;
  const auto growth = hn::Set(d, v) * first_nodes<Mirrored>(d, cell, level.step);
  auto linear = growth + hn::Set(d, weight);
  const auto stride = hn::Set(d, v * level.step * hn::MaxLanes(d));
  auto g = Mirrored ? exp2_coarse(d, growth * hn::Set(d, -2.0)) : hn::Zero(d);
  const auto ratio = g * hn::Reverse(d, g);
  auto sum = hn::Zero(d);
  std::size_t k = cell.begin;
  // Most windows have at most 16 nodes, and a fixed count is a branch that is always predicted.
  const std::size_t end = k + std::max<std::size_t>(cell.count, 16);
  do {
    const auto cosh = hn::LoadU(d, tables::trapezoid_cosh + k);
    // The lanes past the window may lie below the range of the exponential.
    auto term =
        exp2_coarse(d, hn::Max(hn::MulAdd(hn::Set(d, -x), cosh, linear), hn::Set(d, -500.0)));
    if constexpr (Mirrored) term = hn::MulAdd(term, g, term);
    sum = sum + term;
    linear = linear + stride;
    g = g * ratio;
    k += hn::MaxLanes(d);
  } while (k < end);
  real_parts parts;
  parts.value = {hn::GetLane(hn::SumOfLanes(d, sum)),
                 -0.0};  // the zero that the compiler may drop from a sum
  return parts;
}

template <class Request>
HWY_INLINE real_parts trapezoid(double v, double x) {
  const tables::trapezoid_cell& cell = trapezoid_cell_of<Request>(v, x);
  if constexpr (Request::fine) {
    return cell.first == 0 ? fine_trapezoid<Request, true>(v, x, cell)
                           : fine_trapezoid<Request, false>(v, x, cell);
  } else {
    return cell.first == 0 ? coarse_trapezoid<Request, true>(v, x, cell)
                           : coarse_trapezoid<Request, false>(v, x, cell);
  }
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
