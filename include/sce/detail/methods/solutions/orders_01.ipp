// Every function and its derivative at the orders n = 0 and 1, for a complex argument. At the point
// w of the first quadrant (solutions.ipp), each is a turned or mirrored copy of
//   G_n = alpha I_n + i kappa (-1)^n K_n,
// with real weights (DLMF 10.27.6 to 10.27.11, and 10.11), and G_0' = G_1 and G_1' = G_0 - G_1 / w.
//   - Near 0 it takes the power series (DLMF 10.25.2 and 10.31.1):
//       I = A,   (-1)^n K = B - A ln w + a pole,   with A and B each even or odd in w.
//   - Further out it takes Hankel's form (DLMF 10.40.2 and 10.40.5), whose two amplitudes are
//     fitted by sums over poles:
//       K = sqrt(pi / 2 w) e^-w D,   pi I = sqrt(pi / 2 w) (e^w E + (-1)^n i e^-w D).
// Region: order_01_complex_region, below.
// Error:  at most 7 eps.
// Tables: tools/tables/orders_01.py.

template <class N>
struct weights_01 {
  N alpha;
  N kappa;

  // In the upper half-plane the function is alpha J + beta H1, with kappa = 2 beta / pi; Y is i
  // times that. The left half-plane changes the sign of beta.
  SCE_INLINE weights_01(const cylinder_form& f, const cartesian<N>& z) {
    if (f.is_k()) {
      kappa = 1.0;
      alpha = 0.0;
    } else if (f.is_hankel()) {  // H2 = 2 J - H1, and the lower half-plane swaps the two
      const N beta = flipped_by(N(f.solution == kind::hankel_1 ? 1.0 : -1.0), bits_of(z.im));
      alpha = 1.0 - beta;
      kappa = flipped_by(beta * tables::two_over_pi[0], bits_of(z.re));
    } else {
      alpha = 1.0;
      kappa =
          flipped_by(N(f.solution == kind::second ? -tables::two_over_pi[0] : 0.0), bits_of(z.re));
    }
  }
};

// The members are G_0, G_1 and G_1'.
template <class N>
SCE_INLINE cartesian<N> g_by_series(const cylinder_form& f, std::size_t member,
                                    const weights_01<N>& by, const cartesian<N>& w) {
  using Z = cartesian<N>;
  const Z square((w.re - w.im) * (w.re + w.im), (w.re + w.re) * w.im);
  const auto sum = [&](std::size_t which) SCE_LAMBDA {
    const auto& c = tables::series_01[member][which];
    return real_polynomial(
        std::size(c) - 1, [&](std::size_t k) SCE_LAMBDA { return N(c[k]); }, square);
  };
  const Z a = sum(0);
  // Arithmetic on the member, since one call could not predict a branch.
  const N odd = static_cast<double>(member % 2);
  const Z power(multiply_add(w.re, odd, 1.0 - odd), w.im * odd);
  Z g;
  if (f.solution == kind::first) {
    g = times(a, power);
  } else {
    const Z log = rounded(complex_log<true>(w, exponent_like<N>(0)));
    const Z inverse = conj(w) / norm(w);
    const Z pole = member == 2 ? times(inverse, inverse) : inverse * -odd;
    const Z k = times_plus(times_plus(-log, a, sum(1)), power, pole);
    g = times_plus(a, power * by.alpha, times_i(k) * by.kappa);
  }
  if (!f.is_scaled) return g;
  const N direction = select(by.alpha > 0.0, N(-1.0), 1.0);
  g = g * real_power<true>(dd_of<N>(direction * w.re, -0.0)).value();
  return f.is_hankel() || f.is_k() ? times(g, moderate_cis(dd_of<N>(direction * w.im, -0.0))) : g;
}

// The sum of c_j / (w + t_j). The rows are t and c, or the two parts of each. One call fills the
// lanes with the poles.
template <std::size_t Rows, std::size_t Poles, class N>
SCE_INLINE cartesian<N> sum_over_poles(const double (&rows)[Rows][Poles], const cartesian<N>& w) {
  constexpr bool is_complex = Rows == 4;
  constexpr std::size_t width = is_lanes<N> ? 1 : lanes;
  constexpr std::size_t shared =
      std::min<std::size_t>(4, Poles / width);  // the poles to one division
  const auto entry = [&](std::size_t row, std::size_t j) SCE_LAMBDA {
    return is_lanes<N> ? pack(rows[row][j]) : load(&rows[row][j]);
  };
  cartesian<pack> sum;
  SCE_UNROLL(4)
  for (std::size_t j = 0; j < Poles; j += shared * width) {
    const auto distances = array_of<shared>([&](std::size_t n) SCE_LAMBDA {
      const std::size_t pole = j + n * width;
      return cartesian<pack>(entry(0, pole) + w.re,
                             is_complex ? entry(1, pole) + w.im : pack(w.im));
    });
    const auto inverses = reciprocals(array_of<shared>([&](std::size_t n) SCE_LAMBDA {
      return multiply_add(distances[n].re, distances[n].re, distances[n].im * distances[n].im);
    }));
    unrolled<shared>([&](std::size_t n) SCE_LAMBDA {
      const pack re = entry(Rows / 2, j + n * width) * inverses[n];
      if constexpr (is_complex) {
        sum = times_plus({re, entry(3, j + n * width) * inverses[n]}, conj(distances[n]), sum);
      } else {
        sum = {multiply_add(re, distances[n].re, sum.re), sum.im - re};
      }
    });
  }
  if constexpr (!is_complex) sum.im = sum.im * w.im;
  if constexpr (is_lanes<N>) {
    return sum;
  } else {
    const std::array<double, 2> total = lane_sums(sum.re, sum.im);
    return {total[0], total[1]};
  }
}

// From here on half of the poles are enough.
template <class N>
SCE_INLINE auto is_far_out_01(const cartesian<N>& w) {
  return norm(w) >= tables::far_radius_01 * tables::far_radius_01;
}

// D - 1 for a sign of 1, and E - 1 for -1. One call has too few vectors of poles to repay a branch.
template <class Rows, class FarRows, class N>
SCE_INLINE cartesian<N> amplitude_excess(const Rows (&of_order)[2], const FarRows (&far_out)[2],
                                         std::size_t member, double sign, const cartesian<N>& w) {
  const bool is_far_out = is_lanes<N> && any(is_far_out_01(w));
  cartesian<N> excess;
  SCE_UNROLL(1)
  for (std::size_t step = 0; step <= member / 2; ++step) {
    const std::size_t order = member % 2 + step;
    const cartesian<N> own =
        is_far_out ? sum_over_poles(far_out[order], w) : sum_over_poles(of_order[order], w);
    excess = step == 0 ? own : times_plus(own + N(1.0), conj(w) * (sign / norm(w)), excess);
  }
  return excess;
}

template <class N>
SCE_INLINE cartesian<N> g_by_hankel(const cylinder_form& f, std::size_t member,
                                    const weights_01<N>& by, const cartesian<N>& w) {
  using Z = cartesian<N>;
  const N of_growing = by.alpha * (tables::two_over_pi[0] / 2);
  const N of_decaying = (of_growing + by.kappa) * (1 - 2 * static_cast<double>(member % 2));
  const auto grows = by.alpha > 0.0;
  // The leading term's size is kept apart. Beyond Re w = 40 the other is lost in it.
  const N decay = real_power<true>(dd_of<N>(-w.re, -0.0)).value();
  const N share_root = select(grows, max(decay, 0x1p-58), 1.0);
  const N share = share_root * share_root;
  // A scaled K or Hankel function has lost its leading term's phase too.
  const bool is_unturned = f.is_scaled && (f.is_hankel() || f.is_k());
  const Z turn = moderate_cis(dd_of<N>(is_unturned ? by.alpha * w.im : w.im, -0.0));

  Z sum;
  if (any(abs(of_decaying) > 0.0)) {
    const Z wave = times_i(conj(turn)) * (of_decaying * share);
    sum = times_plus(amplitude_excess(tables::decay_01, tables::far_decay_01, member, 1, w), wave,
                     wave);
  }
  if (any(grows)) {
    const Z wave = (is_unturned ? Z(N(1.0)) : turn) * of_growing;
    sum =
        sum + times_plus(amplitude_excess(tables::growth_01, tables::far_growth_01, member, -1, w),
                         wave, wave);
  }
  Z factor = complex_hankel_prefactor(w);
  if (!f.is_scaled) factor = factor * (any(grows) ? select(grows, 1.0 / decay, decay) : decay);
  return times(sum, factor);
}

template <class N>
SCE_INLINE auto is_beyond_series_01(const cartesian<N>& w) {
  return norm(w) >= tables::radius_01 * tables::radius_01;
}

// The orders v may be -1 too. All lanes have one |v|, and are on one side of each border.
template <class N>
SCE_INLINE cartesian<N> at_order_01(const cylinder_form& f, const N& v, const cartesian<N>& z) {
  const auto order = static_cast<std::size_t>(whole_part(abs(first_lane(v))));
  const std::size_t member = order + (f.is_prime ? 1 : 0);
  const cartesian<N> w = first_quadrant_point(z, f.solves);
  const weights_01<N> by(f, z);
  cartesian<N> g =
      any(is_beyond_series_01(w)) ? g_by_hankel(f, member, by, w) : g_by_series(f, member, by, w);

  const bits_like<N> odd = std::uint64_t{member % 2} << 63U;
  if (f.is_k()) {
    const bits_like<N> sign = std::uint64_t{order} << 63U;
    g = {flipped_by(g.im, sign), flipped_by(-g.re, sign)};
  } else if (!f.is_modified()) {  // i^order conj G, and a derivative has a factor -i more
    const auto turns = static_cast<double>(member % 2);
    g = times(conj(g), cartesian<N>(1 - turns, f.is_prime ? -turns : turns)) *
        select(v < 0.0, N(-1.0), 1.0);
  }
  // On the left it is the conjugate, and if the member is odd the negative of that.
  g = {flipped_by(g.re, bits_of(z.re) & odd),
       flipped_by(g.im, bits_of(z.re) & (odd ^ bits_of(-0.0)))};
  if (f.solution == kind::second && !f.is_k()) g = times_i(g);
  return {g.re, flipped_by(g.im, bits_of(z.im))};
}

template <class N>
struct order_01_method {
  N v;
  cylinder_form f;
  SCE_INLINE cartesian<N> operator()(const cartesian<N>& z) const { return at_order_01(f, v, z); }
};

// In one test, since one call could not predict which of the two it has.
template <class N>
SCE_INLINE auto is_order_01(const N& v) {
  return min(abs(v), abs(v - 1.0)) == 0.0;
}

// A region that gives the function itself, ahead of any map. The point t is w, but for the signs of
// its parts. The left half-plane of K has methods that keep its tighter bound.
template <bool OfK>
struct order_01_complex_region : region_defaults {
  static constexpr const char* method_file = "methods/solutions/orders_01.ipp";
  template <class N, bool Full = true>
  using method = order_01_method<N>;

  template <class N>
  static SCE_INLINE bool may_apply(const N& v) {
    return any(is_order_01(v));
  }
  // The exponential stays in range, and the phase is a moderate angle.
  template <class Symmetry, class N>
  static SCE_INLINE auto applies(const N& v, const cartesian<N>& t) {
    return is_order_01(v) &&
           within(OfK ? t.re : abs(t.re), least_moderate_argument, largest_tabled_argument) &&
           within(abs(t.im), least_moderate_argument, largest_moderate_argument);
  }

  static constexpr std::size_t groups = 6;
  template <class N>
  static SCE_INLINE bits_like<N> group(const N& v, const cartesian<N>& t) {
    return select(is_beyond_series_01(t), bits_like<N>(2), 0) +
           select(is_far_out_01(t), bits_like<N>(2), 0) + parity_of(v);
  }
  // Whether a Hankel function grows or decays, and so needs E or D.
  template <class N>
  static SCE_INLINE bits_like<N> cost(const N& /*v*/, const cartesian<N>& t) {
    return bits_of(t.re) >> 63;
  }
  static constexpr bool may_finish_sort = true;
};
