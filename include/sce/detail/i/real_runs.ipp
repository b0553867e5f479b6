// The start of a run of I, and of the K that it takes at negative orders: see
// methods/runs/real.ipp.

inline SCE_OUTLINE order_pair modified_pair(const cylinder_form& part, double v, double x) {
  if (part.solution == kind::first) return i_pair(v, x, part.is_scaled);
  const auto [k, descent] = k_with_descent(v, x, part.is_scaled);
  return {k, plus(over(times(k, dd(v)), x), descent)};  // DLMF 10.29.2
}

template <class Family>
struct real_run<Family, std::enable_if_t<std::is_same_v<Family, families::i>>>
    : real_cylinder_run<modified_pair> {};
