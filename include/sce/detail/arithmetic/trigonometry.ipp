// e^(i t) and the arctangent on double-doubles: by tables, or if not Full by series alone, to
// 2^-27.
// Tables: tools/tables/elementary.py.

// The sum of (-1)^k r^(2 k - 2) / (2 k + First)!, from k = 1.
template <int First, std::size_t Terms, class N>
SCE_INLINE N circular_curvature(const N& square) {
  static constexpr auto taylor = [] {
    std::array<double, Terms> c{};
    double term = 1;
    for (std::size_t k = 0; k < Terms; ++k) {
      const auto n = static_cast<double>(2 * k + 2 + First);
      c[k] = term /= -n * (n - 1);
    }
    return c;
  }();
  return polynomial<Terms>(taylor.data(), square);
}

// e^(i r) - 1.
template <std::size_t Terms, class N>
SCE_INLINE cartesian<N> cis_excess(const N& r) {
  const N square = r * r;
  return {square * circular_curvature<0, Terms>(square),
          multiply_add(r * square, circular_curvature<1, Terms>(square), r)};
}

// e^(i pi n / 64), from shifted = n + round_to_integer.
template <class N>
SCE_INLINE cartesian<dd_of<N>> cis_step(const N& shifted) {
  const table_row<N> cos_row(tables::cos_steps[0], (bits_of(shifted) & 127) << 1);
  const table_row<N> sin_row(tables::cos_steps[0], ((bits_of(shifted) - 32) & 127) << 1);
  return {{cos_row[0], cos_row[1]}, {sin_row[0], sin_row[1]}};
}

// e^(i (pi n / 64 + r)) for |r| <= pi / 128, from shifted = n + round_to_integer. Each part is
// within 0.6 ulp of 1.
template <class N>
SCE_INLINE cartesian<N> cis_reduced(const N& shifted, const N& r) {
  const auto [cos, sin] = cis_step(shifted);
  const cartesian<N> small = cis_excess<3>(r);
  return {cos.hi + multiply_add(-sin.hi, small.im, multiply_add(cos.hi, small.re, cos.lo)),
          sin.hi + multiply_add(cos.hi, small.im, multiply_add(sin.hi, small.re, sin.lo))};
}

// A double-double pi serves this far. No region gives the lanes more.
inline constexpr double largest_moderate_angle = 0x1p40;

inline SCE_OUTLINE dd reduced_dd(double hi, double lo) {
  return reduced_angle<kernel_products>(hi) + reduced_angle<kernel_products>(lo);
}

// The same angle, as a moderate one.
SCE_INLINE dd moderate_angle(const dd& t) {
  return SCE_DETAIL_LIKELY(std::abs(t.hi) < largest_moderate_angle) ? t : reduced_dd(t.hi, t.lo);
}

// e^(i (a + b)) with no table, for a moderate a and a small b. Six terms leave 2^-27, and eight
// 2^-40.
template <std::size_t Terms = 8, class N>
SCE_INLINE cartesian<N> plain_cis(const N& a, const N& b) {
  const N shifted = multiply_add(a + b, 0.5 / tables::half_pi[0], round_to_integer);
  const N k = shifted - round_to_integer;
  const cartesian<N> excess = cis_excess<Terms>(fused(k, -2 * tables::half_pi[0], a) +
                                                multiply_add(k, -2 * tables::half_pi[1], b));
  const auto odd = bits_of(shifted) << 63;
  return {flipped_by(excess.re + 1.0, odd), flipped_by(excess.im, odd)};
}

// e^(i t), for a moderate t.
template <bool Full = true, class N>
SCE_INLINE cartesian<N> moderate_cis(const dd_of<N>& t) {
  if constexpr (Full) {
    const N shifted = multiply_add(t.hi, 32 / tables::half_pi[0], round_to_integer);
    const N k = shifted - round_to_integer;
    return cis_reduced(shifted, fused(k, -tables::half_pi[0] / 32, t.hi) +
                                    multiply_add(k, -tables::half_pi[1] / 32, t.lo));
  } else {
    return plain_cis<6>(t.hi, t.lo);
  }
}

// e^(i pi t), exact at multiples of 1/2.
template <class N>
SCE_INLINE cartesian<N> cis_half_turns(const N& t) {
  const N turn = t - 2.0 * floor(t * 0.5);
  const N shifted = turn * 64.0 + round_to_integer;
  return cis_reduced(shifted,
                     (turn - (shifted - round_to_integer) * (1.0 / 64)) * (2 * tables::half_pi[0]));
}

// cis_reduced() to 2^-62, with low parts of up to 2^-11.
template <class N>
SCE_INLINE cartesian<dd_of<N>> unrounded_cis_reduced(const N& shifted, const dd_of<N>& r) {
  const cartesian<dd_of<N>> step = cis_step(shifted);
  const N square = r.hi * r.hi;
  const N bend = square * circular_curvature<0, 4>(square);
  const N lag = multiply_add(r.hi * square, circular_curvature<1, 3>(square), r.lo);
  // A step's part is 0, or else larger than r.
  const auto turned = [&](const dd_of<N>& own, const dd_of<N>& other) SCE_LAMBDA {
    const dd_of<N> linear = times(other, r.hi);
    const auto sum = dd_of<N>::ordered_sum(own.hi, linear.hi);
    const N curved = multiply_add(own.hi, bend, multiply_add(other.hi, lag, own.lo));
    return dd_of<N>(sum.hi, (sum.lo + linear.lo) + curved);
  };
  return {turned(step.re, -step.im), turned(step.im, step.re)};
}

// e^(i (t - lag pi / 2)) in the same way, for a moderate t and a lag that is a multiple of 1/32.
template <class N>
SCE_INLINE cartesian<dd_of<N>> unrounded_cis(const dd_of<N>& t, const N& lag = 0.0) {
  const N shifted = multiply_add(t.hi, 32 / tables::half_pi[0], round_to_integer);
  const N k = shifted - round_to_integer;
  return unrounded_cis_reduced(
      shifted - lag * 32.0, dd_of<N>::exact_sum(fused(k, -tables::half_pi[0] / 32, t.hi),
                                                multiply_add(k, -tables::half_pi[1] / 32, t.lo)));
}

// e^(i pi t) for t >= 0, renormalised. It is exact at multiples of 1/2, and beside them the small
// part keeps its relative accuracy.
template <class N>
SCE_INLINE cartesian<dd_of<N>> unrounded_cis_half_turns(const N& t) {
  const N turn = t - 2.0 * floor(t * 0.5);
  const N shifted = turn * 64.0 + round_to_integer;
  const N rest = turn - (shifted - round_to_integer) * (1.0 / 64);
  const auto [cos, sin] =
      unrounded_cis_reduced(shifted, times(dd_at<N>(tables::half_pi), rest + rest));
  return {renormalized(cos), renormalized(sin)};
}

// pi t / 2 for t >= 0, less whole turns.
template <class N>
SCE_INLINE dd_of<N> quarter_turns(const N& t) {
  return times(dd_at<N>(tables::half_pi), t - 4.0 * floor(t * 0.25));
}

// atan(y / x) for 0 <= y <= x is atan(c) + atan((y - c x) / (x + c y)), for c near y / x: a
// multiple of 1/64, or if not Full 0 or 1.
template <bool Full, class N>
struct atan_step {
  N c;
  dd_of<N> angle;

  SCE_INLINE atan_step(const N& y, const N& x) {
    if constexpr (Full) {
      const N shifted = multiply_add(y / x, 64.0, round_to_integer);
      c = (shifted - round_to_integer) * (1.0 / 64);
      const auto step = bits_of(shifted) & 127;  // with the limit below, even a NaN stays inside
      const table_row<N> row(tables::atan_steps[0], select(step < 64, step, 64) << 1);
      angle = {row[0], row[1]};
    } else {
      c = select(y > x * (1.0 / 2.414), 1.0, 0.0);
      angle = {c * (tables::half_pi[0] / 2), -0.0};
    }
  }
};

// atan u - u for |u| <= 2^-7, or if not Full for |u| <= tan(pi / 8).
template <bool Full, class N>
SCE_INLINE N atan_curvature(const N& u) {
  static constexpr std::array<double, 8> taylor = {-1.0 / 3,  1.0 / 5,  -1.0 / 7,  1.0 / 9,
                                                   -1.0 / 11, 1.0 / 13, -1.0 / 15, 1.0 / 17};
  return u * (u * u) * polynomial<(Full ? 4 : 8)>(taylor.data(), u * u);
}

// The argument of x + i y for y >= 0, with an absolute error under 2^-58.
template <bool Full = true, class N>
SCE_INLINE dd_of<N> atan2_dd(const N& y, const N& x) {
  const N smaller = min(y, abs(x));
  const N larger = max(y, abs(x));
  const atan_step<Full, N> step(smaller, larger);
  const N u = fused_remainder(step.c, larger, smaller) / multiply_add(step.c, smaller, larger);
  const N rest = u + (atan_curvature<Full>(u) + step.angle.lo);
  // By octant, as arithmetic: a branch here would be mispredicted half the time.
  const N side = flipped_by(N(1.0), bits_of(x));
  const N sense = flipped_by(side, bits_of(abs(x) - y));
  const N quarters = 1.0 - 0.5 * (side + sense);
  if constexpr (!Full) {
    return {multiply_add(quarters, tables::half_pi[0], sense * (step.angle.hi + rest)), -0.0};
  }
  const auto sum = dd_of<N>::ordered_sum(quarters * tables::half_pi[0], sense * step.angle.hi);
  return dd_of<N>::ordered_sum(sum.hi,
                               multiply_add(sense, rest, sum.lo + quarters * tables::half_pi[1]));
}

// The argument of x + i y for x >= 0: to a relative 2^-102 if To102Bits, and otherwise within
// 2^-72.
template <bool To102Bits, class N>
SCE_INLINE dd_of<N> atan2_quadrant(const dd_of<N>& y, const dd_of<N>& x) {
  using W = dd_of<N>;
  const W height = flipped_by(y, bits_of(y.hi));
  const auto steep = height.hi > x.hi;
  const W smaller = select(steep, x, height);
  const W larger = select(steep, height, x);
  const atan_step<true, N> step(abs(smaller.hi), larger.hi);
  const W rise = smaller - larger * step.c;
  const W run = larger + smaller * step.c;
  W octant;
  if constexpr (To102Bits) {
    const W u = rise / run;
    const W minus_square = -(u * u);
    octant = step.angle + (u + u * minus_square * odd_series(minus_square));
  } else {
    const N inverse =
        1.0 / multiply_add(smaller.hi, step.c, larger.hi);  // which need not wait for the rest
    W u = quotient(rise, run.hi, inverse);
    u.lo = multiply_add(u.hi * inverse, -run.lo, u.lo);
    octant = step.angle + W(u.hi, atan_curvature<true>(u.hi) + u.lo * (1.0 - u.hi * u.hi));
  }
  return flipped_by(select(steep, dd_at<N>(tables::half_pi) - octant, octant), bits_of(y.hi));
}
