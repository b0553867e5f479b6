// Airy's functions and their derivatives at a large complex z, by the asymptotic expansions of the
// decaying term D and the growing term G that any_type.hpp defines (DLMF 9.7.5 and 9.7.6).
// Region: |z| >= 12 and Im z >= 0, where what is dropped is under 2^-57.
// Error:  at most 8 eps.
// Tables: tools/tables/airy_expansions.py.

// Which of Ai, Ai', Bi and Bi' are wanted. The others may be left out.
struct airy_request {
  bool ai;
  bool bi;
  bool value;
  bool prime;
  bool scaled;
};

template <class N>
using airy_values = std::array<cartesian<N>, 4>;

// sqrt z, and zeta = (2 / 3) z^(3/2) in double-double, for a z of moderate size with Im z >= 0.
template <class N>
struct complex_airy_variables {
  cartesian<N> root;
  complex_dd_of<N> zeta;

  SCE_INLINE explicit complex_airy_variables(const cartesian<N>& z) : root(principal_root(z)) {
    const complex_dd_of<N> head = exactly(root);
    const cartesian<N> tail =
        times(rounded(plus(exactly(z), -times(head, head))), conj(root)) * (0.5 / norm(root));
    const complex_dd_of<N> power =
        regrouped(times(exactly(z), complex_dd_of<N>({root.re, tail.re}, {root.im, tail.im})));
    zeta = {quotient(power.re, N(1.5), N(1 / 1.5)), quotient(power.im, N(1.5), N(1 / 1.5))};
  }
};

// f e^t.
template <class N>
SCE_INLINE cartesian<N> times_real_power(const cartesian<N>& f, const exp_reduction<N>& at) {
  const N power = near_power<N>{at.entry.head, at.template excess<true>()}.value();
  return {scaled_by(f.re * power, at.exponent), scaled_by(f.im * power, at.exponent)};
}

template <class N>
SCE_OUTLINE SCE_FLATTEN airy_values<N> airy_by_expansions(const cartesian<N>& z,
                                                          airy_request wanted) {
  using Z = cartesian<N>;
  const complex_airy_variables<N> at(z);
  const complex_dd_of<N>& zeta = at.zeta;
  const Z w = conj(high_parts(zeta)) / norm(high_parts(zeta));
  const Z square = times(w, w);
  const Z quarter = principal_root(at.root);
  const Z turn = moderate_cis(zeta.im);
  const auto is_past_line = zeta.im.hi < 0.0;
  const auto d_leads = zeta.re.hi < 0.0;

  // e^|Re zeta|, e^-Re zeta, and the lesser term's share e^-2|Re zeta| unless that is negligible.
  const dd_of<N> height = flipped_by(zeta.re, bits_of(zeta.re.hi));
  const exp_reduction<N> up({height.hi, height.lo, height.hi}, false);
  const exp_reduction<N> decay({-zeta.re.hi, -zeta.re.lo, -zeta.re.hi}, false);
  const auto counts = height.hi < 20.0;
  const N share = select(
      counts, real_power<true>(select(counts, height.scaled(-2.0), dd_of<N>())).value(), 0.0);

  airy_values<N> f;
  for (std::size_t prime = wanted.value ? 0 : 1; prime < (wanted.prime ? 2U : 1U); ++prime) {
    const auto sum = [&](std::size_t parity) SCE_LAMBDA {
      const double* c = tables::airy_expansions[prime][parity];
      return real_polynomial(
          tables::airy_pairs - 1, [c](std::size_t j) SCE_LAMBDA { return N(c[j]); }, square);
    };
    const Z even = times(square, sum(0));
    const Z odd = times(w, sum(1));
    const Z common =
        (prime == 1 ? quarter : conj(quarter) / norm(quarter)) * N(tables::airy_amplitude[0]);
    // D and G without their exponentials, and with their phases.
    const Z d = times_plus(common, even - odd, common) * N(prime == 1 ? -1.0 : 1.0);
    const Z g = times_plus(common, even + odd, common);
    const Z d_wave = times(d, conj(turn));
    const Z g_wave = times(g, turn);
    if (wanted.ai) {
      const Z lesser = times_i(g_wave) * select(is_past_line, share, 0.0);
      f[prime] =
          wanted.scaled ? times_plus(lesser, turn, d) : times_real_power(d_wave + lesser, decay);
    }
    if (wanted.bi) {
      const Z scaled =
          g_wave * (select(is_past_line, N(1.0), N(2.0)) * select(d_leads, share, 1.0)) +
          times_i(d_wave) * select(d_leads, 1.0, share);
      f[2 + prime] = wanted.scaled ? scaled : times_real_power(scaled, up);
    }
  }
  return f;
}
