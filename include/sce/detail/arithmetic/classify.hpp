// Tells normal numbers from the others, in ways that a caller's -ffast-math cannot remove.
#pragma once

#include <boost/math/special_functions/sign.hpp>
#include <cstdint>
#include <cstring>
#include <sce/detail/arithmetic/cartesian.hpp>
#include <sce/detail/arithmetic/host_state.hpp>
#include <sce/detail/special_values.hpp>

namespace SCE_DETAIL {

template <class T>
inline constexpr bool is_binary32_or_64 = std::is_same_v<T, float> || std::is_same_v<T, double>;

template <class T>
SCE_DETAIL_ON_DEVICE auto bit_pattern(T x) {
  std::conditional_t<sizeof(T) == 4, std::uint32_t, std::uint64_t> bits = 0;
  std::memcpy(&bits, &x, sizeof bits);
  return hidden_from_finite_math(bits);
}

// These order as the magnitudes do, with NaN above infinity.
template <class T>
SCE_DETAIL_ON_DEVICE auto magnitude_bits(T x) {
  return static_cast<decltype(bit_pattern(x))>(bit_pattern(x) << 1U);
}

template <class T>
SCE_DETAIL_ON_DEVICE bool is_nan(const T& x) {
  if constexpr (is_binary32_or_64<T>) {
    return magnitude_bits(x) > magnitude_bits(largest_finite<T>) + 2;
  } else if constexpr (std::is_floating_point_v<T>) {
#if defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__
    return is_nan(static_cast<double>(x));
#else
    return std::isnan(x);  // narrowing could raise FE_OVERFLOW
#endif
  } else if constexpr (carries_derivatives<T>) {
    return is_nan(root(x));
  } else {
    // Boost's isnan says no to every real_concept.
    return !(x <= 0) && !(x >= 0);  // NOLINT(misc-redundant-expression)
  }
}

template <class T>
SCE_DETAIL_ON_DEVICE bool is_finite(const T& x) {
  if constexpr (is_binary32_or_64<T>) {
    return magnitude_bits(x) <= magnitude_bits(largest_finite<T>);
  } else {
    return !is_nan(x) &&
           magnitude(x) <= split_products::keep(boost::math::tools::max_value<root_t<T>>());
  }
}

template <class T, class Bits>
bool is_normal_size(Bits size) {
  const auto least = magnitude_bits(std::numeric_limits<T>::min());
  return size - least <= magnitude_bits(std::numeric_limits<T>::max()) - least;
}

template <class T>
bool is_normal(const T& x) {
  if constexpr (is_binary32_or_64<T>) {
    return is_normal_size<T>(magnitude_bits(x));
  } else {
    return is_finite(x) && magnitude(x) >= boost::math::tools::min_value<root_t<T>>();
  }
}

template <class T>
bool is_nan(const cartesian<T>& z) {
  return is_nan(z.re) || is_nan(z.im);
}
template <class T>
bool is_finite(const cartesian<T>& z) {
  return is_finite(z.re) && is_finite(z.im);
}
template <class T>
bool is_normal(const cartesian<T>& z) {
  if constexpr (is_binary32_or_64<T>) {
    return is_normal_size<T>(std::max(magnitude_bits(z.re), magnitude_bits(z.im)));
  } else {
    return is_finite(z) && (is_normal(z.re) || is_normal(z.im));
  }
}

// True for -0 too.
template <class T>
SCE_DETAIL_ON_DEVICE bool has_sign_bit(const T& x) {
  if constexpr (is_binary32_or_64<T>) {
    return bit_pattern(x) >> (8 * sizeof x - 1) != 0;
  } else if constexpr (std::is_floating_point_v<T>) {
    // Under -fno-signed-zeros GCC makes x < 0 of std::signbit, so a zero is told by its bits.
    const volatile T hidden = x;
    return x == 0 ? has_sign_bit(static_cast<double>(hidden)) : std::signbit(x);
  } else {
    return (boost::math::signbit)(root(x)) != 0;
  }
}

template <class T>
SCE_DETAIL_ON_DEVICE T with_sign_of(const T& x, const T& sign) {
  return has_sign_bit(x) == has_sign_bit(sign) ? x : T(-x);
}

// z, or its mirror image if `side` is in the lower half-plane. In float and double there is no
// branch, which would be mispredicted half the time.
template <class Z>
Z mirrored_as(Z z, const Z& side) {
  if constexpr (is_cartesian<Z> && is_binary32_or_64<real_t<Z>>) {
    constexpr auto top = 8 * sizeof z.im - 1;
    const auto bits = bit_pattern(z.im) ^ (bit_pattern(side.im) >> top << top);
    std::memcpy(&z.im, &bits, sizeof bits);
  } else if constexpr (is_cartesian<Z>) {
    if (has_sign_bit(side.im)) z.im = -z.im;
  }
  return z;
}

// real_concept has both values but no numeric_limits to give them.
template <class T>
SCE_DETAIL_ON_DEVICE T infinity() {
  return T(root_t<T>(infinite_double()));
}
template <class T>
SCE_DETAIL_ON_DEVICE T not_a_number() {
  return T(root_t<T>(nan_double()));
}

// x in the narrower type T. In a directed mode a conversion would stop at the ends of T's range.
template <class T, class Wide>
SCE_DETAIL_INLINE T narrowed(const Wide& x) {
  if constexpr (is_binary32_or_64<T> && !std::is_same_v<T, Wide>) {
    const auto result = static_cast<T>(x);
    const auto size = magnitude_bits(result);
    const bool at_an_end = size == magnitude_bits(std::numeric_limits<T>::max()) ||
                           size == magnitude_bits(std::numeric_limits<T>::denorm_min());
    if (SCE_DETAIL_LIKELY(!at_an_end)) return result;
    return in_private_state([x] { return static_cast<T>(x); });
  } else {
    return static_cast<T>(x);
  }
}

template <class T, class Wide>
SCE_DETAIL_INLINE cartesian<T> narrowed(const cartesian<Wide>& z) {
  return {narrowed<T>(z.re), narrowed<T>(z.im)};
}

}  // namespace SCE_DETAIL
