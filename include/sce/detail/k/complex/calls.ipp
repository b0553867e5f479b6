// One call with a complex argument: on the map, on the cut, or past the map.

// Has a value computed at this point, though it is not needed until later.
SCE_INLINE void start_early([[maybe_unused]] const complex& z) {
#if defined(__GNUC__) && defined(__SSE2_MATH__) && !defined(__CUDACC__)
  __asm__ volatile("" : : "x"(z.re), "x"(z.im));
#endif
}

// use(pair, form) for the first region that applies. The pair has not converged if there is none.
template <own_copies Copies, class Use>
SCE_INLINE auto through(region_list<> /*unused*/, double /*v*/, const complex& /*z*/,
                        bool /*wants_next*/, const Use& use) {
  return use({complex(), complex(), 0, {}, false}, scale_form::any);
}

template <own_copies Copies, class Use, class Region, class... Rest>
SCE_INLINE auto through(region_list<Region, Rest...> /*unused*/, double v, const complex& z,
                        bool wants_next, const Use& use) {
  if (!Region::template applies<void>(v, z))
    return through<Copies>(region_list<Rest...>(), v, z, wants_next, use);
  if constexpr (has_fma && Region::template is_common<void> &&
                Copies == own_copies::common_methods) {
    // The last step's exponential can then run beside the method, and before its loop is
    // mispredicted.
    if constexpr (Region::form == scale_form::decay)
      start_early(
          complex_power<true>(exponent_of<false>(complex_pair(), Region::form, z)).mantissa);
    return use(typename Region::template method<double, true>{v, wants_next}(z), Region::form);
  } else {
    return use(shared_complex_method<Region>(v, z, wants_next), Region::form);
  }
}

struct pair_and_form {
  complex_pair k;
  scale_form form;
};

template <class = void>
SCE_OUTLINE SCE_FLATTEN pair_and_form pair_on_the_map(double v, const complex& z, bool wants_next) {
  return through<own_copies::none>(k_complex_family::map(), v, z, wants_next,
                                   [](const complex_pair& k, scale_form form) SCE_LAMBDA {
                                     return pair_and_form{k, form};
                                   });
}

// The pair of K at a real w > 0, and that of i pi I_v(w) at -w.
inline SCE_OUTLINE std::array<complex_pair, 2> terms_on_cut(double v, const complex& w) {
  if (reflection_region::applies<void>(v, w)) {
    const complex_pair k = pair_on_the_map(v, w, true).k;
    return {k, i_term_by_wronskian<kernel_math>(k, complex(1.0), i_ratio(v, w) + k.reduction)};
  }
  const auto expansion = expansion_in<kernel_math>(full_saddle(v, w), v, true);
  return {expansion.recessive(), expansion.dominant()};
}

template <class Function>
SCE_OUTLINE complex off_the_map(double order, double re, double im) noexcept {
  const double v = std::abs(order);
  const complex z(re, std::abs(im));
  outcome<complex> result{};
  if (z.im == 0 && z.re < 0) {
    const kept_errno callers;  // the logarithm's phase may underflow in the C library
    const auto [k, i_term] = terms_on_cut(v, complex(-z.re));
    result = Function::template on_cut<kernel_math>(v, complex(-z.re), k, i_term);
  } else {
    result = Function::template from_pair<kernel_math>(
        extreme_complex_pair(v, z, Function::wants_next), v, z);
  }
  return result.converged ? mirrored_as(result.value, complex(re, im)) : complex(NAN, NAN);
}

// For Im z >= 0. NaN for what is off the map.
template <class Function, own_copies Copies>
SCE_INLINE complex on_the_map(double v, const complex& z) {
  using Step = complex_step<Function>;
  const double order = Step::family::order(v);
  const auto last = [&](const complex_pair& k, scale_form form) SCE_LAMBDA {
    return k.converged ? Step::template apply<true>(k, form, order, z) : complex(NAN, NAN);
  };
  if constexpr (Copies == own_copies::none) {
    const pair_and_form found = pair_on_the_map(order, z, Function::wants_next);
    return last(found.k, found.form);
  } else {
    return through<Copies>(typename Step::family::map(), order, z, Function::wants_next, last);
  }
}

template <class Function>
SCE_INLINE complex rest_of_the_plane(double v, double re, double im) {
  if constexpr (home == kernel_home::library) {
    return kernels::complex_entry<Function>::off_the_map(v, re, im);
  } else {
    return off_the_map<Function>(v, re, im);
  }
}

template <class Function>
SCE_OUTLINE SCE_FLATTEN complex off_the_real_axis(double v, double re, double im) noexcept {
  const complex f = on_the_map<Function, complex_step<Function>::copies>(v, {re, std::abs(im)});
  if (SCE_DETAIL_LIKELY(!std::isnan(f.re))) return {f.re, flipped_by(f.im, bits_of(im))};
  return rest_of_the_plane<Function>(v, re, im);
}

template <class Function>
SCE_OUTLINE complex rare_complex_call(double v, double re, double im) noexcept {
  if (!is_off_the_axis(v, complex(re, im))) return {NAN, NAN};
  return unseen(is_moderate(v, complex(re, im)), [=]() SCE_TARGET {
    return im == 0 ? rest_of_the_plane<Function>(v, re, im)
                   : off_the_real_axis<Function>(v, re, im);
  });
}

template <class Function>
SCE_FLATTEN complex complex_call(double v, double re, double im) noexcept {
  const bool moderate = within(std::abs(v), 0, 0x1p20) && within(std::abs(re), 0, 0x1p30) &&
                        within(std::abs(im), 0x1p-30, 0x1p30);
  return SCE_DETAIL_LIKELY(moderate && rounds_to_nearest())
             ? off_the_real_axis<Function>(v, re, im)
             : rare_complex_call<Function>(v, re, im);
}

// A sequence, from the pair at its first order.
template <class Terms>
SCE_FLATTEN void complex_run(double v, complex z, const Terms& terms) {
  complex_pair k = pair_on_the_map(v, z, true).k;
  if (!k.converged) k = extreme_complex_pair(v, z, true);
  const common_factor<kernel_math, complex> factor(k, z);
  const complex_dd common = widened<dd>(factor.reliable(k) ? factor.mantissa : complex(NAN));
  const int shift = kernel_math::exponent(magnitude(z));
  const complex_dd two_over_z = twice_inverse(kernel_math::scale(z, -shift));
  const complex_dd value = widened<dd>(k.value) * common;
  const complex_dd next = (widened<dd>(k.next) * common + value * dd(k.reduction)) * two_over_z;
  write_run<complex_dd>(
      dd(v), 1, {value, factor.exponent}, {next, factor.exponent - shift - 1}, {two_over_z, -shift},
      terms, [](const auto&... start) SCE_LAMBDA { return complex_recurrence<double>(start...); });
}
