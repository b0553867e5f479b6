// What a method is asked for, and the unrounded result that it returns.

enum wanted : unsigned {
  wants_value = 1U,
  wants_derivative = 2U,
  wants_order_slope = 4U,
  wants_next = 8U,
  wants_logarithm = 16U  // of the value, which then needs no more digits than its exponent has
};

// Full is the precision: under 1 ulp of a double, or else 26 bits. A weight is a factor of every
// result, such as e^x. A method includes it where that is cheaper or cancels a factor of its own.
// Otherwise Weight::include() does, before the last step.
template <bool Full, unsigned Wanted, class Weight = void>
struct request_for {
  static constexpr bool full = Full;
  static constexpr unsigned wanted = Wanted;
  static constexpr bool value = (Wanted & wants_value) != 0;
  static constexpr bool derivative = (Wanted & wants_derivative) != 0;
  static constexpr bool order_slope = (Wanted & wants_order_slope) != 0;
  static constexpr bool next = (Wanted & wants_next) != 0;
  static constexpr bool logarithm = (Wanted & wants_logarithm) != 0;
  static constexpr bool weighted = !std::is_void_v<Weight>;
  // Whether a factor that is common to all results may be left out.
  static constexpr bool up_to_a_factor = false;
  using weight = Weight;
  using unweighted = request_for<Full, Wanted>;
};

// What is known of a result, so that a last step can leave out what is not needed. Where a method
// is inlined, these are constants.
enum class size { one, in_range, moderate, any };  // of e^scale; moderate is a scale under 2^40
enum class head { one, power_of_two, any };        // of a factor: the whole of it, or its high part

// A double-double whose low part may be a tenth of its high one.
template <class N>
struct factor {
  dd_of<N> number{1.0, -0.0};
  head kind = head::one;

  factor() = default;
  // NOLINTNEXTLINE(google-explicit-constructor)
  SCE_INLINE factor(const dd_of<N>& x, head known = head::any) : number(x), kind(known) {}
};

// A function f and what a request may want beside it, with the exponential kept apart so that
// nothing leaves the range:
//         f = value e^scale,
//   |df/dx| = derivative e^scale 2^derivative_exponent,
//   f_{v+1} = next e^scale 2^next_exponent.
// If the weight is included, f is the whole product. What a method does not set stays 1.
template <class N>
struct unrounded {
  factor<N> value;
  factor<N> derivative;
  factor<N> next;
  dd_of<N> order_slope;  // d ln f / dv; only some methods give its low part
  logarithm<N> scale{};
  size scale_size = size::one;
  bool weighted = false;                 // whether the request's weight is included
  bool is_decay = false;                 // whether the scale is exactly -x
  std::int64_t derivative_exponent = 0;  // these two are 0 except at extreme arguments
  std::int64_t next_exponent = 0;

  SCE_INLINE void set_scale(const logarithm<N>& t, size known) {
    scale = t;
    scale_size = known;
  }

  // For e^-x in range.
  SCE_INLINE void set_decay(const N& x) {
    set_scale(logarithm<N>::of(-x), size::in_range);
    is_decay = true;
  }

  SCE_INLINE void add_to_scale(const logarithm<N>& t, bool stays_in_range = false) {
    set_scale(scale_size == size::one ? t : scale + t, stays_in_range            ? size::in_range
                                                       : scale_size == size::any ? size::any
                                                                                 : size::moderate);
  }
};

// e^t, which is in range, as the one member that was asked for.
template <class N>
SCE_INLINE unrounded<N> exponential_of(const logarithm<N>& t) {
  unrounded<N> f;
  f.set_scale(t, size::in_range);
  return f;
}
