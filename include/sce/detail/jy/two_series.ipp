// Y from the power series F(v) and F(-v) of methods/ascending_series.ipp (DLMF 10.2.3):
//   J = A F(v),   Y = cot(pi v) J - F(-v) / (pi v A),   A = (x / 2)^v / Gamma(1 + v).
// Region: v < 32 and x < 8, but not so near a whole order that the terms magnify A's error.
// Error:  at most 1.5 eps.

using joint_request = request_for<true, wants_value>;

// From here on Y stays in range up to the order 33. Below the low order, Y and the next order stay
// in range at every moderate x.
inline constexpr double least_rising_argument = 0x1p-20;
inline constexpr double low_order = 2.5;

// The cotangent is under 3.3. Or else J / Y, which is under (x / v)^2, makes up for it.
template <class N>
SCE_INLINE auto is_far_from_whole(const N& v, const N& x) {
  const N reach = abs(v - on_grid(v, 1)) * (32.0 / 3);
  return reach >= 1.0 || (v > 0.5 && reach * (v * v) > max(x * x, 0x1p-8));
}

// F, and with Slope also y times its slope in y.
template <bool Slope, std::size_t RoughTerms, class N, class Count>
SCE_INLINE std::array<dd_of<N>, 2> series_and_slope(const N& a, const dd_of<N>& y,
                                                    const Count& terms) {
  const ascending_series<N, RoughTerms, Slope> series(a, y, terms);
  const N inverse = 1.0 / series.denominator.hi;
  return {
      quotient(regrouped(series.numerator), series.denominator, inverse),
      Slope ? times(quotient(regrouped(series.by_y), series.denominator, inverse), y) : dd_of<N>()};
}

// The same at the orders size and -size. One call has the two side by side in a register.
template <bool Slope, std::size_t RoughTerms, class N>
SCE_INLINE std::array<std::array<dd_of<N>, 2>, 2> at_both_orders(const N& size, const dd_of<N>& y,
                                                                 const N& terms) {
  if constexpr (has_lanes && !is_lanes<N>) {
    using pair = pack_of<2>;
    const auto both =
        series_and_slope<Slope, RoughTerms, pair>(with_both_signs<pair>(size), {y.hi, y.lo}, terms);
    return array_of<2>([&](std::size_t side) SCE_LAMBDA {
      return array_of<2>([&](std::size_t k) SCE_LAMBDA {
        return dd(halves_of(both[k].hi)[side], halves_of(both[k].lo)[side]);
      });
    });
  } else {
    return {series_and_slope<Slope, RoughTerms>(size, y, terms),
            series_and_slope<Slope, RoughTerms>(-size, y, terms)};
  }
}

template <class N>
using j_with_y = std::array<unrounded<N>, 2>;

// Y's definition holds J.
template <class Request, class N>
SCE_INLINE j_with_y<N> by_two_series(const N& v, const N& x) {
  using W = dd_of<N>;
  const W a = exp_in_range(-log_gamma<N>(v, 1).over_power(v, log_dd(half_of_normal(x))));
  const W of_down = times(a, v + v);
  const W weight = quotient(dd_at<N>(tables::two_over_pi), of_down, 1.0 / of_down.hi);
  const auto [cos, sin] = unrounded_cis_half_turns(v);
  const W cot = quotient(cos, sin, 1.0 / sin.hi);
  // At -v a term may be as large as that of twice the y at the order 0, over the distance.
  // A branch spares small arguments the wait for a square root.
  constexpr double least_terms = rough_terms + 4;
  const N terms = all(x < 1.0) ? N(least_terms) : max(ascending_terms(x * 1.5) + 1.0, least_terms);
  const auto [up, down] =
      at_both_orders<Request::next, rough_terms>(v, quarter_square<-1>(x), terms);
  unrounded<N> j;
  unrounded<N> y;
  j.value = times(a, up[0]);
  y.value = regrouped(dot(cot, j.value.number, -weight, down[0]));
  if constexpr (Request::next) {
    const auto over_half_x = [&](const W& sum)
                                 SCE_LAMBDA { return quotient(sum.scaled(2.0), x, 1.0 / x); };
    const W fall = -times(a, up[1]);
    j.next = over_half_x(fall);
    y.next = over_half_x(
        regrouped(dot(cot, fall, weight, regrouped(plus(down[1], times(down[0], -v))))));
  }
  return {j, y};
}

// Y in plain arithmetic, for single precision.
template <class N>
SCE_INLINE unrounded<N> plain_y_by_two_series(const N& v, const N& x) {
  const N a = rounded_exp(-plain_gamma_over_power(v, 1, x));
  const cartesian<N> turn = plain_cis(N(0.0), (v - on_grid(v, 1)) * (2 * tables::half_pi[0]));
  const N y = x * x * -0.25;
  const N terms = plain_ascending_series<N>::terms_for(x * 1.5);
  std::array<N, 2> sums;
  if constexpr (has_lanes && !is_lanes<N>) {
    using pair = pack_of<2>;
    store(plain_ascending_series<pair>(with_both_signs<pair>(v), y, terms).sum(), sums.data());
  } else {
    sums = {plain_ascending_series<N>(v, y, terms).sum(),
            plain_ascending_series<N>(-v, y, terms).sum()};
  }
  unrounded<N> f;
  f.value = dd_of<N>(multiply_add(turn.re / turn.im * a, sums[0],
                                  -tables::two_over_pi[0] / (a * (v + v)) * sums[1]),
                     -0.0);
  return f;
}
