// The map of the upper half-plane for Airy's functions, and their last steps. Both serve one call
// and the lanes alike. The order v is 0, or NaN for an element that the lanes leave to one call.

#include <sce/detail/airy/complex_expansions.ipp>

// Here |zeta| = 27.7. Inside, the Maclaurin series keep full precision in double-double, and
// outside the asymptotic expansions do in double.
inline constexpr double airy_series_radius = 12;

// |zeta|.
template <class N>
SCE_INLINE N airy_size(const cartesian<N>& z) {
  const N modulus = sqrt(norm(z));
  return modulus * sqrt(modulus) * (2.0 / 3);
}

// Inside that radius, by methods/airy/complex.ipp.
template <class N>
SCE_OUTLINE SCE_FLATTEN airy_values<N> airy_near_origin(const cartesian<N>& z, bool ai_decays,
                                                        airy_request wanted) {
  airy_values<N> f;
  if (wanted.bi || !ai_decays) {
    const auto [ai, bi] = airy_by_series(exactly(z), airy_size(z), wanted.value, wanted.prime);
    const dd_of<N> root_three = dd_at<N>(tables::root_three);
    f = {rounded(ai[0]), rounded(ai[1]), rounded(times(bi[0], root_three)),
         rounded(times(bi[1], root_three))};
  }
  ai_decays = ai_decays && wanted.ai;
  if (!ai_decays && !wanted.scaled) return f;

  // At a smaller z the factors are 1, and its norm could underflow.
  constexpr double least = 0x1p-100;
  const complex_airy_variables<N> at(select(larger_part(z) < least, cartesian<N>(least, 0.0), z));
  if (ai_decays) {
    const airy_solution_of<N> ai = decaying_airy(at.root, at.zeta);
    f[0] = rounded(ai[0]);
    f[1] = rounded(ai[1]);
  }
  if (wanted.scaled && wanted.ai) {
    const cartesian<N> factor = rounded(unrounded_exp(at.zeta));
    f[0] = times(f[0], factor);
    f[1] = times(f[1], factor);
  }
  if (wanted.scaled && wanted.bi) {
    const N factor = real_power<true>(-flipped_by(at.zeta.re, bits_of(at.zeta.re.hi))).value();
    f[2] = f[2] * factor;
    f[3] = f[3] * factor;
  }
  return f;
}

template <bool AiDecays>
struct airy_disc_region : region_defaults {
  static constexpr scale_form form = scale_form::none;

  template <class N, bool Full>
  struct method {
    N v;
    airy_request wanted;
    SCE_INLINE airy_values<N> operator()(const cartesian<N>& z) const {
      return airy_near_origin(z, AiDecays, wanted);
    }
  };

  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const cartesian<N>& z) {
    const auto inside = v == 0.0 && norm(z) < airy_series_radius * airy_series_radius;
    if constexpr (AiDecays) {
      // Re z^(3/2) = (2 x - |z|) sqrt((|z| + x) / 2).
      const N modulus = sqrt(norm(z));
      const N lead = max(z.re + z.re - modulus, 0.0);
      return inside && lead * lead * (modulus + z.re) >= 4.5 * least_airy_decay * least_airy_decay;
    } else {
      return inside;
    }
  }

  template <class N>
  static SCE_INLINE bits_like<N> cost(const N& /*v*/, const cartesian<N>& z) {
    return whole_part(last_airy_term(airy_size(z)) * 0.25);
  }
};

struct complex_airy_expansion_region : region_defaults {
  static constexpr scale_form form = scale_form::none;

  template <class N, bool Full>
  struct method {
    N v;
    airy_request wanted;
    SCE_INLINE airy_values<N> operator()(const cartesian<N>& z) const {
      return airy_by_expansions(z, wanted);
    }
  };

  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const cartesian<N>& /*z*/) {
    return v == 0.0;
  }
};

struct complex_airy_map {
  using regions = region_list<airy_disc_region<true>,          // |z| < 12, Re zeta >= 3.5, Re z > 0
                              airy_disc_region<false>,         // the rest of |z| < 12
                              complex_airy_expansion_region>;  // |z| >= 12
  using request = airy_request;
  template <class N>
  using result = airy_values<N>;
  static constexpr bool has_single_precision = false;

  template <class N>
  static SCE_INLINE N order(const N& v, airy_request /*wanted*/) {
    return v;
  }
  template <class N>
  static SCE_INLINE cartesian<N> image(const cartesian<N>& z, airy_request /*wanted*/ = {}) {
    return {z.re, abs(z.im)};
  }
  // The map ends where |zeta| nears 2^40, as the lanes need of an angle and of an exponent.
  template <class N>
  static SCE_INLINE auto suits_lanes(const cartesian<N>& z) {
    return within(abs(z.re), 0, 0x1p26) && within(z.im, 0x1p-1022, 0x1p26);
  }
};

template <class Function>
constexpr airy_request airy_request_of() {
  if constexpr (Function::outputs == 1) {
    return {!Function::is_bi, Function::is_bi, !Function::is_prime, Function::is_prime,
            Function::is_scaled};
  } else {
    return {true, true, true, true, Function::is_scaled};
  }
}

template <class Function>
struct complex_step<Function, in_family<Function, families::airy>> {
  using map = complex_airy_map;
  using symmetry = complex_airy_map;
  static constexpr airy_request request = airy_request_of<Function>();

  template <class N>
  static SCE_INLINE N order(const N& /*v*/) {
    return 0.0;
  }
  // The lower half-plane, -0 included, mirrors the upper exactly.
  template <bool Full, class N>
  static SCE_INLINE auto in_plane(const airy_values<N>& f, scale_form /*form*/, const N& /*v*/,
                                  const cartesian<N>& z) {
    const auto output = [&](std::size_t k) SCE_LAMBDA {
      return cartesian<N>(f[k].re, flipped_by(f[k].im, bits_of(z.im)));
    };
    if constexpr (Function::outputs == 1) {
      return output(Function::wanted().place());
    } else {
      return array_of<4>(output);
    }
  }
};
