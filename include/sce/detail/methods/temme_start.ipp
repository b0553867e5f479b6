// The first terms of Temme's series (temme.hpp) for real x, in double-double.
// Error:  under 2^-57 of the larger of (2 / x)^mu and its reciprocal.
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

// From ln(2 / x).
template <class Number, class N>
SCE_INLINE temme_terms<Number> first_temme_terms(const Number& mu, const dd_of<N>& log_ratio) {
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
  return temme_start(mu, fitted_gamma_halves<N>(mu * mu), power, cosh, sinhc * Number(log_ratio));
}
