// Olver's uniform expansion (DLMF 10.20.4, 10.20.6 and 10.20.7) near the turning point w = i v, for
// w in the first quadrant. At the argument -i w,
//        J = phi (Ai(t) A / v^(1/3) + Ai'(t) B / v^(5/3)),
//   w dJ/dw = -(2 / phi) (Ai(t) C / v^(1/3) + Ai'(t) D v^(1/3)),
// and H2 is the same with Ai + i Bi in the place of Ai. With s = r / v = sqrt(1 + w^2 / v^2),
//   h^3 = (3 / 2) (atanh s - s) / s^3,   zeta = (s h)^2,   t = v^(2/3) zeta,   phi^2 = 2 h.
// The waves are far longer than a unit of w here, so t and Airy's functions are in double-double.
// Region: v >= 32 and |rho| < 28, where rho = (2 / 3) t^(3/2). Then |zeta| <= 1.2.
// Error:  pair/olver.ipp and solutions/olver.ipp give it for their functions.

// J and H2, each as its value and w times its derivative, over a common factor.
struct olver_result {
  complex common;
  std::array<complex_dd, 2> j;
  std::array<complex_dd, 2> h2;
};

// What a caller needs of those. The rest may be left out.
struct olver_request {
  bool j;
  bool h2;
  bool slopes;
};

// atanh s, from the saddle point's angle asinh(v / w).
template <class Saddle>
SCE_INLINE complex_dd atanh_of(const Saddle& saddle) {
  return {saddle.angle.re, plus(saddle.angle.im, dd_at(tables::half_pi))};
}

// From s and atanh s. Their conjugates give H2 at the conjugate argument.
template <class = void>
SCE_OUTLINE SCE_FLATTEN olver_result olver_expansion(double v, const complex_dd& s,
                                                     const complex_dd& atanh_s,
                                                     olver_request wanted) {
  const complex_dd square = regrouped(times(s, s));
  // Below this the difference would cancel, and its own series is short.
  const complex_dd excess = magnitude(square) < 0x1p-14
                                ? odd_series(square)
                                : quotient(regrouped(plus(atanh_s, -s)), times(square, s));
  const complex_dd stretch = cube_root(times(excess, dd::exact_product(1.5, v)));  // h v^(1/3)

  // What needs only zeta comes first, so that it runs beside the long chain to Airy's functions.
  const double root = inverse_cube_root(v).hi;
  const double inverse_square = 1 / (v * v);
  const complex h = rounded(stretch) * root;
  const complex zeta = rounded(square) * h * h;
  olver_result result = {principal_root(h + h) * root, {}, {}};
  const complex a_less_one = olver_sum<1>(olver_function::a, inverse_square, zeta);
  const complex b = olver_sum<0>(olver_function::b, inverse_square, zeta);

  const auto airy = airy_solutions(regrouped(times(s, stretch)), wanted.j, wanted.h2);
  const auto set = [&](std::size_t k, const complex_dd& of_value, const complex_dd& of_slope)
                       SCE_LAMBDA {
                         const auto mix = [&](const airy_solution& f) SCE_LAMBDA {
                           return regrouped(plus(times(f[0], of_value), times(f[1], of_slope)));
                         };
                         if (wanted.j) result.j[k] = mix(airy[0]);
                         if (wanted.h2) result.h2[k] = mix(airy[1]);
                       };
  set(0, exactly(a_less_one) + dd(1.0), exactly(b * (root / v)));
  if (wanted.slopes) {
    set(1, exactly(-olver_sum<0>(olver_function::c, inverse_square, zeta) / h),
        exactly(-(olver_sum<1>(olver_function::d, inverse_square, zeta) + 1.0) * (v * root) / h));
  }
  return result;
}
