// A function at the orders v, v + 1, ..., each taken as exact: by its family's recurrences where
// they are stable, and term by term elsewhere.
#pragma once

#include <algorithm>
#include <cstdio>
#include <sce/detail/arithmetic/exact_order.hpp>
#include <sce/detail/engine/runs.hpp>
#include <sce/detail/front/call.hpp>
#include <sce/detail/front/matrices.hpp>

namespace SCE_DETAIL {

// A family specialises this. Its write<Policy>(sequence) fills every term, reports nothing, and
// returns whether every method converged. It also gives what grid.hpp asks of it.
template <class Function, class = void>
struct sequence_runs;

// The terms at one argument. It knows its function only by two pointers, so that what works on it
// is compiled once for all of them.
template <class Element>
struct sequence {
  using traits = components<Element>;
  using T = typename traits::real;
  static constexpr bool by_kernels = has_kernels<T>;
  // The arguments keep a double's precision even when the terms are floats.
  using argument = at_least_double_t<T>;
  using Z = same_kind_t<typename traits::type, argument>;
  using dd = double_double<argument>;

  dd v;
  Z z;
  Element* out;
  std::size_t count;
  std::size_t stride;
  outcome<Z> (*value)(const argument& order, const Z& z);
  bool (*alternates_at)(const argument& order, const argument& x);
  bool all_normal = false;  // if that is known without a look at the terms

  [[nodiscard]] dd order(std::size_t n) const { return v + argument(static_cast<double>(n)); }
  [[nodiscard]] Element& operator[](std::size_t n) const { return out[n * stride]; }

  // For the kernels, from the term n on, in the direction 1 or -1.
  [[nodiscard]] auto terms(std::size_t n, std::size_t length, std::ptrdiff_t direction) const {
    std::conditional_t<is_cartesian<Z>, kernels::complex_terms, kernels::real_terms> to = {
        nullptr, nullptr, length, direction * static_cast<std::ptrdiff_t>(stride)};
    if constexpr (std::is_same_v<T, float>) {
      to.narrow = &(*this)[n];
    } else {
      to.wide = &(*this)[n];
    }
    return to;
  }

  // Each by a call of its own.
  [[nodiscard]] SCE_DETAIL_NOINLINE bool write_terms(std::size_t begin, std::size_t end) {
    all_normal = false;
    bool converged = true;
    const auto at = [&](const argument& exact) {
      const outcome<Z> f = value(exact, z);
      converged = converged && f.converged;
      return f.value;
    };
    for (std::size_t n = begin; n < end; ++n) {
      const dd own = order(n);
      Z f{};
      if constexpr (carries_derivatives<T>) {
        f = at(own.hi);
      } else {
        f = at_exact_order(own, at);
        if (own.lo != 0 && is_past_largest_order(own.hi)) f = with_parity_of(own, f);
      }
      (*this)[n] = traits::packed(converted<T>(f));
    }
    return converged;
  }

  // Whether the recurrences may be used at all. Near the top of the range their products overflow.
  [[nodiscard]] bool allows_runs() const {
    constexpr double huge = 0x1p1000;
    return magnitude(v) < huge && magnitude(z) < huge &&
           !(is_past_largest_order(v.hi) && has_phase());
  }

  // compute(), in a floating-point state that is safe for this sequence.
  template <class Compute>
  [[nodiscard]] SCE_DETAIL_INLINE bool safely(const Compute& compute) const {
    const bool moderate = is_moderate(v.hi, z);
    return by_kernels ? in_safe_state(moderate, compute)
                      : in_safe_state_with_libm(moderate, compute);
  }

 private:
  // Whether the terms are complex numbers with no part that is simply a real function.
  [[nodiscard]] bool has_phase() const {
    if constexpr (is_cartesian<Z>)
      return z.im != 0 || z.re < 0;
    else
      return false;
  }

  // An overflow or an underflow f at the high part of a huge order, whose low part may be odd.
  [[nodiscard]] Z with_parity_of(const dd& own, const Z& f) const {
    if constexpr (is_cartesian<Z>) {
      if (has_phase() && !is_nan(f) && !is_finite(f)) return overflow_without_direction<argument>();
    }
    const bool is_odd = own.lo - 2 * floor(argument(own.lo / 2)) == 1;
    return is_odd && alternates_at(own.hi, real_part(z)) ? Z(-f) : f;
  }
};

template <class Function, class Policy, class V, class Z, class Element>
SCE_DETAIL_INLINE sequence<Element> sequence_of(const V& v, const Z& z, flat_range<Element> out,
                                                std::size_t stride) {
  using T = typename sequence<Element>::argument;
  const double tail = is_binary32_or_64<T> ? order_tail(v) : 0;
  return {{static_cast<T>(v), T(tail)},
          converted<T>(components<value_t<Function, V, Z>>::of(z)),
          out.first,
          out.length,
          stride,
          unreported_value<Function, Policy, typename sequence<Element>::Z>,
          Function::template alternates_at<T>};
}

// The function's name in a message. In a grid it goes on to say which argument the error is at.
class sequence_name {
 public:
  SCE_DETAIL_NOINLINE sequence_name(const char* function, std::size_t element) : name_(function) {
    if (element == no_index) return;
    const kept_errno callers;
    const int length = std::snprintf(text_.data(), text_.size(), "%s, at element %llu", function,
                                     static_cast<unsigned long long>(element));
    if (length > 0) name_ = text_.data();
  }
  sequence_name(const sequence_name&) = delete;
  sequence_name& operator=(const sequence_name&) = delete;

  [[nodiscard]] caller of_term(std::size_t n) const { return {name_, n}; }

 private:
  const char* name_;
  std::array<char, 96> text_;
};

template <class Element, class Term, class Policy>
SCE_DETAIL_NOINLINE Term reported_term(const sequence<Element>& s, const sequence_name& name,
                                       std::size_t n, const Term& f, bool converged,
                                       const Policy& pol) {
  using T = typename sequence<Element>::T;
  using any_function = descriptor<void, signature::order_and_argument>;
  return report_result(
      name.of_term(n).template at<any_function>(static_cast<T>(s.order(n).hi), converted<T>(s.z)),
      f, converged, pol);
}

// Gives the policy the terms that are not normal numbers.
template <class Element, class Policy>
SCE_DETAIL_NOINLINE void report_terms(const sequence<Element>& s, const char* function,
                                      std::size_t element, bool converged, const Policy& pol) {
  using traits = components<Element>;
  const auto is_quiet = [&](std::size_t n) {
    const auto f = traits::of(s[n]);
    return converged && (heeds_tiny_results<Policy> ? is_normal(f) : is_finite(f));
  };
  std::size_t n = 0;
  while (n < s.count && is_quiet(n)) ++n;
  if (n == s.count) return;
  const sequence_name name(function, element);
  for (; n < s.count; ++n) {
    if (!is_quiet(n))
      s[n] = traits::packed(reported_term(s, name, n, traits::of(s[n]), converged, pol));
  }
}

template <class Function, class Z>
SCE_DETAIL_INLINE bool is_in_domain(const real_t<Z>& v, const Z& z) {
  if constexpr (is_cartesian<Z> && !Function::is_complex_valued) {
    if (z.im == 0 && z.re > 0) return Function::accepts(v, z.re);
  }
  return Function::accepts(v, z);
}

// Where the first term is outside the function's domain, or at its edge.
template <class Function, class Element, class Policy>
SCE_DETAIL_NOINLINE void write_by_scalar_calls(const sequence<Element>& s, std::size_t element,
                                               const Policy& pol) {
  using S = sequence<Element>;
  const sequence_name name(Function::sequence_name, element);
  for (std::size_t n = 0; n < s.count; ++n) {
    const typename S::argument own = is_finite(s.v.hi) ? s.order(n).hi : s.v.hi;
    const typename S::Z wide = evaluate<Function>(name.of_term(n), own, s.z, pol);
    const auto f = narrowed<typename S::T>(wide);
    // The call has reported what is out of its own range, which for floats is the wider one.
    const bool unreported = is_normal(wide) && !is_normal(f) && is_in_domain<Function>(own, s.z);
    s[n] = S::traits::packed(unreported ? reported_term(s, name, n, f, true, pol) : f);
  }
}

// `element` is the argument's index in a grid, or no_index.
template <class Function, class Element, class Policy>
void write_sequence(sequence<Element>& s, std::size_t element, const Policy& pol) {
  if (s.count == 0) return;
  if (!is_in_domain<Function>(s.v.hi, s.z)) return write_by_scalar_calls<Function>(s, element, pol);
  const bool converged = s.safely([&] {
    return s.allows_runs() ? sequence_runs<Function>::template write<Policy>(s)
                           : s.write_terms(0, s.count);
  });
  if (!s.all_normal) report_terms(s, Function::sequence_name, element, converged, pol);
}

// The range has a term at every stride.
template <class Function, class V, class Z, class Element, class Policy>
SCE_DETAIL_INLINE void call_sequence(const V& v, const Z& z, flat_range<Element> out,
                                     const Policy& pol, std::size_t stride = 1,
                                     std::size_t element = no_index) {
  check_chosen_method<Policy, false>();
  static_assert(is_complex<Element> == is_complex<value_t<Function, V, Z>>,
                "sce: the range must be complex if the argument is, and only then");
  if constexpr (is_foreign_autodiff<Element>) {
    using root = typename foreign_autodiff<Element>::root;
    for (std::size_t n = 0; n < out.length; ++n)
      out.first[n * stride] = call_as<Function, Element>(v + static_cast<root>(n), z, pol, n);
  } else {
    sequence<Element> s = sequence_of<Function, Policy>(v, z, out, stride);
    write_sequence<Function>(s, element, pol);
  }
}

template <class Function, class V, class Z, class Range, class Policy>
void fill_sequence(const V& v, const Z& z, Range& out, const Policy& pol) {
  const matrix_layout layout(Function::sequence_name, out);
  call_sequence<Function>(real_order(v), z, elements_of<Range>(out, layout).flat(), pol);
}

}  // namespace SCE_DETAIL
