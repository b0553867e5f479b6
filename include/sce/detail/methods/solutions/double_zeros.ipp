// A derivative has a double zero where it vanishes at the turning point: Y' at v = -0.58, and J' at
// v = -1.09. That close to 0, such a zero magnifies the error of K's methods tenfold. So there both
// solutions come from the power series of J in double-double (DLMF 10.2.2 and 10.4.8):
//   J = e^l S(v),   H2 = i (e^-l S(-v) / (pi v) - (cot(pi v) + i) e^l S(v)),
//   S(a) = sum_k (w^2 / 4)^k / (k! (1 + a)_k),   e^l = (-i w / 2)^v / Gamma(1 + v).
// Region: is_beside_double_zero(), where the first dropped term is under 2^-65.
// Error:  under 6 eps.

// Outside it the magnification is under 5. The gap keeps cot(pi v) small.
template <class N>
SCE_INLINE auto is_beside_double_zero(const N& order, const cartesian<N>& w) {
  return within(-order, 0.5, 1.3) && abs(order + 1.0) > 1.0 / 32 && w.re < 0.3 &&
         within(w.im, 0.2, 1.5);
}

// For the order's size v.
inline SCE_OUTLINE two_solutions<double> by_both_orders(double v, const complex& w) {
  const complex_dd y = exactly(w) * exactly(w) * dd(0.25);
  const auto series = [&](double a) SCE_LAMBDA {
    complex_dd term(dd(1.0));
    solution<double> sum = {term, term * dd(a), {}};
    for (int step = 1; step <= 12; ++step) {
      const double k = step;
      term = term * y / (dd::exact_sum(a, k) * k);
      sum.value = sum.value + term;
      sum.slope = sum.slope + term * dd::exact_sum(a, 2 * k);
    }
    return sum;
  };
  const solution<double> own = series(v);
  const solution<double> opposite = series(-v);
  const complex_dd log = regrouped(log_of_leading_term(v, w));
  const complex_dd turn = unrounded_cis_half_turns(v);
  const complex_dd own_share(turn.re / turn.im, dd(1.0));
  const complex_dd opposite_share =
      regrouped(unrounded_exp(-(log + log))) / (dd_at(tables::half_pi) * (2 * v));
  two_solutions<double> s;
  s.first = {own.value, own.slope, log - exactly(w)};
  s.second = {times_i(opposite_share * opposite.value - own_share * own.value),
              times_i(opposite_share * opposite.slope - own_share * own.slope), log + exactly(w)};
  return s;
}
