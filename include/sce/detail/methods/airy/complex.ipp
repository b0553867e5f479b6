// Airy's functions and their derivatives at a complex t, in double-double. They come from their
// Maclaurin series (DLMF 9.4.1 to 9.4.4), which are power series in t^3. In the sector where a
// solution decays, those would cancel, and it comes from K_{1/3} and K_{2/3} at rho = (2 / 3)
// t^(3/2).
// Region: |rho| < 28, where the series cancel by at most 2^46.
// Error:  the series leave 2^-62, and a decaying solution has the error of pair/pole_sum.ipp's fit.
// Tables: tools/tables/airy_series.py.

// A solution of Airy's equation and its derivative.
using airy_solution = std::array<complex_dd, 2>;

// Ai and Bi / sqrt 3, for |rho| = (2 / 3) |t|^(3/2). The lanes hold the four series.
inline SCE_OUTLINE SCE_FLATTEN std::array<airy_solution, 2> airy_by_series(const complex_dd& t,
                                                                           double size) {
  using Work = pack_of<4>;
  using W = dd_of<Work>;
  const complex_dd square = times(t, t);
  const complex_dd cube = regrouped(times(square, t));
  const complex_dd_of<Work> factor({cube.re.hi, cube.re.lo}, {cube.im.hi, cube.im.lo});
  // These leave 2^-62. A NaN takes the most.
  const double enough = 4 + 6 * std::sqrt(size) + 0.75 * size;
  const auto terms = static_cast<std::size_t>(whole_part(enough < 59 ? enough : 59.0));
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
  const airy_solution f = {series(0), times(series(2), square)};
  const airy_solution g = {times(series(1), t), series(3)};
  return {{{regrouped(plus(f[0], -g[0])), regrouped(plus(f[1], -g[1]))},
           {regrouped(plus(f[0], g[0])), regrouped(plus(f[1], g[1]))}}};
}

// Ai at t = root^2, for Re root > 0, from rho = (2 / 3) root^3 (DLMF 9.6.2 and 9.6.3):
//   Ai = e^-rho (1 + ...) / (2 sqrt(pi root)),   Ai' = -root e^-rho (1 + ...) / (2 sqrt(pi root)),
// where the brackets are those of K_{1/3} and K_{2/3}. Only the exponent needs a double-double.
inline SCE_OUTLINE SCE_FLATTEN airy_solution decaying_airy(const complex& root,
                                                           const complex_dd& rho) {
  const auto excess = pole_sums<double, true>(1.0 / 3, true).at<2>(rounded(rho));
  const complex_dd factor = times(exactly(principal_root(conj(root) / norm(root))),
                                  sqrt(dd_at(tables::two_over_pi).scaled(0.125)));
  const complex_dd decay = times(unrounded_exp(-rho), factor);
  const auto times_bracket = [&](const complex& bracket_less_one) SCE_LAMBDA {
    return plus(decay, exactly(times(rounded(decay), bracket_less_one)));
  };
  return {times_bracket(excess[0]), times(times_bracket(excess[1]), exactly(-root))};
}

// Ai and Ai + i Bi at t = root^2, for a root in the first quadrant. The second is
// 2 e^(i pi / 3) Ai(t e^(-2 pi i / 3)) (DLMF 9.2.11), whose rho is -rho. One that is not wanted may
// be left out.
SCE_INLINE std::array<airy_solution, 2> airy_solutions(const complex_dd& root, bool wants_first,
                                                       bool wants_second) {
  const complex_dd t = regrouped(times(root, root));
  const complex_dd rho = regrouped(times(times(t, root), quotient(dd(2.0), 3.0, 1.0 / 3)));
  const double size = std::sqrt(norm(rounded(rho)));
  // From here on the series of a decaying solution would lose too much, and it is so much the
  // smaller of the two that a sum of them cannot cancel. For one alone, the fit is the quicker up
  // to Re rho = 0.
  constexpr double least_decay = 3.5;
  const double least = wants_first != wants_second && size > least_decay ? 0 : least_decay;
  const bool first_decays = wants_first && rho.re.hi >= least && root.im.hi < root.re.hi;
  const bool second_decays = wants_second && -rho.re.hi >= least;

  airy_solution first;
  airy_solution second;
  if (first_decays) first = decaying_airy(rounded(root), rho);
  if (second_decays) {
    const complex_dd sixth_turn(dd(0.5), dd_at(tables::root_three).scaled(0.5));
    const airy_solution turned = decaying_airy(rounded(times(root, conj(sixth_turn))), -rho);
    second = {times(times(turned[0], sixth_turn), 2.0),
              times(times(turned[1], conj(sixth_turn)), 2.0)};
  }
  if (wants_first != first_decays || wants_second != second_decays) {
    const auto [ai, bi] = airy_by_series(t, size);
    if (!first_decays) first = ai;
    for (std::size_t k = 0; k < 2 && wants_second && !second_decays; ++k)
      second[k] = regrouped(plus(ai[k], times(times_i(bi[k]), dd_at(tables::root_three))));
  }
  return {first, second};
}
