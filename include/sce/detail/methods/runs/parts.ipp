// A function at a complex z, as the sum of two solutions that are stable in the recurrence:
//   f = p P + q Q.
// P falls as the order's size a rises, and so its run goes down from the last order. Q rises, and
// its run goes up from the first. With s = 1 above the real axis and -1 below,
//   - for Bessel's own equation P is J_a(z), Q is the Hankel function J + s i Y that decays, and
//     t = -s i z;
//   - for the modified one P is I_a(t) and Q is K_a(t), where t is z, or -z on the left.
// So Re t >= 0, and the scaled P and Q are e^(-Re t) P and e^t Q in both.

template <class N>
SCE_INLINE N side_of(const cartesian<N>& z) {
  return flipped_by(N(1.0), bits_of(z.im));
}

template <class N>
SCE_INLINE cartesian<N> decay_variable(const cylinder_form& f, const cartesian<N>& z) {
  if (f.is_modified()) return select(z.re < 0.0, -z, z);
  return {abs(z.im), -side_of(z) * z.re};
}

// p and q for Bessel's own equation, at an order that is not negative (DLMF 10.4.3).
template <class N>
SCE_INLINE std::array<cartesian<N>, 2> ordinary_weights(kind solution, const N& side) {
  using Z = cartesian<N>;
  if (solution == kind::first) return {Z(1.0, 0.0), Z()};
  if (solution == kind::second) return {Z(0.0, side), Z(0.0, -side)};
  const N decays = solution == kind::hankel_1 ? side : -side;
  return {Z(1.0 - decays, 0.0), Z(decays, 0.0)};
}

// What a part's weight gains if f and that part are both scaled, for an f that has a falling part.
// I, J and Y are scaled by e^(-Re t), and there K and the Hankel functions by e^(-t).
template <class N>
SCE_INLINE binary_complex<N> change_of_scale(const cylinder_form& f, bool rises,
                                             const cartesian<N>& t) {
  const double turns = (f.is_hankel() || f.is_k() ? 1 : 0) + (rises ? 1 : 0);
  // At the orders of a run, a smaller factor would leave nothing of Q either.
  const N size = rises ? -2.0 * min(t.re, 8 * largest_secant_order) : N(0.0);
  return complex_power<true>(complex_dd_of<N>(dd_of<N>(size, -0.0), angle_of(t).scaled(-turns)));
}
