// The two solutions near the turning point w = i v, by Olver's expansion (see jy/olver.ipp), where
// H2 has Ai + i Bi in the place of Ai. Airy's functions are in double-double, from their Maclaurin
// series. Where one of them decays, it comes from K_{1/3} and K_{2/3}.
// Region: v >= 32 and |rho| < 28, where the series cancel by at most 2^46.
// Error:  at most 6 eps.
// Tables: tools/tables/airy_series.py and olver.py.

// A solution of Airy's equation and its derivative.
using airy_solution = std::array<complex_dd, 2>;

// Ai and Bi / sqrt 3, for |rho| = (2 / 3) |t|^(3/2). The lanes hold the four series.
inline SCE_OUTLINE SCE_FLATTEN std::array<airy_solution, 2> airy_by_series(const complex_dd& t,
                                                                           double size) {
  using Work = pack_of<4>;
  using W = dd_of<Work>;
  const complex_dd square = t * t;
  const complex_dd cube = square * t;
  const complex_dd_of<Work> factor({cube.re.hi, cube.re.lo}, {cube.im.hi, cube.im.lo});
  // These leave 2^-62.
  const auto terms =
      static_cast<std::size_t>(whole_part(min(4 + 6 * std::sqrt(size) + 0.75 * size, 59.0)));
  std::array<std::array<double, 4>, 4> parts;
  for (std::size_t first = 0; first < 4; first += lanes_in<Work>) {
    complex_dd_of<Work> sum;
    for (std::size_t k = terms + 1; k-- > 0;) {
      sum = times(sum, factor);
      sum.re = plus(sum.re, W(load<Work>(tables::airy_series[k][0] + first),
                              load<Work>(tables::airy_series[k][1] + first)));
    }
    store(sum.re.hi, &parts[0][first]);
    store(sum.re.lo, &parts[1][first]);
    store(sum.im.hi, &parts[2][first]);
    store(sum.im.lo, &parts[3][first]);
  }
  const auto series = [&](std::size_t k) SCE_LAMBDA {
    return regrouped(complex_dd({parts[0][k], parts[1][k]}, {parts[2][k], parts[3][k]}));
  };
  const airy_solution f = {series(0), series(2) * square};
  const airy_solution g = {series(1) * t, series(3)};
  return {{{f[0] - g[0], f[1] - g[1]}, {f[0] + g[0], f[1] + g[1]}}};
}

// Ai, if Re rho is large enough for the series to lose its digits (DLMF 9.6.2 and 9.6.3).
inline SCE_OUTLINE SCE_FLATTEN bool decaying_airy(const complex_dd& t, airy_solution& airy) {
  if (t.re.hi <= 0 || 3 * t.re.hi * t.re.hi <= t.im.hi * t.im.hi) return false;
  const complex_dd root = sqrt(t);
  const complex_dd rho = t * root / dd(1.5);
  if (rho.re.hi < 3.5) return false;
  const auto excess = pole_sums<double, true>(1.0 / 3, true).at<2>(rounded(rho));
  const complex_dd fourth_root = sqrt(root);
  const complex_dd decay = unrounded_exp(-rho) * sqrt(dd_at(tables::two_over_pi).scaled(0.125));
  const complex_dd one(dd(1.0));
  airy = {decay * (one + exactly(excess[0])) / fourth_root,
          -(decay * (one + exactly(excess[1])) * fourth_root)};
  return true;
}

// z^(1/3) for Re z > 0, with one step of Newton's method.
SCE_INLINE complex_dd cube_root(const complex_dd& z) {
  const complex_dd log = complex_log<true>(complex(z.re.hi, std::abs(z.im.hi)), 0);
  const complex root = moderate_cis(dd(std::copysign(log.im.hi / 3, z.im.hi))) *
                       rounded_exp(logarithm<double>::of(rounded(log.re) / 3));
  const complex defect = rounded(z - exactly(root) * exactly(root) * exactly(root));
  return exactly(root) + exactly(defect / (root * root * 3.0));
}

// s = r / v, and angle = asinh(v / w).
inline SCE_OUTLINE SCE_FLATTEN two_solutions<double> olver_solutions(double v, const complex& w,
                                                                     const complex_dd& s,
                                                                     const complex_dd& angle,
                                                                     double size, bool both,
                                                                     bool slopes) {
  const complex_dd square = s * s;
  const complex_dd series = olver_series(s, square, angle);
  const complex_dd stretch = cube_root(series * dd::exact_product(1.5, v));
  const complex_dd t = square * (stretch * stretch);

  airy_solution first;
  airy_solution second;
  const complex_dd sixth_turn(dd(0.5), dd_at(tables::root_three).scaled(0.5));
  const bool first_decays = decaying_airy(t, first);
  const bool second_decays = both && decaying_airy(-(t * sixth_turn), second);
  if (second_decays)
    second = {second[0] * sixth_turn * dd(2.0),
              second[1] * conj(sixth_turn) * dd(2.0)};  // DLMF 9.2.11
  if (!first_decays || (both && !second_decays)) {
    const auto [ai, bi] = airy_by_series(t, size);
    if (!first_decays) first = ai;
    for (std::size_t k = 0; k < 2 && !second_decays; ++k)
      second[k] = ai[k] + times_i(bi[k]) * dd_at(tables::root_three);
  }

  const double root = inverse_cube_root(v).hi;
  const complex h = rounded(stretch) * root;
  const complex zeta = rounded(square) * h * h;
  const auto combined =
      [&](const airy_solution& airy, const complex& of_value, const complex& of_slope)
          SCE_LAMBDA { return airy[0] * exactly(of_value) + airy[1] * exactly(of_slope); };
  two_solutions<double> result;
  result.common = principal_root(h + h) * root;
  const complex a = olver_function(0, v, zeta);
  const complex b = olver_function(1, v, zeta) * (root / v);
  result.second = {combined(second, a, b), {}, {dd(w.re), angle_of(w)}};
  result.first = {combined(first, a, b), {}, -result.second.exponent};
  if (slopes) {
    const complex c = -olver_function(2, v, zeta) / h;
    const complex d = -olver_function(3, v, zeta) * (v * root) / h;
    result.first.slope = combined(first, c, d);
    result.second.slope = combined(second, c, d);
  }
  return result;
}
