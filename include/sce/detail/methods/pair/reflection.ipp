// K in the left half-plane at small orders, from K and I at the mirror image w of z (DLMF 10.34.2).
// K comes from the pole sum, and I from Miller's backward recurrence and the Wronskian. Beside K's
// zeros the two terms cancel. So the prefactor a = sqrt(pi / (2 w)) and the Wronskian D, whose
// rounding errors that would magnify, are taken out of the sum, and the rest is in double-double:
//   K_v(-w) = (a / D) (e^(i pi v - 2 w) D k + 2 i y) e^w,   K_v(w) = a k e^-w,
// where y is any multiple of I, and D = y_v k_{v-1} + y_{v-1} k_v (DLMF 10.28.2).
// The generic reflection (methods/pair/left_half_plane.hpp) adds two rounded terms, and errs by
// twice as much.
// Region: reflection_region.
// Error:  at most 5.5 eps; worst seen at v = 24.275635983822283,
//         z = -15.977952062476206 + 12.650554439564278 i.

// Above the order |w| Miller's recurrence damps errors, its own roundings included, but near the
// imaginary axis only slowly. The steps are compensated from this share of |w| above that order.
inline constexpr double damping_margin = 1.0 / 10;

template <class N>
SCE_INLINE N undamped_steps(const N& v, const N& size) {
  return floor(max(size * (1 + damping_margin) - v, 0.0)) + 2.0;
}

// y, k and D at the orders v and v - 1.
template <class N, bool Full>
struct miller_terms {
  complex_dd_of<N> y;
  complex_dd_of<N> y_below;
  complex_dd_of<N> k;
  complex_dd_of<N> k_below;
  complex_dd_of<N> wronskian;

  SCE_INLINE miller_terms(const pole_sum<N, Full>& right, const N& v, const cartesian<N>& w) {
    using Z = cartesian<N>;
    const N size = sqrt(norm(w));
    const complex_dd_of<N> two_over_w = twice_inverse(w);
    const N careful = undamped_steps(v, size);
    // These leave 2^-56 of the start's error, or 2^-28.
    const N damping =
        floor((Full ? 3.2 * sqrt(size) + 8.0 : 2.0 * sqrt(size) + 3.0) - size * damping_margin);
    complex_recurrence<N, false> start(Z(), Z(1.0, 0.0), two_over_w,
                                       dd_of<N>::exact_sum(v, careful + damping), -1);
    start.run(damping);
    complex_recurrence<N, Full> orders(start.rounded_older(), start.rounded_newer(), two_over_w,
                                       dd_of<N>::exact_sum(v, careful), -1);
    orders.run(careful + 1.0);
    y = orders.older();
    y_below = orders.newer();

    const auto brackets = right.brackets(w, two_over_w);
    k = brackets[0];
    k_below = brackets[1];
    wronskian = unrounded_sum<Full>(unrounded_product<Full>(y, k_below),
                                    unrounded_product<Full>(y_below, k));
  }
};

template <class N, bool Full>
class reflected_pole_sum {
  using Z = cartesian<N>;
  using W = complex_dd_of<N>;

 public:
  SCE_INLINE reflected_pole_sum(const N& v, bool with_next)
      : v_(v), with_next_(with_next), right_(v_, true) {}

  SCE_INLINE complex_pair_of<N> operator()(const Z& z) const {
    const Z w(-z.re, z.im);
    const miller_terms<N, Full> terms(right_, v_, w);
    const W weight = unrounded_product<Full>(k_weight(w), terms.wronskian);
    const auto combined = [&](const W& k_term, const W& y) SCE_LAMBDA {
      return unrounded_sum<Full>(unrounded_product<Full>(k_term, weight),
                                 {-y.im.scaled(2.0), y.re.scaled(2.0)});
    };
    const Z common = complex_hankel_prefactor(w) / rounded(terms.wronskian);
    const W value = combined(terms.k, terms.y);
    complex_pair_of<N> sum = {times(common, rounded(value)), Z()};
    if (with_next_) {
      const W below = combined(-terms.k_below, terms.y_below);
      sum.next = times(common, descent_from<Full>(v_, -w, value, below));
    }
    sum.reduction = v_;
    return mirrored(sum);
  }

 private:
  // e^(i pi v - 2 w).
  [[nodiscard]] SCE_INLINE W k_weight(const Z& w) const {
    const dd_of<N> half_turns = times(dd_at<N>(tables::half_pi), v_);
    const auto half_angle = dd_of<N>::exact_sum(half_turns.hi, -w.im);
    const Z turn =
        moderate_cis<Full>(dd_of<N>(half_angle.hi, half_angle.lo + half_turns.lo).scaled(2.0));
    const dd_of<N> size = exp_in_range<Full>(logarithm<N>::of(w.re * -2.0));
    return {times(size, turn.re), times(size, turn.im)};
  }

  N v_;
  bool with_next_;
  pole_sum<N, Full> right_;
};
