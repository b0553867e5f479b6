// Any built-in number modulo 2 pi (Payne and Hanek 1983). Not every C library reduces exactly:
// MinGW's sine and cosine know 66 bits of pi.
// Error:  an absolute 2^-20 eps, and under 2^-100.
// Tables: tools/tables/turns.py.
#pragma once

#include <sce/detail/arithmetic/double_double.hpp>
#include <sce/detail/arithmetic/tables/turns.hpp>

namespace SCE_DETAIL {

// From its digits in base 2^24, of which the first is worth 1.
template <class T, class Products, class Digit, std::size_t Count>
SCE_DETAIL_ON_DEVICE double_double<T, Products> dd_from_digits(const Digit (&digits)[Count]) {
  double_double<T, Products> sum;
  for (std::size_t k = Count; k-- > 0;) sum = sum.scaled(T(0x1p-24)) + static_cast<T>(digits[k]);
  return sum;
}

// At most 4 in size, unless t is not finite.
template <class Products = split_products, class T>
SCE_DETAIL_ON_DEVICE SCE_DETAIL_NOINLINE double_double<T, Products> reduced_angle(T t) {
  if (!(abs(t) > 4 && abs(t) <= largest_finite<T>)) return double_double<T, Products>(t);
  constexpr std::size_t places = std::numeric_limits<T>::digits / 24 + 2;
  const auto whole_places = static_cast<std::size_t>(binary_exponent(t) + 23) / 24;
  std::uint64_t digits[places] = {};
  T rest = ldexp(abs(t), 24 - 24 * static_cast<int>(whole_places));
  for (std::uint64_t& digit : digits) {
    digit = static_cast<std::uint32_t>(rest);
    rest = (rest - static_cast<T>(digit)) * T(0x1p24);
  }
  // Long multiplication, of the places after the point alone.
  constexpr std::size_t fraction_places = places < 6 ? 6 : places + 1;
  std::int32_t turns[fraction_places] = {};
  std::uint64_t carry = 0;
  for (std::size_t k = fraction_places; k-- > 0; carry >>= 24U) {
    for (std::size_t i = 0; i < places && i < whole_places + k; ++i) {
      carry += digits[i] * SCE_DETAIL_OWN_TABLES::inverse_turn[whole_places + k - i - 1];
    }
    turns[k] = static_cast<std::int32_t>(carry & 0xFFFFFFU);
  }
  if (turns[0] >= 1 << 23) turns[0] -= 1 << 24;
  const auto angle =
      dd_from_digits<T, Products>(turns) * dd_from_digits<T, Products>(SCE_DETAIL_OWN_TABLES::turn);
  return angle.scaled(T(t < 0 ? -0x1p-24 : 0x1p-24));
}

}  // namespace SCE_DETAIL
