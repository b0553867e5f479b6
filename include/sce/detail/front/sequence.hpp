// A function at the orders v, v + 1, ..., each taken as exact: by its family's recurrences where
// they are stable, and term by term elsewhere.
#pragma once

#include <algorithm>
#include <sce/detail/arithmetic/exact_order.hpp>
#include <sce/detail/engine/runs.hpp>
#include <sce/detail/front/call.hpp>
#include <sce/detail/front/matrices.hpp>

namespace SCE_DETAIL {

// A family specialises this. Its write(sequence) fills every term, reports nothing, and returns
// whether every method converged.
template <class Function, class = void>
struct sequence_runs;

template <class Function, class Element, class Policy>
struct sequence {
  using traits = components<Element>;
  using T = typename traits::real;
  using policy = Policy;
  static constexpr bool by_kernels = has_kernels<T>;
  // The arguments keep a double's precision even when the terms are floats.
  using argument = at_least_double_t<T>;
  using Z = same_kind_t<typename traits::type, argument>;
  using dd = double_double<argument>;

  dd v;
  Z z;
  Element* out;
  std::size_t count;
  const Policy& pol;
  bool all_normal = false;  // if that is known without a look at the terms

  void write() {
    if (!is_in_domain(v.hi)) return write_by_scalar_calls();
    // Near the top of the range the recurrence's products overflow.
    constexpr double huge = 0x1p1000;
    const bool has_runs = magnitude(v) < huge && magnitude(z) < huge &&
                          !(is_past_largest_order(v.hi) && has_phase(z));
    const bool moderate = is_moderate(v.hi, z);
    const auto compute = [&] {
      return has_runs ? sequence_runs<Function>::write(*this) : write_terms(z, 0, count);
    };
    report(has_kernels<T> ? in_safe_state(moderate, compute)
                          : in_safe_state_with_libm(moderate, compute));
  }

  [[nodiscard]] dd order(std::size_t n) const { return v + argument(static_cast<double>(n)); }

  // For the kernels, from the term n on.
  [[nodiscard]] auto terms(std::size_t n, std::size_t length, std::ptrdiff_t stride = 1) const {
    std::conditional_t<is_cartesian<Z>, kernels::complex_terms, kernels::real_terms> to = {
        nullptr, nullptr, length, stride, 0};
    if constexpr (std::is_same_v<T, float>) {
      to.narrow = out + n;
    } else {
      to.wide = out + n;
    }
    return to;
  }

  // Each by a call at the argument `at`.
  [[nodiscard]] bool write_terms(const Z& at, std::size_t begin, std::size_t end) const {
    bool converged = true;
    const auto value = [&](const argument& exact) {
      const outcome<Z> f = unreported_value<Function, Policy>(exact, at);
      converged = converged && f.converged;
      return f.value;
    };
    for (std::size_t n = begin; n < end; ++n) {
      const dd own = order(n);
      Z f{};
      if constexpr (carries_derivatives<T>) {
        f = value(own.hi);
      } else {
        f = at_exact_order(own, value);
        if (own.lo != 0 && is_past_largest_order(own.hi)) f = with_parity_of(own, at, f);
      }
      out[n] = traits::packed(converted<T>(f));
    }
    return converged;
  }

  template <class Change>
  void change_terms(const Change& change) const {
    for (std::size_t n = 0; n < count; ++n) out[n] = traits::packed(change(traits::of(out[n])));
  }

 private:
  [[nodiscard]] static caller from(std::size_t n) { return {Function::sequence_name, n}; }

  [[nodiscard]] bool is_in_domain(const argument& own) const {
    if constexpr (is_cartesian<Z>)
      return is_regular_point(own, z);
    else
      return Function::accepts(own, z);
  }

  void write_by_scalar_calls() {
    for (std::size_t n = 0; n < count; ++n) {
      const argument own = is_finite(v.hi) ? order(n).hi : v.hi;
      const Z wide = evaluate<Function>(from(n), own, z, pol);
      const auto f = narrowed<T>(wide);
      // The call has reported what is out of its own range, which for floats is the wider one.
      const bool unreported = is_in_domain(own) && is_normal(wide) && !is_normal(f);
      out[n] = traits::packed(unreported ? reported(n, f, true) : f);
    }
  }

  // Whether the terms are complex numbers with no part that is simply a real function.
  static bool has_phase([[maybe_unused]] const Z& at) {
    if constexpr (is_cartesian<Z>)
      return at.im != 0 || at.re < 0;
    else
      return false;
  }

  // An overflow or an underflow f at the high part of a huge order, whose low part may be odd.
  static Z with_parity_of(const dd& own, const Z& at, const Z& f) {
    if constexpr (is_cartesian<Z>) {
      if (has_phase(at) && !is_nan(f) && !is_finite(f))
        return overflow_without_direction<argument>();
    }
    const bool is_odd = own.lo - 2 * floor(argument(own.lo / 2)) == 1;
    return is_odd && Function::alternates_at(own.hi, real_part(at)) ? Z(-f) : f;
  }

  template <class Term>
  [[nodiscard]] Term reported(std::size_t n, const Term& f, bool converged) const {
    return report_result(
        from(n).template at<Function>(static_cast<T>(order(n).hi), converted<T>(z)), f, converged,
        pol);
  }

  void report(bool converged) {
    Element* const first = out;  // a copy, which no store can change
    for (std::size_t n = 0, length = all_normal ? 0 : count; n < length; ++n) {
      const auto f = traits::of(first[n]);
      if (SCE_DETAIL_UNLIKELY(!converged || !is_normal(f)))
        first[n] = traits::packed(reported(n, f, converged));
    }
  }
};

template <class Function, class V, class Z, class Element, class Policy>
void call_sequence(const V& v, const Z& z, flat_range<Element> out, const Policy& pol) {
  check_chosen_method<Policy, false>();
  using Result = value_t<Function, V, Z>;
  static_assert(is_complex<Element> == is_complex<Result>,
                "sce: the range must be complex if the argument is, and only then");
  if constexpr (is_foreign_autodiff<Element>) {
    using root = typename foreign_autodiff<Element>::root;
    for (std::size_t n = 0; n < out.length; ++n) {
      out.first[n] = call_as<Function, Element>(v + static_cast<root>(n), z, pol, n);
    }
  } else {
    using writer = sequence<Function, Element, Policy>;
    using T = typename writer::argument;
    const double tail = is_binary32_or_64<T> ? order_tail(v) : 0;
    writer{{static_cast<T>(v), T(tail)},
           converted<T>(components<Result>::of(z)),
           out.first,
           out.length,
           pol}
        .write();
  }
}

template <class Function, class V, class Z, class Range, class Policy>
void fill_sequence(const V& v, const Z& z, Range& out, const Policy& pol) {
  const matrix_layout layout(Function::sequence_name, out);
  call_sequence<Function>(real_order(v), z, elements_of<Range>(out, layout).flat(), pol);
}

}  // namespace SCE_DETAIL
