// Lanes from the vector types of GCC and Clang, with FMA. They have only what one call needs, to
// fill a register with its coefficients or its nodes. src/lanes/ has the whole of this for arrays.

template <class T, std::size_t Count>
struct lanes_of {
  // NOLINTNEXTLINE(modernize-use-using): GCC drops the attribute from an alias
  typedef T vector __attribute__((vector_size(sizeof(T) * Count)));
  mutable vector raw;  // or GCC 12 keeps every const number in memory

  // Code that is compiled for no instruction set calls these, and so they are not forced inline.
  // The copy constructor gives the type the same calling convention on every target.
  lanes_of() : raw() {}
  lanes_of(T x) : raw(x - vector()) {}  // NOLINT(google-explicit-constructor): as a double is
  lanes_of(const lanes_of& x) : raw(x.raw) {}  // NOLINT(modernize-use-equals-default)
  lanes_of& operator=(const lanes_of&) = default;
  SCE_INLINE explicit lanes_of(const vector& x) : raw(x) {}

  template <class Lane>
  static SCE_INLINE lanes_of each(const Lane& lane) {
    if constexpr (Count == 2) {
      return lanes_of(vector{lane(0), lane(1)});
    } else {
      return lanes_of(vector{lane(0), lane(1), lane(2), lane(3)});
    }
  }
  static SCE_INLINE lanes_of loaded(const void* from) {
    vector x;
    __builtin_memcpy(&x, from, sizeof x);
    return lanes_of(x);
  }

  lanes_of operator-() const { return lanes_of(-raw); }
  lanes_of operator+(const lanes_of& b) const { return lanes_of(raw + b.raw); }
  lanes_of operator-(const lanes_of& b) const { return lanes_of(raw - b.raw); }
  lanes_of operator*(const lanes_of& b) const { return lanes_of(raw * b.raw); }
  lanes_of operator/(const lanes_of& b) const { return lanes_of(raw / b.raw); }
  SCE_INLINE lanes_of operator&(const lanes_of& b) const { return lanes_of(raw & b.raw); }
  SCE_INLINE lanes_of operator<<(int bits) const { return lanes_of(raw << bits); }
};

template <class T, std::size_t Count>
inline constexpr bool is_lanes<lanes_of<T, Count>> = true;

template <std::size_t Count>
using doubles = lanes_of<double, Count>;

// GCC does not align the stack for AVX on Windows.
#if defined(__x86_64__) && !defined(_WIN32)
inline constexpr std::size_t lanes = 4;
#else
inline constexpr std::size_t lanes = 2;
#endif
template <std::size_t Most>
using pack_of = doubles<(Most < lanes ? Most : lanes)>;
using pack = doubles<lanes>;

// clang-format off
#include <sce/detail/arithmetic/lanes.ipp>
// clang-format on

template <class A, class B, class C, class N = lanes_among<A, B, C>>
SCE_INLINE N fused(const A& a, const B& b, const C& c) {
#if defined(__clang__) && __clang_major__ >= 19  // which drops the two below from version 22 on
  return N(__builtin_elementwise_fma(N(a).raw, N(b).raw, N(c).raw));
#elif defined(__x86_64__)
  if constexpr (lanes_in<N> == 2) {
    return N(__builtin_ia32_vfmaddpd(N(a).raw, N(b).raw, N(c).raw));
  } else {
    return N(__builtin_ia32_vfmaddpd256(N(a).raw, N(b).raw, N(c).raw));
  }
#else
  return N(vfmaq_f64(N(c).raw, N(a).raw, N(b).raw));
#endif
}
template <class A, class B, class C, class N = lanes_among<A, B, C>>
SCE_INLINE N multiply_add(const A& a, const B& b, const C& c) {
  return fused(a, b, c);
}
template <class A, class B, class C, class N = lanes_among<A, B, C>>
SCE_INLINE N fused_difference(const A& a, const B& b, const C& c) {
  return fused(a, b, -c);
}
template <class A, class B, class C, class N = lanes_among<A, B, C>>
SCE_INLINE N fused_remainder(const A& a, const B& b, const C& c) {
  return fused(-a, b, c);
}
template <std::size_t C>
SCE_INLINE doubles<C> unfused(const doubles<C>& product) {
  typename doubles<C>::vector x = product.raw;
  SCE_DETAIL_HIDE(x);
  return doubles<C>(x);
}

template <std::size_t C>
SCE_INLINE lanes_of<std::uint64_t, C> bits_of(const doubles<C>& x) {
  return lanes_of<std::uint64_t, C>::loaded(&x.raw);
}
template <std::size_t C>
SCE_INLINE doubles<C> from_bits(const lanes_of<std::uint64_t, C>& bits) {
  return doubles<C>::loaded(&bits.raw);
}

template <std::size_t C>
SCE_INLINE void store(const doubles<C>& x, double* to) {
  __builtin_memcpy(to, &x.raw, sizeof x.raw);
}
template <class T, std::size_t C>
SCE_INLINE lanes_of<T, C> look_up(const T* table, const lanes_of<std::uint64_t, C>& index) {
  return lanes_of<T, C>::each([&](std::size_t i) SCE_LAMBDA { return table[index.raw[i]]; });
}

template <std::size_t C>
SCE_INLINE double first_lane(const doubles<C>& x) {
  return x.raw[0];
}
template <std::size_t C>
SCE_INLINE doubles<C> reversed(const doubles<C>& x) {
  return doubles<C>::each([&](std::size_t i) SCE_LAMBDA { return x.raw[C - 1 - i]; });
}
SCE_INLINE std::array<double, 2> halves_of(const doubles<2>& x) { return {x.raw[0], x.raw[1]}; }
template <std::size_t C, std::enable_if_t<C == 4, int> = 0>
SCE_INLINE std::array<doubles<2>, 2> halves_of(const doubles<C>& x) {
  using half = doubles<2>::vector;
  return {doubles<2>(half{x.raw[0], x.raw[1]}), doubles<2>(half{x.raw[2], x.raw[3]})};
}
template <std::size_t C>
SCE_INLINE std::array<doubles<C>, 2> interleaved(const doubles<C>& a, const doubles<C>& b) {
  const auto mixed = [&](std::size_t odd) SCE_LAMBDA {
    return doubles<C>::each([&](std::size_t i)
                                SCE_LAMBDA { return (i % 2 == 0 ? a : b).raw[i / 2 * 2 + odd]; });
  };
  return {mixed(0), mixed(1)};
}
