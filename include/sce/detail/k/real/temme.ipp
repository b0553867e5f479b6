// Temme's series (k/temme.hpp) at the order mu = v - round(v), and then the recurrence
//   y_{n+1} = (mu + n) y_n + (x / 2)^2 y_{n-1},   y_n = (x / 2)^n K_{mu+n},
// which is DLMF 10.29.1 in a form that cannot leave the range. The series' first two terms are in
// double-double.
// Region: tiny_argument_region, where the fourth term is under 2^-62.
// Error:  at most 0.9 ulp; worst seen at v = 0.036319329710501377, x = 3.4075707273463957e-07.
// Tables: tools/tables/gamma.py.

// Number is a double-double, or a double-double with its derivative in the order. Small terms are
// computed in the type of leading(Number), which for a derivative's sake is not narrower.

template <class N>
SCE_INLINE N leading(const dd_of<N>& x) {
  return x.hi;
}
template <class W>
SCE_INLINE dual<W> leading(const dual<W>& x) {
  return x;
}

template <class N>
SCE_INLINE const dd_of<N>& value_of(const dd_of<N>& x) {
  return x;
}
template <class N>
SCE_INLINE const dd_of<N>& value_of(const dual<dd_of<N>>& x) {
  return x.value;
}

template <class Mask, class W>
SCE_INLINE dual<W> select(const Mask& m, const dual<W>& a, const dual<W>& b) {
  return {select(m, a.value, b.value), select(m, a.slope, b.slope)};
}

template <class N>
SCE_INLINE dd_of<N> power_of(const dd_of<N>& t) {
  return exp_in_range<true, N>({t.hi, t.lo, t.hi});
}
template <class N>
SCE_INLINE dual<dd_of<N>> power_of(const dual<dd_of<N>>& t) {
  const dd_of<N> power = power_of(t.value);
  return {power, power * t.slope};
}

template <class N, class Number>
SCE_INLINE gamma_halves<Number> fitted_gamma_halves(const Number& square) {
  using Leading = decltype(leading(square));
  const Number inverse_poles = Number(1.0) / (Number(1.0) - square);
  const auto half = [&](const auto& c) SCE_LAMBDA {
    Leading tail(0.0);
    for (std::size_t k = std::size(c) - 1; k > 1; --k)
      tail = (tail + Leading(c[k][0])) * leading(square);
    return ((Number(dd_at<N>(c[1])) + tail) * square + Number(dd_at<N>(c[0]))) * inverse_poles;
  };
  return {half(tables::gamma_halves[0]), half(tables::gamma_halves[1])};
}

// sinh(s) / s for |s| <= 1/2, where seven terms leave 2^-64.
template <class Number>
SCE_INLINE Number small_sinhc(const Number& s) {
  using Leading = decltype(leading(s));
  const Leading square = leading(s) * leading(s);
  Leading excess(0.0);
  for (int k = 14; k > 0; k -= 2)
    excess = (excess + Leading(1.0)) * (square * Leading(1.0 / (k * (k + 1))));
  return Number(1.0) + excess;
}

// y_steps and y_{steps + 1}.
template <class Number, class N>
SCE_INLINE std::array<Number, 2> tiny_argument_series(const Number& mu, const N& steps, const N& x,
                                                      const dd_of<N>& log_ratio) {
  using Leading = decltype(leading(mu));
  const Number s = mu * Number(log_ratio);
  const Number power = power_of(s);
  const Number inverse = Number(1.0) / power;
  const auto cancels = abs(value_of(s).hi) < 0.5;
  Number cosh = (power + inverse) * Number(0.5);
  const Number sinhc =
      select(cancels, small_sinhc(s), (power - inverse) / select(cancels, Number(1.0), s + s));
  if constexpr (std::is_same_v<Leading, Number>) {  // the derivative of cosh cancels too
    const Number half_sinh = small_sinhc(s * Number(0.5)) * s;
    cosh = select(cancels, half_sinh * half_sinh * Number(0.5) + Number(1.0), cosh);
  }
  const temme_terms<Number> first =
      temme_start(mu, fitted_gamma_halves<N>(mu * mu), power, cosh, sinhc * Number(log_ratio));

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
