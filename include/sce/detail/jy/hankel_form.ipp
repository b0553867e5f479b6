// Hankel's form (DLMF 10.17.3 and 10.17.9) at the order mu = v - round(v), and then the recurrence:
//   J + i Y = sqrt(2 / (pi x)) e^(i chi) (P + i Q),   chi = x - (mu / 2 + 1 / 4) pi,
// and the derivative is the same with i (R + i S). The four amplitudes are fitted polynomials.
// Region: v < 32 and a moderate x >= 8; for J also x >= v.
// Error:  at most 1 eps.
// Tables: tools/tables/amplitudes.py.

// (P - 1) x^2, Q x, (R - 1) x^2 and S x, from mu^2 and 1 / x^2. One call has them in its lanes.
template <bool WholeOrder, bool Full = true, class N>
SCE_INLINE std::array<N, 4> amplitudes_at(const N& square, const N& u) {
  using Work = std::conditional_t<is_lanes<N>, N, pack_of<4>>;
  using Coefficients = std::conditional_t<is_lanes<N>, double, Work>;
  constexpr std::size_t width = lanes_in<Coefficients>;
  constexpr std::size_t rows = WholeOrder ? 1
                               : Full     ? tables::amplitudes_rows
                                          : tables::single_amplitudes_rows;
  constexpr std::size_t terms = Full ? tables::amplitudes_terms : tables::single_amplitudes_terms;
  const double(*const table)[4] = Full ? &tables::amplitudes[0] : &tables::single_amplitudes[0];
  std::array<N, 4> result;
  unrolled<4 / width>([&](std::size_t block) SCE_LAMBDA {
    Work sum = 0.0;
    unrolled<rows>([&](auto step) SCE_LAMBDA {
      constexpr std::size_t j = rows - 1 - decltype(step)::value;
      constexpr std::size_t count = terms - 2 * j;
      constexpr std::size_t first = j * (terms + 1 - j);
      const auto c = array_of<count>([&](std::size_t k) SCE_LAMBDA {
        return load<Coefficients>(table[first + k] + block * width);
      });
      const Work row = polynomial<count>(c.data(), Work(u));
      sum = j + 1 == rows ? row : multiply_add(sum, square, row);
    });
    if constexpr (is_lanes<N>) {
      result[block] = sum;
    } else {
      store(sum, &result[block * width]);
    }
  });
  return result;
}

// The real part of turn (1 + amplitude), where the turn is e^(i chi) and the amplitude is P - 1 + i
// Q.
template <class N>
SCE_INLINE dd_of<N> wave(const cartesian<dd_of<N>>& turn, const cartesian<N>& amplitude) {
  const N small = multiply_add(rounded(turn.re), amplitude.re, turn.re.lo);
  return {turn.re.hi, multiply_add(rounded(turn.im), -amplitude.im, small)};
}

// Y is J with its phase a quarter turn behind.
template <class W>
SCE_INLINE cartesian<W> turn_of(kind solution, const cartesian<W>& of_j) {
  return solution == kind::first ? of_j : cartesian<W>(of_j.im, -of_j.re);
}

// e^(i (x - (mu + lag) pi / 2)), where the lag is a multiple of 1/2.
template <class N>
SCE_INLINE cartesian<dd_of<N>> lagging_turn(const N& x, const N& mu, const N& lag) {
  const dd_of<N> shift = times(dd_at<N>(tables::half_pi), mu);
  const auto chi = dd_of<N>::ordered_sum(x, -shift.hi);
  return unrounded_cis(dd_of<N>(chi.hi, chi.lo - shift.lo), lag);
}

// The value in plain arithmetic, for single precision. It leaves 2^-36 of the waves' height.
template <kind Kind, bool Order01, class N>
SCE_INLINE unrounded<N> plain_hankel_form(const N& v, const N& x) {
  const N steps = on_grid(v, 1);
  const N mu = Order01 ? N(0.0) : v - steps;
  const N w = 1.0 / x;
  const N u = w * w;
  const auto [p, q, r, s] = amplitudes_at<Order01, false>(mu * mu, u);
  const cartesian<N> turn = turn_of(Kind, plain_cis(x, (mu + 0.5) * -tables::half_pi[0]));
  const cartesian<N> next =
      Order01 ? cartesian<N>(r, s)
              : cartesian<N>(multiply_add(mu, -q, r), multiply_add(mu * u, p, s + mu));
  plain_recurrence<N> orders = {
      multiply_add(turn.re, multiply_add(p, u, 1.0), -turn.im * (q * w)),
      multiply_add(turn.im, multiply_add(next.re, u, 1.0), turn.re * (next.im * w)),
      (mu + 1.0) * (w + w), w + w};
  const N first = orders.older;
  if constexpr (!Order01)
    repeat(orders, steps - 1.0, [](plain_recurrence<N>& state) SCE_LAMBDA { state.step(); });
  unrounded<N> f;
  f.value =
      dd_of<N>(select(steps > 0.0, orders.newer, first) * sqrt(w * tables::two_over_pi[0]), -0.0);
  return f;
}

// The Hankel function at an order and the next one, which lags it by a quarter turn. J and Y share
// all of this.
template <class N>
struct hankel_waves {
  cartesian<dd_of<N>> turn;
  cartesian<N> amplitude = {};
  cartesian<N> next_amplitude = {};
  near_power<N> prefactor = {};

  // J or Y at the two orders, over the prefactor.
  [[nodiscard]] SCE_INLINE std::array<dd_of<N>, 2> of(kind solution) const {
    const auto own = turn_of(solution, turn);
    return {wave(own, amplitude), wave<N>({own.im, -own.re}, next_amplitude)};
  }
};

// At the orders 0 and 1, where H_1 = -H_0'.
template <class N>
class hankel_form_01 {
 public:
  SCE_INLINE hankel_form_01(const N& v, const N& x)
      : waves_{unrounded_cis(dd_of<N>(x, -0.0), v + 0.5)} {
    const N w = 1.0 / x;
    const N u = w * w;
    const auto [p, q, r, s] = amplitudes_at<true>(u, u);
    const auto at_zero = v == 0.0;
    waves_.amplitude = {select(at_zero, p, r) * u, select(at_zero, q, s) * w};
    // H_2 = (2 / x) H_1 - H_0.
    waves_.next_amplitude = {select(at_zero, r, p - (s + s)) * u,
                             select(at_zero, s, q + multiply_add(r, u + u, 2.0)) * w};
    waves_.prefactor = wave_prefactor<N>({{x, -0.0}, w});
  }

  template <class Request>
  [[nodiscard]] SCE_INLINE unrounded<N> part(kind solution) const {
    const auto both = waves_.of(solution);
    unrounded<N> f;
    f.value = both[0];
    if constexpr (Request::next) f.next = both[1];
    return multiplied<Request>(f, waves_.prefactor);
  }

 private:
  hankel_waves<N> waves_;
};

// H_mu and H_{mu+1} at mu = v - round(v). Their real parts start J's recurrence, and their
// imaginary parts Y's. If mirrored, both are times e^(i pi v): see negative_orders.ipp.
template <class Request, class N>
class hankel_start {
 public:
  SCE_INLINE hankel_start(const N& v, const N& x, bool mirrored = false)
      : x_(x),
        steps_(on_grid(v, 1)),
        mu_(v - steps_),
        weights_(v, Request::next ? N(0.0) : steps_, x),
        waves_{mirrored ? lagging_turn(x, -mu_, 0.5 - (steps_ + steps_))
                        : lagging_turn(x, mu_, N(0.5))} {
    const N w = 1.0 / x;
    const N u = w * w;
    const auto [p, q, r, s] = amplitudes_at<false>(mu_ * mu_, u);
    waves_.amplitude = {p * u, q * w};
    // H_{mu+1} = (mu / x) H - H'.
    waves_.next_amplitude = {multiply_add(mu_, -q, r) * u, multiply_add(mu_ * u, p, s + mu_) * w};
    waves_.prefactor = wave_prefactor<N>({{x, -0.0}, w});
  }

  [[nodiscard]] SCE_INLINE unrounded<N> raised_to_order(kind solution) const {
    const auto both = waves_.of(solution);
    const std::array start = {regrouped(both[0]), regrouped(both[1])};
    unrounded<N> f;
    if constexpr (Request::next) {
      f = recur_upward<Request>(start, mu_, steps_, x_);
    } else {
      f.value = weights_.applied_to(start);
    }
    return multiplied<Request>(f, waves_.prefactor);
  }

 private:
  N x_;
  N steps_;
  N mu_;
  lommel_weights<N> weights_;  // for a value alone: with the next order they take no step
  hankel_waves<N> waves_;
};
