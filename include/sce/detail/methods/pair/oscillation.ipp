// For Re z < 0, K has zeros along the curve Re rho = 0, where its two exponentials cancel:
//   e^-rho (even - odd) + i e^rho (even + odd) = -2 i e^(i pi / 4) (even sinh g - odd cosh g),
// with g = i pi / 4 - rho. The odd part is small and sinh g is accurate near its own zeros, so the
// right side keeps the digits that the left would lose.

// Outside this band one exponential outweighs the other. The first zero of K' is at rho = -0.69 i.
template <class N>
SCE_INLINE auto is_oscillatory(const cartesian<N>& rho) {
  return abs(rho.re) < min(-0.4 * rho.im, 1.0) && rho.im < -0.55;
}

// The functions of g, times 2.
template <class N = double>
SCE_INLINE complex_hyperbolic<N> oscillation_at(const complex_dd_of<N>& rho) {
  dd_of<N> angle = dd_at<N>(tables::half_pi).scaled(0.5) - rho.im;
  if constexpr (!is_lanes<N>) angle = moderate_angle(angle);
  complex_hyperbolic<N> g({-rho.re, angle});
  g.sinh = g.sinh * N(2.0);
  g.cosh = g.cosh * N(2.0);
  return g;
}
