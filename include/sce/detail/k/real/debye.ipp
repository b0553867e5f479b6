// Debye's expansion (DLMF 10.41.4) for real x:
//   K_v(x) = sqrt(pi / (2 r)) S e^eta,   r = sqrt(v^2 + x^2),   eta = v ln((v + r) / x) - r,
// where S is the series of methods/debye/series.ipp, in q = (v / r)^2 and w = 1 / r. It differs
// from 1 by at most 1/380, so the accuracy rests on eta, a difference of terms of size v. The class
// in methods/debye/expansion.hpp rounds its products, and so could not stay under 1 ulp.
// Region: debye_region, where the first dropped term is under 2^-61 (single precision: 2^-29).
// Error:  at most 0.8 ulp; worst seen at v = 1.5003400277479237, x = 70.930204570148774.
// Tables: tools/tables/debye.py.

// The slopes of the Matern function, in which the large terms of K's have cancelled. The angle is
// ln((v + r) / (2 v)), lean is x / (v + r) and sine is x / r.
template <class N>
SCE_INLINE void set_matern_slopes(unrounded<N>& k, const debye_series<N>& series, const N& q,
                                  const N& inverse_order, const N& angle, const dd_of<N>& lean,
                                  const N& sine, const N& w) {
  const debye_slopes<N> slopes(series, q, sine * sine);
  const N stirling =
      stirling_terms<true>(inverse_order) / (1.0 + stirling_terms<false>(inverse_order));
  k.order_slope.hi = multiply_add(inverse_order, (0.5 - q * slopes.order) + stirling, angle);
  k.derivative = renormalized(k.value.number) * (lean + sine * w * slopes.argument);
}

// With Matern's weight, for v >= 32, Stirling's formula turns the expansion into
//   sqrt(v / r) (S / Stirling's series) exp(v ln((v + r) / (2 v)) - (r - v)).
template <class Request, class N>
SCE_INLINE unrounded<N> moderate_debye(const N& v, const N& x) {
  using W = dd_of<N>;
  const real_radius<N> radius = radius_of_sum(v, x);
  const auto& [r, w] = radius;
  const N divisor = is_matern<Request> ? v + v : x;
  const N inverse = 1.0 / divisor;
  const W sum = W::ordered_sum(r.hi, v);
  const W angle = saddle_angle(sum, r, divisor, inverse);
  W decay = r;
  if constexpr (is_scaled<Request> || is_matern<Request>) {
    decay = W::ordered_sum(r.hi, is_scaled<Request> ? -x : -v);
    decay.lo = decay.lo + r.lo;
  }

  unrounded<N> k;
  k.weighted = Request::weighted;
  k.set_scale(saddle_exponent(v, angle, decay), size::moderate);

  const N q = (v * v) * (w * w);
  const debye_series<N> series = sum_debye<Request>(q, w);
  const near_power<N> root = is_matern<Request> ? prefactor<true>(W(v, -0.0), inverse, r, w)
                                                : hankel_prefactor<Request::full>(r.hi, w, r.lo);
  const N excess =
      is_matern<Request> ? over_stirling(series.excess, inverse + inverse) : series.excess;
  k.value = W(root.head, root.head * (excess + root.tail));

  const N sine = x * w;
  if constexpr (is_matern<Request> && Request::order_slope) {
    set_matern_slopes(k, series, q, inverse + inverse, rounded(angle),
                      W(x, -0.0) / W(sum.hi, sum.lo + r.lo), sine, w);
  } else if constexpr (Request::derivative || Request::order_slope) {
    const debye_slopes<N> slopes(series, q, sine * sine);
    k.derivative =
        renormalized(k.value.number) * quotient(r + sine * sine * slopes.argument, x, inverse);
    k.order_slope.hi = saddle_slope(v, x, inverse, angle) - v * w * w * slopes.order;
  }
  return k;
}
