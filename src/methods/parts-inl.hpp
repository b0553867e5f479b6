// What a real method is asked for and what it returns.
#if defined(SCE_METHODS_PARTS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_METHODS_PARTS_INL
#undef SCE_METHODS_PARTS_INL
#else
#define SCE_METHODS_PARTS_INL
#endif

#include "arithmetic/exp_log-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// A factor of every result: 1, e^x, or Matern's 2 (x / 2)^v / Gamma(v). A method applies it where
// that is cheaper or cancels a factor of its own, and otherwise leaves it to the finish.
enum class weight { none, exponential, matern };

enum wanted : unsigned { wants_value = 1U, wants_derivative = 2U, wants_order_slope = 4U };

template <bool Fine, unsigned Wanted, weight Weight = weight::none>
struct request {
  static constexpr bool fine = Fine;
  static constexpr bool value = (Wanted & wants_value) != 0;
  static constexpr bool derivative = (Wanted & wants_derivative) != 0;
  static constexpr bool order_slope = (Wanted & wants_order_slope) != 0;
  static constexpr bool scaled = Weight == weight::exponential;
  static constexpr bool matern = Weight == weight::matern;
  using unweighted = request<Fine, Wanted>;
};

// These are constants once a method is inlined, so a finish drops the steps that it can.
enum class size { one, in_range, moderate, any };  // of e^scale; moderate is a scale under 2^40
// Of a word. For `one` its low word is 0. An `inexact` one may have its product with e^scale
// rounded, which costs half an ulp unless it is a power of two.
enum class head { one, inexact, any };

// A word whose low part may be a tenth of its high one.
template <class N>
struct factor {
  word_of<N> word{1.0, -0.0};
  head kind = head::one;

  factor() = default;
  // NOLINTNEXTLINE(google-explicit-constructor)
  HWY_INLINE factor(const word_of<N>& w, head known = head::any) : word(w), kind(known) {}
};

// In place of -M', where a method cannot give it in full. A NaN would raise flags on its way.
inline constexpr double unknown_descent = -1;

//   K = value e^scale,    -K' = derivative e^scale 2^derivative_exponent.
// With Matern's weight in, the derivatives are those of the whole product.
template <class N>
struct real_parts {
  factor<N> value;
  factor<N> derivative;
  word_of<N> order_slope;  // d ln K / dv. Only the Matern function needs its low word
  logarithm<N> scale{};
  size scale_size = size::one;
  bool weighted = false;                 // whether the request's weight is in
  std::int64_t derivative_exponent = 0;  // 0 outside extreme_region

  HWY_INLINE void set_scale(const logarithm<N>& t, size known) {
    scale = t;
    scale_size = known;
  }

  HWY_INLINE void add_to_scale(const logarithm<N>& t, bool stays_in_range = false) {
    set_scale(scale_size == size::one ? t : scale + t,
              stays_in_range ? size::in_range : std::max(scale_size, size::moderate));
  }
};

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
