// One call with a complex argument, for Im z >= 0: on the cut, on the map, or past it.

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
  if constexpr (has_fma && Region::is_common && Copies == own_copies::common_methods) {
    return use(typename Region::template method<double, true>{v, wants_next}(z), Region::form);
  } else {
    return use(shared_complex_method<Region>(v, z, wants_next), Region::form);
  }
}

struct pair_and_form {
  complex_pair k;
  scale_form form;
};

inline SCE_DETAIL_NOINLINE SCE_FLATTEN pair_and_form pair_on_the_map(double v, const complex& z,
                                                                     bool wants_next) {
  return through<own_copies::none>(k_complex_family::map(), v, z, wants_next,
                                   [](const complex_pair& k, scale_form form) SCE_LAMBDA {
                                     return pair_and_form{k, form};
                                   });
}

// The pair of K at a real w > 0, and that of i pi I_v(w) at -w.
inline SCE_DETAIL_NOINLINE std::array<complex_pair, 2> terms_on_cut(double v, const complex& w) {
  if (reflection_region::applies<void>(v, w)) {
    const complex_pair k = pair_on_the_map(v, w, true).k;
    return {k, i_term_by_wronskian<kernel_math>(k, complex(1.0), i_ratio(v, w) + k.reduction)};
  }
  const auto expansion =
      expansion_in<kernel_math>(saddle_point<kernel_math, complex>(dd(v), w), v, true);
  return {expansion.recessive(), expansion.dominant()};
}

template <class Function>
SCE_DETAIL_NOINLINE complex off_the_map(double order, complex z) {
  const double v = std::abs(order);
  outcome<complex> result{};
  if (z.im == 0 && z.re < 0) {
    const kept_errno callers;  // the logarithm's phase may underflow in the C library
    const auto [k, i_term] = terms_on_cut(v, complex(-z.re));
    result = Function::template on_cut<kernel_math>(v, complex(-z.re), k, i_term);
  } else {
    result = Function::template from_pair<kernel_math>(
        extreme_complex_pair(v, z, Function::wants_next), v, z);
  }
  return result.converged ? result.value : complex(NAN, NAN);
}

// NaN for what is off the map.
template <class Function>
SCE_FLATTEN complex complex_kernel(double v, complex z) {
  using Step = complex_step<Function>;
  const double order = Step::family::order(v);
  if (SCE_DETAIL_UNLIKELY(z.im == 0 && z.re < 0)) return {NAN, NAN};
  const auto last = [&](const complex_pair& k, scale_form form) SCE_LAMBDA {
    return k.converged ? Step::template apply<true>(k, form, order, z) : complex(NAN, NAN);
  };
  if constexpr (Step::copies == own_copies::none) {
    const pair_and_form found = pair_on_the_map(order, z, Function::wants_next);
    return last(found.k, found.form);
  } else {
    return through<Step::copies>(typename Step::family::map(), order, z, Function::wants_next,
                                 last);
  }
}

// A sequence, from the pair at its first order.
inline SCE_FLATTEN void complex_run(double v, complex z, const kernels::complex_terms& terms) {
  complex_pair k = pair_on_the_map(v, z, true).k;
  if (!k.converged) k = extreme_complex_pair(v, z, true);
  const common_factor<kernel_math, complex> factor(k, z);
  const complex_dd common = widened<dd>(factor.reliable(k) ? factor.mantissa : complex(NAN));
  const int shift = kernel_math::exponent(magnitude(z));
  const complex_dd two_over_z = twice_inverse(kernel_math::scale(z, -shift));
  const complex_dd value = widened<dd>(k.value) * common;
  const complex_dd next = (widened<dd>(k.next) * common + value * dd(k.reduction)) * two_over_z;
  write_run<complex_recurrence<double>, complex_dd>(dd(v), {value, factor.exponent},
                                                    {next, factor.exponent - shift - 1},
                                                    {two_over_z, -shift}, terms);
}
