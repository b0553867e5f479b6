// Airy's functions and their derivatives at a large real |x|, by their asymptotic expansions in
// zeta = (2 / 3) |x|^(3/2). With S(w) the sum of u_k w^k, for x > 0 (DLMF 9.7.5 to 9.7.8)
//   Ai = e^-zeta S(-1 / zeta) / (2 sqrt(pi) x^(1/4)),   Bi = e^zeta S(1 / zeta) / (sqrt(pi)
//   x^(1/4)),
// and for x < 0 (DLMF 9.7.9 to 9.7.12)
//   Ai - i Bi = e^(i (zeta - pi / 4)) S(-i / zeta) / (sqrt(pi) |x|^(1/4)).
// The derivatives have v_k for u_k, and a factor sqrt|x| more.
// Region: |x| >= 13, where the first dropped term is under 2^-63.
// Error:  at most 0.8 eps.
// Tables: tools/tables/airy_expansions.py.

// Ai and Bi, each with its derivative. That has its own sign here.
template <class N>
using airy_pair = std::array<unrounded<N>, 2>;

// For a size x > 0.
template <class N>
struct real_airy_variables {
  dd_of<N> root;
  N inverse_root;
  dd_of<N> zeta;

  SCE_INLINE explicit real_airy_variables(const N& x) {
    const N head = sqrt(x);
    inverse_root = 1.0 / head;
    root = {head, fused_remainder(head, head, x) * (0.5 * inverse_root)};
    zeta = quotient(times(root, x), N(1.5), N(1 / 1.5));
  }

  [[nodiscard]] SCE_INLINE logarithm<N> growth() const { return {zeta.hi, zeta.lo, zeta.hi}; }

  // 1 / (sqrt(pi) x^(1/4)).
  [[nodiscard]] SCE_INLINE near_power<N> amplitude() const {
    return prefactor<true>(dd_at<N>(tables::two_over_pi).scaled(0.5), 1 / tables::two_over_pi[0],
                           root, inverse_root);
  }

  // The even part of S(w) - 1 and the odd part, at w = 1 / zeta. For a sign of -1 they are the real
  // and the imaginary part of S(i w) - 1.
  [[nodiscard]] SCE_INLINE std::array<N, 2> sums(bool of_derivative, double sign) const {
    const N w = inverse_root * inverse_root * (1.5 * inverse_root);
    const N square = w * w * sign;
    const auto& c = tables::airy_expansions[of_derivative ? 1 : 0];
    return {square * polynomial<tables::airy_pairs>(c[0], square),
            w * polynomial<tables::airy_pairs>(c[1], square)};
  }
};

template <bool Scaled, class N>
SCE_INLINE airy_pair<N> airy_by_exponentials(const N& x) {
  const real_airy_variables<N> at(x);
  const near_power<N> amplitude = at.amplitude();
  const std::array<N, 2> u = at.sums(false, 1);
  const std::array<N, 2> v = at.sums(true, 1);
  const auto solution = [&](double sign, double weight) SCE_LAMBDA {
    const auto term = [&](const std::array<N, 2>& sums) SCE_LAMBDA {
      const N head = amplitude.head * weight;
      return dd_of<N>(head, head * (multiply_add(sums[1], sign, sums[0]) + amplitude.tail));
    };
    unrounded<N> f;
    f.value = term(u);
    f.derivative = times(term(v), at.root.scaled(sign));
    if constexpr (!Scaled) f.set_scale(sign > 0 ? at.growth() : -at.growth(), size::moderate);
    f.weighted = true;
    return f;
  };
  return {solution(-1, 0.5), solution(1, 1)};
}

// For x < 0, where a real scaled function is the plain one.
template <class N>
SCE_INLINE airy_pair<N> airy_by_waves(const N& x) {
  using W = dd_of<N>;
  const real_airy_variables<N> at(-x);
  W phase = at.zeta;
  if constexpr (!is_lanes<N>) phase = moderate_angle(phase);
  const auto [cos, sin] = unrounded_cis(plus(phase, dd_at<N>(tables::half_pi).scaled(-0.5)));
  const near_power<N> amplitude = at.amplitude();
  // own (1 + even) + other odd, times the amplitude.
  const auto wave = [&](const W& own, const W& other, const std::array<N, 2>& sums) SCE_LAMBDA {
    const N small =
        multiply_add(rounded(own), sums[0], multiply_add(rounded(other), sums[1], own.lo));
    return times(W(own.hi, small), amplitude);
  };
  const std::array<N, 2> u = at.sums(false, -1);
  const std::array<N, 2> v = at.sums(true, -1);
  airy_pair<N> f;
  f[0].value = wave(cos, sin, u);
  f[0].derivative = times(wave(sin, -cos, v), at.root);
  f[1].value = wave(-sin, cos, u);
  f[1].derivative = times(wave(cos, sin, v), at.root);
  f[0].weighted = f[1].weighted = true;
  return f;
}
