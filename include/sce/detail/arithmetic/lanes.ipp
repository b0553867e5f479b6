// What follows from the basic operations of doubles<C>, which is a vector of C lanes.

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

template <std::size_t C>
SCE_INLINE double lanes_polynomial(const doubles<C>& c, double x) {
  double power = x;
  for (std::size_t n = 1; n < C / 2; n *= 2) power *= power;
  const auto halves = halves_of(c);
  return lanes_polynomial(multiply_add(halves[1], power, halves[0]), x);
}

// The sum of the even lanes, and that of the odd ones.
template <std::size_t C>
SCE_INLINE std::array<double, 2> alternate_sums(const doubles<C>& x) {
  const auto halves = halves_of(x);
  if constexpr (C == 2) {
    return halves;
  } else {
    return alternate_sums(halves[0] + halves[1]);
  }
}

template <std::size_t C>
SCE_INLINE std::array<double, 2> lane_sums(const doubles<C>& a, const doubles<C>& b) {
  const auto mixed = interleaved(a, b);
  return alternate_sums(mixed[0] + mixed[1]);
}

template <std::size_t C>
SCE_INLINE double lane_sum(const doubles<C>& x) {
  const auto sums = alternate_sums(x);
  return sums[0] + sums[1];
}
