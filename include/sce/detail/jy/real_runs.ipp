// The start of a run of J or Y: see methods/runs/real.ipp.

template <class = void>
SCE_OUTLINE order_pair ordinary_pair(const cylinder_form& part, double v, double x) {
  return pair_from(part.solution == kind::first ? jy_with_next<kind::first>(v, x)
                                                : jy_with_next<kind::second>(v, x));
}

template <class Family>
struct real_run<Family, std::enable_if_t<std::is_same_v<Family, families::jy>>>
    : real_cylinder_run<ordinary_pair<Family>> {};
