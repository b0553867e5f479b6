// Debye's expansions on either side of the turning point x = v (DLMF 10.19.3 and 10.19.6), with the
// series S of methods/debye/series.ipp and r = sqrt|v^2 - x^2|. Below it they are those of I and
// K, and above it
//   J + i Y = sqrt(2 / (pi r)) e^(i xi) S(-i / r),   xi = r - v atan(r / v) - pi / 4.
// Region: outside the turning zone, where the first dropped term is under 2^-57.
// Error:  at most 1.75 eps, which it nears only at the order 32 and the zone's lower end.
// Tables: tools/tables/debye.py.

inline constexpr std::size_t wave_terms = 16;

// For x < v, given eta = v ln((v + r) / x) - r.
template <class Request, class N>
SCE_INLINE unrounded<N> below_turning(kind solution, const N& v, const N& x,
                                      const real_radius<N>& radius, const logarithm<N>& eta) {
  using W = dd_of<N>;
  const bool first = solution == kind::first;
  const N& w = radius.w;
  const N q = (v * w) * (v * w);
  const debye_series<N> series = sum_debye<Request, wave_terms>(q, first ? -w : w);
  const near_power<N> root = wave_prefactor(radius);
  unrounded<N> f;
  f.set_scale(first ? -eta : eta, size::moderate);
  f.value = W(root.head, root.head * (series.excess + root.tail)).scaled(first ? 0.5 : -1.0);
  if constexpr (Request::next) {
    const W sum = renormalized(plus(W(v, -0.0), radius.r));
    W ratio = first ? quotient(W(x, -0.0), sum, 1.0 / sum.hi) : quotient(sum, x, 1.0 / x);
    ratio.lo = multiply_add(x * w * w, -debye_slopes<N>(series, q, q).argument, ratio.lo);
    f.next = times(renormalized(f.value.number), renormalized(ratio));
  }
  return f;
}

template <class Request, class N>
SCE_INLINE unrounded<N> moderate_below_turning(kind solution, const N& v, const N& x) {
  const real_radius<N> radius = radius_of_difference(v, x);
  const dd_of<N> angle = saddle_angle(dd_of<N>::ordered_sum(v, radius.r.hi), radius.r, x, 1.0 / x);
  return below_turning<Request>(solution, v, x, radius, saddle_exponent(v, angle, radius.r));
}

// The sum of c_k (-i w)^k from k = 1, where c holds c_1 first.
template <class N>
SCE_INLINE cartesian<N> at_imaginary(const std::array<N, 16>& c, const N& w) {
  const N square = -(w * w);
  const auto every_second = [&](std::size_t first) SCE_LAMBDA {
    const auto terms =
        array_of<wave_terms / 2>([&](std::size_t k) SCE_LAMBDA { return c[first + 2 * k]; });
    return polynomial<wave_terms / 2>(terms.data(), square);
  };
  return {every_second(1) * square, every_second(0) * -w};
}

// For x > v, given xi + pi / 4 as a moderate angle. It lacks the factor sqrt(2 / (pi r)).
template <class Request, class N>
SCE_INLINE unrounded<N> above_turning(kind solution, const N& v, const N& x,
                                      const real_radius<N>& radius, const dd_of<N>& phase) {
  using W = dd_of<N>;
  const N& w = radius.w;
  const N q = -(v * w) * (v * w);
  alignas(64) std::array<N, 16> values;
  alignas(64) std::array<N, 16> slopes;
  debye_polynomials<wave_terms, Request::next>(q, values, slopes);
  const cartesian<N> excess = at_imaginary(values, w);
  const auto turn =
      turn_of(solution, unrounded_cis(plus(phase, dd_at<N>(tables::half_pi).scaled(-0.5))));
  unrounded<N> f;
  f.value = wave(turn, excess);
  if constexpr (Request::next) {
    // x H' = i r (S + i (x^2 / r^3) (S / 2 + the sum of (k P_k + 2 q P_k') (-i w)^k)), less H's
    // other factors.
    unrolled<wave_terms>([&](std::size_t k) SCE_LAMBDA {
      values[k] = multiply_add(q + q, slopes[k], values[k] * (static_cast<double>(k) + 1.5));
    });
    const cartesian<N> weighted = at_imaginary(values, w);
    const N share = (x * w) * (x * w) * w;
    const W descent =
        wave<N>({turn.im, -turn.re}, {multiply_add(share, -weighted.im, excess.re),
                                      multiply_add(share, weighted.re + 0.5, excess.im)});
    f.next = quotient(
        regrouped(dot(W(v, -0.0), regrouped(f.value.number), radius.r, regrouped(descent))), x,
        1.0 / x);
  }
  return f;
}

template <class Request, class N>
SCE_INLINE unrounded<N> moderate_above_turning(kind solution, const N& v, const N& x) {
  const real_radius<N> radius = radius_of_difference(x, v);
  const dd_of<N> angle = atan2_quadrant<false>(radius.r, dd_of<N>(v, -0.0));
  return multiplied<Request>(
      above_turning<Request>(solution, v, x, radius, plus(radius.r, times(angle, -v))),
      wave_prefactor(radius));
}
