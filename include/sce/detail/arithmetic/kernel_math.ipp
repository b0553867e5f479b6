// The kernels' twin of portable_math: what the shared methods call for elementary functions.

struct real_math {
  using real = double;
  using dd = dd_of<double>;

  static SCE_ENTRY double epsilon() { return 0x1p-52; }
  static SCE_ENTRY dd log(const dd& x) { return log_103_bits(x); }
  static SCE_ENTRY dd log1p(const dd& u) { return log1p_103_bits(u); }

  static SCE_ENTRY double scale(double x, std::int64_t e) { return scaled_by(x, e); }
  static SCE_ENTRY dd scale(const dd& x, std::int64_t e) { return scaled_by(x, e); }
  static SCE_ENTRY int exponent(double x) { return static_cast<int>(decomposed(x).exponent) + 1; }
};
