// One call of an Airy function with a complex argument. The map of complex.ipp serves up to 2^26 in
// each part of z. Further out the formulas for any type do, with a few terms of the same
// expansions.

template <class... Regions>
SCE_INLINE airy_values<double> airy_by_first_region(region_list<Regions...> /*unused*/,
                                                    const complex& z, airy_request wanted) {
  airy_values<double> f;
  const auto attempt = [&](auto region) SCE_LAMBDA {
    using Region = decltype(region);
    if (!Region::template applies<void>(0.0, z)) return false;
    f = typename Region::template method<double, true>{0, wanted}(z);
    return true;
  };
  static_cast<void>((attempt(Regions()) || ...));
  return f;
}

template <class = void>
SCE_OUTLINE SCE_FLATTEN airy_values<double> airy_by_map(const complex& z, airy_request wanted) {
  return airy_by_first_region(complex_airy_map::regions(), z, wanted);
}

template <class Function>
struct complex_call<Function, in_family<Function, families::airy>> {
  using step = complex_step<Function>;

  static SCE_FLATTEN kernels::complex_result<Function::outputs> at(double v, double re,
                                                                   double im) noexcept {
    // No part of a power of z underflows, and none is too large for the map.
    const bool moderate =
        within(std::abs(re), 0x1p-30, 0x1p26) && within(std::abs(im), axis_strip, 0x1p26);
    if (SCE_DETAIL_LIKELY(moderate && rounds_to_nearest())) return by_map({re, im});
    return anywhere(v, {re, im});
  }

 private:
  static SCE_INLINE auto by_map(const complex& z) {
    return step::template in_plane<true>(airy_by_map(step::map::image(z), step::request),
                                         scale_form::none, 0.0, z);
  }

  // For the four functions at once, NaN asks the front to call each by itself.
  static SCE_OUTLINE kernels::complex_result<Function::outputs> anywhere(double v,
                                                                         complex z) noexcept {
    const complex refused(NAN, NAN);
    const bool is_on_map = is_off_the_axis(v, z) && larger_part(z) < 0x1p26;
    if constexpr (Function::outputs > 1) {
      if (!is_on_map || is_beside_negative_axis(z)) return {refused, refused, refused, refused};
    } else if (!is_on_map) {
      if (!is_off_the_axis(v, z)) return refused;
      const outcome<complex> f = in_private_state([z] {
        return airy_by_brackets<airy_bracket_by_series<double>>(
            Function::wanted(), complex(z.re, std::abs(z.im)), {0x1p-56, 0});
      });
      return f.converged ? mirrored_as(f.value, z) : refused;
    }
    return in_private_state([z]() SCE_TARGET { return by_map(z); });
  }
};
