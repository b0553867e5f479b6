// Every function near 0, straight from the power series F(a) = sum_k y^k / (k! (1 + a)_k), with
// y = z^2 / 4 for I and K and -z^2 / 4 for the others. With P = (z / 2)^v / Gamma(1 + v)
// (DLMF 10.2.2, 10.2.3, 10.25.2 and 10.27.4),
//   I or J = P F(v),   Y = cot(pi v) J - F(-v) / (pi v P),   K = F(-v) / (2 v P) - pi I / (2 sin(pi
//   v)).
// These hold in the whole plane, and need no recurrence.
// Region: complex_two_series_region, below.
// Error:  at most 7 eps.

// The first terms of F(a) - 1, over one denominator.
template <class N, std::size_t Terms = 14>
class complex_ascending_series {
 public:
  static constexpr std::size_t terms = Terms;

  SCE_INLINE explicit complex_ascending_series(const N& a) {
    N product = 1.0;
    unrolled<terms>([&](std::size_t step) SCE_LAMBDA {
      const auto k = static_cast<double>(terms - step);
      coefficients_[terms - 1 - step] = product;
      // Beside the pole at a = -k, nothing may be rounded before it cancels.
      product = product * (has_fma ? multiply_add(a, k, k * k) : (a + k) * k);
    });
    inverse_ = 1.0 / product;
  }

  // Or if `weighted`, z times the derivative of that.
  [[nodiscard]] SCE_INLINE cartesian<N> excess(const cartesian<N>& y, bool weighted = false) const {
    const auto term = [&](std::size_t k) SCE_LAMBDA {
      return weighted ? coefficients_[k] * (2 * static_cast<double>(k + 1)) : coefficients_[k];
    };
    return times(real_polynomial(terms - 1, term, y), y * inverse_);
  }

 private:
  std::array<N, terms> coefficients_;  // from that of y on
  N inverse_;
};

// The term in F(-v) is left out for I and J.
template <class N, bool OfSecondKind, bool Full = true>
class complex_two_series {
  using Z = cartesian<N>;
  using W = complex_dd_of<N>;

 public:
  // For the order of the function, which a spherical one shifts.
  SCE_INLINE complex_two_series(const N& given, const cylinder_form& f)
      : f_(f),
        v_(abs(given + f.order_shift)),
        gamma_(v_, 1),
        up_(v_),
        down_(OfSecondKind ? -v_ : v_) {
    if constexpr (OfSecondKind) {
      // The weight of P F(v), over that of F(-v) / P.
      const Z turn = cis_half_turns(v_);
      share_ = (f.is_k() ? N(1.0) : turn.re) * (v_ * (-2 * tables::half_pi[0])) / turn.im;
      weight_ = (f.is_k() ? 0.5 : -0.5 * tables::two_over_pi[0]) / v_;
    } else {  // a negative order is whole, and only J changes its sign
      weight_ =
          f.is_modified() ? N(1.0) : flipped_by(N(1.0), bits_of(given) & (parity_of(v_) << 63));
    }
  }

  SCE_INLINE Z operator()(const Z& z) const {
    const Z upper(z.re, abs(z.im));
    const W log = complex_log<Full>(upper, exponent_like<N>(-1));
    const logarithm<N> size = gamma_.over_power(v_, log.re);
    const W log_p(-dd_of<N>::exact_sum(size.head, size.rest), times(log.im, v_));
    const Z y = Z((z.re - z.im) * (z.re + z.im), (z.re + z.re) * upper.im) * N(0.25 * f_.sign());
    // In the upper half-plane H1 = J + i Y. In the lower, H1 and H2 change places.
    const N side = flipped_by(N(f_.solution == kind::hankel_2 ? -1.0 : 1.0), bits_of(z.im));

    Z sum = member(up_, v_, y);
    if constexpr (OfSecondKind) {
      const binary_complex<N> square =
          complex_power<Full>(W(log_p.re.scaled(2.0), log_p.im.scaled(2.0)));
      const auto exponent = max(static_cast<N>(square.exponent), -1000.0);
      const Z share(share_, f_.is_hankel() ? side * v_ * (2 * tables::half_pi[0]) : N(0.0));
      sum = times_plus(times(sum, share),
                       square.mantissa * power_of_two(static_cast<exponent_like<N>>(exponent)),
                       member(down_, -v_, y));
      if (f_.is_hankel()) sum = times_i(sum) * side;
    }

    W exponent = OfSecondKind ? -log_p : log_p;
    if (f_.is_scaled) {
      const Z scaling = f_.is_k()          ? upper
                        : f_.is_hankel()   ? Z(upper.im, -z.re) * side
                        : f_.is_modified() ? Z(-abs(z.re))
                                           : Z(-upper.im);
      exponent = plus(exponent, exactly(scaling));
    }
    binary_complex<N> f = complex_power<Full>(exponent);
    f.mantissa = times(sum * weight_, f.mantissa);
    f.mantissa.im = flipped_by(f.mantissa.im, bits_of(z.im));
    return finished(f, f_, z);
  }

 private:
  // F(a); or for a derivative, z times that of z^(a - order_shift) F(a), over that power.
  [[nodiscard]] SCE_INLINE Z member(const complex_ascending_series<N>& series, const N& a,
                                    const Z& y) const {
    const Z value = series.excess(y) + N(1.0);
    return f_.is_prime ? value * (a - f_.order_shift) + series.excess(y, true) : value;
  }

  cylinder_form f_;
  N v_;
  log_gamma<N> gamma_;
  complex_ascending_series<N> up_;
  complex_ascending_series<N> down_;
  N share_ = 0.0;
  N weight_;
};

// The terms of I and J cancel by at most e^((Im w)^2 / (2 v + 2)), which is kept under e and short
// of I's zeros. Within the disc the first dropped term is under 2^-56.
template <class N>
SCE_INLINE auto is_in_series_disc(const N& v, const cartesian<N>& w) {
  return within(v, 0, large_complex_order) && w.im * w.im <= 2.0 * (v + 1.0) &&
         norm(w) <= 2.0 * (v + 6.0);
}

// A region that gives the function itself, ahead of any map. For the second kind and the Hankel
// functions it ends before the term in F(v) is a third of the other. That term has a pole at each
// whole order, where the region shrinks to nothing.
template <bool OfSecondKind>
struct complex_two_series_region : region_defaults {
  static constexpr const char* method_file = "methods/solutions/two_series.ipp";
  template <class N, bool Full = true>
  using method = complex_two_series<N, OfSecondKind, Full>;

  template <class Symmetry, class N>
  static SCE_INLINE auto applies(const N& v, const cartesian<N>& t) {
    if constexpr (OfSecondKind) {
      const N size = norm(t);
      return within(v, 1.5, large_complex_order) && size + size <= v &&
             size * size < 2.5 * (v * v) * (abs(v - on_grid(v, 1)) - 0x1p-30);
    } else {
      return is_in_series_disc(v, t);
    }
  }
  static constexpr bool may_finish_sort = true;
};
