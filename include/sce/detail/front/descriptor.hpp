// A function is a descriptor: a type that tells the shared code all that it needs to know. These
// are the defaults. A descriptor adds:
//   name                    for messages, with %1% for the type;
//   generic(v, z, effort)   its value in any type, for the arguments that accepts() takes;
//   at_edge(site, policy)   its limit or its error at all other real arguments;
//   at_edge(site, z, policy)   the same off the positive real axis, if it takes a complex argument.
// Its last step in the compiled kernels is a fragment: see kernels/last_step.ipp.
#pragma once

#include <array>
#include <cstddef>
#include <sce/detail/front/classify.hpp>

namespace sce {

// A function of v and x, and its partial derivatives.
template <class T>
struct log_gradient {
  T value;
  T dv;
  T dx;
};

template <class T>
using gradient = log_gradient<T>;

// The same with its second derivatives.
template <class T>
struct hessian {
  T value;
  T dv;
  T dx;
  T dvv;
  T dvx;
  T dxx;
};

}  // namespace sce

namespace SCE_DETAIL {

template <class Z>
SCE_DETAIL_ON_DEVICE bool is_regular_point(const real_t<Z>& v, const Z& z) {
  return is_finite(v) && is_finite(z) &&
         (is_cartesian<Z> ? magnitude(z) > 0 : root(real_part(z)) > 0);
}

// Whether a complex call is finite, and not one that the real function answers.
template <class T>
bool is_off_the_axis(const T& v, const cartesian<T>& z) {
  return is_finite(v) && is_finite(z) && !(z.im == 0 && z.re >= 0);
}

struct descriptor {
  static constexpr std::size_t outputs = 1;  // or 3 for a gradient, or 6 for a Hessian
  // If not, its family specialises real_call, and an array's elements get a call each.
  static constexpr bool has_last_step = true;
  static constexpr bool takes_complex = false;
  // Whether the front takes the lower half-plane to the upper, as f(conj z) = conj f(z) allows.
  static constexpr bool is_mirrored = true;
  // Whether at some complex arguments it is derived from other calls. It then gives
  // is_derived_at(v, z) and derived_value(v, z).
  static constexpr bool has_derived_values = false;
  // Vector lanes leave an element to one call if |Im z| is under this times min(1, |Re z|).
  static constexpr double strip_left_by_lanes = 0;
  // Whether it is complex on the positive axis too. It may then name two real functions that are
  // its parts there.
  static constexpr bool is_complex_valued = false;
  using parts = void;
  // A function that it equals at real arguments, and whose kernels it shares.
  using real_twin = void;
  static constexpr bool has_series = false;  // whether it has by_series(), for a series policy
  static constexpr bool has_single_precision = false;  // whether a float's kernel does less work
  static constexpr bool is_logarithm = false;          // then a result near 0 is no underflow
  // Whether it changes with the bits of an integer order that a double cannot hold.
  static constexpr bool needs_exact_order = true;
  // Whether generic() is quicker with a plain order beside an argument that carries derivatives.
  static constexpr bool takes_plain_order = false;

  // The function whose prepared table serves this one, or void. If there is one, the descriptor
  // also says for which orders: can_prepare(v), and single_table_serves(v).
  using table = void;
  static constexpr bool table_is_derived = false;  // from another function's
  static constexpr bool table_on_stack = false;  // only kernels with small stacks leave room for it

  template <class T>
  SCE_DETAIL_ON_DEVICE static bool accepts(const T& v, const T& x) {
    return is_regular_point(v, x);
  }
  template <class T>
  static bool accepts(const T& v, const cartesian<T>& z) {
    return is_off_the_axis(v, z);
  }

  // Whether, at a real x, its sign alternates with the whole orders around v.
  template <class T>
  static bool alternates_at(const T& /*v*/, const T& /*x*/) {
    return false;
  }

  // Whether a result of 0 is exact, and no underflow.
  template <class Z>
  static bool vanishes_at(const real_t<Z>& /*v*/, const Z& /*z*/) {
    return false;
  }
};

// The orders at which a prepared table keeps its bound. Above 32 the polynomials bend too much, and
// the cubics of single precision above 4. A function that vanishes with the order would underflow.
template <bool VanishesWithOrder>
struct tabled_orders {
  static constexpr bool can_prepare(double v) {
    return v >= -32 && v <= 32 && (!VanishesWithOrder || v >= 0x1p-64 || v <= -0x1p-64);
  }
  static constexpr bool single_table_serves(double v) { return v >= -4 && v <= 4; }
};

template <class Function>
inline constexpr bool has_table = !std::is_void_v<typename Function::table>;

template <class Function>
inline constexpr bool has_parts = !std::is_void_v<typename Function::parts>;

template <class Function>
using real_owner = std::conditional_t<std::is_void_v<typename Function::real_twin>, Function,
                                      typename Function::real_twin>;

template <class Function, class T>
using answer_t =
    std::conditional_t<Function::outputs == 1, T,
                       std::conditional_t<Function::outputs == 3, gradient<T>, hessian<T>>>;

inline constexpr std::size_t most_outputs = 6;

// The answer whose output k is output(k).
template <class Function, class T, class Output>
SCE_DETAIL_ON_DEVICE SCE_DETAIL_INLINE answer_t<Function, T> answer_of(const Output& output) {
  if constexpr (Function::outputs == 1) {
    return output(0U);
  } else if constexpr (Function::outputs == 3) {
    return {output(0U), output(1U), output(2U)};
  } else {
    return {output(0U), output(1U), output(2U), output(3U), output(4U), output(5U)};
  }
}

template <class T>
SCE_DETAIL_INLINE std::array<T, 1> outputs_of(const T& f) {
  return {f};
}
template <class T>
SCE_DETAIL_INLINE std::array<T, 3> outputs_of(const gradient<T>& g) {
  return {g.value, g.dv, g.dx};
}
template <class T>
SCE_DETAIL_INLINE std::array<T, 6> outputs_of(const hessian<T>& h) {
  return {h.value, h.dv, h.dx, h.dvv, h.dvx, h.dxx};
}

}  // namespace SCE_DETAIL
