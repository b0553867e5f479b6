// J and Y together, as the two parts of a Hankel function at x > 0. In three parts of the plane
// they have most of their work in common, and one method gives both. Elsewhere each has its own
// region's method.

// For a part of jy_plane. One that has a joint method gives evaluate(v, x).
template <class Part>
struct joint_method : std::false_type {};

template <>
struct joint_method<j_and_y<j_series_region, y_two_series_region>> : std::true_type {
  template <class N>
  static SCE_INLINE j_with_y<N> evaluate(const N& v, const N& x) {
    return by_two_series<joint_request>(v, x);
  }
};

template <>
struct joint_method<both_by<hankel_01_region>> : std::true_type {
  template <class N>
  static SCE_INLINE j_with_y<N> evaluate(const N& v, const N& x) {
    const hankel_form_01<N> form(v, x);
    return {form.template part<joint_request>(kind::first),
            form.template part<joint_request>(kind::second)};
  }
};

// The two share their amplitudes, their phase and the weights of the recurrence.
template <>
struct joint_method<both_by<hankel_form_region>> : std::true_type {
  template <class N>
  static SCE_INLINE j_with_y<N> evaluate(const N& v, const N& x) {
    const hankel_start<joint_request, N> start(v, x);
    return {start.raised_to_order(kind::first), start.raised_to_order(kind::second)};
  }
};

// The parts of the scaled function e^(-i x) (J + i Y). They are NaN where the product could
// overflow, or the angle needs an exact reduction. The complex methods then answer.
SCE_INLINE std::array<double, 2> scaled_hankel_parts(const std::array<double, 2>& h, double x) {
  const bool in_range =
      std::isless(std::abs(h[0]), 0x1p1020) && std::isless(std::abs(h[1]), 0x1p1020);
  if (!in_range || !within(x, 0, largest_moderate_argument)) return {NAN, NAN};
  const cartesian<double> scaled = cartesian<double>(h[0], h[1]) * moderate_cis(dd(-x));
  return {scaled.re, scaled.im};
}
