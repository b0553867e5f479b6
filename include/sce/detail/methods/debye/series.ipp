// The series of Debye's expansion (expansion.hpp; DLMF 10.41.3 and 10.41.4) for real x, from a
// table of its coefficients:
//   S = sum_k P_k(q) (-w)^k,   q = (v / r)^2,   w = 1 / r,   r = sqrt(v^2 + x^2).
// I takes it with the sign of w changed, and J and Y with r = sqrt|v^2 - x^2|.
// Region: v >= 32 or x >= 48.
// Error:  the first dropped term is under 2^-61, or 2^-29 if not Full.
// Tables: tools/tables/debye.py.

inline constexpr std::size_t debye_terms = 14;
// From either of these on, K and I need no more terms.
inline constexpr double large_order = 32;
inline constexpr double large_argument = 48;

// P_k(q) and dP_k/dq, for k from 1. One call fills the lanes with consecutive k.
template <std::size_t Terms, bool Slopes, class N>
SCE_INLINE void debye_polynomials(const N& q, std::array<N, 16>& values,
                                  std::array<N, 16>& slopes) {
  using Work = std::conditional_t<is_lanes<N>, N, pack_of<(Terms > 4 ? 8 : 4)>>;
  using Coefficients = std::conditional_t<is_lanes<N>, double, Work>;
  constexpr std::size_t width = lanes_in<Coefficients>;
  SCE_UNROLL(16)
  for (std::size_t first = 0; first < Terms; first += width) {
    const std::size_t degree = first + width < Terms ? first + width : Terms;
    Work value = load<Coefficients>(tables::debye_coefficients[degree] + first);
    Work slope = value;
    SCE_UNROLL(16)
    for (std::size_t j = degree; j > 0; --j) {
      if (j < degree) slope = multiply_add(slope, q, value);
      value = multiply_add(value, q, load<Coefficients>(tables::debye_coefficients[j - 1] + first));
    }
    if constexpr (is_lanes<N>) {
      values[first] = value;
      slopes[first] = slope;
    } else {
      store(value, &values[first]);
      if constexpr (Slopes) store(slope, &slopes[first]);
    }
  }
}

// S - 1, dS/dq and w dS/dw, for S = sum_k P_k(q) (-w)^k.
template <class N>
struct debye_series {
  N excess;
  N by_q{};
  N by_log_w{};
};

template <class Request, std::size_t FullTerms = debye_terms, class N>
SCE_INLINE debye_series<N> sum_debye(const N& q, const N& w) {
  constexpr std::size_t terms = Request::full ? FullTerms : 4;
  constexpr bool slopes = Request::derivative || Request::next || Request::order_slope;
  alignas(64) std::array<N, 16> values;
  alignas(64) std::array<N, 16> slopes_in_q;
  debye_polynomials<terms, slopes>(q, values, slopes_in_q);
  debye_series<N> sum = {-w * polynomial<terms>(values.data(), -w)};
  if constexpr (slopes) {
    // These are divided by r again, so two terms fewer serve.
    sum.by_q = -w * polynomial<terms - 2>(slopes_in_q.data(), -w);
    SCE_UNROLL(16)
    for (std::size_t k = 1; k < terms - 2; ++k) values[k] = values[k] * static_cast<double>(k + 1);
    sum.by_log_w = -w * polynomial<terms - 2>(values.data(), -w);
  }
  return sum;
}

// (-x K' / K - r) / (1 - q), and (asinh(v / x) - d ln K / dv) r / p, where p = v / r.
template <class N>
struct debye_slopes {
  N argument;
  N order;

  SCE_INLINE debye_slopes(const debye_series<N>& sum, const N& q, const N& one_minus_q) {
    const N inverse = 1.0 / (1.0 + sum.excess);
    argument = 0.5 + (2.0 * q * sum.by_q + sum.by_log_w) * inverse;
    order = 0.5 - (2.0 * one_minus_q * sum.by_q - sum.by_log_w) * inverse;
  }
};

// Stirling's series is S at q = 1 and w = 1 / v. This is that less 1, or w dS/dw.
template <bool ByLogW, class N>
SCE_INLINE N stirling_terms(const N& inverse_order) {
  return -inverse_order *
         polynomial<debye_terms>(tables::stirling_coefficients[ByLogW ? 1 : 0], -inverse_order);
}

// S over Stirling's series, less 1.
template <class N>
SCE_INLINE N over_stirling(const N& excess, const N& inverse_order) {
  const N stirling = stirling_terms<false>(inverse_order);
  return (excess - stirling) / (1.0 + stirling);
}
