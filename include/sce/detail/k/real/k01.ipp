// K_0, K_1 and -K_1' from piecewise polynomials of their logarithms (arithmetic/piecewise.ipp).
// The other derivative is -K_0' = K_1 (DLMF 10.29.3).
// Region: k01_region, which is the extent of the table.
// Error:  at most 0.7 ulp; worst seen at v = 1, x = 0.035447993922980807.
// Tables: tools/tables/k01.py.

// The rows of K_0 and K_1, or of -K_0' and -K_1', one after the other; or from order 1's on.
template <bool Derivative>
SCE_INLINE piecewise_table<true> k01_table(std::uint64_t first_order = 0) {
  return {tables::k01_rows[(first_order + (Derivative ? 1 : 0)) * tables::k01_subintervals],
          tables::k01_lowest_octave, tables::k01_subintervals};
}

template <bool Full, bool Derivative = false, class N>
SCE_INLINE logarithm<N> log_k01(const bits_like<N>& order, const N& x) {
  return k01_table<Derivative>().template log_at<Full>(x, order);
}

// From the logarithm of K, or of -K' if K is not wanted. Here and in half_integer(), Order is N, or
// a double that every lane shares.
template <class Request, class Order, class N>
SCE_INLINE unrounded<N> k01([[maybe_unused]] const Order& v, [[maybe_unused]] const N& x,
                            const logarithm<N>& t) {
  unrounded<N> k = exponential_of(t);
  if constexpr (Request::value && Request::derivative) {
    const logarithm<N> descent = log_k01<true, true>(parity_of(v), x);  // both heads are short
    k.derivative = exp_in_range<true, N>(
        {descent.head - t.head, descent.rest - t.rest, descent.estimate - t.estimate});
  }
  if constexpr (is_matern<Request>) {  // at order 1
    k.value = dd_of<N>(x, -0.0);
    k.weighted = true;
  }
  return k;
}
