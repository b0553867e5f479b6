// Temme's series (methods/temme.hpp) at the order mu = v - round(v), and then the recurrence
//   y_{n+1} = (mu + n) y_n + (x / 2)^2 y_{n-1},   y_n = (x / 2)^n K_{mu+n},
// which is DLMF 10.29.1 in a form that cannot leave the range. The series' first two terms are in
// double-double.
// Region: tiny_argument_region, where the fourth term is under 2^-62.
// Error:  at most 0.9 ulp; worst seen at v = 0.036319329710501377, x = 3.4075707273463957e-07.

// y_steps and y_{steps + 1}.
template <class Number, class N>
SCE_INLINE std::array<Number, 2> tiny_argument_series(const Number& mu, const N& steps, const N& x,
                                                      const dd_of<N>& log_ratio) {
  using Leading = decltype(leading(mu));
  const temme_terms<Number> first = first_temme_terms(mu, log_ratio);

  // Term k is at most x^(2 k - 1) of the sum, so the squares that could underflow are not needed.
  const N half_x = select(x > 0x1p-66, x, 0.0) * 0.5;
  const Number quarter_square(dd_of<N>::exact_product(half_x, half_x));
  const temme_terms<Number> second = temme_step(first, Number(1.0), mu, quarter_square);
  const temme_terms<Leading> third = temme_step(
      temme_terms<Leading>{leading(second.f), leading(second.p_plus_q), leading(second.twice_p)},
      Leading(2.0), leading(mu), leading(quarter_square));

  Number lower = first.f + (second.f + third.f);
  Number upper = (first.twice_p + second.twice_p) * Leading(0.5) +
                 (Number(third.twice_p * Leading(0.5) - third.f * Leading(2.0)) - second.f);
  for (double n = 1; any(steps >= n); ++n) {  // NOLINT(cert-flp30-c): small integers
    const Number next =
        upper * (leading(mu) + Leading(n)) + lower * quarter_square;  // mu + n is exact
    lower = select(steps >= n, upper, lower);
    upper = select(steps >= n, next, upper);
  }
  return {lower, upper};
}

// One copy of each form. That with a derivative is too rare to earn the size of inlining.
template <class N>
SCE_OUTLINE SCE_FLATTEN std::array<dd_of<N>, 2> shared_series(const dd_of<N>& mu, const N& steps,
                                                              const N& x,
                                                              const dd_of<N>& log_ratio) {
  return tiny_argument_series(mu, steps, x, log_ratio);
}
template <class N>
SCE_OUTLINE std::array<dual<dd_of<N>>, 2> shared_series(const dual<dd_of<N>>& mu, const N& steps,
                                                        const N& x, const dd_of<N>& log_ratio) {
  return tiny_argument_series(mu, steps, x, log_ratio);
}

template <class Request, bool AnyX = false, class N>
SCE_INLINE unrounded<N> tiny_argument(const N& v, const N& x) {
  using W = dd_of<N>;
  const N steps = on_grid(v, 1);
  const W log_ratio = -renormalized(log_dd(half_of(x)));
  std::conditional_t<Request::order_slope, dual<W>, W> mu(W(v - steps));
  if constexpr (Request::order_slope) mu.slope = W(1.0);
  const auto y = shared_series(mu, steps, x, log_ratio);

  unrounded<N> k;
  k.value = value_of(y[0]);
  const W scale = times(log_ratio, steps);
  k.set_scale({scale.hi, scale.lo, scale.hi}, size::moderate);
  if constexpr (Request::order_slope) k.order_slope = y[0].slope / y[0].value;
  if constexpr (Request::derivative) {
    const W slope = value_of(y[1]).scaled(2.0) - k.value.number * v;  // -x K'
    if constexpr (!AnyX) {
      k.derivative = slope / x;
    } else {
      const binary_form<N> split = decomposed(x);
      k.derivative = slope / split.mantissa;
      k.derivative_exponent = -split.exponent;
    }
  }
  return k;
}
