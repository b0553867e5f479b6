// I, J, Y and the Hankel functions for any floating type. Each is a combination of I and K at one
// point w of the first quadrant (DLMF 10.27.6 to 10.27.11), continued to negative orders by
// DLMF 10.4.6 and to the left half-plane by 10.11. K comes from the methods of complex_pair.hpp. I
// comes from the Wronskian (10.28.2) at small orders, and otherwise from the same expansion as K.
// methods/solutions/ does this in the kernels.
// Region: any finite order, and any finite z other than 0.
// Error:  under 1,024 eps in long double, by the measure in docs/accuracy.md.
#pragma once

#include <sce/detail/methods/any_type/complex_pair.hpp>
#include <sce/detail/methods/any_type/double_zero.hpp>
#include <sce/detail/methods/equation/form.hpp>

namespace SCE_DETAIL {

// The pairs of K at w and of i pi I at -w, and the multiple of H2 that J then lacks.
template <class T>
struct generic_solutions {
  using Math = portable_math<T>;
  using Z = cartesian<T>;

  generic_pair<Z> k;
  generic_pair<Z> i_term;
  double stokes = 0;

  generic_solutions(const T& v, const Z& w, bool wants_k, bool wants_i,
                    const effort<root_t<T>>& limits) {
    if (small_order_applies(v, w)) {
      k = small_order(v, w, limits);
      if (wants_i) i_term = i_term_by_wronskian<Math>(k, Z(T(1)), i_ratio(v, w));
      return;
    }
    const saddle_point<Math, Z> saddle(double_double<T>(v), w);
    const Z rho = turning_variable<Math>(saddle);
    if (in_turning_zone(rho)) {
      if (wants_k) k = near_turning_point(v, w, limits);
      if (wants_i) i_term = i_near_turning_point(v, w, limits);
      return;
    }
    const auto expansion = generic_debye(v, saddle, limits);
    k = expansion.recessive();
    i_term = expansion.dominant();
    if (root(rho.im) > std::max<root_t<T>>(0, -root(rho.re))) stokes = 0.5;
    if constexpr (!std::is_floating_point_v<root_t<T>>) {  // from the reduction in cis()
      k.log_scale_error += root(w.im) * epsilon<T>() * epsilon<T>();
      i_term.log_scale_error = k.log_scale_error;
    }
  }
};

// The function, or its conjugate, is the pair with this argument in its common factor.
template <class T>
struct generic_combination {
  using Math = portable_math<T>;
  using Z = cartesian<T>;

  generic_pair<Z> pair;
  Z argument;
  bool conjugate;

  // A weight that is 0 may have derivatives, unless the order is plain.
  generic_combination(const cylinder_form& f, const T& order, bool plain_order, const Z& z,
                      const effort<root_t<T>>& limits) {
    const bool lower = has_sign_bit(z.im);
    const bool left = root(z.re) < 0;
    const T v = without_sign(order);
    const Z w = f.is_modified() ? Z(without_sign(z.re), without_sign(z.im))
                                : Z(without_sign(z.im), without_sign(z.re));
    conjugate = (lower != left) == f.is_modified();

    // The weights of J and H2.
    const Z one(T(1));
    Z first = f.decays(lower)              ? Z()
              : f.is_hankel()              ? one + one
              : f.solution == kind::second ? -times_i(one)
                                           : one;
    Z second = f.decays(lower)              ? one
               : f.is_hankel()              ? -one
               : f.solution == kind::second ? times_i(one)
                                            : Z();
    const Z turn = Math::cis_pi(v);
    if (root(order) < 0) {
      second = second * conj(turn) - times_i(first) * turn.im;
      first = first * turn;
    }
    if (left && !f.is_modified()) {
      first = conj(first) * turn;
      second = -conj(second * turn);
    }
    const bool may_vary = !plain_order && (root(order) < 0 || f.solution != kind::first);
    const generic_solutions<T> s(v, w, may_vary || magnitude(second) != 0, !f.decays(lower),
                                 limits);
    second = second + first * T(s.stokes);

    const Z quarter = Math::cis_pi(T(v / T(2)));
    const Z common = (!f.is_modified()            ? one
                      : left == (root(order) < 0) ? quarter
                                                  : conj(quarter)) /
                     T(Math::pi());
    const auto weighted = [](generic_pair<Z> term, const Z& weight) {
      term.value = term.value * weight;
      term.next = term.next * weight;
      return term;
    };
    const auto k = [&] { return weighted(s.k, times_i(second * quarter * common) * T(2)); };
    argument = f.decays(lower) ? w : -w;
    if (f.is_scaled) argument = f.is_hankel() ? Z() : Z(T(0), argument.im);
    pair = f.decays(lower) ? k() : weighted(s.i_term, -times_i(first * conj(quarter) * common));
    if (!f.decays(lower) && (may_vary || magnitude(second) != 0))
      pair = reflected<Math>(T(0), w, k(), pair);
    if constexpr (is_plain_number<T>) {
      if (f.is_prime && f.is_hankel() && left && !f.decays(lower) &&
          is_beside_double_zero_on_cut(v, w)) {
        const Z rate = rate_beside_double_zero(v, w);
        pair.next = -pair.value * rate;
        pair.reduction = v;
      }
    }
  }
};

// For a finite order, and a finite z other than 0.
template <class T>
outcome<cartesian<T>> generic_cylinder(const cylinder_form& f, const T& v, bool plain_order,
                                       const cartesian<T>& z, const effort<root_t<T>>& limits) {
  using Math = portable_math<T>;
  using Z = cartesian<T>;
  // Where z f' could underflow or cancel, f' = (v / z) f + sign f_{v+1}. At so small an order the
  // first term counts only where f is 1.
  const bool is_tiny_order =
      f.solution == kind::first && magnitude(v) < epsilon<T>() * epsilon<T>();
  if (f.is_prime && plain_order && (root(v) == 0 || is_tiny_order)) {
    const outcome<Z> next = generic_cylinder(f.as(form::value), T(1), true, z, limits);
    if (root(v) == 0) return {next.value * T(f.sign()), next.converged};
    const extended<Z> m = normalized(z);
    const extended<T> order = normalized(v);
    const Z pole = Math::scale(Z(order.mantissa) / m.mantissa, order.exponent - m.exponent);
    return {next.value * T(f.sign()) + pole, next.converged};
  }
  const T order = v + T(f.order_shift);
  const generic_combination<T> sum(f, order, plain_order, z, limits);
  extended<Z> member = normalized(
      f.is_prime ? Z(sum.pair.slope(without_sign(order)) - sum.pair.value * T(f.order_shift))
                 : sum.pair.value);
  const int shift = Math::exponent(z) / 2 * 2;
  const Z m = Math::scale(z, -shift);
  const auto as_the_sum = [&](const Z& x) { return sum.conjugate ? conj(x) : x; };
  if (f.is_prime) member = {member.mantissa / as_the_sum(m), member.exponent - shift};
  if (f.order_shift != 0) {
    const Z upper = sqrt(Z(m.re, without_sign(m.im)));
    const Z root_of_z = as_the_sum(has_sign_bit(z.im) ? conj(upper) : upper);
    member = {member.mantissa * T(boost::math::constants::root_half_pi<root_t<T>>()) / root_of_z,
              member.exponent - shift / 2};
  }
  const outcome<Z> result = times_common_factor<Math>(member, sum.pair, sum.argument);
  return {as_the_sum(result.value), result.converged};
}

}  // namespace SCE_DETAIL
