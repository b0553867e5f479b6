// Double-doubles over a double or lanes, and scaling by powers of two. A processor without FMA gets
// the same results from split products.

// Not forced inline, since double_double calls it and is compiled for no instruction set. A
// device's compiler fuses any product into any sum, unless one of them is an intrinsic.
struct kernel_products {
  template <class N>
  static SCE_ENTRY N keep(const N& x) {
    return x;
  }
#ifdef SCE_ON_DEVICE
  static SCE_INLINE double sum(double a, double b) { return __dadd_rn(a, b); }
  static SCE_INLINE double difference(double a, double b) { return __dsub_rn(a, b); }
  static SCE_INLINE double product(double a, double b) { return __dmul_rn(a, b); }
#else
  template <class N>
  static N sum(const N& a, const N& b) {
    return a + b;
  }
  template <class N>
  static N difference(const N& a, const N& b) {
    return a - b;
  }
  template <class N>
  static N product(const N& a, const N& b) {
    return unfused(a * b);
  }
#endif
  template <class N>
  static SCE_ENTRY N product_error(const N& a, const N& b, const N& product) {
    if constexpr (has_fma) {
      return fused_difference(a, b, product);
    } else {
      return split_product_error(a, b, product);
    }
  }
};

template <class N>
using dd_of = double_double<N, kernel_products>;
using dd = dd_of<double>;

template <class N = double>
SCE_INLINE dd_of<N> dd_at(const double* pair) {
  return {pair[0], pair[1]};
}

template <class N>
SCE_INLINE dd_of<N> in_each_lane(const dd& w) {
  return {w.hi, w.lo};
}

// Moves what it can of the low part to the high one.
template <class N>
SCE_INLINE dd_of<N> renormalized(const dd_of<N>& w) {
  return dd_of<N>::ordered_sum(w.hi, w.lo);
}

// The same after a cancellation, when the low part may be the larger.
template <class N>
SCE_INLINE dd_of<N> regrouped(const dd_of<N>& w) {
  return dd_of<N>::exact_sum(w.hi, w.lo);
}

template <class Mask, class N>
SCE_INLINE dd_of<N> select(const Mask& m, const dd_of<N>& a, const dd_of<N>& b) {
  return {select(m, a.hi, b.hi), select(m, a.lo, b.lo)};
}

template <class N>
SCE_INLINE dd_of<N> flipped_by(const dd_of<N>& w, const bits_like<N>& bits) {
  return {flipped_by(w.hi, bits), flipped_by(w.lo, bits)};
}

// The exact sum of two numbers that are not negative.
template <class N>
SCE_INLINE dd_of<N> positive_sum(const N& a, const N& b) {
  return dd_of<N>::ordered_sum(max(a, b), min(a, b));
}

// a b + c - sum, where sum is that rounded once and no term is negative.
template <class N>
SCE_INLINE N positive_step_error(const N& a, const N& b, const N& c, const N& sum) {
  const N product = sum - c;
  return fused_difference(a, b, product) + (c - (sum - product));
}

// These take and give double-doubles that are not renormalised.

template <class N>
SCE_INLINE dd_of<N> times(const dd_of<N>& a, const N& b) {
  const auto product = dd_of<N>::exact_product(a.hi, b);
  return {product.hi, multiply_add(a.lo, b, product.lo)};
}

template <class N>
SCE_INLINE dd_of<N> times(const dd_of<N>& a, const dd_of<N>& b) {
  const auto product = dd_of<N>::exact_product(a.hi, b.hi);
  return {product.hi, multiply_add(a.lo, b.hi, multiply_add(a.hi, b.lo, product.lo))};
}

template <class N>
SCE_INLINE dd_of<N> plus(const dd_of<N>& a, const dd_of<N>& b) {
  const auto sum = dd_of<N>::exact_sum(a.hi, b.hi);
  return {sum.hi, sum.lo + (a.lo + b.lo)};
}

// The sum of coefficient(k) w^k, where nothing is negative. Horner's rule gathers its rounding
// errors, and those of w, in the low part.
template <bool Full, std::size_t Terms, class Coefficient, class N>
SCE_INLINE dd_of<N> positive_polynomial(const Coefficient& coefficient, const dd_of<N>& w) {
  dd_of<N> sum(coefficient(Terms - 1), -0.0);
  SCE_UNROLL(16)
  for (std::size_t k = Terms - 1; k > 0; --k) {
    const N c = coefficient(k - 1);
    const N next = multiply_add(sum.hi, w.hi, c);
    if constexpr (Full) {
      const N carried = multiply_add(sum.hi, w.lo, positive_step_error(sum.hi, w.hi, c, next));
      sum.lo = k == Terms - 1 ? carried : multiply_add(sum.lo, w.hi, carried);
    }
    sum.hi = next;
  }
  return sum;
}

// a b + c d.
template <class N>
SCE_INLINE dd_of<N> dot(const dd_of<N>& a, const dd_of<N>& b, const dd_of<N>& c,
                        const dd_of<N>& d) {
  const auto first = dd_of<N>::exact_product(a.hi, b.hi);
  const auto second = dd_of<N>::exact_product(c.hi, d.hi);
  const auto sum = dd_of<N>::exact_sum(first.hi, second.hi);
  return {sum.hi, sum.lo + (multiply_add(a.hi, b.lo, multiply_add(a.lo, b.hi, first.lo)) +
                            multiply_add(c.hi, d.lo, multiply_add(c.lo, d.hi, second.lo)))};
}

// a^2 + b^2.
template <class N>
SCE_INLINE dd_of<N> exact_norm(const N& a, const N& b) {
  const auto first = dd_of<N>::exact_product(a, a);
  const auto second = dd_of<N>::exact_product(b, b);
  const auto sum = positive_sum(first.hi, second.hi);
  return {sum.hi, sum.lo + (first.lo + second.lo)};
}

// a b, with a high part that is a multiple of the last place of |a| reach. For any b up to a third
// of the reach, such high parts add up exactly.
template <class N>
SCE_INLINE dd_of<N> product_on_grid(const dd_of<N>& a, const dd_of<N>& b, const N& reach) {
  const N rounder = kernel_products::product(a.hi, reach);
  const N head = multiply_add(a.hi, b.hi, rounder) - rounder;
  return {head,
          multiply_add(a.lo, b.hi, multiply_add(a.hi, b.lo, fused_difference(a.hi, b.hi, head)))};
}

// a / b, given 1 / b.
template <class N>
SCE_INLINE dd_of<N> quotient(const dd_of<N>& a, const N& b, const N& inverse) {
  const N head = kernel_products::product(a.hi, inverse);
  return {head, (fused_remainder(head, b, a.hi) + a.lo) * inverse};
}

// The same for a double-double b, given 1 / b.hi.
template <class N>
SCE_INLINE dd_of<N> quotient(const dd_of<N>& a, const dd_of<N>& b, const N& inverse) {
  const dd_of<N> by_head = quotient(a, b.hi, inverse);
  return {by_head.hi, multiply_add(by_head.hi, -b.lo * inverse, by_head.lo)};
}

// 1 / x.
template <class N>
SCE_INLINE dd_of<N> reciprocal(const N& x) {
  const N head = 1.0 / x;
  return {head, fused_remainder(head, x, 1.0) * head};
}

// Of numbers whose product is in range, by one division. Their count is a power of two.
template <class N, std::size_t Count>
SCE_INLINE std::array<N, Count> reciprocals(const std::array<N, Count>& x) {
  if constexpr (Count == 1) {
    return {1.0 / x[0]};
  } else {
    std::array<N, Count / 2> pairs;
    unrolled<Count / 2>([&](std::size_t i) SCE_LAMBDA { pairs[i] = x[2 * i] * x[2 * i + 1]; });
    pairs = reciprocals(pairs);
    std::array<N, Count> each;
    unrolled<Count>([&](std::size_t i) SCE_LAMBDA { each[i] = pairs[i / 2] * x[i ^ 1U]; });
    return each;
  }
}

// x 2^e for any e, without touching errno. Only the last product can round.
SCE_INLINE double scaled_by(double x, std::int64_t e) {
  constexpr std::int64_t stride = 1000;
  if (SCE_DETAIL_LIKELY(e >= -stride && e <= stride)) return x * power_of_two(e);
  e = -min(-min(e, 3 * stride), 3 * stride);
  for (x *= power_of_two(e % stride); e >= stride; e -= stride) x *= power_of_two(stride);
  for (; e <= -stride; e += stride) x *= power_of_two(-stride);
  return x;
}

SCE_INLINE dd scaled_by(const dd& x, std::int64_t e) {
  return {scaled_by(x.hi, e), scaled_by(x.lo, e)};
}

// For x within 2^900 of 1.
template <class N, std::enable_if_t<is_lanes<N>, int> = 0>
SCE_INLINE N scaled_by(const N& x, const N& e) {
  const N first = min(max(e, -1000.0), 1000.0);
  return x * power_of_two(min(max(e - first, -1000.0), 1000.0)) * power_of_two(first);
}

// mantissa 2^exponent.
template <class N>
struct binary_form {
  N mantissa;
  exponent_like<N> exponent;
};

// A normal x > 0, with a mantissa in [1, 2).
template <class N>
SCE_INLINE binary_form<N> decomposed_normal(const N& x) {
  const N mantissa = from_bits((bits_of(x) & fraction_mask) | bits_of(1.0));
  const auto biased = bits_of(x) >> fraction_bits;
  if constexpr (is_lanes<N>) {
    return {mantissa, from_bits(biased | bits_of(0x1p52)) - (0x1p52 + exponent_bias)};
  } else {
    return {mantissa, static_cast<std::int64_t>(biased) - exponent_bias};
  }
}

// Any x > 0. No region gives the lanes a subnormal one.
template <class N>
SCE_INLINE binary_form<N> decomposed(const N& x) {
  if constexpr (!is_lanes<N>) {
    if (SCE_DETAIL_UNLIKELY(x < 0x1p-1022)) {
      const binary_form<N> lifted = decomposed_normal(x * 0x1p64);
      return {lifted.mantissa, lifted.exponent - 64};
    }
  }
  return decomposed_normal(x);
}
