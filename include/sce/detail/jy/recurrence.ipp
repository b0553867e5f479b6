// The upward recurrence f_{v+1} = (2 v / x) f_v - f_{v-1} (DLMF 10.6.1), with its rounding errors
// carried along. It is stable for Y, and for J while v <= x. On its own it gives Y at a whole
// order, from the tabled Y_0 and Y_1.
// Region: v < 32.
// Error:  at most 1 eps in Y, from the table of the orders 0 and 1. The steps add nothing to the
//         errors of their start.

// From the orders mu and mu + 1 to the order mu + steps. To keep Y in range at a tiny argument, a
// caller may give x over a power of two, and the square of that power as the coupling. Term n then
// comes times the n-th power.
template <class Request, class N>
SCE_INLINE unrounded<N> recur_upward(const std::array<dd_of<N>, 2>& start, const N& mu,
                                     const N& steps, const N& x, double coupling = 1) {
  signed_recurrence<N> orders(start[0], start[1], reciprocal(x).scaled(2.0),
                              dd_of<N>::exact_sum(mu, 1.0), 1, -coupling, large_order + 2);
  unrounded<N> f;
  if constexpr (Request::next) {
    orders.run(steps);
    f.value = orders.older();
    f.next = orders.newer();
  } else {
    orders.run(steps - 1.0);
    f.value = select(steps > 0.0, orders.newer(), start[0]);
  }
  return f;
}

// The same steps as one sum, f_v = a f_mu + b f_(mu+1). The weights are Lommel's polynomials
// (Watson, section 9.6), and the recurrence gives both when it is run down from the order v. They
// need not wait for the two functions, and J and Y share them.
template <class N>
class lommel_weights {
 public:
  SCE_INLINE lommel_weights(const N& v, const N& steps, const N& x) {
    signed_recurrence<N> down(dd_of<N>(0.0), dd_of<N>(1.0), reciprocal(x).scaled(2.0),
                              dd_of<N>(v - 1.0, -0.0), -1, -1, large_order + 2);
    down.run(steps - 1.0);
    a_ = select(steps > 0.0, -down.older(), dd_of<N>(1.0));
    b_ = select(steps > 0.0, down.newer(), dd_of<N>(0.0));
  }

  [[nodiscard]] SCE_INLINE dd_of<N> applied_to(const std::array<dd_of<N>, 2>& start) const {
    return dot(a_, start[0], b_, start[1]);
  }

 private:
  dd_of<N> a_;
  dd_of<N> b_;
};

// The same in plain arithmetic, for single precision.
template <class N>
struct plain_recurrence {
  N older;
  N newer;
  N factor;
  N increment;

  SCE_INLINE void step() {
    const N next = multiply_add(factor, newer, -older);
    older = newer;
    newer = next;
    factor = factor + increment;
  }
  template <class Mask>
  SCE_INLINE void hold(const Mask& m, const plain_recurrence& old) {
    newer = select(m, old.newer, newer);
  }
};

template <class Request, class N>
SCE_INLINE unrounded<N> y_at_whole_order(const N& v, const N& x) {
  return recur_upward<Request, N>({regrouped(from_jy01_table<N>(tabled::y0, 0, x)),
                                   regrouped(from_jy01_table<N>(tabled::y1, 0, x))},
                                  0.0, v, x);
}

// The value and the next order, each times the same number.
template <class Request, class N, class Number>
SCE_INLINE unrounded<N> multiplied(unrounded<N> f, const Number& by) {
  f.value = times(f.value.number, by);
  if constexpr (Request::next) f.next = times(f.next.number, by);
  return f;
}
