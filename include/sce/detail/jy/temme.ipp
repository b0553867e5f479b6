// Y at the order mu = v - round(v) from the two power series F(mu) and F(-mu) (DLMF 10.2.3), and
// then the recurrence. As in Temme's method, the terms that cancel at mu = 0 are taken together:
//   -pi Y_mu = A F(mu) + p (F(-mu) - F(mu)) / mu,   A = (p - q cos(pi mu)) / mu,
// with p = Gamma(1 + mu) (2 / x)^mu, and q the same at -mu.
// Region: v < 32 and x < 8, near the whole orders that two_series.ipp leaves.
// Error:  at most 1 eps.

// The series' mean and their divided difference are even in mu, so below this they do not change.
// The difference keeps 62 of their bits.
inline constexpr double least_divided_order = 0x1p-30;

// F(mu) and F(-mu), or y times their slopes in y, as their mean and their divided difference.
template <class N>
struct series_halves {
  dd_of<N> mean;
  dd_of<N> difference;

  // At the orders size and -size.
  SCE_INLINE series_halves(const dd_of<N>& up, const dd_of<N>& down, const N& size)
      : mean(plus(up, down).scaled(0.5)),
        difference(quotient(regrouped(plus(down, -up)), size, 1.0 / size)) {}

  [[nodiscard]] SCE_INLINE dd_of<N> at(const N& mu) const {
    return regrouped(plus(mean, times(difference, mu * -0.5)));
  }
};

// Y_mu and x Y_{mu+1}.
template <class N>
SCE_OUTLINE SCE_FLATTEN std::array<dd_of<N>, 2> y_at_base_order(const N& mu, const N& x) {
  using W = dd_of<N>;
  const N size = max(abs(mu), double{least_divided_order});
  // A multiplies the slopes by up to 1 / x, so a negligible y must not stop falling.
  const W y = quarter_square<-1>(x).scaled(select(x > 0x1p-100, N(1.0), 0.0));
  const auto [up, down] = at_both_orders<true, 0>(size, y, ascending_terms(x));
  const series_halves<N> series(up[0], down[0], size);
  const series_halves<N> slope(up[1], down[1], size);
  const temme_terms<W> first = first_temme_terms(W(mu), -renormalized(log_dd(half_of(x))));
  const W& p = first.twice_p;
  const W q = regrouped(plus(first.p_plus_q.scaled(2.0), -p));
  const W sine_rate = quotient(unrounded_cis_half_turns(size * 0.5).im, size, 1.0 / size);
  const W a =
      regrouped(plus(first.f, times(times(times(sine_rate, sine_rate), mu), q))).scaled(2.0);
  const W value = dot(a, series.at(mu), p, series.difference);
  const W next = dot(a, slope.at(mu), p, regrouped(plus(slope.difference, -series.at(-mu))));
  const W two_over_pi = dd_at<N>(tables::two_over_pi);
  return {times(regrouped(value), two_over_pi.scaled(-0.5)), times(regrouped(next), two_over_pi)};
}

template <class Request, class N>
SCE_INLINE unrounded<N> y_by_temme(const N& v, const N& x) {
  const N steps = on_grid(v, 1);
  const auto [value, next] = y_at_base_order(v - steps, x);
  return recur_upward<Request, N>({value, quotient(next, x, 1.0 / x)}, v - steps, steps, x);
}
