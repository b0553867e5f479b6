// Airy's functions and their derivatives at a complex t, in double-double. They come from their
// Maclaurin series (DLMF 9.4.1 to 9.4.4), which are power series in t^3. In the sector where a
// solution decays, those would cancel, and it comes from K_{1/3} and K_{2/3} at rho = (2 / 3)
// t^(3/2).
// Region: |rho| < 28, where the series cancel by at most 2^46.
// Error:  the series leave 2^-62, and a decaying solution has the error of pair/pole_sum.ipp's fit.
// Tables: tools/tables/airy_series.py.

// A solution of Airy's equation and its derivative.
template <class N>
using airy_solution_of = std::array<complex_dd_of<N>, 2>;
using airy_solution = airy_solution_of<double>;

// The coefficient of t^3k in one of the four series f, g / t, f' / t^2 and g'. Lanes get those of
// the following series, and then those of the next k.
template <class N>
SCE_INLINE dd_of<N> airy_coefficient(std::size_t k, std::size_t series) {
  return {load<N>(tables::airy_series[0] + 4 * k + series),
          load<N>(tables::airy_series[1] + 4 * k + series)};
}

// The series from `begin` to `end` at cube = t^3, up to the term `last`, for lanes of arguments.
template <class N>
SCE_INLINE std::array<complex_dd_of<N>, 4> airy_series_at(const complex_dd_of<N>& cube,
                                                          const N& last, std::size_t begin,
                                                          std::size_t end) {
  std::array<complex_dd_of<N>, 4> sums;
  const auto most = static_cast<std::size_t>(whole_part(-least_lane(-last)));
  for (std::size_t first = begin; first < end; first += 2) {
    std::array<complex_dd_of<N>, 2> pair;
    for (std::size_t k = most + 1; k-- > 0;) {
      const auto counts = last >= static_cast<double>(k);
      unrolled<2>([&](std::size_t n) SCE_LAMBDA {
        const dd c = airy_coefficient<double>(k, first + n);
        pair[n] = times(pair[n], cube);
        pair[n].re = plus(pair[n].re, select(counts, dd_of<N>(c.hi, c.lo), dd_of<N>()));
      });
    }
    unrolled<2>([&](std::size_t n) SCE_LAMBDA { sums[first + n] = regrouped(pair[n]); });
  }
  return sums;
}

// One call has the series in its lanes, and sums all four. Eight lanes hold the even and the odd
// terms of each, which halves the steps.
template <class Work = pack>
SCE_INLINE std::array<complex_dd, 4> all_airy_series_at(const complex_dd& cube, double last) {
  constexpr std::size_t stride = lanes_in<Work> == 8 ? 2 : 1;
  const auto factor = in_each_lane<Work>(stride == 2 ? regrouped(times(cube, cube)) : cube);
  std::array<std::array<double, 4>, 4> parts;
  for (std::size_t first = 0; first < 4; first += lanes_in<Work>) {
    const auto put = [&](const auto& sum) SCE_LAMBDA {
      store(sum.re.hi, &parts[0][first]);
      store(sum.re.lo, &parts[1][first]);
      store(sum.im.hi, &parts[2][first]);
      store(sum.im.lo, &parts[3][first]);
    };
    complex_dd_of<Work> sum;
    for (auto step = static_cast<std::size_t>(whole_part(last)) / stride + 1; step-- > 0;) {
      sum = times(sum, factor);
      sum.re = plus(sum.re, airy_coefficient<Work>(step * stride, first));
    }
    if constexpr (stride == 2) {
      using Half = pack_of<4>;
      const auto terms_of_parity = [&](std::size_t k) SCE_LAMBDA {
        return complex_dd_of<Half>({halves_of(sum.re.hi)[k], halves_of(sum.re.lo)[k]},
                                   {halves_of(sum.im.hi)[k], halves_of(sum.im.lo)[k]});
      };
      put(plus(terms_of_parity(0), times(terms_of_parity(1), in_each_lane<Half>(cube))));
    } else {
      put(sum);
    }
  }
  return array_of<4>([&](std::size_t k) SCE_LAMBDA {
    return regrouped(complex_dd({parts[0][k], parts[1][k]}, {parts[2][k], parts[3][k]}));
  });
}

// The last term that leaves 2^-62, for a size |rho| = (2 / 3) |t|^(3/2). A NaN takes the most.
template <class N>
SCE_INLINE N last_airy_term(const N& size) {
  const N enough = 4.0 + 6.0 * sqrt(size) + 0.75 * size;
  return floor(select(enough < 59.0, enough, 59.0));
}

// Ai and Bi / sqrt 3, for that size. Values or derivatives that are not wanted may be left out.
template <class N>
SCE_OUTLINE SCE_FLATTEN std::array<airy_solution_of<N>, 2> airy_by_series(
    const complex_dd_of<N>& t, const N& size, [[maybe_unused]] bool wants_values = true,
    [[maybe_unused]] bool wants_derivatives = true) {
  const complex_dd_of<N> square = times(t, t);
  const complex_dd_of<N> cube = regrouped(times(square, t));
  std::array<complex_dd_of<N>, 4> series;
  if constexpr (is_lanes<N>) {
    series =
        airy_series_at(cube, last_airy_term(size), wants_values ? 0 : 2, wants_derivatives ? 4 : 2);
  } else {
    series = all_airy_series_at(cube, last_airy_term(size));
  }
  const airy_solution_of<N> f = {series[0], times(series[2], square)};
  const airy_solution_of<N> g = {times(series[1], t), series[3]};
  return {{{regrouped(plus(f[0], -g[0])), regrouped(plus(f[1], -g[1]))},
           {regrouped(plus(f[0], g[0])), regrouped(plus(f[1], g[1]))}}};
}

// From this Re rho on, the series of a decaying solution would lose too much, and it is so much the
// smaller of the two that a sum of them cannot cancel.
inline constexpr double least_airy_decay = 3.5;

// Ai at t = root^2, for Re root > 0, from rho = (2 / 3) root^3 (DLMF 9.6.2 and 9.6.3):
//   Ai = e^-rho (1 + ...) / (2 sqrt(pi root)),   Ai' = -root e^-rho (1 + ...) / (2 sqrt(pi root)),
// where the brackets are those of K_{1/3} and K_{2/3}. Only the exponent needs a double-double.
template <class N>
SCE_OUTLINE SCE_FLATTEN airy_solution_of<N> decaying_airy(const cartesian<N>& root,
                                                          const complex_dd_of<N>& rho) {
  const auto excess = pole_sums<N, true>(1.0 / 3, true).template at<2>(rounded(rho));
  const complex_dd_of<N> factor =
      times(exactly(principal_root(conj(root) / norm(root))), dd_at<N>(tables::airy_amplitude));
  const complex_dd_of<N> decay = times(unrounded_exp(-rho), factor);
  const auto times_bracket = [&](const cartesian<N>& bracket_less_one) SCE_LAMBDA {
    return plus(decay, exactly(times(rounded(decay), bracket_less_one)));
  };
  return {times_bracket(excess[0]), times(times_bracket(excess[1]), exactly(-root))};
}

// Ai and Ai + i Bi at t = root^2, for a root in the first quadrant. The second is
// 2 e^(i pi / 3) Ai(t e^(-2 pi i / 3)) (DLMF 9.2.11), whose rho is -rho. It may be asked for in the
// fourth quadrant too, where it never decays. One that is not wanted may be left out.
SCE_INLINE std::array<airy_solution, 2> airy_solutions(const complex_dd& root, bool wants_first,
                                                       bool wants_second) {
  const complex_dd t = regrouped(times(root, root));
  const complex_dd rho = regrouped(times(times(t, root), quotient(dd(2.0), 3.0, 1.0 / 3)));
  const double size = std::sqrt(norm(rounded(rho)));
  // For one solution alone, the fit is the quicker up to Re rho = 0.
  const double least =
      wants_first != wants_second && size > least_airy_decay ? 0 : least_airy_decay;
  const bool first_decays = wants_first && rho.re.hi >= least && root.im.hi < root.re.hi;
  const bool second_decays = wants_second && -rho.re.hi >= least && root.im.hi > 0;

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
