// The power series of I and J (DLMF 10.25.2 and 10.2.2), with its rounding errors carried along:
//   F(a) = sum_k y^k / (k! (1 + a)_k),   y = x^2 / 4 for I, and -x^2 / 4 for J.
// The terms are put over one denominator, so that there is one division.
// Region: up to 80 terms, and any a but a negative whole one.
// Error:  at most 1 eps in J. That of F is under 2^-95 of the sum of the terms' sizes, so that it
//         may cancel by 2^35, and beside that a few eps of the rough terms.

// Enough to leave 2^-58 of I at any order, and of J up to x = max(8, v).
template <class N>
SCE_INLINE N ascending_terms(const N& x) {
  return floor(multiply_add(sqrt(x), 6.0, multiply_add(x, 1.0 / 3, 4.0)));
}

// Under 16, for x < 48.
template <class N>
SCE_INLINE bits_like<N> ascending_cost(const N& x) {
  const N root = sqrt(min(abs(x), large_argument));
  return whole_part(max(min(multiply_add(root, 6.0, -5.5), multiply_add(root, 2.0, 2.0)), 0.0));
}

// y for a moderate x. Below that it is negligible, and its square would be subnormal.
template <int Sign, class N>
SCE_INLINE dd_of<N> quarter_square(const N& x) {
  const N half_x = max(x, double{least_moderate_argument}) * 0.5;
  return dd_of<N>::exact_product(half_x, half_x * double{Sign});
}

// The last terms of ascending_terms() are under 2^-6 of F, and so need no low parts. Their number
// is fixed, so that below x = 1.2 the processor has no loop to mispredict.
inline constexpr std::size_t rough_terms = 8;

// F is numerator / denominator. With ByY or ByOrder, their derivatives come too.
template <class N, std::size_t RoughTerms, bool ByY, bool ByOrder = false>
class ascending_series {
  using W = dd_of<N>;

 public:
  W numerator{1.0, -0.0};
  W denominator{1.0, -0.0};
  W reduced_denominator;  // without its factor 1 + a
  W by_y;                 // of the numerator
  W by_order;

  // The count is an N, or a double that every lane shares.
  template <class Count>
  SCE_INLINE ascending_series(const N& a, const W& y, const Count& terms)
      : a_(a), y_(y), k_(terms) {
    static_assert(RoughTerms == 0 || !ByOrder);
    unrolled<RoughTerms>([&](std::size_t /*step*/) SCE_LAMBDA { rough_step(); });
    repeat(*this, terms - (RoughTerms + 1.0),
           [](ascending_series& state) SCE_LAMBDA { state.step(); });
    reduced_denominator = denominator;
    step_by(1.0, W::exact_sum(a, 1.0));
  }

  template <class Mask>
  SCE_INLINE void hold(const Mask& m, const ascending_series& old) {
    numerator = select(m, old.numerator, numerator);
    denominator = select(m, old.denominator, denominator);
    if constexpr (ByY) by_y = select(m, old.by_y, by_y);
    if constexpr (ByOrder) {
      by_order = select(m, old.by_order, by_order);
      denominator_by_order_ = select(m, old.denominator_by_order_, denominator_by_order_);
    }
  }

 private:
  SCE_INLINE void rough_step() {
    if constexpr (ByY) by_y.hi = multiply_add(by_y.hi, y_.hi, numerator.hi);
    denominator.hi = denominator.hi * (k_ * (k_ + a_));
    numerator.hi = multiply_add(numerator.hi, y_.hi, denominator.hi);
    k_ = k_ - 1.0;
  }

  // A whole k is a multiple of a's last place, so the sum is exact whichever is the larger.
  SCE_INLINE void step() {
    step_by(k_, times(W::ordered_sum(k_, a_), k_));
    k_ = k_ - 1.0;
  }

  // With the factor k (k + a).
  SCE_INLINE void step_by(const N& k, const W& factor) {
    if constexpr (ByOrder) {
      denominator_by_order_ = plus(times(denominator_by_order_, factor), times(denominator, k));
      by_order = horner_step(by_order, denominator_by_order_);
    }
    if constexpr (ByY) by_y = horner_step(by_y, numerator);
    denominator = times(denominator, factor);
    numerator = horner_step(numerator, denominator);
  }

  // The low part waits for one operation a step.
  [[nodiscard]] SCE_INLINE W horner_step(const W& sum, const W& coefficient) const {
    const W product = W::exact_product(sum.hi, y_.hi);
    const W next = W::exact_sum(product.hi, coefficient.hi);
    const N carried = multiply_add(sum.hi, y_.lo, product.lo + coefficient.lo);
    return {next.hi, multiply_add(sum.lo, y_.hi, carried + next.lo)};
  }

  N a_;
  W y_;
  N k_;
  W denominator_by_order_;
};

// F in plain arithmetic, for single precision.
template <class N>
class plain_ascending_series {
 public:
  // It leaves 2^-36 of I, and of J up to x = max(8, v), where 29 bits also survive the
  // cancellation.
  static SCE_INLINE N terms_for(const N& x) {
    return all(x < 1.5)
               ? N(8.0)
               : max(4.0 * floor(multiply_add(sqrt(x), 1.125, multiply_add(x, 0.0875, 1.25))), 8.0);
  }

  // The terms are a multiple of 4, and at least 8. Their count is an N, or a double for every lane.
  template <class Count>
  SCE_INLINE plain_ascending_series(const N& a, const N& y, const Count& terms)
      : a_(a), y_(y), k_(terms) {
    four_steps();
    four_steps();
    repeat(*this, terms * 0.25 - 2.0,
           [](plain_ascending_series& state) SCE_LAMBDA { state.four_steps(); });
  }

  [[nodiscard]] SCE_INLINE N sum() const { return numerator_ / denominator_; }

  template <class Mask>
  SCE_INLINE void hold(const Mask& m, const plain_ascending_series& old) {
    numerator_ = select(m, old.numerator_, numerator_);
    denominator_ = select(m, old.denominator_, denominator_);
  }

 private:
  SCE_INLINE void four_steps() {
    unrolled<4>([&](std::size_t step) SCE_LAMBDA {
      const N k = k_ - static_cast<double>(step);
      denominator_ = denominator_ * (k * (k + a_));
      numerator_ = multiply_add(numerator_, y_, denominator_);
    });
    k_ = k_ - 4.0;
  }

  N a_;
  N y_;
  N k_;
  N numerator_ = 1.0;
  N denominator_ = 1.0;
};

// ln(Gamma(shift + v) (2 / x)^v), for single precision.
template <class N>
SCE_INLINE logarithm<N> plain_gamma_over_power(const N& v, double shift, const N& x) {
  return logarithm<N>::of(
      multiply_add(log_double<4>(half_of_normal(x)), -v, log_gamma<N>(v, shift).plain_value()));
}

// I or J, as (x / 2)^v / Gamma(2 + v) times (1 + v) F(v). Below a moderate x, the next order's
// factor x / 2 is that of the least moderate one.
template <class Request, class N, class Series>
SCE_INLINE unrounded<N> from_ascending_series(const N& v, const N& x, const Series& sum) {
  unrounded<N> f;
  // This comes first, so that it need not wait for the end of the series' loop.
  f.set_scale(-log_gamma<N>(v, 2).over_power(v, log_dd(half_of(x))), size::moderate);
  const auto& series = sum();
  const N inverse = 1.0 / series.reduced_denominator.hi;
  f.value = quotient(regrouped(series.numerator), series.reduced_denominator, inverse);
  if constexpr (Request::next) {
    f.next = times(quotient(regrouped(series.by_y), series.reduced_denominator, inverse),
                   max(x, double{least_moderate_argument}) * 0.5);
  }
  return f;
}

template <int Sign, class Request, class N>
SCE_INLINE unrounded<N> by_ascending_series(const N& v, const N& x) {
  if constexpr (!Request::full) {
    using series = plain_ascending_series<N>;
    unrounded<N> f;
    f.set_scale(-plain_gamma_over_power(v, 2, x), size::moderate);
    f.value =
        dd_of<N>(series(v, x * x * (0.25 * Sign), series::terms_for(x)).sum() * (v + 1.0), -0.0);
    return f;
  }
  constexpr double least_terms = rough_terms + (Request::next ? 3 : 2);
  // A branch spares small arguments the wait for a square root.
  const N terms = all(x < 1.0) ? N(least_terms) : max(ascending_terms(x), double{least_terms});
  return from_ascending_series<Request>(v, x, [&]() SCE_LAMBDA {
    return ascending_series<N, rough_terms, Request::next>(v, quarter_square<Sign>(x), terms);
  });
}

// The value and the next order, for any x > 0.
template <int Sign>
SCE_OUTLINE SCE_FLATTEN unrounded<double> ascending_series_anywhere(double v, double x) {
  unrounded<double> f =
      by_ascending_series<Sign, request_for<true, wants_value | wants_next>>(v, x);
  if (x < least_moderate_argument) {
    const binary_form<double> split = decomposed(x / least_moderate_argument);
    f.next = times(f.next.number, split.mantissa);
    f.next_exponent = split.exponent;
  }
  return f;
}
