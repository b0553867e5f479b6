// Result types, as Boost's, and the conversions between a caller's complex type and ours.
#pragma once

#include <boost/math/tools/promotion.hpp>
#include <complex>
#include <sce/detail/arithmetic/cartesian.hpp>
#include <sce/detail/signature.hpp>
#include <type_traits>

namespace boost::math::differentiation::reverse_mode {
template <class Real, std::size_t Orders>
class rvar;
}
namespace Eigen {
template <class Derivatives>
class AutoDiffScalar;
}

namespace SCE_DETAIL {

// A number of Eigen's autodiff or of Boost's reverse mode, or an expression that gives one.
template <class T, class = void>
struct foreign_autodiff {
  using number = T;
  using root = T;
  static constexpr std::size_t orders = 0;  // of the derivatives that it carries
  static root value(const T& x) { return x; }
};
template <class T>
struct foreign_autodiff<T, std::void_t<typename T::derived_type, decltype(T::order_v)>> {
  using root = typename T::value_type;
  static constexpr std::size_t orders = T::order_v;
  static_assert(orders <= 2, "sce: an rvar may carry first and second derivatives only");
  using number = boost::math::differentiation::reverse_mode::rvar<root, orders>;
  static root value(const number& x) { return x.item(); }
};
template <class Derivatives>
struct foreign_autodiff<Eigen::AutoDiffScalar<Derivatives>> {
  using number = Eigen::AutoDiffScalar<typename std::decay_t<Derivatives>::PlainObject>;
  using inner = foreign_autodiff<typename std::decay_t<Derivatives>::Scalar>;
  using root = typename inner::root;
  static constexpr std::size_t orders = inner::orders + 1;
  static root value(const number& x) { return inner::value(x.value()); }
};

template <class T>
inline constexpr bool is_foreign_autodiff = foreign_autodiff<T>::orders > 0;

// Such a number is the result, even where a double does not convert to it.
template <class A, class B = void>
struct promoted {
  using first = typename foreign_autodiff<A>::number;
  using second = typename foreign_autodiff<B>::number;
  using type = typename boost::math::tools::promote_args<
      std::conditional_t<is_foreign_autodiff<A> || !is_foreign_autodiff<B>, first, second>,
      std::conditional_t<is_foreign_autodiff<A>, first, second>>::type;
};
template <class A>
struct promoted<A> : boost::math::tools::promote_args<typename foreign_autodiff<A>::number> {};
template <class... T>
using promoted_t = typename promoted<T...>::type;

// float for std::float32_t and double for std::float64_t, which are computed as those.
template <class T>
struct classic_type {
  static constexpr int digits = std::is_floating_point_v<T> && !std::is_same_v<T, long double>
                                    ? std::numeric_limits<T>::digits
                                    : 0;
  using type = std::conditional_t<digits == 24, float, std::conditional_t<digits == 53, double, T>>;
};
template <class T>
struct classic_type<std::complex<T>> {
  using type = std::complex<typename classic_type<T>::type>;
};
template <class T>
struct classic_type<const T> {
  using type = const typename classic_type<T>::type;
};
template <class T>
using classic_t = typename classic_type<T>::type;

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

// That of a function whose values are complex at a real argument too.
template <class V, class Z>
using complex_result_t =
    std::conditional_t<is_complex<result_t<V, Z>>, result_t<V, Z>, std::complex<result_t<V, Z>>>;

// The type of each of a function's outputs. An index does not widen it.
template <class Function, class V, class Z>
using value_t =
    std::conditional_t<Function::is_complex_valued, complex_result_t<V, Z>,
                       result_t<V, std::conditional_t<takes_index(Function::takes), V, Z>>>;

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
    const auto z = static_cast<promoted_t<X>>(x);
    if constexpr (is_complex<promoted_t<X>>) {
      return {static_cast<real>(z.real()), static_cast<real>(z.imag())};
    } else {
      return type(static_cast<real>(z));
    }
  }
};

}  // namespace SCE_DETAIL
