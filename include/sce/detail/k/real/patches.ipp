// P = ln(e^x K_v(x)) from polynomials in a = v - v0 and t = ln(x / 2) - u0, on patches of the plane
// that the bits of v and x select. In the logarithm of x a few patches reach across many octaves.
// Every point takes the same steps, so mixed orders and arguments do not branch. The polynomials
// are fitted so that their derivative serves too:   -x K' / K = x - dP/dt.
// Region: patch_region, which is the extent of the table.
// Error:  at most 0.85 ulp; worst seen at v = 0.12485994217775308, x = 0.0032560799507410313.
// Tables: tools/tables/patches.py.

template <class N>
SCE_INLINE bits_like<N> patch_cell(const N& v, const N& x) {
  return (subinterval_index(v + 0.25, 3, -2) << 6) +
         subinterval_index(x, 1, tables::patch_lowest_octave);
}

// The blocks of a row: see arithmetic/table_row.ipp. Single precision reads half of their lines.
template <bool Full>
struct patch_blocks {
  static constexpr std::size_t count = Full ? 4 : 3;
  template <std::size_t Block>
  static constexpr std::size_t first_line = Block == 0   ? 1
                                            : Block == 1 ? 8
                                            : Block == 2 ? 14
                                                         : 18;
  template <std::size_t Block>
  static constexpr std::size_t lines = !Full        ? 5 - 2 * Block
                                       : Block == 0 ? 7
                                                    : 8 - 2 * Block;
};

// t for a patch whose centre is u0. The head is a multiple of 2^-16.
template <class N>
struct patch_variable {
  N value;
  N head;
  N tail;
  N centre;

  template <bool Full>
  static SCE_INLINE patch_variable at(const N& x, const N& u0) {
    const log_reduction<N> log(half_of_normal(x));
    const N offset = log.head - u0;
    const N curved = log.template rest < Full ? 7 : 3 > ();
    const N t = (offset + log.r) + curved;
    const N head = Full ? on_grid(offset + log.r, 0x1p-16) : t;
    return {t, head, Full ? ((offset - head) + log.r) + curved : N(-0.0), u0};
  }
};

// From P = c[0] + c[1] t + c[2] t^2 + small + rest. The coefficients are so short that at the head
// of t that quadratic is exact. The rest is under 1/8, and is known last.
template <class Request, class N>
SCE_INLINE unrounded<N> from_quadratic(const std::array<N, 3>& c, const sloped<N>& small,
                                       const sloped<N>& rest, const patch_variable<N>& t,
                                       const N& v, const N& x) {
  const N by_t = multiply_add(c[2], t.head, c[1]);
  dd_of<N> log_k(multiply_add(by_t, t.head, c[0]), small.value);
  if constexpr (!is_scaled<Request>) {
    // The head is a multiple of x's last place, so the error of their difference is exact.
    const auto difference = dd_of<N>::ordered_sum(log_k.hi, -x);
    log_k = {difference.hi, difference.lo + small.value};
  }
  const N tails = multiply_add(multiply_add(c[2], t.value, by_t), t.tail, log_k.lo);
  const N estimate = log_k.hi + rest.value;
  unrounded<N> k =
      exponential_of(Request::full ? logarithm<N>{log_k.hi, tails + rest.value, estimate}
                                   : logarithm<N>::of(estimate));
  k.weighted = Request::weighted;
  if constexpr (is_matern<Request>) {
    // The factor 2 v may be subnormal, and K would magnify its product's rounding up to 11 times.
    // So 2^8 moves from the exponential to that factor. Its logarithm's head is a multiple of
    // 2^-24.
    constexpr double shift_head = 0x1.62e43p2;
    const double shift_tail = (8 * tables::ln_two[0] - shift_head) + 8 * tables::ln_two[1];
    const logarithm<N> power = matern_power(v, dd_of<N>(t.centre + t.head, t.tail));
    k.value = dd_of<N>(v * 0x1p9, -0.0);
    k.add_to_scale({power.head - shift_head, power.rest - shift_tail, power.estimate - shift_head},
                   true);
  }
  if constexpr (Request::derivative) {
    const auto rate = dd_of<N>::ordered_sum(-multiply_add(c[2], t.head, by_t), x);
    const N low = rate.lo - multiply_add(c[2], t.tail + t.tail, small.slope);
    k.derivative = quotient(dd_of<N>(rate.hi, low - rest.slope), x, 1.0 / x);
  }
  return k;
}

// A row starts with v0, u0 and short heads of the coefficients of 1, a, t, a t, a^2 and t^2. This
// is their quadratic in t at the head of a, and what the tail of a adds to its first two
// coefficients.
template <class N>
struct patch_quadratic {
  std::array<N, 3> c;
  N constant_tail;
  N linear_tail;

  template <bool Full>
  static SCE_INLINE patch_quadratic at(const std::array<N, 8>& row, const N& v) {
    const N v_head = Full ? on_grid(v, 0x1p-16) : v;
    const N a_head = v_head - row[0];
    const N a_tail = Full ? v - v_head : N(-0.0);
    const N by_a = multiply_add(row[6], a_head, row[3]);
    return {{multiply_add(by_a, a_head, row[2]), multiply_add(row[5], a_head, row[4]), row[7]},
            multiply_add(row[6], v - row[0], by_a) * a_tail,
            row[5] * a_tail};
  }
};

template <class Request, class N>
SCE_INLINE unrounded<N> from_patches(const N& v, const N& x) {
  constexpr bool full = Request::full;
  const table_row<N> row(tables::patch_rows, tables::patch_starts, patch_cell(v, x));
  const std::array<N, 8> start = row.first_eight();
  const auto t = patch_variable<N>::template at<full>(x, start[1]);
  const sloped<N> rest = row.template polynomial_of_two<patch_blocks<full>>(v - start[0], t.value);
  const auto q = patch_quadratic<N>::template at<full>(start, v);
  return from_quadratic<Request, N>(
      q.c, {multiply_add(q.linear_tail, t.value, q.constant_tail), q.linear_tail}, rest, t, v, x);
}

template <bool Derivative>
class patches_of_one_order;
