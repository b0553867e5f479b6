// Highway's vectors as a number type, with the operators and functions that scalar.ipp gives a
// double. A comparison gives a mask in the place of a bool.

namespace hn = hwy::HWY_NAMESPACE;
static_assert(HWY_NATIVE_FMA);

template <std::size_t Count>
struct lane_mask {
  using tag = hn::FixedTag<double, Count>;
  hn::Mask<tag> raw;

  SCE_INLINE lane_mask operator&&(lane_mask b) const { return {hn::And(raw, b.raw)}; }
  SCE_INLINE lane_mask operator||(lane_mask b) const { return {hn::Or(raw, b.raw)}; }
  SCE_INLINE lane_mask operator!() const { return {hn::Not(raw)}; }
};

// T is double or std::uint64_t. double_double and cartesian are compiled for no instruction set,
// and call these operators. So those are not forced inline, and the copy constructor gives the type
// the same calling convention on every target.
template <class T, std::size_t Count>
struct lanes_of {
  using tag = hn::FixedTag<T, Count>;
  using mask = lane_mask<Count>;
  using converted = lanes_of;  // as a parameter's type, it takes a plain number too
  mutable hn::Vec<tag> raw;    // or GCC 12 keeps every const number in memory

  lanes_of() : raw(hn::Zero(tag())) {}
  lanes_of(T x) : raw(hn::Set(tag(), x)) {}  // NOLINT(google-explicit-constructor): as a double is
  SCE_INLINE explicit lanes_of(hn::Vec<tag> x) : raw(x) {}
  lanes_of(const lanes_of& x) : raw(x.raw) {}  // NOLINT(modernize-use-equals-default)
  lanes_of& operator=(const lanes_of&) = default;

  static SCE_INLINE lanes_of loaded(const T* from) { return lanes_of(hn::LoadU(tag(), from)); }
  static SCE_INLINE lanes_of loaded(const float* from) {
    return lanes_of(hn::PromoteTo(tag(), hn::LoadU(hn::Rebind<float, tag>(), from)));
  }

  lanes_of operator-() const { return lanes_of(hn::Neg(raw)); }
  lanes_of operator+(const lanes_of& b) const { return lanes_of(raw + b.raw); }
  lanes_of operator-(const lanes_of& b) const { return lanes_of(raw - b.raw); }
  lanes_of operator*(const lanes_of& b) const { return lanes_of(raw * b.raw); }
  lanes_of operator/(const lanes_of& b) const { return lanes_of(raw / b.raw); }
  SCE_INLINE lanes_of operator&(const lanes_of& b) const { return lanes_of(hn::And(raw, b.raw)); }
  SCE_INLINE lanes_of operator|(const lanes_of& b) const { return lanes_of(hn::Or(raw, b.raw)); }
  SCE_INLINE lanes_of operator^(const lanes_of& b) const { return lanes_of(hn::Xor(raw, b.raw)); }
  SCE_INLINE lanes_of operator<<(int bits) const { return lanes_of(hn::ShiftLeftSame(raw, bits)); }
  SCE_INLINE lanes_of operator>>(int bits) const { return lanes_of(hn::ShiftRightSame(raw, bits)); }

  SCE_INLINE mask operator<(const lanes_of& b) const { return as_mask(raw < b.raw); }
  SCE_INLINE mask operator>(const lanes_of& b) const { return b < *this; }
  SCE_INLINE mask operator<=(const lanes_of& b) const { return as_mask(raw <= b.raw); }
  SCE_INLINE mask operator>=(const lanes_of& b) const { return b <= *this; }
  SCE_INLINE mask operator==(const lanes_of& b) const { return as_mask(raw == b.raw); }

 private:
  static SCE_INLINE mask as_mask(hn::Mask<tag> m) {
    return {hn::RebindMask(typename mask::tag(), m)};
  }
};

template <class T, std::size_t Count>
inline constexpr bool is_lanes<lanes_of<T, Count>> = true;

template <std::size_t Count>
using doubles = lanes_of<double, Count>;

// clang-format off
#include <sce/detail/arithmetic/lanes.ipp>
// clang-format on

template <class A, class B, class C, class N = lanes_among<A, B, C>>
SCE_INLINE N fused(const A& a, const B& b, const C& c) {
  return N(hn::MulAdd(N(a).raw, N(b).raw, N(c).raw));
}
template <class A, class B, class C, class N = lanes_among<A, B, C>>
SCE_INLINE N multiply_add(const A& a, const B& b, const C& c) {
  return fused(a, b, c);
}
template <class A, class B, class C, class N = lanes_among<A, B, C>>
SCE_INLINE N fused_difference(const A& a, const B& b, const C& c) {
  return N(hn::MulSub(N(a).raw, N(b).raw, N(c).raw));
}
template <class A, class B, class C, class N = lanes_among<A, B, C>>
SCE_INLINE N fused_remainder(const A& a, const B& b, const C& c) {
  return N(hn::NegMulAdd(N(a).raw, N(b).raw, N(c).raw));
}
template <std::size_t C>
SCE_INLINE const doubles<C>& unfused(const doubles<C>& product) {
  return product;
}
template <class A, class B, class N = lanes_among<A, B>>
SCE_INLINE N min(const A& a, const B& b) {
  return N(hn::Min(N(a).raw, N(b).raw));
}
template <class A, class B, class N = lanes_among<A, B>>
SCE_INLINE N max(const A& a, const B& b) {
  return N(hn::Max(N(a).raw, N(b).raw));
}

template <std::size_t C>
SCE_INLINE doubles<C> select(lane_mask<C> m, const typename doubles<C>::converted& a,
                             const typename doubles<C>::converted& b) {
  return doubles<C>(hn::IfThenElse(m.raw, a.raw, b.raw));
}
template <std::size_t C, class Bits = lanes_of<std::uint64_t, C>>
SCE_INLINE Bits select(lane_mask<C> m, const lanes_of<std::uint64_t, C>& a,
                       const typename Bits::converted& b) {
  return Bits(hn::IfThenElse(hn::RebindMask(typename Bits::tag(), m.raw), a.raw, b.raw));
}

template <std::size_t C>
SCE_INLINE bool any(lane_mask<C> m) {
  return !hn::AllFalse(typename lane_mask<C>::tag(), m.raw);
}
template <std::size_t C>
SCE_INLINE bool all(lane_mask<C> m) {
  return hn::AllTrue(typename lane_mask<C>::tag(), m.raw);
}
template <std::size_t C>
SCE_INLINE std::uint64_t lane_bits(lane_mask<C> m) {
  std::array<std::uint8_t, 8> bytes{};
  hn::StoreMaskBits(typename lane_mask<C>::tag(), m.raw, bytes.data());
  return bytes[0];
}

template <std::size_t C>
SCE_INLINE lane_mask<C> within(const doubles<C>& x, double low, double high) {
  return x >= low && x < high;
}

template <std::size_t C>
SCE_INLINE doubles<C> abs(const doubles<C>& x) {
  return doubles<C>(hn::Abs(x.raw));
}
template <std::size_t C>
SCE_INLINE doubles<C> sqrt(const doubles<C>& x) {
  return doubles<C>(hn::Sqrt(x.raw));
}
template <std::size_t C>
SCE_INLINE doubles<C> floor(const doubles<C>& x) {
  return doubles<C>(hn::Floor(x.raw));
}
template <std::size_t C>
SCE_INLINE doubles<C> reversed(const doubles<C>& x) {
  return doubles<C>(hn::Reverse(typename doubles<C>::tag(), x.raw));
}
template <class T, std::size_t C>
SCE_INLINE T first_lane(const lanes_of<T, C>& x) {
  return hn::GetLane(x.raw);
}

template <std::size_t C>
SCE_INLINE lanes_of<std::uint64_t, C> bits_of(const doubles<C>& x) {
  return lanes_of<std::uint64_t, C>(hn::BitCast(hn::FixedTag<std::uint64_t, C>(), x.raw));
}
template <std::size_t C>
SCE_INLINE doubles<C> from_bits(const lanes_of<std::uint64_t, C>& bits) {
  return doubles<C>(hn::BitCast(typename doubles<C>::tag(), bits.raw));
}

// Lanes hold a binary exponent as a double.
template <std::size_t C>
SCE_INLINE doubles<C> power_of_two(const doubles<C>& e) {
  return from_bits(bits_of(e + (round_to_integer + exponent_bias)) << fraction_bits);
}

template <std::size_t C>
SCE_INLINE lanes_of<std::uint64_t, C> whole_part(const doubles<C>& x) {
  return bits_of(floor(x) + round_to_integer) - bits_of(round_to_integer);
}

// Up to `Most` lanes. The tables are padded for no more than 8.
template <std::size_t Most>
using pack_of = doubles<hn::MaxLanes(hn::CappedTag<double, Most>())>;
using pack = pack_of<8>;
inline constexpr std::size_t lanes = lanes_in<pack>;

template <class T, std::size_t C, class To>
SCE_INLINE void store(const lanes_of<T, C>& x, To* to) {
  using tag = typename lanes_of<T, C>::tag;
  if constexpr (std::is_same_v<To, float>) {
    const hn::Rebind<float, tag> narrow;
    hn::StoreU(hn::DemoteTo(narrow, x.raw), narrow, to);
  } else {
    hn::StoreU(x.raw, tag(), to);
  }
}

template <std::size_t C, class T>
SCE_INLINE void store_where(lane_mask<C> wanted, const doubles<C>& x, T* to) {
  if constexpr (std::is_same_v<T, float>) {
    const hn::Rebind<float, typename doubles<C>::tag> narrow;
    const auto mask = hn::DemoteTo(narrow, select(wanted, 1.0, 0.0).raw) > hn::Zero(narrow);
    hn::StoreU(hn::IfThenElse(mask, hn::DemoteTo(narrow, x.raw), hn::LoadU(narrow, to)), narrow,
               to);
  } else {
    store(select(wanted, x, doubles<C>::loaded(to)), to);
  }
}
