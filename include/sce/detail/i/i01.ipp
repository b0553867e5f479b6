// Piecewise polynomials of ln I_0, ln I_1, ln I_2 and ln I_1' (arithmetic/piecewise.ipp). The
// other derivative is I_0' = I_1 (DLMF 10.29.3).
// Region: v = 0 or 1, and 2^-15 <= x < 640.
// Error:  at most 0.7 ulp.
// Tables: tools/tables/i01.py.

struct i01_region : special_order_region<i01_region> {
  static constexpr const char* method_file = "i/i01.ipp";
  static constexpr bool is_table = true;
  static constexpr bool can_omit_value = true;
  template <class Bits>
  static SCE_INLINE auto has_twice(const Bits& twice_v) {
    return (twice_v | 2) == 2;
  }
  template <class Request>
  static constexpr double least_argument = 1.0 / (1 << -tables::i01_lowest_octave);

  // Of I, or of I' if I is not wanted.
  template <class Request>
  static SCE_INLINE piecewise_table<true> table(double v) {
    return Request::value ? from_table(parity_of(v), 1) : from_table(2 * parity_of(v) + 1, 2);
  }
  template <class Request, class Order, class N>
  static SCE_INLINE unrounded<N> evaluate([[maybe_unused]] const Order& v,
                                          [[maybe_unused]] const N& x, const logarithm<N>& t) {
    unrounded<N> f = exponential_of(t);
    if constexpr (Request::value && Request::next) {
      const logarithm<N> next = from_table(1, 1).log_at(x, parity_of(v));  // both heads are short
      f.next = exp_in_range<true, N>(
          {next.head - t.head, next.rest - t.rest, next.estimate - t.estimate});
    }
    return f;
  }
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    return evaluate<Request>(v, x,
                             table<Request>(0).template log_at<Request::full>(x, parity_of(v)));
  }

 private:
  // The n-th of the four functions, with order 1's a number of them further on.
  static SCE_INLINE piecewise_table<true> from_table(std::uint64_t n, std::uint64_t further) {
    return {tables::i01_rows[n * tables::i01_subintervals], tables::i01_lowest_octave,
            further * tables::i01_subintervals};
  }
};
