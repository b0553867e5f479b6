// The map of the real axis for Airy's functions, and their last steps: see engine/region.ipp. The
// order v is always 0, and plays no part. Each method gives Ai and Bi with their derivatives, and
// since it is inlined, a function pays only for what it reads.

#include <sce/detail/airy/expansions.ipp>

// The table of nodes ends here, and from here on the expansions reach full precision.
inline constexpr double least_large_airy_argument = 13;
// Up to here zeta is under 2^40, as the lanes need of an angle and of an exponent.
inline constexpr double largest_moderate_airy_argument = 0x1p26;

// The request of a scaled function has this weight. Every method includes it.
struct airy_scaling {
  template <class Request, class N>
  static SCE_INLINE void include(unrounded<N>& /*f*/, const N& /*v*/, const N& /*x*/) {}
};

// Self gives both<Scaled>(x).
template <class Self, bool IsBi>
struct airy_region : region_defaults {
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& /*v*/, const N& x) {
    return Self::template both<Request::weighted>(x)[IsBi ? 1 : 0];
  }

  static constexpr bool can_omit_value = true;
  template <class Request>
  static constexpr bool includes_weight = true;
  template <class Request>
  static constexpr bool is_common = true;
};

template <bool IsBi>
struct airy_node_region : airy_region<airy_node_region<IsBi>, IsBi> {
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& /*v*/, const N& x) {
    return within(abs(x), 0, least_large_airy_argument);
  }
  template <bool Scaled, class N>
  static SCE_INLINE airy_pair<N> both(const N& x) {
    // A smaller x changes nothing, and its powers would underflow.
    constexpr double least = 0x1p-100;
    const dd_of<N> t(select(abs(x) < least, 0.0, x), -0.0);
    const auto solution = [&](real_airy which, double sign) SCE_LAMBDA {
      const auto [value, slope] = airy_at(which, t);
      unrounded<N> f;
      f.value = value.scaled(sign);
      f.derivative = slope.scaled(sign);
      if constexpr (Scaled) {
        const logarithm<N> growth = real_airy_variables<N>(max(x, least)).growth();
        f.set_scale(sign > 0 ? growth : -growth, size::in_range);
      }
      f.weighted = true;
      return f;
    };
    return {solution(real_airy::ai, 1), solution(real_airy::minus_bi, -1)};
  }

  static constexpr bool may_finish_sort = true;
};

template <bool IsBi>
struct airy_wave_region : airy_region<airy_wave_region<IsBi>, IsBi> {
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& /*v*/, const N& x) {
    return within(-x, least_large_airy_argument, largest_moderate_airy_argument);
  }
  template <bool Scaled, class N>
  static SCE_INLINE airy_pair<N> both(const N& x) {
    return airy_by_waves(x);
  }
};

template <bool IsBi>
struct airy_exponential_region : airy_region<airy_exponential_region<IsBi>, IsBi> {
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& /*v*/, const N& x) {
    return within(x, least_large_airy_argument, largest_moderate_airy_argument);
  }
  template <bool Scaled, class N>
  static SCE_INLINE airy_pair<N> both(const N& x) {
    return airy_by_exponentials<Scaled>(x);
  }
};

// The same expansions further out, where the phase needs an exact reduction, and a plain function
// at x > 0 is as far out of range as at the border.
template <bool IsBi>
struct extreme_airy_region {
  template <class Step>
  static SCE_INLINE bool applies(double /*v*/, double x) {
    return is_finite(x) && x >= -largest_airy_wave;
  }
  template <class Request>
  static SCE_OUTLINE SCE_FLATTEN unrounded<double> evaluate(double /*v*/, double x,
                                                            double /*order_tail*/) {
    constexpr bool scaled = Request::weighted;
    const airy_pair<double> f =
        x < 0 ? airy_by_waves(x)
              : airy_by_exponentials<scaled>(scaled ? x : double{largest_moderate_airy_argument});
    return f[IsBi ? 1 : 0];
  }
};

template <bool IsBi>
struct airy_map : map_defaults {
  using regions = region_list<airy_node_region<IsBi>,          // |x| < 13
                              airy_wave_region<IsBi>,          // x <= -13
                              airy_exponential_region<IsBi>>;  // x >= 13
  using extreme = extreme_airy_region<IsBi>;
};

template <class Function>
struct airy_step
    : step_defaults<airy_map<Function::is_bi>,
                    request_for<true, Function::is_prime ? wants_derivative : wants_value,
                                std::conditional_t<Function::is_scaled, airy_scaling, void>>> {
  static constexpr inlining inlined = inlining::common_methods;

  template <class N>
  static SCE_INLINE N apply(const unrounded<N>& k, const N& /*v*/, const N& x) {
    const N f = rounded_product<true>(Function::is_prime ? k.derivative : k.value, k);
    return Function::is_real_below_zero ? f : select(x < 0.0, double{NAN}, f);
  }
};

template <class Function, bool Full>
struct last_step<Function, Full, in_family<Function, families::airy>> : airy_step<Function> {};

// The four functions from one run of a region's method.
template <class Region, class... Members, class N>
SCE_INLINE std::array<N, 4> four_by_region(function_list<Members...> /*unused*/, const N& x) {
  const airy_pair<N> f = Region::template both<(Members::is_scaled && ...)>(x);
  return {airy_step<Members>::apply(f[Members::is_bi ? 1 : 0], x, x)...};
}
