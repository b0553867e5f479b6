// Result types, as Boost's, and the conversions between a caller's complex type and ours.
#pragma once

#include <boost/math/tools/promotion.hpp>
#include <complex>
#include <sce/detail/arithmetic/cartesian.hpp>
#include <type_traits>

namespace sce::detail {

template <class... T>
using promoted_t = typename boost::math::tools::promote_args<T...>::type;

// std::complex, or a multiprecision number whose parts are of another type.
template <class Z, class = void>
inline constexpr bool is_complex = false;
template <class Z>
inline constexpr bool
    is_complex<Z, std::void_t<typename Z::value_type, decltype(std::declval<Z>().imag())>> =
        !std::is_same_v<typename Z::value_type, Z>;

// An integer order does not widen the result.
template <class V, class X>
struct real_result {
  using type = promoted_t<std::conditional_t<std::is_integral_v<V>, X, V>, X>;
};

template <class V, class Z, bool Complex = is_complex<Z>>
struct result_of_call : real_result<V, Z> {};
template <class V, class Z>
struct result_of_call<V, Z, true> {
  using type = Z;
};
template <class V, class T>
struct result_of_call<V, std::complex<T>, true> {
  using type = std::complex<typename real_result<V, T>::type>;
};

// A complex order is refused by real_order(), with one message and not a page of them.
template <class V>
using order_t = std::conditional_t<is_complex<promoted_t<V>>, int, V>;

// promoted_t also turns an expression template into its number.
template <class V, class Z>
using result_t = typename result_of_call<order_t<V>, promoted_t<Z>>::type;

template <class V>
SCE_DETAIL_INLINE decltype(auto) real_order(const V& v) {
  static_assert(!is_complex<promoted_t<V>>, "sce: the order must be real");
  if constexpr (is_complex<promoted_t<V>>) {
    return 0;
  } else {
    return v;
  }
}

template <class Z, bool Complex = is_complex<Z>>
struct components {
  using real = Z;
  using type = Z;
  static const Z& packed(const Z& x) { return x; }
  template <class X>
  static Z of(const X& x) {
    return static_cast<Z>(x);
  }
};
template <class Z>
struct components<Z, true> {
  using real = typename Z::value_type;
  using type = cartesian<real>;
  static Z packed(const type& z) { return Z(z.re, z.im); }
  template <class X>
  static type of(const X& x) {
    const promoted_t<X> z = x;
    return {static_cast<real>(z.real()), static_cast<real>(z.imag())};
  }
};

template <class To, class From>
same_kind_t<From, To> converted(const From& z) {
  if constexpr (is_cartesian<From>) {
    return {static_cast<To>(z.re), static_cast<To>(z.im)};
  } else {
    return static_cast<To>(z);
  }
}

}  // namespace sce::detail
