// K at the orders a = v - floor(v) and 1 - a from one polynomial in a^2 and 1 / x, then the
// recurrence:   K_a(x) = sqrt(pi / (2 x)) e^-x (1 + (a^2 - 1/4) H / x).
// Region: base_orders_region. It is for lanes that share a subinterval of x, since one call is
//         quicker by the trapezoid rule.
// Error:  at most 0.95 ulp; worst seen at v = 3.1280445282554601e-13, x = 0.25101583857312348.
// Tables: tools/tables/base_orders.py.

template <class N>
SCE_INLINE bits_like<N> base_subinterval(const N& x) {
  constexpr double in_last_subinterval = std::size_t{1}
                                         << (int{std::size(tables::base_subintervals)} - 1 +
                                             tables::base_lowest_octave);
  return subinterval_index(min(x, in_last_subinterval), 0, tables::base_lowest_octave);
}

// The bracket, for any a at one x.
template <class N>
class base_bracket {
 public:
  SCE_INLINE base_bracket(const double* row, const dd_of<N>& w) : w_(w), constant_(row[1]) {
    const N t = (w.hi - row[0]) + w.lo;
    // The chains of Horner's rule advance together, so that none waits for its own last step.
    unrolled<tables::base_lengths[0]>([&](auto step) SCE_LAMBDA {
      constexpr std::size_t k = tables::base_lengths[0] - 1 - step;
      const double* c = row + 2 + k;
      SCE_UNROLL(16)
      for (std::size_t j = 0; j < powers; ++j) {
        if (k + 1 == tables::base_lengths[j]) by_power_[j] = *c;
        if (k + 1 < tables::base_lengths[j]) by_power_[j] = multiply_add(by_power_[j], t, *c);
        c += tables::base_lengths[j];
      }
    });
  }

  // H is a short constant and a rest of under a quarter of that, so only the rest is rounded.
  [[nodiscard]] SCE_INLINE dd_of<N> at(const dd_of<N>& a) const {
    const N centred = fused_difference(a.hi, a.hi, 0.5);
    const N rest =
        multiply_add(polynomial<powers - 1>(&by_power_[1], centred), centred, by_power_[0]);
    const dd_of<N> square = times(dd_of<N>(a.hi, a.lo + a.lo), a.hi);
    const auto weight = dd_of<N>::ordered_sum(-0.25, square.hi);  // exact above 1/4 too
    dd_of<N> m = times(w_, weight.hi);
    m.lo = multiply_add(w_.hi, weight.lo + square.lo, m.lo);
    const N sum = multiply_add(m.hi, constant_, 1.0);
    const N error = multiply_add(m.lo, rest + constant_, fused(m.hi, constant_, 1.0 - sum));
    const N whole = multiply_add(m.hi, rest, sum);
    return {whole, fused(m.hi, rest, sum - whole) + error};
  }

 private:
  static constexpr std::size_t powers = std::size(tables::base_lengths);
  dd_of<N> w_;
  double constant_;
  std::array<N, powers> by_power_;
};

// The lanes must share their subinterval.
template <class Request, class N>
SCE_INLINE unrounded<N> base_orders(const N& v, const N& x) {
  using W = dd_of<N>;
  const W w = reciprocal(x);
  const near_power<N> root = hankel_prefactor<true>(x, w.hi);
  const base_bracket<N> bracket(tables::base_subintervals[first_lane(base_subinterval(x))], w);
  const N steps = floor(v);
  const W a(v - steps, -0.0);
  W lower = bracket.at(W::ordered_sum(1.0, -a.hi));
  W upper = bracket.at(a);
  rising_orders<N> run(lower, upper, a, w.scaled(2.0), 32);
  // The lanes that have arrived run on, unused.
  for (double step = 1; any(steps >= step); ++step) {  // NOLINT(cert-flp30-c): small integers
    run.step();
    lower = select(steps >= step, run.older(), lower);
    upper = select(steps >= step, run.newer(), upper);
  }

  unrounded<N> k;
  k.set_decay(x);
  k.value = times(upper, root);
  if constexpr (Request::derivative)
    k.derivative = times(derivative_from(lower, upper, v, w), root);
  return k;
}
