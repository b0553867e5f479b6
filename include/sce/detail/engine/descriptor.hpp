// A descriptor is a type that tells the shared code all that it needs to know of one function. It
// derives from `descriptor`, which has the defaults, and adds:
//   name                       for messages, with %1% for the type;
//   generic(v, z, effort)      its value in any type, for the arguments that accepts() takes;
//   at_edge(site, policy)      its limit or its error at all other real arguments;
//   at_edge(site, z, policy)   the same off the positive real axis, if it takes a complex argument.
// Its kernels for float and double are its family's map and its own last step: see last_step.ipp.
#pragma once

#include <sce/detail/arithmetic/classify.hpp>
#include <sce/detail/engine/answers.hpp>
#include <sce/detail/engine/outcome.hpp>
#include <sce/detail/signature.hpp>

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

template <class... Functions>
struct function_list {};

// Family is a tag in the namespace `families`.
template <class Family, signature Signature>
struct descriptor {
  using family = Family;
  static constexpr signature takes = Signature;

  // What it returns. Several outputs come as an `answer`, or as a std::array if that is void.
  static constexpr std::size_t outputs = 1;
  template <class T>
  using answer = void;
  static constexpr bool is_logarithm = false;  // then a result near 0 is no underflow
  // Whether it is complex on the positive axis too. It may then name two real functions that are
  // its parts there.
  static constexpr bool is_complex_valued = false;
  using parts = void;
  // A function_list, if it is a bundle of those: see front/bundle.hpp.
  using members = void;

  // What it takes.
  static constexpr bool takes_complex = false;
  // Whether a policy may choose its method. It then gives by_chosen_method().
  static constexpr bool takes_chosen_method = false;
  // Whether it changes with the bits of an integer order that a double cannot hold.
  static constexpr bool needs_exact_order = true;
  // Whether generic() takes a plain order beside an argument that carries derivatives. It then
  // knows that the order is constant, and so that a term whose weight is 0 stays 0.
  static constexpr bool takes_plain_order = false;

  // How it is computed.
  // Whether one pass over its family's map gives it. If not, its family specialises real_call, and
  // an array's elements get a call each.
  static constexpr bool has_last_step = true;
  // Whether the front takes the lower half-plane to the upper, as f(conj z) = conj f(z) allows.
  static constexpr bool is_mirrored = true;
  // Whether at some complex arguments it is derived from other functions. It then gives
  // is_derived_at(v, z) and derived_value<Function, Values>(v, z), where Values::at<Other>(v, z) is
  // the outcome of any other function.
  static constexpr bool has_derived_values = false;
  // Vector lanes leave an element to one call if |Im z| is under this times min(1, |Re z|).
  static constexpr double strip_left_by_lanes = 0;
  // A function that it equals at real arguments, and whose kernels it shares.
  using same_on_real_axis = void;
  // The function whose prepared table serves this one, or void. If there is one, the descriptor
  // also says for which orders: can_prepare(v), and single_table_serves(v).
  using table = void;

  // Or else the number of tables that its family fills in a way of its own for an array of one
  // order. The descriptor then gives can_prepare(v) too.
  static constexpr std::size_t own_tables = 0;

  // Whether its table goes on the stack, so that the call allocates nothing. Only kernels with
  // small stacks leave room for that.
  static constexpr bool table_on_stack = false;

  // Tuning, as in region.ipp.
  // Whether a float has a kernel that does less work: 29% on wide.
  static constexpr bool has_single_precision = false;
  // Whether its table follows from another function's. That halves the time to construct a
  // fixed_order.
  static constexpr bool table_is_derived = false;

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
inline constexpr std::size_t table_count =
    has_table<Function> ? Function::outputs : Function::own_tables;

template <class Function>
inline constexpr bool has_parts = !std::is_void_v<typename Function::parts>;

template <class Function>
using real_kernel_owner = std::conditional_t<std::is_void_v<typename Function::same_on_real_axis>,
                                             Function, typename Function::same_on_real_axis>;

// For a specialisation that serves every function of one family.
template <class Function, class Family>
using in_family = std::enable_if_t<std::is_same_v<typename Function::family, Family>>;

}  // namespace SCE_DETAIL
