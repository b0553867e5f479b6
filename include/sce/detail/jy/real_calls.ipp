// What the single calls of J and Y add to real.ipp: the extreme region, and the kernels that give
// the parts of the Hankel functions (hankel.hpp) or that serve the search for zeros.

#include <sce/detail/jy/extreme.ipp>

// Whether the first part of the plane that applies has a joint method, and if so its results.
SCE_INLINE bool by_joint_method(region_list<> /*unused*/, double /*v*/, double /*x*/,
                                std::array<double, 2>& /*h*/) {
  return false;
}

template <class Part, class... Rest>
SCE_INLINE bool by_joint_method(region_list<Part, Rest...> /*unused*/, double v, double x,
                                std::array<double, 2>& h) {
  if constexpr (joint_method<Part>::value || (joint_method<Rest>::value || ...)) {
    if (!Part::template applies<joint_request>(v, x))
      return by_joint_method(region_list<Rest...>(), v, x, h);
  }
  if constexpr (joint_method<Part>::value) {
    if (SCE_DETAIL_UNLIKELY(!rounds_to_nearest())) return false;
    const j_with_y<double> both = joint_method<Part>::evaluate(v, x);
    h = {rounded(both[0].value.number), rounded(both[1].value.number)};
  }
  return joint_method<Part>::value;
}

// As parts of a Hankel function, J and Y are not computed again beside a zero.
inline SCE_OUTLINE SCE_FLATTEN std::array<double, 2> j_and_y_at(double v, double x) noexcept {
  std::array<double, 2> h;
  if (by_joint_method(jy_plane(), v, x, h)) return h;
  return {one_call<jy_product<functions::cyl_bessel_j>>(v, x),
          one_call<jy_product<functions::cyl_neumann>>(v, x)};
}

template <bool Scaled, bool Full>
struct real_call<functions::hankel_parts<Scaled>, Full> {
  static SCE_INLINE std::array<double, 2> at(double v, double x) noexcept {
    const std::array<double, 2> h = j_and_y_at(v, x);
    if (!Scaled) return h;
    return rounds_to_nearest() ? scaled_hankel_parts(h, x) : refusal(h);
  }
};

template <kind Kind, bool Full>
struct real_call<functions::spherical_part<Kind>, Full> {
  static SCE_OUTLINE double at(double v, double x) noexcept {
    using Spherical =
        std::conditional_t<Kind == kind::first, functions::sph_bessel, functions::sph_neumann>;
    return in_safe_state(is_moderate(v, x), [=]() SCE_TARGET {
      return extended_product<Spherical>(jy_anywhere<Kind>(v, x, 0), v, x);
    });
  }
};

template <class Function, class Prime>
struct with_derivative_step : jy_product<Prime> {
  template <class N>
  using result = std::array<N, 2>;
  static constexpr inlining inlined = inlining::none;

  static SCE_INLINE result<double> apply(const unrounded<double>& k, double v, double x) {
    return {jy_product<Function>::apply(k, v, x), jy_product<Prime>::apply(k, v, x)};
  }
};

// See methods/equation/other_families.ipp.
template <class>
SCE_OUTLINE std::array<double, 2> j_or_y_with_derivative(kind solution, double v, double x) {
  using of_j = with_derivative_step<functions::cyl_bessel_j, functions::cyl_bessel_j_prime>;
  using of_y = with_derivative_step<functions::cyl_neumann, functions::cyl_neumann_prime>;
  return solution == kind::first ? one_call<of_j>(v, x) : one_call<of_y>(v, x);
}
