// The start of a run of J or Y: see methods/runs/real.ipp.

template <kind Kind>
SCE_OUTLINE order_pair jy_pair(double v, double x) {
  return pair_from(jy_with_next<Kind>(v, x));
}

template <class Function>
struct real_run<Function, in_family<Function, families::jy>>
    : real_cylinder_run<Function, jy_pair<Function::solution>> {};
