// The start of a run of I: see methods/runs/real.ipp.

inline SCE_OUTLINE order_pair i_pair(double v, double x) {
  return pair_from(i_with_next(dd(v), x, false));
}

template <class Function>
struct real_run<Function, in_family<Function, families::i>> : real_cylinder_run<Function, i_pair> {
};
