// The two solutions by Hankel's expansion at the order itself (DLMF 10.40.2 and 10.40.5). With S(u)
// the sum of a_k u^k,
//   J = e^(-i pi v / 2) e^w S(-1 / w) / sqrt(2 pi w) + H2 / 2,
//   H2 = 2 i e^(i pi v / 2) e^-w S(1 / w) / sqrt(2 pi w).
// Region: hankel_solutions_region, where |w| >= max(24, v^2).
// Error:  at most 6 eps.

template <class N>
class hankel_solutions {
  using Z = cartesian<N>;
  using W = complex_dd_of<N>;
  static constexpr std::size_t pairs = 12;  // of terms; the first dropped is under 2^-58

 public:
  SCE_INLINE hankel_solutions(const N& order, const cylinder_form& f)
      : angle_(quarter_turns(abs(order))), slopes_(f.is_prime) {
    N a = 1.0;
    unrolled<2 * pairs>([&](std::size_t step) SCE_LAMBDA {
      const double half = static_cast<double>(step) + 0.5;
      a = a * ((order - half) * (order + half) * (0.5 / (half + 0.5)));
      coefficients_[step] = a;
    });
  }

  SCE_INLINE two_solutions<N> operator()(const Z& w) const {
    const Z u = conj(w) / norm(w);
    const Z square = times(u, u);
    // The odd terms of S and its even ones after the first; or if `weighted`, those of u S'.
    const auto parts = [&](bool weighted) SCE_LAMBDA {
      return array_of<2>([&](std::size_t first) SCE_LAMBDA {
        const auto term = [&](std::size_t j) SCE_LAMBDA {
          const std::size_t k = 2 * j + first;
          return weighted ? coefficients_[k] * static_cast<double>(k + 1) : coefficients_[k];
        };
        return times(real_polynomial(pairs - 1, term, square), first == 0 ? u : square);
      });
    };
    const auto one_plus = [](const Z& excess) SCE_LAMBDA {
      return W(dd_of<N>::ordered_sum(1.0, excess.re), {excess.im, -0.0});
    };
    const auto times_two_i = [](const W& z)
                                 SCE_LAMBDA { return W(z.im.scaled(-2.0), z.re.scaled(2.0)); };
    const auto [odd, even] = parts(false);
    const W growing = one_plus(even - odd);
    const W decaying = one_plus(even + odd);

    two_solutions<N> s;
    s.common = complex_hankel_prefactor(w) * N(tables::two_over_pi[0] / 2);
    s.first = {growing, W(), {dd_of<N>(), -angle_}};
    s.second = {times_two_i(decaying), W(), {dd_of<N>(), angle_}};
    s.stokes = 0.5;
    if (slopes_) {
      const auto [of_odd, of_even] = parts(true);
      const auto slope = [&](const W& sum, const Z& rate, const Z& weighted) SCE_LAMBDA {
        return regrouped(
            plus(times(sum, exactly(rate)), exactly(high_parts(sum) * N(-0.5) - weighted)));
      };
      s.first.slope = slope(growing, w, of_even - of_odd);
      s.second.slope = times_two_i(slope(decaying, -w, of_even + of_odd));
    }
    return s;
  }

 private:
  dd_of<N> angle_;
  bool slopes_;
  std::array<N, 2 * pairs> coefficients_;  // from a_1 on
};
