// What a complex function gives beyond the largest order: a plain overflow or underflow, or a
// refusal.
#pragma once

#include <sce/detail/arithmetic/classify.hpp>
#include <sce/detail/engine/largest_order.hpp>
#include <sce/detail/engine/outcome.hpp>

namespace SCE_DETAIL {

// A complex overflow whose direction is not known, as at an infinite order.
template <class T>
cartesian<T> overflow_without_direction() {
  return cartesian<T>(infinity<T>());
}

// Up to here the methods' exponents and phases are good enough to tell an overflow and its signs.
inline constexpr double largest_signed_order = 0x1p64;

// What is left of a complex function past the limit: a plain overflow or underflow. at(v, z) is the
// method's outcome. The order is not exact if it stands for an integer that its type cannot hold.
template <class Function, class T, class At>
SCE_DETAIL_NOINLINE outcome<cartesian<T>> past_largest_order(const T& v, bool is_exact_order,
                                                             const cartesian<T>& z, const At& at) {
  const outcome<cartesian<T>> refusal = {{not_a_number<T>(), not_a_number<T>()}, false};
  const auto overflows = [](const auto& f) {
    return f.converged && !is_nan(f.value) && !is_finite(f.value);
  };
  const auto underflows = [](const auto& f) {
    return f.converged && !is_nan(f.value) && magnitude(f.value) == 0;
  };

  const outcome<cartesian<T>> f = at(v, z);
  // The continuous logarithm holds the whole phase, and so needs only its leading digits.
  if (Function::is_logarithm) return z.re >= 0 && f.converged ? f : refusal;
  if (!overflows(f) && !underflows(f)) return refusal;

  if (magnitude(v) > largest_signed_order) {
    // The exponent of each function is homogeneous in v and z. So what is out of range when both
    // are scaled down, to where the methods are sure, is far out of range here.
    const outcome<cartesian<T>> smaller = in_safe_state_with_libm(false, [&] {
      constexpr int sure_exponent = 48;  // of an order that is well inside the limit
      const int shift = sure_exponent - binary_exponent(v);
      return at(T(2 * floor(T(times_power_of_two(v, shift) / 2))),
                magnitude(z) < 1
                    ? z
                    : times_power_of_two(z, std::max(shift, -binary_exponent(magnitude(z)))));
    });
    if (overflows(f) ? !overflows(smaller) : !underflows(smaller)) return refusal;
  }
  const bool has_signs = is_exact_order && magnitude(v) <= largest_signed_order;
  return {underflows(f) || has_signs ? f.value : overflow_without_direction<T>(), true};
}

}  // namespace SCE_DETAIL
