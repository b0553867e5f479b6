// The two solutions at the orders v < 32, wherever Debye's expansion does not yet hold.
//   - Near 0, J is I's power series (DLMF 10.25.2), and H2 is Temme's series for K, turned
//     (10.27.8).
//   - Further out, K comes from the pole sum, and I from Miller's backward recurrence
//     (DLMF 3.6(iii)), whose missing factor the Wronskian gives (10.28.2).
// Region: first_series_region, both_series_region and miller_region, in map.ipp.
// Error:  at most 7 eps.

// H2 = (2 i / pi) e^(i pi v / 2) K, from K's pair.
template <class N>
SCE_INLINE solution<N> second_from(const complex_pair_of<N>& k, const N& v) {
  const auto turned = [](const cartesian<N>& z) SCE_LAMBDA {
    return complex_dd_of<N>(times(dd_at<N>(tables::two_over_pi), -z.im),
                            times(dd_at<N>(tables::two_over_pi), z.re));
  };
  const complex_dd_of<N> constant(
      times(dd_at<N>(tables::ln_two), N(static_cast<double>(k.exponent))), quarter_turns(v));
  return {turned(k.value), turned(k.slope(v)), plus(k.log_scale, constant)};
}

// The logarithm of (-i w / 2)^v / Gamma(v + 1).
template <class N>
SCE_INLINE complex_dd_of<N> log_of_leading_term(const N& v, const cartesian<N>& w) {
  const int shift = SCE_DETAIL_LIKELY(all(larger_part(w) > least_moderate_argument))
                        ? 0
                        : math_for<N>::exponent(w);
  const complex_dd_of<N> log =
      complex_log<true>(math_for<N>::scale(w, -shift), exponent_like<N>(shift - 1));
  const logarithm<N> size = log_gamma<N>(v, 1).over_power(v, log.re);
  return {-dd_of<N>::exact_sum(size.head, size.rest),
          times(plus(log.im, -dd_at<N>(tables::half_pi)), v)};
}

// I's power series (DLMF 10.25.2), over one denominator, and for both solutions also Temme's series
// for K.
template <class N, bool Both>
class series_solutions {
  using Z = cartesian<N>;

 public:
  SCE_INLINE series_solutions(const N& order, const cylinder_form& f)
      : v_(abs(order)), slopes_(f.is_prime), k_(v_, f.is_prime), series_(v_) {}

  SCE_INLINE two_solutions<N> operator()(const Z& w) const {
    const Z y = times(w, w) * N(0.25);
    const Z excess = series_.excess(y);

    two_solutions<N> s;
    s.first.value = {dd_of<N>::exact_sum(1.0, excess.re), {excess.im, -0.0}};
    if (slopes_) s.first.slope = plus(times(s.first.value, v_), exactly(series_.excess(y, true)));
    const complex_dd_of<N> leading = log_of_leading_term(v_, w);
    s.first.exponent = {plus(leading.re, dd_of<N>(-w.re, -0.0)),
                        plus(leading.im, dd_of<N>(-w.im, -0.0))};
    if constexpr (Both) s.second = second_from(k_(w), v_);
    return s;
  }

 private:
  struct no_series {
    SCE_INLINE no_series(const N& /*v*/, bool /*with_next*/) {}
  };

  N v_;
  bool slopes_;
  std::conditional_t<Both, complex_temme<N, true>, no_series> k_;
  complex_ascending_series<N, Both ? 9 : 14> series_;
};

// K by the pole sum, and I by Miller's recurrence and the Wronskian: see
// methods/pair/reflection.ipp.
template <class N>
class miller_solutions {
  using W = complex_dd_of<N>;

 public:
  SCE_INLINE miller_solutions(const N& order, const cylinder_form& f)
      : v_(abs(order)), slopes_(f.is_prime), k_(v_, true) {}

  SCE_INLINE two_solutions<N> operator()(const cartesian<N>& w) const {
    const miller_terms<N, true> terms(k_, v_, w);
    const W wronskian = times_i(regrouped(terms.wronskian));
    two_solutions<N> s;
    s.common = complex_hankel_prefactor(w) / (rounded(terms.wronskian) * N(tables::half_pi[0]));
    s.first = {regrouped(terms.y), W(), {dd_of<N>(), -quarter_turns(v_)}};
    s.second = {times(wronskian, terms.k), W(), -s.first.exponent};
    if (slopes_) {
      s.first.slope = regrouped(plus(times(terms.y_below, exactly(w)), times(terms.y, -v_)));
      s.second.slope =
          times(-wronskian, regrouped(plus(times(terms.k_below, exactly(w)), times(terms.k, v_))));
    }
    return s;
  }

 private:
  N v_;
  bool slopes_;
  pole_sum<N, true> k_;
};
