// The integrand of trapezoid.ipp and its sums, with a node in each lane.
//
// In base 2, with u = U ln 2, a node is
//   2^(v U - x cosh(u) / ln 2 + weight) (1 + g),   g = 2^(-2 v U).
// U has few bits, so its product with the head of v is exact and the exponent loses nothing. The
// mirror factor g is a geometric sequence, and is negligible where the window starts past u = 0.

// The compensated sum. It starts from an offset far above its terms. The high part takes from each
// term a multiple of the offset's last place, exactly, and the low part takes the rest.
struct offset_sum {
  pack offset;
  dd_of<pack> sum;

  SCE_INLINE explicit offset_sum(const pack& start) : offset(start), sum(start) {}

  // Adds a (b + rest_factor), and returns it as what each half of the sum took.
  SCE_INLINE dd_of<pack> add(const pack& a, const pack& b, const pack& rest_factor) {
    const pack next = multiply_add(a, b, sum.hi);
    const pack taken = next - sum.hi;
    const pack left = multiply_add(a, rest_factor, fused_difference(a, b, taken));
    sum = {next, sum.lo + left};
    return {taken, left};
  }

  [[nodiscard]] SCE_INLINE dd total() const {
    const std::array<double, 2> halves = lane_sums(sum.hi - offset, sum.lo);
    return {halves[0], halves[1]};
  }
};

// 1 + g at the current nodes. Its high part is a multiple of 2^-52, so that less 1 is exact.
struct mirror_factor {
  dd_of<pack> one_plus{1.0};
  dd_of<pack> ratio;

  [[nodiscard]] SCE_INLINE dd_of<pack> g() const { return {one_plus.hi - 1.0, one_plus.lo}; }

  // From v U = exact + small. The ratio's error is multiplied by the number of steps, so with fewer
  // than four nodes to a step it needs the exponential to 61 bits.
  SCE_INLINE void start(const pack& exact, const pack& small) {
    const pack shifted = multiply_add(exact, -2.0, round_to_eighths);
    const pack r = multiply_add(exact, -2.0, round_to_eighths - shifted);
    const auto split = [&](const near_power<pack>& power, const pack& whole_tail) SCE_LAMBDA {
      one_plus.hi = multiply_add(power.head, whole_tail, power.head) + 1.0;
      one_plus.lo = fused(power.head, power.tail, power.head - g().hi);
    };
    if constexpr (lanes >= 4) {
      const near_power<pack> power = exp2_full(shifted, multiply_add(small, -2.0, r));
      split(power, power.tail);
    } else {
      const auto power = exp2_61_bits(shifted, r, small * -2.0);
      split(power.first, power.first.tail + power.second);
      one_plus.lo = multiply_add(power.first.head, power.second, one_plus.lo);
    }
    // The first and last nodes of a step add up to the stride.
    const dd_of<pack> other = {reversed(g().hi), reversed(g().lo)};
    ratio = times(g(), other.hi);
    ratio.lo = multiply_add(g().hi, other.lo, ratio.lo);
  }

  SCE_INLINE void advance() {
    const dd_of<pack> last = g();
    one_plus.hi = multiply_add(last.hi, ratio.hi, 1.0);
    const pack carried =
        multiply_add(last.hi, ratio.lo, fused_difference(last.hi, ratio.hi, g().hi));
    one_plus.lo = multiply_add(last.lo, ratio.hi, carried);
  }
};

template <class Request, bool Mirrored>
class trapezoid_sums {
 public:
  // The weight's high part is a multiple of 2^-32, and the ceiling a power of two above the sum.
  SCE_INLINE trapezoid_sums(double v, double x, const pack& nodes, double stride, dd weight,
                            double ceiling)
      : x_(x), nodes_(nodes), stride_(stride), value_(0.0), cosh_(0.0), slope_(0.0) {
    const double v_head = on_grid(v, 0x1p-32);
    exact_ = nodes * v_head;
    small_ = nodes * (v - v_head);
    exact_stride_ = stride_ * v_head;
    small_stride_ = stride_ * (v - v_head);
    if constexpr (Mirrored) mirror_.start(exact_, small_);
    exact_ = exact_ + weight.hi;
    small_ = small_ + weight.lo;
    value_ = offset_sum(ceiling);
    // Here -K' / K is under 128 ln 2 / x, and d ln K / dv under 16 min(16 v, 1).
    const auto power_below = [](double y) { return from_bits(bits_of(y) & exponent_mask); };
    cosh_ = offset_sum(from_bits(bits_of(ceiling) + bits_of(128.0) - bits_of(power_below(x))));
    slope_ = offset_sum(power_below(64 * ceiling * min(16 * v, 1.0)));
  }

  // The terms at the current nodes, given cosh(u) / ln 2 there.
  SCE_INLINE void add(const dd_of<pack>& cosh) {
    const pack shifted = fused_remainder(x_, cosh.hi, exact_) + round_to_eighths;
    const pack r = fused_remainder(x_, cosh.hi, exact_ - (shifted - round_to_eighths));
    const near_power<pack> term = exp2_full(shifted, r + fused_remainder(x_, cosh.lo, small_));
    const dd_of<pack>& mirror = mirror_.one_plus;
    const dd_of<pack> added = value_.add(
        term.head, mirror.hi, Mirrored ? multiply_add(mirror.hi, term.tail, mirror.lo) : term.tail);
    if constexpr (Request::derivative) {
      cosh_.add(added.hi, cosh.hi, cosh.lo);
      cosh_.sum.lo = multiply_add(added.lo, cosh.hi, cosh_.sum.lo);
    }
    const pack distance = nodes_ * ((2.0 - mirror.hi) - mirror.lo);  // U (1 - g)
    slope_.add(term.head, distance, distance * term.tail);
  }

  SCE_INLINE void advance() {
    // A narrow vector's lanes take dozens of terms. Left alone, the low parts' own roundings would
    // add up to a third of an ulp, and the mirror's product with a term's tail would come to
    // matter.
    if constexpr (lanes < 4) {
      value_.sum = renormalized(value_.sum);
      cosh_.sum = renormalized(cosh_.sum);
      slope_.sum = renormalized(slope_.sum);
      if constexpr (Mirrored) mirror_.one_plus = renormalized(mirror_.one_plus);
    }
    nodes_ = nodes_ + stride_;
    exact_ = exact_ + exact_stride_;
    small_ = small_ + small_stride_;
    if constexpr (Mirrored) mirror_.advance();
  }

  [[nodiscard]] SCE_INLINE unrounded<double> result() const {
    const dd value = value_.total();
    unrounded<double> k;
    k.value = value;
    if constexpr (Request::derivative) {
      const dd total = cosh_.total();
      const dd product = times(total, tables::ln_two[0]);
      k.derivative = dd(product.hi, multiply_add(total.hi, tables::ln_two[1], product.lo));
    }
    // The Matern function's slope is what is left of this one after a cancellation.
    k.order_slope = is_matern<Request>
                        ? renormalized(slope_.total()) * dd_at(tables::ln_two) / renormalized(value)
                        : dd(rounded(slope_.total()) * tables::ln_two[0] / rounded(value));
    return k;
  }

 private:
  pack x_;
  pack nodes_;
  pack stride_;
  pack exact_;  // v U + weight, as an exact term and a small one
  pack small_;
  pack exact_stride_;
  pack small_stride_;
  mirror_factor mirror_;
  offset_sum value_;
  offset_sum cosh_;
  offset_sum slope_;
};
