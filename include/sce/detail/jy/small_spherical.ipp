// The spherical functions j_n and y_n for n <= 3, with the next order. Below x = 16 they come from
// piecewise polynomials (arithmetic/taylor_rows.ipp). Above, Hankel's expansion ends after n + 1
// terms, and so is their closed form (DLMF 10.49.6):
//   j + i y = e^(i (x - (n + 1) pi / 2)) (1 + a_1 i / x - a_2 / x^2 - a_3 i / x^3 + a_4 / x^4) / x.
// Each method includes the factor sqrt(pi / (2 x)), and says so by unrounded::weighted.
// Region: 1/16 <= x < 2^30.
// Error:  at most 1 eps.
// Tables: tools/tables/spherical.py.

template <class Request, class Member>
SCE_INLINE auto with_next_order(const Member& at) {
  unrounded<decltype(at(0).hi)> f;
  f.value = at(0);
  if constexpr (Request::next) f.next = at(1);
  f.weighted = true;
  return f;
}

template <kind Kind, class Request, class N>
SCE_INLINE unrounded<N> spherical_by_rows(const N& n, const N& x) {
  constexpr int bits = tables::spherical_cell_bits;
  constexpr int octave_bits = 3;
  static_assert(tables::spherical_cells == 1 << (bits + octave_bits));
  const bits_like<N> cell = subinterval_index(x, bits, tables::spherical_lowest_octave) +
                            (twice(n) << (bits + octave_bits - 1));
  const N t = x - centre_in_octave(x, bits);
  return with_next_order<Request>([&](std::size_t step) SCE_LAMBDA {
    const double* first = tables::spherical_rows[Kind == kind::first ? 0 : 1][step][0];
    return from_taylor_row(table_row<N>(first, cell << taylor_row_layout::width_bits), t);
  });
}

template <kind Kind, class Request, class N>
SCE_INLINE unrounded<N> spherical_by_closed_form(const N& n, const N& x) {
  const dd_of<N> inverse = reciprocal(x);
  const N u = inverse.hi * inverse.hi;
  const auto turn = turn_of(Kind, unrounded_cis(dd_of<N>(x, -0.0), n + 1.0));
  return with_next_order<Request>([&](std::size_t step) SCE_LAMBDA {
    const N order = n + static_cast<double>(step);
    const N first = multiply_add(order, order, order) * 0.5;
    const N second = multiply_add(first, 0.5, -0.5) * first;
    const N third = second * (first - 3.0) * (1.0 / 3);
    const N even =
        step == 0 ? -second : multiply_add(third * multiply_add(first, 0.25, -1.5), u, -second);
    const cartesian<N> amplitude(even * u, multiply_add(third, -u, first) * inverse.hi);
    return times(wave<N>(step == 0 ? turn : cartesian<dd_of<N>>(turn.im, -turn.re), amplitude),
                 inverse);
  });
}

// The map's order is n + 1/2.
template <kind Kind, bool Closed>
struct small_spherical_region : cylinder_region {
  static constexpr const char* method_file = "jy/small_spherical.ipp";
  static constexpr double least_argument = 1.0 / (1 << -tables::spherical_lowest_octave);
  static constexpr double border =
      least_argument * (1 << (tables::spherical_cells >> tables::spherical_cell_bits));

  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return within(v, 0, 4) && (Closed ? within(x, border, largest_moderate_argument)
                                      : within(x, least_argument, border));
  }
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    return Closed ? spherical_by_closed_form<Kind, Request>(v - 0.5, x)
                  : spherical_by_rows<Kind, Request>(v - 0.5, x);
  }

  static constexpr bool is_short = !Closed;  // the phase needs rounding to nearest
  static constexpr bool may_finish_sort = Closed;
  static constexpr bool has_own_lanes = true;
  template <class Request>
  static constexpr bool is_common = true;
};
template <kind Kind>
using spherical_rows_region = small_spherical_region<Kind, false>;
template <kind Kind>
using spherical_closed_form_region = small_spherical_region<Kind, true>;
