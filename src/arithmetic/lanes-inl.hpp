// The number types of a method: a double, or lanes of them with the same operators and functions.
// A comparison gives a bool or a mask, and select() stands in for a branch. double_word and
// cartesian take either type. The portable target has no lanes: there a `pack` is one double.
#if defined(SCE_ARITHMETIC_LANES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_ARITHMETIC_LANES_INL
#undef SCE_ARITHMETIC_LANES_INL
#else
#define SCE_ARITHMETIC_LANES_INL
#endif

#include <hwy/highway.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <sce/detail/arithmetic/double_word.hpp>
#include <utility>

#include "arithmetic/bits.hpp"

#define SCE_HAS_LANES (HWY_TARGET != HWY_SCALAR && HWY_TARGET != HWY_EMU128)

// A lambda needs its instruction set named, and is not always flattened into its caller.
#ifdef __GNUC__
#define SCE_LAMBDA HWY_ATTR __attribute__((always_inline))
#else
#define SCE_LAMBDA HWY_ATTR
#endif

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

using detail::bits_of;
using detail::from_bits;
using detail::power_of_two;
using std::abs;
using std::floor;
using std::sqrt;

template <class N>
inline constexpr bool is_lanes = false;

HWY_INLINE bool any(bool condition) { return condition; }
HWY_INLINE bool all(bool condition) { return condition; }
HWY_INLINE std::uint64_t lane_bits(bool condition) { return condition ? 1 : 0; }
HWY_INLINE double select(bool condition, double a, double b) { return condition ? a : b; }
HWY_INLINE std::uint64_t select(bool condition, std::uint64_t a, std::uint64_t b) {
  return condition ? a : b;
}
HWY_INLINE double min(double a, double b) { return std::min(a, b); }
HWY_INLINE std::int64_t min(std::int64_t a, std::int64_t b) { return std::min(a, b); }
HWY_INLINE double max(double a, double b) { return std::max(a, b); }
HWY_INLINE double first_lane(double x) { return x; }
HWY_INLINE std::uint64_t first_lane(std::uint64_t x) { return x; }
HWY_INLINE double reversed(double x) { return x; }

// low <= x < high, for limits that are not negative. On the bits it takes one comparison.
HWY_INLINE bool within(double x, double low, double high) {
  return bits_of(x) - bits_of(low) < bits_of(high) - bits_of(low);
}

// For 0 <= x < 2^51.
HWY_INLINE std::uint64_t whole_part(double x) {
  return static_cast<std::uint64_t>(static_cast<std::int64_t>(x));
}

template <class T>
HWY_INLINE T look_up(const T* table, std::uint64_t index) {
  return table[index];
}

// a b + c, where the rounding of the product does no harm.
HWY_INLINE double multiply_add(double a, double b, double c) {
  return SCE_HAS_LANES ? std::fma(a, b, c) : a * b + c;
}

// a b + c, a b - c and c - a b, where the product must be exact. Without FMA that is too long to
// inline everywhere.
#if SCE_HAS_LANES
HWY_INLINE double fused(double a, double b, double c) { return std::fma(a, b, c); }
#else
inline HWY_NOINLINE HWY_FLATTEN double fused(double a, double b, double c) {
  return (double_word<double>::exact_product(a, b) + c).hi;
}
#endif
HWY_INLINE double fused_difference(double a, double b, double c) { return fused(a, b, -c); }
HWY_INLINE double fused_remainder(double a, double b, double c) { return fused(-a, b, c); }

#if SCE_HAS_LANES
static_assert(HWY_NATIVE_FMA);

template <std::size_t Count>
struct lane_mask {
  using tag = hn::FixedTag<double, Count>;
  hn::Mask<tag> raw;

  HWY_INLINE lane_mask operator&&(lane_mask b) const { return {hn::And(raw, b.raw)}; }
  HWY_INLINE lane_mask operator||(lane_mask b) const { return {hn::Or(raw, b.raw)}; }
  HWY_INLINE lane_mask operator!() const { return {hn::Not(raw)}; }
};

// T is double or std::uint64_t. double_word and cartesian are compiled for no instruction set, and
// call these operators. So those are not forced inline, and the copy constructor gives the type the
// same calling convention on every target.
template <class T, std::size_t Count>
struct lanes_of {
  using tag = hn::FixedTag<T, Count>;
  using mask = lane_mask<Count>;
  using converted = lanes_of;  // as a parameter's type, it takes a plain number too
  mutable hn::Vec<tag> raw;    // or GCC 12 keeps every const number in memory

  lanes_of() : raw(hn::Zero(tag())) {}
  lanes_of(T x) : raw(hn::Set(tag(), x)) {}  // NOLINT(google-explicit-constructor): as a double is
  HWY_INLINE explicit lanes_of(hn::Vec<tag> x) : raw(x) {}
  lanes_of(const lanes_of& x) : raw(x.raw) {}  // NOLINT(modernize-use-equals-default)
  lanes_of& operator=(const lanes_of&) = default;

  lanes_of operator-() const { return lanes_of(hn::Neg(raw)); }
  lanes_of operator+(const lanes_of& b) const { return lanes_of(raw + b.raw); }
  lanes_of operator-(const lanes_of& b) const { return lanes_of(raw - b.raw); }
  lanes_of operator*(const lanes_of& b) const { return lanes_of(raw * b.raw); }
  lanes_of operator/(const lanes_of& b) const { return lanes_of(raw / b.raw); }
  HWY_INLINE lanes_of operator&(const lanes_of& b) const { return lanes_of(hn::And(raw, b.raw)); }
  HWY_INLINE lanes_of operator|(const lanes_of& b) const { return lanes_of(hn::Or(raw, b.raw)); }
  HWY_INLINE lanes_of operator^(const lanes_of& b) const { return lanes_of(hn::Xor(raw, b.raw)); }
  HWY_INLINE lanes_of operator<<(int bits) const { return lanes_of(hn::ShiftLeftSame(raw, bits)); }
  HWY_INLINE lanes_of operator>>(int bits) const { return lanes_of(hn::ShiftRightSame(raw, bits)); }

  HWY_INLINE mask operator<(const lanes_of& b) const { return as_mask(raw < b.raw); }
  HWY_INLINE mask operator>(const lanes_of& b) const { return b < *this; }
  HWY_INLINE mask operator<=(const lanes_of& b) const { return as_mask(raw <= b.raw); }
  HWY_INLINE mask operator>=(const lanes_of& b) const { return b <= *this; }
  HWY_INLINE mask operator==(const lanes_of& b) const { return as_mask(raw == b.raw); }

 private:
  static HWY_INLINE mask as_mask(hn::Mask<tag> m) {
    return {hn::RebindMask(typename mask::tag(), m)};
  }
};

template <class T, std::size_t Count>
inline constexpr bool is_lanes<lanes_of<T, Count>> = true;

template <std::size_t Count>
using doubles = lanes_of<double, Count>;

template <std::size_t C>
doubles<C> operator+(double a, const doubles<C>& b) {
  return b + a;
}
template <std::size_t C>
doubles<C> operator*(double a, const doubles<C>& b) {
  return b * a;
}
template <std::size_t C>
doubles<C> operator-(double a, const doubles<C>& b) {
  return doubles<C>(a) - b;
}
template <std::size_t C>
doubles<C> operator/(double a, const doubles<C>& b) {
  return doubles<C>(a) / b;
}

// The type of lanes among some operands, of which the others are plain numbers.
template <class... Operands>
using lanes_among =
    std::enable_if_t<is_lanes<std::common_type_t<Operands...>>, std::common_type_t<Operands...>>;

template <class A, class B, class C, class N = lanes_among<A, B, C>>
HWY_INLINE N fused(const A& a, const B& b, const C& c) {
  return N(hn::MulAdd(N(a).raw, N(b).raw, N(c).raw));
}
template <class A, class B, class C, class N = lanes_among<A, B, C>>
HWY_INLINE N multiply_add(const A& a, const B& b, const C& c) {
  return fused(a, b, c);
}
template <class A, class B, class C, class N = lanes_among<A, B, C>>
HWY_INLINE N fused_difference(const A& a, const B& b, const C& c) {
  return N(hn::MulSub(N(a).raw, N(b).raw, N(c).raw));
}
template <class A, class B, class C, class N = lanes_among<A, B, C>>
HWY_INLINE N fused_remainder(const A& a, const B& b, const C& c) {
  return N(hn::NegMulAdd(N(a).raw, N(b).raw, N(c).raw));
}
template <class A, class B, class N = lanes_among<A, B>>
HWY_INLINE N min(const A& a, const B& b) {
  return N(hn::Min(N(a).raw, N(b).raw));
}
template <class A, class B, class N = lanes_among<A, B>>
HWY_INLINE N max(const A& a, const B& b) {
  return N(hn::Max(N(a).raw, N(b).raw));
}

template <std::size_t C>
HWY_INLINE doubles<C> select(lane_mask<C> m, const typename doubles<C>::converted& a,
                             const typename doubles<C>::converted& b) {
  return doubles<C>(hn::IfThenElse(m.raw, a.raw, b.raw));
}
template <std::size_t C, class Bits = lanes_of<std::uint64_t, C>>
HWY_INLINE Bits select(lane_mask<C> m, const lanes_of<std::uint64_t, C>& a,
                       const typename Bits::converted& b) {
  return Bits(hn::IfThenElse(hn::RebindMask(typename Bits::tag(), m.raw), a.raw, b.raw));
}

template <std::size_t C>
HWY_INLINE bool any(lane_mask<C> m) {
  return !hn::AllFalse(typename lane_mask<C>::tag(), m.raw);
}
template <std::size_t C>
HWY_INLINE bool all(lane_mask<C> m) {
  return hn::AllTrue(typename lane_mask<C>::tag(), m.raw);
}
template <std::size_t C>
HWY_INLINE std::uint64_t lane_bits(lane_mask<C> m) {
  std::array<std::uint8_t, 8> bytes{};
  hn::StoreMaskBits(typename lane_mask<C>::tag(), m.raw, bytes.data());
  return bytes[0];
}

template <std::size_t C>
HWY_INLINE lane_mask<C> within(const doubles<C>& x, double low, double high) {
  return x >= low && x < high;
}

template <std::size_t C>
HWY_INLINE doubles<C> abs(const doubles<C>& x) {
  return doubles<C>(hn::Abs(x.raw));
}
template <std::size_t C>
HWY_INLINE doubles<C> sqrt(const doubles<C>& x) {
  return doubles<C>(hn::Sqrt(x.raw));
}
template <std::size_t C>
HWY_INLINE doubles<C> floor(const doubles<C>& x) {
  return doubles<C>(hn::Floor(x.raw));
}
template <std::size_t C>
HWY_INLINE doubles<C> reversed(const doubles<C>& x) {
  return doubles<C>(hn::Reverse(typename doubles<C>::tag(), x.raw));
}
template <class T, std::size_t C>
HWY_INLINE T first_lane(const lanes_of<T, C>& x) {
  return hn::GetLane(x.raw);
}

template <std::size_t C>
HWY_INLINE lanes_of<std::uint64_t, C> bits_of(const doubles<C>& x) {
  return lanes_of<std::uint64_t, C>(hn::BitCast(hn::FixedTag<std::uint64_t, C>(), x.raw));
}
template <std::size_t C>
HWY_INLINE doubles<C> from_bits(const lanes_of<std::uint64_t, C>& bits) {
  return doubles<C>(hn::BitCast(typename doubles<C>::tag(), bits.raw));
}

// Lanes hold a binary exponent as a double.
template <std::size_t C>
HWY_INLINE doubles<C> power_of_two(const doubles<C>& e) {
  return from_bits(bits_of(e + (round_to_integer + exponent_bias)) << fraction_bits);
}

template <std::size_t C>
HWY_INLINE lanes_of<std::uint64_t, C> whole_part(const doubles<C>& x) {
  return bits_of(floor(x) + round_to_integer) - bits_of(round_to_integer);
}

// Up to `Most` lanes. The tables are padded for no more than 8.
template <std::size_t Most>
using pack_of = doubles<hn::MaxLanes(hn::CappedTag<double, Most>())>;
#else
template <std::size_t Most>
using pack_of = double;
#endif

using pack = pack_of<8>;

template <class N>
inline constexpr std::size_t lanes_in = sizeof(N) / sizeof(double);
inline constexpr std::size_t lanes = lanes_in<pack>;

template <class N>
using bits_like = decltype(bits_of(std::declval<N>()));
template <class N>
using exponent_like = std::conditional_t<is_lanes<N>, N, std::int64_t>;

template <class N = pack, class T>
HWY_INLINE N load(const T* from) {
  if constexpr (!is_lanes<N>) {
    return static_cast<N>(*from);
  } else if constexpr (std::is_same_v<T, float>) {
    return N(
        hn::PromoteTo(typename N::tag(), hn::LoadU(hn::Rebind<float, typename N::tag>(), from)));
  } else {
    return N(hn::LoadU(typename N::tag(), from));
  }
}

template <class N, class T>
HWY_INLINE void store(const N& x, T* to) {
  if constexpr (!is_lanes<N>) {
    *to = static_cast<T>(x);
  } else if constexpr (std::is_same_v<T, float>) {
    const hn::Rebind<float, typename N::tag> narrow;
    hn::StoreU(hn::DemoteTo(narrow, x.raw), narrow, to);
  } else {
    hn::StoreU(x.raw, typename N::tag(), to);
  }
}

// Leaves the other elements untouched.
template <class Mask, class N, class T>
HWY_INLINE void store_where(const Mask& wanted, const N& x, T* to) {
  if constexpr (!is_lanes<N>) {
    if (wanted) store(x, to);
  } else if constexpr (std::is_same_v<T, float>) {
    const hn::Rebind<float, typename N::tag> narrow;
    const auto mask = hn::DemoteTo(narrow, select(wanted, 1.0, 0.0).raw) > hn::Zero(narrow);
    hn::StoreU(hn::IfThenElse(mask, hn::DemoteTo(narrow, x.raw), hn::LoadU(narrow, to)), narrow,
               to);
  } else {
    store(select(wanted, x, load<N>(to)), to);
  }
}

template <class N>
HWY_INLINE N ceiling(const N& x) {
  return -floor(-x);
}

// The nearest multiple of a power of two, for |x| below 2^51 of those.
template <class N>
HWY_INLINE N on_grid(const N& x, double spacing) {
  return (x + round_to_integer * spacing) - round_to_integer * spacing;
}

template <class N>
HWY_INLINE auto is_multiple_of_half(const N& v) {
  return on_grid(v, 0.5) == v;
}

// 2 v for such a v >= 0, or a huge number if v is huge.
template <class N>
HWY_INLINE bits_like<N> twice(const N& v) {
  return bits_of(v + round_to_integer / 2) - bits_of(round_to_integer / 2);
}

// x with its sign changed where the top bit of `bits` is set.
template <class N>
HWY_INLINE N flipped_by(const N& x, const bits_like<N>& bits) {
  return from_bits(bits_of(x) ^ (bits & bits_of(-0.0)));
}

// step(state), a number of times that may differ from lane to lane. No lane's result depends on the
// others: state.hold(mask, old) takes back the step where the mask is set.
template <class State, class N, class Step>
HWY_INLINE void repeat(State& state, const N& times, const Step& step) {
  if constexpr (is_lanes<N>) {
    double done = 0;
    for (; all(times > done); ++done) step(state);  // NOLINT(cert-flp30-c): small integers
    for (; any(times > done); ++done) {             // NOLINT(cert-flp30-c)
      const State old = state;
      step(state);
      state.hold(times <= done, old);
    }
  } else {
    for (auto left = static_cast<int>(times); left > 0; --left) step(state);
  }
}

// step(i) for each i < Count, with i a constant.
template <class Step, std::size_t... I>
HWY_INLINE void unrolled(const Step& step, std::index_sequence<I...> /*unused*/) {
  (step(std::integral_constant<std::size_t, I>()), ...);
}
template <std::size_t Count, class Step>
HWY_INLINE void unrolled(const Step& step) {
  unrolled(step, std::make_index_sequence<Count>());
}

// c[0] + c[1] x + ... by Horner's rule in x^2, which halves the chain of dependent steps.
template <std::size_t Count, class Coefficient, class N>
HWY_INLINE N polynomial(const Coefficient* c, const N& x) {
  if constexpr (Count == 1) {
    return c[0];
  } else if constexpr (Count == 2) {
    return multiply_add(c[1], x, c[0]);
  } else {
    return multiply_add(polynomial<Count - 2>(c + 2, x), x * x, polynomial<2>(c, x));
  }
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
