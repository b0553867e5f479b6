// One call of K or of a function around it with a complex argument. The map of
// methods/pair/map.ipp serves nearly all of the plane. On the cut each part has a formula of its
// own (cut.hpp), and at extreme arguments the saddle point is in full double-double.

// The pair of K at a real w > 0, and that of i pi I_v(w) at -w.
inline SCE_OUTLINE std::array<complex_pair, 2> terms_on_cut(double v, const complex& w) {
  if (reflection_region::applies<void>(v, w)) {
    const complex_pair k = pair_by_map(v, w, true).k;
    return {k, i_term_by_wronskian<kernel_math>(k, complex(1.0), i_ratio(v, w) + k.reduction)};
  }
  const auto expansion = expansion_in<kernel_math>(full_saddle(v, w), v, true);
  return {expansion.recessive(), expansion.dominant()};
}

// On the cut, and wherever the map has no answer.
template <class Function>
SCE_OUTLINE complex k_at_extreme_point(double order, double re, double im) noexcept {
  const double v = std::abs(order);
  const complex z(re, std::abs(im));
  outcome<complex> result{};
  if (z.im == 0 && z.re < 0) {
    const kept_errno callers;  // the logarithm's phase may underflow in the C library
    const auto [k, i_term] = terms_on_cut(v, complex(-z.re));
    result = Function::template on_cut<kernel_math>(v, complex(-z.re), k, i_term);
  } else {
    result = Function::template from_pair<kernel_math>(
        extreme_complex_pair(v, z, Function::with_next), v, z);
  }
  return result.converged ? mirrored_as(result.value, complex(re, im)) : complex(NAN, NAN);
}

// For Im z >= 0. NaN where no region applies.
template <class Function, inlining Inlined>
SCE_INLINE complex k_by_map(double v, const complex& z) {
  using Step = complex_step<Function>;
  const double order = Step::map::order(v);
  const auto last = [&](const complex_pair& k, scale_form form) SCE_LAMBDA {
    return k.converged ? Step::template apply<true>(k, form, order, z) : complex(NAN, NAN);
  };
  if constexpr (Inlined == inlining::none) {
    const pair_and_form found = pair_by_map(order, z, Function::with_next);
    return last(found.k, found.form);
  } else {
    return by_first_region<Inlined>(typename Step::map::regions(), order, z, Function::with_next,
                                    last);
  }
}

template <class Function>
SCE_INLINE complex k_by_extreme_methods(double v, double re, double im) {
  if constexpr (home == kernel_home::library) {
    return kernels::complex_entry<Function>::at_extreme_point(v, re, im);
  } else {
    return k_at_extreme_point<Function>(v, re, im);
  }
}

template <class Function>
SCE_OUTLINE SCE_FLATTEN complex k_off_the_real_axis(double v, double re, double im) noexcept {
  const complex f = k_by_map<Function, complex_step<Function>::inlined>(v, {re, std::abs(im)});
  if (SCE_DETAIL_LIKELY(!std::isnan(f.re))) return {f.re, flipped_by(f.im, bits_of(im))};
  return k_by_extreme_methods<Function>(v, re, im);
}

template <class Function>
SCE_OUTLINE complex k_in_safe_state(double v, double re, double im) noexcept {
  if (!is_off_the_axis(v, complex(re, im))) return {NAN, NAN};
  return in_safe_state(is_moderate(v, complex(re, im)), [=]() SCE_TARGET {
    return im == 0 ? k_by_extreme_methods<Function>(v, re, im)
                   : k_off_the_real_axis<Function>(v, re, im);
  });
}

template <class Function>
struct complex_call<Function, in_family<Function, families::k>> {
  static complex at_extreme_point(double v, double re, double im) noexcept {
    return k_at_extreme_point<Function>(v, re, im);
  }

  static SCE_FLATTEN complex at(double v, double re, double im) noexcept {
    const bool moderate = within(std::abs(v), 0, 0x1p20) && within(std::abs(re), 0, 0x1p30) &&
                          within(std::abs(im), 0x1p-30, 0x1p30);
    if (SCE_DETAIL_UNLIKELY(!moderate || !rounds_to_nearest()))
      return k_in_safe_state<Function>(v, re, im);
    if constexpr (!Function::is_logarithm) {
      const cylinder_form& f = complex_step<Function>::direct_request;
      if (order_01_complex_region<true>::applies<void>(std::abs(v), complex(re, im)))
        return by_direct_method<order_01_method<double>>(f, v, re, im);
      if (complex_two_series_region<true>::applies<void>(std::abs(v), complex(re, im)))
        return by_direct_method<complex_two_series<double, true>>(f, v, re, im);
    }
    return k_off_the_real_axis<Function>(v, re, im);
  }
};
