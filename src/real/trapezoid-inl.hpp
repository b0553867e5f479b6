// K_v(x) = int_0^inf exp(-x cosh u) cosh(v u) du (DLMF 10.32.9) by the midpoint rule, which
// converges geometrically. The nodes of one call fill the vector lanes.
// Region: trapezoid_applies(v, x). A table gives each cell of it the longest step and the shortest
//         window that keep the rule's own error under 2^-59 (coarse: 2^-29).
// Tables: tools/tables/trapezoid.py.
//
// In base 2, with u = U ln 2, a node is 2^(v U - x cosh(u) / ln 2 + weight) (1 + g), g = 2^(-2 v U).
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
  return v < tables::trapezoid_limit && trapezoid_column(x) < tables::trapezoid_columns;
}

struct trapezoid_window {
  const tables::trapezoid_level* level;
  std::int64_t first;
  std::int64_t count;

  template <bool Fine>
  static HWY_INLINE trapezoid_window of(double v, double x) {
    const auto* cells = Fine ? tables::trapezoid_fine_cells : tables::trapezoid_coarse_cells;
    const auto row = static_cast<std::uint64_t>(static_cast<int>(v));
    const tables::trapezoid_cell& cell = cells[row * tables::trapezoid_columns + trapezoid_column(x)];
    return {&tables::trapezoid_levels[cell.level], cell.first, cell.count};
  }

  [[nodiscard]] HWY_INLINE std::int64_t begin() const { return level->offset + first; }

  template <bool Mirrored>
  [[nodiscard]] HWY_INLINE vector first_nodes() const {
    const wide_tag d;
    alignas(64) static constexpr std::array<double, 8> midpoints = {0.5, 1.5, 2.5, 3.5,
                                                                    4.5, 5.5, 6.5, 7.5};
    const vector k = hn::Load(d, midpoints.data());
    return (Mirrored ? k : k + hn::Set(d, static_cast<double>(first))) * hn::Set(d, level->step);
  }
};

// A sum that starts from an offset far above its terms. The head takes from each term a multiple
// of the offset's last place, exactly, and the tail takes the rest.
struct offset_sum {
  vector offset;
  vector head;
  vector tail;

  HWY_INLINE explicit offset_sum(double start)
      : offset(hn::Set(wide_tag(), start)), head(offset), tail(hn::Zero(wide_tag())) {}

  // Adds a b + rest, and returns it as the part that the head took and the part that it left.
  HWY_INLINE std::pair<vector, vector> add(vector a, vector b, vector rest_factor) {
    const vector sum = hn::MulAdd(a, b, head);
    const vector taken = sum - head;
    const vector left = hn::MulAdd(a, rest_factor, fused(wide_tag(), a, b, hn::Neg(taken)));
    head = sum;
    tail = tail + left;
    return {taken, left};
  }

  [[nodiscard]] HWY_INLINE word total() const { return {lane_sum(head - offset), lane_sum(tail)}; }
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

  HWY_INLINE void start(const word& v, vector nodes) {
    const wide_tag d;
    const vector exact = hn::Set(d, -2 * v.hi) * nodes;
    const vector shifted = exact + hn::Set(d, round_to_eighths);
    const vector r = hn::MulAdd(hn::Set(d, -2 * v.lo), nodes,
                                exact - (shifted - hn::Set(d, round_to_eighths)));
    const exp2_parts<wide_tag> g = exp2_fine(d, shifted, r);
    one_plus_head = hn::MulAdd(g.head, g.tail, g.head) + hn::Set(d, 1.0);
    head = one_plus_head - hn::Set(d, 1.0);
    tail = fused(d, g.head, g.tail, g.head - head);
    // Opposite lanes' nodes add up to the distance between one vector of nodes and the next.
    const vector opposite = hn::Reverse(d, head);
    ratio_head = head * opposite;
    ratio_tail = hn::MulAdd(head, hn::Reverse(d, tail),
                            hn::MulAdd(tail, opposite, fused(d, head, opposite, hn::Neg(ratio_head))));
  }

  HWY_INLINE void advance() {
    const wide_tag d;
    one_plus_head = hn::MulAdd(head, ratio_head, hn::Set(d, 1.0));
    const vector next = one_plus_head - hn::Set(d, 1.0);
    tail = hn::MulAdd(tail, ratio_head,
                      hn::MulAdd(head, ratio_tail, fused(d, head, ratio_head, hn::Neg(next))));
    head = next;
  }
};

// A multiple of 2^-32 and the rest.
HWY_INLINE word short_head(double x) {
  constexpr double rounder = round_to_integer * 0x1p-32;
  const double head = (x + rounder) - rounder;
  return {head, x - head};
}

template <class Request, bool Mirrored>
HWY_INLINE real_parts fine_trapezoid(double v, double x, const trapezoid_window& window) {
  const wide_tag d;
  const word order = short_head(v);
  word weight(window.level->weight_head, window.level->weight_tail);
  if constexpr (Request::scaled) {
    const double head = short_head(x * tables::log2_e[0]).hi;
    weight = {weight.hi + head,
              weight.lo + multiply_add(x, tables::log2_e[1], fused(x, tables::log2_e[0], -head))};
  }

  // The middle node is within 2^36 of the largest, so the sum is within 2^40 of this offset.
  const std::int64_t middle = window.count / 2;
  const double middle_cosh = tables::trapezoid_cosh[window.begin() + middle];
  const double middle_exponent =
      multiply_add(v * window.level->step, static_cast<double>(window.first + middle),
                   multiply_add(-x, middle_cosh, weight.hi));
  const double offset = power_of_two(static_cast<std::int64_t>(middle_exponent) + 42);
  offset_sum sum(offset);
  offset_sum cosh_sum(offset * from_bits(bits_of(middle_cosh) & bits_of(HUGE_VAL)));
  vector node_sum = hn::Zero(d);

  vector nodes = window.first_nodes<Mirrored>();
  mirror_factor g;
  if constexpr (Mirrored) g.start(order, nodes);
  const vector minus_x = hn::Set(d, -x);
  const vector stride = hn::Set(d, window.level->step * lanes);
  for (std::int64_t k = window.begin(), end = k + window.count;;) {
    const vector cosh = hn::LoadU(d, tables::trapezoid_cosh + k);
    const vector cosh_tail = hn::LoadU(d, tables::trapezoid_cosh_tails + k);
    const vector exact = hn::MulAdd(hn::Set(d, order.hi), nodes, hn::Set(d, weight.hi));
    const vector small = hn::MulAdd(minus_x, cosh_tail,
                                    hn::MulAdd(hn::Set(d, order.lo), nodes, hn::Set(d, weight.lo)));
    const vector shifted = hn::MulAdd(minus_x, cosh, exact) + hn::Set(d, round_to_eighths);
    const vector r = fused(d, minus_x, cosh, exact - (shifted - hn::Set(d, round_to_eighths)));
    const exp2_parts<wide_tag> term = exp2_fine(d, shifted, r + small);

    const auto [taken, left] =
        sum.add(term.head, g.one_plus_head,
                Mirrored ? hn::MulAdd(g.one_plus_head, term.tail, g.tail) : term.tail);
    if constexpr (Request::derivative) {
      cosh_sum.add(taken, cosh, cosh_tail);
      cosh_sum.tail = hn::MulAdd(left, cosh, cosh_sum.tail);
    }
    if constexpr (Request::order_slope) {
      const vector one_minus_g = hn::Set(d, 1.0) - g.head - g.tail;
      node_sum =
          hn::MulAdd(hn::MulAdd(term.head, term.tail, term.head), nodes * one_minus_g, node_sum);
    }
    k += std::int64_t{lanes};
    if (k >= end) break;
    nodes = nodes + stride;
    if constexpr (Mirrored) g.advance();
  }

  real_parts k;
  k.value = sum.total();
  if constexpr (Request::derivative) {
    k.derivative = renormalized(cosh_sum.total()) * word_at(tables::ln_two);
  }
  if constexpr (Request::order_slope) {
    k.order_slope = lane_sum(node_sum) * tables::ln_two[0] / rounded(k.value);
  }
  return k;
}

template <class Request, bool Mirrored>
HWY_INLINE real_parts coarse_trapezoid(double v, double x, const trapezoid_window& window) {
  const wide_tag d;
  const double weight = window.level->weight_head + (Request::scaled ? x * tables::log2_e[0] : 0);
  const vector nodes = window.first_nodes<Mirrored>();
  vector linear = hn::MulAdd(hn::Set(d, v), nodes, hn::Set(d, weight));
  const vector stride = hn::Set(d, v * window.level->step * lanes);
  vector g = Mirrored ? exp2_coarse(d, hn::Set(d, -2 * v) * nodes) : hn::Zero(d);
  const vector ratio = g * hn::Reverse(d, g);
  vector sum = hn::Zero(d);
  vector cosh_sum = sum;
  for (std::int64_t k = window.begin(), end = k + window.count; k < end; k += std::int64_t{lanes}) {
    const vector cosh = hn::LoadU(d, tables::trapezoid_cosh + k);
    // The lanes past the window may lie below the range of the exponential.
    vector term =
        exp2_coarse(d, hn::Max(hn::MulAdd(hn::Set(d, -x), cosh, linear), hn::Set(d, -500.0)));
    if constexpr (Mirrored) term = hn::MulAdd(term, g, term);
    sum = sum + term;
    cosh_sum = hn::MulAdd(term, cosh, cosh_sum);
    linear = linear + stride;
    g = g * ratio;
  }
  real_parts k;
  k.value = {lane_sum(sum), -0.0};  // the zero that the compiler may drop from a sum
  if constexpr (Request::derivative) k.derivative = {lane_sum(cosh_sum) * tables::ln_two[0], -0.0};
  return k;
}

template <class Request>
HWY_INLINE real_parts trapezoid(double v, double x) {
  const auto window = trapezoid_window::of<Request::fine>(v, x);
  if constexpr (Request::fine) {
    return window.first == 0 ? fine_trapezoid<Request, true>(v, x, window)
                             : fine_trapezoid<Request, false>(v, x, window);
  } else {
    return window.first == 0 ? coarse_trapezoid<Request, true>(v, x, window)
                             : coarse_trapezoid<Request, false>(v, x, window);
  }
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
