// What the single calls of Airy's family add to real.ipp: the four functions at once, and the
// zeros.

// NaN outside the map's regions, where the front calls each function by itself.
template <class Function, class... Regions>
SCE_INLINE std::array<double, 4> four_by_map(region_list<Regions...> /*unused*/, double x) {
  std::array<double, 4> f = refusal(std::array<double, 4>());
  const auto attempt = [&](auto region) SCE_LAMBDA {
    using Region = decltype(region);
    if (!Region::template applies<void>(0.0, x)) return false;
    f = four_by_region<Region>(typename Function::members(), x);
    return true;
  };
  if (rounds_to_nearest()) static_cast<void>((attempt(Regions()) || ...));
  return f;
}

template <class Function>
struct four_airy_call {
  static SCE_OUTLINE SCE_FLATTEN std::array<double, 4> at(double /*v*/, double x) noexcept {
    return four_by_map<Function>(airy_map<false>::regions(), x);
  }
};
template <bool Full>
struct real_call<functions::airy, Full> : four_airy_call<functions::airy> {};
template <bool Full>
struct real_call<functions::airy_scaled, Full> : four_airy_call<functions::airy_scaled> {};

// A zero by the formula of zeros.hpp, with t^(2/3) in double-double. The error is under 0.51 ulp.
template <class Function>
struct airy_zero_call {
  static SCE_OUTLINE SCE_FLATTEN double at(double v, double m) noexcept {
    if (!Function::accepts(v, m)) return NAN;
    if (SCE_DETAIL_UNLIKELY(!rounds_to_nearest())) return again_in_private_state(at, v, m);
    constexpr airy_form form = Function::wanted();
    if (m <= double{tables::listed_airy_zeros})
      return tables::airy_zeros[form.place()][whole_part(m) - 1];
    const dd t = times(dd_at(tables::half_pi), 0.75 * airy_zero_eighths(form, m));
    // The root is of t's high part alone, so a third of the low part goes again.
    const dd power = times(t, inverse_cube_root(t.hi));
    return -(power.hi +
             multiply_add(power.hi, airy_zero_excess(form, t.hi) - t.lo / (3 * t.hi), power.lo));
  }
};
template <bool Full>
struct real_call<functions::airy_ai_zero, Full> : airy_zero_call<functions::airy_ai_zero> {};
template <bool Full>
struct real_call<functions::airy_ai_prime_zero, Full>
    : airy_zero_call<functions::airy_ai_prime_zero> {};
template <bool Full>
struct real_call<functions::airy_bi_zero, Full> : airy_zero_call<functions::airy_bi_zero> {};
template <bool Full>
struct real_call<functions::airy_bi_prime_zero, Full>
    : airy_zero_call<functions::airy_bi_prime_zero> {};
