// ln(Gamma(v) (2 / x)^v), the logarithm of twice the leading term of K at small x.
// Region: 1/8 <= v + shift < 52.
// Error:  an absolute 2^-55 for v < 32.
// Tables: tools/tables/gamma.py.

// The subinterval of ln Gamma at v + shift. The sum is never rounded.
template <class N>
class log_gamma {
 public:
  SCE_INLINE explicit log_gamma(const N& v, double shift = -0.0)
      : row_(tables::log_gamma_subintervals[0], subinterval_index(v + shift, 3, -3) << 4),
        t_(v - (row_[0] + -shift)) {}

  [[nodiscard]] SCE_INLINE dd_of<N> digamma() const {
    std::array<N, 10> c{};
    SCE_UNROLL(10)
    for (std::size_t k = 0; k < 10; ++k) c[k] = row_[6 + k] * static_cast<double>(k + 2);
    return {row_[4], multiply_add(polynomial<10>(c.data(), t_), t_, row_[5])};
  }

  [[nodiscard]] SCE_INLINE N trigamma() const {
    const auto c = array_of<10>([&](std::size_t k) SCE_LAMBDA {
      return N(row_[6 + k] * static_cast<double>((k + 2) * (k + 1)));
    });
    return polynomial<10>(c.data(), t_);
  }

  // To 2^-40.
  [[nodiscard]] SCE_INLINE N plain_value() const {
    const N slope = multiply_add(row_.template polynomial<6, 14>(t_), t_, row_[4] + row_[5]);
    return multiply_add(slope, t_, row_[2] + row_[3]);
  }

  // ln Gamma - v log_half_x.
  [[nodiscard]] SCE_INLINE logarithm<N> over_power(const N& v, const dd_of<N>& log_half_x) const {
    // The three large terms are rounded to 2^-24, so their sum and their remainders are exact.
    constexpr double rounder = round_to_integer * 0x1p-24;
    const N linear = multiply_add(row_[4], t_, rounder) - rounder;
    const N power = multiply_add(v, log_half_x.hi, rounder) - rounder;
    const N curved = multiply_add(multiply_add(row_.template polynomial<6, 16>(t_), t_, row_[5]),
                                  t_, fused_difference(row_[4], t_, linear) + row_[3]);
    const N large = row_[2] + linear;
    return {large - power,
            curved - multiply_add(v, log_half_x.lo, fused_difference(v, log_half_x.hi, power)),
            fused_remainder(v, log_half_x.hi,
                            multiply_add(multiply_add(row_[7], t_, row_[6]), t_ * t_, large))};
  }

 private:
  table_row<N> row_;
  N t_;
};
