// For complex z, each of I, J, Y and the Hankel functions is a combination of two solutions at one
// point w of the first quadrant: J_v and the Hankel function H2_v at -i w, which are I_v(w) and
// K_v(w) but for constant factors (DLMF 10.27.6 and 10.27.8). Beside the function's zeros they
// cancel. So a method leaves its rounding errors in a common factor, and the rest is in
// double-double.

// J is common value e^(exponent + w), and H2 is common value e^(exponent - w). The slope stands in
// the value's place for w d/dw.
template <class N>
struct solution {
  complex_dd_of<N> value;
  complex_dd_of<N> slope;
  complex_dd_of<N> exponent;
};

template <class N>
struct two_solutions {
  cartesian<N> common{1.0, 0.0};
  solution<N> first;
  solution<N> second;
  N stokes = 0.0;                   // the multiple of the second that the first lacks
  std::int64_t slope_exponent = 0;  // these two are 0 except at extreme arguments
  double exponent_error = 0;
};

// w for the argument z. The ordinary equation is the modified one turned by a quarter.
template <class N>
SCE_INLINE cartesian<N> first_quadrant_point(const cartesian<N>& z, equation solves) {
  return solves == equation::modified ? cartesian<N>(abs(z.re), abs(z.im))
                                      : cartesian<N>(abs(z.im), abs(z.re));
}

// Im w as a moderate angle. The lanes have no other.
template <class N>
SCE_INLINE dd_of<N> angle_of(const cartesian<N>& w) {
  if constexpr (is_lanes<N>)
    return {w.im, -0.0};
  else
    return moderate_angle(dd(w.im));
}
