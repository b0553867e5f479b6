// I by its power series (DLMF 10.25.2), which methods/ascending_series.ipp sums.
// Region: i_series_region, where -1 < v < 32 and x < 48.
// Error:  at most 0.8 ulp, of which ln Gamma has a quarter.

template <class Request, class N>
SCE_INLINE unrounded<N> i_by_series(const N& v, const N& x) {
  if constexpr (Request::order_slope)
    return i_with_order_slope<false>(v, x);
  else
    return by_ascending_series<1, Request>(v, x);
}
