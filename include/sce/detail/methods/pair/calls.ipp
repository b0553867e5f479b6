// One call's walk over the map of map.ipp.

// Makes the compiler compute z at this point, though it is not needed until later.
SCE_INLINE void start_early([[maybe_unused]] const complex& z) {
#if defined(__GNUC__) && defined(__SSE2_MATH__) && !defined(__CUDACC__)
  __asm__ volatile("" : : "x"(z.re), "x"(z.im));
#endif
}

// use(pair, form) for the first region that applies. The pair has not converged if there is none.
template <inlining Inlined, class Use>
SCE_INLINE auto by_first_region(region_list<> /*unused*/, double /*v*/, const complex& /*z*/,
                                bool /*with_next*/, const Use& use) {
  return use({complex(), complex(), 0, {}, false}, scale_form::any);
}

template <inlining Inlined, class Use, class Region, class... Rest>
SCE_INLINE auto by_first_region(region_list<Region, Rest...> /*unused*/, double v, const complex& z,
                                bool with_next, const Use& use) {
  if (!Region::template applies<void>(v, z))
    return by_first_region<Inlined>(region_list<Rest...>(), v, z, with_next, use);
  if constexpr (has_fma && Region::template is_common<void> &&
                Inlined == inlining::common_methods) {
    // The last step's exponential can then run beside the method, and before its loop is
    // mispredicted.
    if constexpr (Region::form == scale_form::decay)
      start_early(
          complex_power<true>(exponent_of<false>(complex_pair(), Region::form, z)).mantissa);
    return use(typename Region::template method<double, true>{v, with_next}(z), Region::form);
  } else {
    return use(shared_complex_method<Region>(v, z, with_next), Region::form);
  }
}

struct pair_and_form {
  complex_pair k;
  scale_form form;
};

template <class = void>
SCE_OUTLINE SCE_FLATTEN pair_and_form pair_by_map(double v, const complex& z, bool with_next) {
  return by_first_region<inlining::none>(pair_map::regions(), v, z, with_next,
                                         [](const complex_pair& k, scale_form form) SCE_LAMBDA {
                                           return pair_and_form{k, form};
                                         });
}

// The one copy of a direct region's method.
template <class Method>
SCE_OUTLINE SCE_FLATTEN complex by_direct_method(const cylinder_form& f, double v, double re,
                                                 double im) {
  return Method{v, f}({re, im});
}
