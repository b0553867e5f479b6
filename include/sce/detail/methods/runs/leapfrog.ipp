// The recurrence y_{k+1} = a_k c y_k + coupling y_{k-1} at a complex z (DLMF 10.6.1 and 10.29.1),
// in a form for long runs. a_k is the order, c is 2 / z or its negative, and the coupling is 1 or
// -1. With r = coupling c, write
//   y_{2j} = coupling^j r U_j,   y_{2j+1} = coupling^j Y_j.
// The recurrence then becomes
//   U_{j+1} = U_j + a_{2j+1} Y_j,   Y_{j+1} = Y_j + a_{2j+2} coupling r^2 U_{j+1},
// in which every other factor is real. With the rounding errors carried along, that takes under
// half the time of complex_recurrence.ipp. But it gives the even terms rounded only.
// Region: any orders, while the terms stay in range.
// Error:  that of the two starting values, and 2 eps more in the even terms.

// From this size of z on, a step's product with 2 / z is lost beside the other term. So a larger z
// is taken at this size, which keeps U in range.
inline constexpr int largest_step_exponent = 100;

template <class N>
class leapfrog {
  using W = complex_dd_of<N>;
  using packed = packed_complex<N>;
  using term = compensated_term<N>;

 public:
  // From U_0 and Y_0, whose order is given. That moves by direction, 1 or -1, and stays below
  // `highest`.
  SCE_INLINE leapfrog(const W& u, const W& y, const W& r, const dd& order, double direction,
                      double coupling, double highest)
      : leapfrog(u, y, r, regrouped(times(r, r)), order,
                 product_on_grid(dd(1.0), order, 3 * highest), direction, coupling, highest) {}

  // Calls emit(y_k scale) for k from 2 to count + 1. It may be called once.
  template <class Emit>
  SCE_INLINE void run(std::size_t count, const N& scale, const Emit& emit) {
    packed weight(scale, scale);
    for (std::size_t pairs = count / 2; pairs > 0; --pairs) {
      weight = weight * coupling_;
      emit(step_even() * weight);
      emit(step_odd() * weight);
    }
    if (count % 2 != 0) emit(step_even() * (weight * coupling_));
    if (count / 2 % 2 != 0) sign_ = first_lane(coupling_.unpacked().re);
  }

  // The U_0 and Y_0 of a recurrence that goes on from there, after an even count.
  [[nodiscard]] SCE_INLINE std::array<W, 2> state() const {
    const auto with_sign = [&](const term& t) SCE_LAMBDA {
      return W(t.unpacked().re.scaled(sign_), t.unpacked().im.scaled(sign_));
    };
    return {with_sign(u_), with_sign(y_)};
  }

 private:
  SCE_INLINE leapfrog(const W& u, const W& y, const W& r, const W& square, const dd& order,
                      const dd& order_on_grid, double direction, double coupling, double highest)
      : u_(term::of(u)),
        y_(term::of(y)),
        order_(order_on_grid.hi, order_on_grid.hi),
        order_tail_(order_on_grid.lo, order_on_grid.lo),
        order_step_(2 * direction, 2 * direction),
        factor_(multiple(square, (order + direction).scaled(coupling), highest)),
        increment_(multiple(square, dd(2 * direction * coupling), highest)),
        r_(r.re.hi, r.im.hi),
        coupling_(coupling, coupling) {}

  static SCE_INLINE factor_on_grid<N> multiple(const W& square, const dd& n, double highest) {
    return factor_on_grid<N>::of(square, {n.hi, n.lo}, highest + 2);
  }

  SCE_INLINE packed step_even() {
    const packed product = order_ * y_.hi;
    const packed errors = order_tail_.times_plus(y_.hi, order_.product_error(y_.hi)) + u_.lo;
    // Named, since GCC 12 would build it in u_ while that is still read.
    const term next = {product + u_.hi,
                       order_.times_plus(y_.lo, errors + product.sum_error(u_.hi))};
    u_ = next;
    order_ = order_ + order_step_;
    return r_.times(u_.hi + u_.lo);
  }

  SCE_INLINE packed step_odd() {
    const term next = u_.times_plus(factor_, y_);
    y_ = next;
    factor_ += increment_;
    return y_.hi + y_.lo;
  }

  term u_;
  term y_;
  packed order_;  // of y_, in both parts
  packed order_tail_;
  packed order_step_;
  factor_on_grid<N> factor_;
  factor_on_grid<N> increment_;
  packed_factor<N> r_;
  packed coupling_;
  double sign_ = 1;  // coupling^j
};
