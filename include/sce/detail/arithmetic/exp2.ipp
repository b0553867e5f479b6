// 2^y for |y| < 1000, from a table of eighths that fits in a register.
// Tables: tools/tables/elementary.py.

// Adding this rounds to a multiple of 1/8.
inline constexpr double round_to_eighths = round_to_integer / 8;

// head (1 + tail), with |tail| < 0.045.
template <class N>
struct near_power {
  N head;
  N tail;

  [[nodiscard]] SCE_INLINE N value() const { return multiply_add(head, tail, head); }
};

// a (1 + excess), and a f; not renormalised.
template <class N>
SCE_INLINE dd_of<N> with_excess(const dd_of<N>& a, const N& excess) {
  return {a.hi, multiply_add(rounded(a), excess, a.lo)};
}
template <class N>
SCE_INLINE dd_of<N> times(const dd_of<N>& a, const near_power<N>& f) {
  return times(with_excess(a, f.tail), f.head);
}

// The table's entries at the three low bits. Wide lanes have a quicker form.
template <class N>
SCE_INLINE std::pair<bits_like<N>, N> look_up_eighths(const N& shifted) {
  const bits_like<N> index = bits_of(shifted) & 7;
  return {look_up(tables::exp2_heads, index), look_up(tables::exp2_tails, index)};
}

// 2^n, from shifted = n + round_to_eighths.
template <class N>
SCE_INLINE near_power<N> exp2_of_eighths(const N& shifted) {
  const auto entry = look_up_eighths(shifted);
  return {from_bits(entry.first + (bits_of(shifted) << (fraction_bits - 3))), entry.second};
}

// 2^(n + r), for |r| <= 1/16. Relative error: 2^-56.
template <class N>
SCE_INLINE near_power<N> exp2_full(const N& shifted, const N& r) {
  const near_power<N> entry = exp2_of_eighths(shifted);
  // The linear term is added last, so that it is rounded once.
  const N curved = multiply_add(polynomial<6>(tables::exp2_full + 1, r), r * r, entry.tail);
  return {entry.head, multiply_add(r, tables::exp2_full[0], curved)};
}

// The sum of p^k t^(k - 2) / k! from k = 2 on.
template <int Power, std::size_t Terms, class N>
SCE_INLINE N exp_curvature(const N& t) {
  static constexpr auto taylor = [] {
    std::array<double, Terms> c = {Power * Power / 2.0};
    for (std::size_t k = 1; k < Terms; ++k) c[k] = c[k - 1] * Power / static_cast<double>(k + 2);
    return c;
  }();
  return polynomial<Terms>(taylor.data(), t);
}

// The same to 2^-61, as head (1 + tail + the second result), with r = r_head + r_tail.
template <class N>
SCE_INLINE std::pair<near_power<N>, N> exp2_61_bits(const N& shifted, const N& r_head,
                                                    const N& r_tail) {
  const near_power<N> entry = exp2_of_eighths(shifted);
  const auto r = dd_of<N>::ordered_sum(r_head, r_tail);
  const dd_of<N> t = times(r, N(tables::ln_two[0]));
  const N rest = t.lo + multiply_add(r.hi, tables::ln_two[1], entry.tail);
  return {{entry.head, t.hi},
          multiply_add(exp_curvature<1, 8>(t.hi), t.hi * t.hi, multiply_add(rest, t.hi, rest))};
}
