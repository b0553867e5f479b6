// K near 0 by Temme's series (methods/temme.hpp) at mu = v - round(v), and then the recurrence
// (DLMF 10.29.1) in the order.
// Region: complex_temme_region, where the terms barely cancel.
// Error:  at most 5.5 eps; worst seen at v = 0.38110766474333058,
//         z = 0.47459778253033569 + 0.14826203544103125 i.
// Tables: tools/tables/gamma.py.

template <class N>
SCE_INLINE gamma_halves<N> rounded_gamma_halves(const N& mu) {
  const N square = mu * mu;
  const N weight = square / (1.0 - square);
  // The constant term is kept out of the quotient, so that it is rounded once.
  const auto half = [&](const auto& c) SCE_LAMBDA {
    const auto later = array_of<11>([&](std::size_t k) SCE_LAMBDA { return c[k + 1][0]; });
    const N sum = multiply_add(polynomial<10>(&later[1], square), square, later[0]);
    return multiply_add(sum + c[0][0], weight, c[0][0]);
  };
  return {half(tables::gamma_halves[0]), half(tables::gamma_halves[1])};
}

// Every term is linear in the first ones, with real coefficients. With y = z^2 / 4 and s = p + q,
//   f_k = (a_k f_0 + b_k s_0) y^k,   p_k = (a_k + mu b_k) p_0 y^k,
// so the sums over k need not wait for the logarithm. A row holds a_k, b_k, k a_k and k b_k.
// After ten rows the next term is under 2^-58, and after six under 2^-30. Within |z| = 1/2, seven
// rows do as well as ten.
template <class N, std::size_t Count>
using temme_rows = std::array<std::array<N, 4>, Count>;

template <std::size_t Count, class N>
SCE_INLINE temme_rows<N, Count> temme_coefficients(const N& mu) {
  N a = 1.0;
  N b = 0.0;
  return array_of<Count>([&](std::size_t i) SCE_LAMBDA {
    const auto k = static_cast<double>(i + 1);
    const N inverse = 1.0 / multiply_add(mu * mu, -k, k * k * k);
    const N next_a = multiply_add(mu * mu, b, a * k) * inverse;
    b = multiply_add(b, k, a) * inverse;
    a = next_a;
    return std::array<N, 4>{a, b, a * k, b * k};
  });
}

template <class N, bool Full>
class complex_temme {
  using Z = cartesian<N>;
  using W = complex_dd_of<N>;
  using Math = math_for<N>;
  static constexpr std::size_t terms = Full ? 10 : 6;

 public:
  SCE_INLINE complex_temme(const N& v, bool with_next)
      : v_(v),
        steps_(on_grid(v, 1)),
        mu_(select(steps_ > 0.0, v - steps_, -v)),
        with_next_(with_next || any(steps_ > 0.0)) {
    // One call is quicker to take these as it goes.
    if constexpr (is_lanes<N>)
      prepared_ = {rounded_gamma_halves(mu_), temme_coefficients<terms>(mu_)};
  }

  SCE_INLINE complex_pair_of<N> operator()(const Z& z) const {
    // With z = m 2^shift, each step's factor 2^-shift goes to the exponent. Above this size 32
    // steps stay in range without that.
    const int shift = SCE_DETAIL_LIKELY(all(larger_part(z) > 0x1p-20)) ? 0 : Math::exponent(z);
    const Z m = SCE_DETAIL_LIKELY(shift == 0) ? z : Math::scale(z, -shift);
    complex_pair_of<N> k = series(z, m, shift);
    // With no step, mu is -v. Then -z K' = v K_v + z K_{v-1}, in which nothing cancels.
    k.reduction = v_;
    const Z stepless = k.next + k.value * k.reduction;
    if (!any(steps_ > 0.0)) {
      k.next = stepless;
      return k;
    }

    const double coupling = shift > -400 ? power_of_two(std::int64_t{2} * shift) : 0;
    Z lower = k.value;
    Z value = Full && all(steps_ > 1.0) ? Z() : times(k.next, conj(m)) / norm(m);
    if (any(steps_ > 1.0)) {
      // On the negative axis the recurrence would magnify the rounding of that quotient.
      const W two_over_m = twice_inverse(m);
      const W upper = Full ? unrounded_product<true>(widened<dd_of<N>>(k.next * N(0.5)), two_over_m)
                           : widened<dd_of<N>>(value);
      complex_recurrence<N, Full> orders(widened<dd_of<N>>(lower), upper, two_over_m,
                                         {mu_ + 1.0, -0.0}, 1, coupling);
      orders.run(steps_ - 1.0);
      lower = orders.rounded_older();
      value = select(steps_ > 1.0, orders.rounded_newer(), value);
    }
    k.value = select(steps_ > 0.0, value, k.value);
    k.next = select(steps_ > 0.0, times_plus(m * N(coupling), lower, value * v_), stepless);
    k.exponent = -static_cast<std::int64_t>(first_lane(steps_)) * shift;
    return k;
  }

 private:
  // From ln(2 / z).
  [[nodiscard]] SCE_INLINE temme_terms<Z> first_terms(const complex_dd_of<N>& log_ratio) const {
    // K is even in the order, so below this nothing changes, and sinh(s) / mu is ln(2 / z).
    const auto at_zero = abs(mu_) < 0x1p-80;
    const double euler = -tables::gamma_halves[1][0][0];
    const Z limit((log_ratio.re.hi - euler) + log_ratio.re.lo, log_ratio.im.hi);
    const Z one(1.0, 0.0);
    if (all(at_zero)) return {limit, one, one};
    // s = mu ln(2 / z). Its real part reaches 370, so it is kept in double-double.
    const complex_hyperbolic<N, Full> s({times(log_ratio.re, mu_), times(log_ratio.im, mu_)});
    const gamma_halves<N> gamma = is_lanes<N> ? prepared_.gamma : rounded_gamma_halves(mu_);
    const temme_terms<Z> first = temme_start(mu_, gamma, s.exp, s.cosh, s.sinh / mu_);
    if constexpr (!is_lanes<N>)
      return {{first.f.re, first.f.im},
              {first.p_plus_q.re, first.p_plus_q.im},
              {first.twice_p.re, first.twice_p.im}};
    return {select(at_zero, limit, first.f), select(at_zero, one, first.p_plus_q),
            select(at_zero, one, first.twice_p)};
  }

  // Each column times y^k.
  template <std::size_t Count>
  [[nodiscard]] SCE_INLINE std::array<Z, 4> sums(const temme_rows<N, Count>& rows,
                                                 const Z& z) const {
    const Z y = times(z, z) * N(0.25);
    const auto column = [&](std::size_t c) SCE_LAMBDA {
      return real_polynomial(
          Count, [&](std::size_t k) SCE_LAMBDA { return k > 0 ? rows[k - 1][c] : N(-0.0); }, y);
    };
    if (is_lanes<N> && !with_next_) return {column(0), column(1)};
    return {column(0), column(1), column(2), column(3)};
  }

  [[nodiscard]] SCE_INLINE std::array<Z, 4> sums(const Z& z) const {
    if constexpr (is_lanes<N>) {
      return sums(prepared_.rows, z);
    } else {
      // Further in, only the first terms count, and the others would be subnormal.
      if (SCE_DETAIL_UNLIKELY(larger_part(z) < 0x1p-60)) return {};
      if (SCE_DETAIL_UNLIKELY(norm(z) > 0.25)) return sums(temme_coefficients<terms>(mu_), z);
      return mu_ == 0 ? sums(temme_coefficients<7>(0.0), z) : sums(temme_coefficients<7>(mu_), z);
    }
  }

  // At the order mu.
  [[nodiscard]] SCE_INLINE complex_pair_of<N> series(const Z& z, const Z& m, int shift) const {
    complex_dd_of<N> log_ratio = -complex_log<Full>(m, exponent_like<N>(shift - 1));
    if constexpr (Full) log_ratio.re = renormalized(log_ratio.re);
    const temme_terms<Z> first = first_terms(log_ratio);
    const auto [a, b, weighted_a, weighted_b] = sums(z);
    const Z lowered = times_plus(first.f, weighted_a, times(first.p_plus_q, weighted_b));
    return {first.f + times_plus(first.f, a, times(first.p_plus_q, b)),
            first.twice_p + times_plus(first.twice_p, a + b * mu_, lowered * N(-2.0)), 0,
            widened<dd_of<N>>(z)};
  }

  N v_;
  N steps_;
  N mu_;
  bool with_next_;
  struct {
    gamma_halves<N> gamma;
    temme_rows<N, terms> rows;
  } prepared_;
};
