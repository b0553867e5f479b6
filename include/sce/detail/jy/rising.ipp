// From the orders mu and mu + 1 up to v = mu + steps < 32 (DLMF 10.6.1). That is stable for Y, and
// for J while v <= x.
// Error:  at most 1 eps in Y, from the table of the orders 0 and 1. The steps add nothing to the
//         errors of their start.

// A power of two that scales x up is left out of each step, and its inverse square is the coupling.
template <class Request, class N>
SCE_INLINE unrounded<N> risen(const std::array<dd_of<N>, 2>& start, const N& mu, const N& steps,
                              const N& x, double coupling = 1) {
  signed_recurrence<N> orders(start[0], start[1], reciprocal(x).scaled(2.0),
                              dd_of<N>::exact_sum(mu, 1.0), 1, -coupling, large_order + 2);
  unrounded<N> f;
  if constexpr (Request::derivative) {
    orders.run(steps);
    f.value = orders.older();
    f.derivative = orders.newer();
  } else {
    orders.run(steps - 1.0);
    f.value = select(steps > 0.0, orders.newer(), start[0]);
  }
  return f;
}

// Each member times the same number.
template <class Request, class N, class Number>
SCE_INLINE unrounded<N> multiplied(unrounded<N> f, const Number& by) {
  f.value = times(f.value.number, by);
  if constexpr (Request::derivative) f.derivative = times(f.derivative.number, by);
  return f;
}
