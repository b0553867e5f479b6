// What is written once for a double and for lanes: rounding, signs, loops and polynomials.

inline constexpr bool has_lanes = lanes > 1;

template <class N>
using bits_like = decltype(bits_of(std::declval<N>()));
template <class N>
using exponent_like = std::conditional_t<is_lanes<N>, N, std::int64_t>;

template <class N = pack, class T>
SCE_INLINE N load(const T* from) {
  if constexpr (is_lanes<N>) {
    return N::loaded(from);
  } else {
    return static_cast<N>(*from);
  }
}

template <class N>
SCE_INLINE N ceiling(const N& x) {
  return -floor(-x);
}

// The nearest multiple of a power of two, for |x| below 2^51 of those.
template <class N>
SCE_INLINE N on_grid(const N& x, double spacing) {
  return (x + round_to_integer * spacing) - round_to_integer * spacing;
}

template <class N>
SCE_INLINE auto is_multiple_of_half(const N& v) {
  return on_grid(v, 0.5) == v;
}

// 2 v for such a v >= 0, or a huge number if v is huge.
template <class N>
SCE_INLINE bits_like<N> twice(const N& v) {
  return bits_of(v + round_to_integer / 2) - bits_of(round_to_integer / 2);
}

// n modulo 2, for a whole number n >= 0.
template <class N>
SCE_INLINE bits_like<N> parity_of(const N& n) {
  return (twice(n) >> 1) & 1;
}

// For a whole number of any size.
template <class N>
SCE_INLINE auto is_odd(const N& n) {
  return floor(n * 0.5) < n * 0.5;
}

// x with its sign changed where the top bit of `bits` is set.
template <class N>
SCE_INLINE N flipped_by(const N& x, const bits_like<N>& bits) {
  return from_bits(bits_of(x) ^ (bits & bits_of(-0.0)));
}

// step(state), a number of times that may differ from lane to lane. No lane's result depends on the
// others: state.hold(mask, old) takes back the step where the mask is set.
template <class State, class N, class Step>
SCE_INLINE void repeat(State& state, const N& times, const Step& step) {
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
SCE_INLINE void unrolled(const Step& step, std::index_sequence<I...> /*unused*/) {
  (step(std::integral_constant<std::size_t, I>()), ...);
}
template <std::size_t Count, class Step>
SCE_INLINE void unrolled(const Step& step) {
  unrolled(step, std::make_index_sequence<Count>());
}

// The array of element(i), with no element set twice.
template <class Element, std::size_t... I>
SCE_INLINE auto array_of(const Element& element, std::index_sequence<I...> /*unused*/) {
  return std::array<decltype(element(std::size_t{0})), sizeof...(I)>{element(I)...};
}
template <std::size_t Count, class Element>
SCE_INLINE auto array_of(const Element& element) {
  return array_of(element, std::make_index_sequence<Count>());
}

// c[0] + c[1] x + ... by Horner's rule in x^2, which halves the chain of dependent steps.
template <std::size_t Count, class Coefficient, class N>
SCE_INLINE N polynomial(const Coefficient* c, const N& x) {
  if constexpr (Count == 1) {
    return c[0];
  } else if constexpr (Count == 2) {
    return multiply_add(c[1], x, c[0]);
  } else {
    return multiply_add(polynomial<Count - 2>(c + 2, x), x * x, polynomial<2>(c, x));
  }
}
