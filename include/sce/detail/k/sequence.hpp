// K at the orders v, v + 1, ..., each taken as exact: by the recurrence where it is stable, and
// term by term elsewhere.
#pragma once

#include <algorithm>
#include <optional>
#include <sce/detail/front/call.hpp>
#include <sce/detail/front/matrices.hpp>
#include <sce/detail/generic/run.hpp>
#include <sce/detail/k/functions.hpp>
#include <sce/detail/k/runs.hpp>

namespace sce::detail {

inline constexpr const char* sequence_name = "sce::cyl_bessel_k_sequence<%1%>";

template <class Element, class Policy>
class sequence_writer {
  using traits = components<Element>;
  using T = typename traits::real;

 public:
  // The arguments keep a double's precision even when the terms are floats.
  using argument = std::conditional_t<std::is_same_v<T, float>, double, T>;
  using Z = same_kind_t<typename traits::type, argument>;
  using dd = double_double<argument>;

  sequence_writer(const dd& v, const Z& z, Element* out, std::size_t count, const Policy& pol)
      : v_(v), z_(z), out_(out), count_(count), pol_(pol) {}

  void write() {
    // Near the top of the range the recurrence's products overflow.
    constexpr double huge = 0x1p1000;
    if (!is_regular_point(v_.hi, z_) || magnitude(v_) > huge || magnitude(z_) > huge) {
      return write_by_scalar_calls();
    }
    const bool moderate = is_moderate(v_.hi, z_);
    const auto compute = [this] { return write_all(); };
    report(has_kernels<T> ? unseen(moderate, compute) : unseen_with_libm(moderate, compute));
  }

 private:
  struct destination {
    Element* out;
    std::size_t count;
    std::ptrdiff_t stride;
    std::size_t skipped = 0;
  };

  [[nodiscard]] dd order(std::size_t n) const { return v_ + argument(static_cast<double>(n)); }

  [[nodiscard]] static caller from(std::size_t n) { return {sequence_name, n}; }

  void write_by_scalar_calls() {
    for (std::size_t n = 0; n < count_; ++n) {
      const argument v = is_finite(v_.hi) ? order(n).hi : v_.hi;
      const Z wide = evaluate<functions::cyl_bessel_k>(from(n), v, z_, pol_);
      const auto k = narrowed<T>(wide);
      // The call has reported what is out of its own range, which for floats is the wider one.
      const bool unreported = is_regular_point(v, z_) && is_normal(wide) && !is_normal(k);
      out_[n] = traits::packed(unreported ? reported(n, k, true) : k);
    }
  }

  // Returns whether every method converged. A complex result is that in the upper half-plane.
  bool write_all() {
    if constexpr (is_cartesian<Z>) {
      const Z upper(z_.re, abs(z_.im));
      // For Re z < 0 part of K shrinks as the order rises, and the recurrence is unstable.
      if (!(v_.hi >= 0 && v_.lo == 0 && upper.re >= 0)) return write_terms(upper);
      if (!is_turning(upper)) return write_run(v_, upper, {out_, count_, 1});
      // A small order can be reached from below that zone, for less than the terms' own calls.
      if (!has_kernels<T> || v_.hi >= 64) return write_terms(upper);
      const argument steps = floor(v_.hi);
      return write_run(dd(v_.hi - steps), upper,
                       {out_, count_, 1, static_cast<std::size_t>(as_int(steps))});
    } else {
      // K is even in the order, so the orders below -1/2 are a rising run written backwards.
      return write_runs(std::max<root_t<argument>>(ceil(root_t<argument>(-root(v_) - 0.5)), 0));
    }
  }

  bool write_runs(const root_t<argument>& below) {
    const std::size_t falling =
        below >= static_cast<double>(count_) ? count_ : static_cast<std::size_t>(as_double(below));
    const bool converged =
        falling == 0 || write_run(-order(falling - 1), z_, {out_ + (falling - 1), falling, -1});
    return (falling == count_ ||
            write_run(order(falling), z_, {out_ + falling, count_ - falling, 1})) &&
           converged;
  }

  // Near the turning point z = i v, K and I have nearly the same ratio of neighbours, so the
  // starting values' errors grow by about |z / r|.
  [[nodiscard]] bool is_turning(const Z& z) const {
    return 3 * magnitude(Z(z.re, z.im - v_.hi)) < v_.hi;
  }

  bool write_generic_run(const dd& v, const Z& z, destination terms) {
    using W = working_t<argument>;
    return generic_run(W(W(v.hi) + v.lo), converted<W>(z), terms.skipped + terms.count,
                       effort_for<argument, Policy>(), [&](std::size_t n, const auto& k) {
                         if (n < terms.skipped) return;
                         terms.out[static_cast<std::ptrdiff_t>(n - terms.skipped) * terms.stride] =
                             traits::packed(converted<T>(k));
                       });
  }

  bool write_run(const dd& v, const Z& z, destination terms) {
    if constexpr (!has_kernels<T>) {
      return write_generic_run(v, z, terms);
    } else {
#ifdef SCE_DETAIL_MAY_REORDER
      if (sums_are_reordered()) return write_generic_run(v, z, terms);
#endif
      std::conditional_t<is_cartesian<Z>, kernels::complex_terms, kernels::real_terms> to = {
          nullptr, nullptr, terms.count, terms.stride, terms.skipped};
      if constexpr (std::is_same_v<T, float>) {
        to.narrow = terms.out;
      } else {
        to.wide = terms.out;
      }
      if constexpr (is_cartesian<Z>) {
        kernels::complex_run(v.hi, z, to);
        // In the right half-plane |K| rises with the order.
        all_normal_ = count_ > 0 && is_normal(traits::of(out_[0]) * T(0.5)) &&
                      is_normal(traits::of(out_[count_ - 1]));
      } else {
        all_normal_ = kernels::real_run(v.hi, v.lo, z, to) && terms.count == count_;
      }
      return true;
    }
  }

  bool write_terms(const Z& z) {
    bool converged = true;
    const auto at = [&](const argument& v) {
      if (z.im == 0 && z.re > 0) {
        const outcome<argument> real = automatic_value<functions::cyl_bessel_k, Policy>(v, z.re);
        converged = converged && real.converged;
        return Z(real.value);
      }
      const outcome<Z> k = automatic_value<functions::cyl_bessel_k, Policy>(v, z);
      converged = converged && k.converged;
      return k.value;
    };
    for (std::size_t n = 0; n < count_; ++n) {
      const dd v = order(n);
      Z k = at(v.hi);
      if (v.lo != 0 && is_normal(k)) {
        const std::optional<Z> change = in_private_state([&] { return change_to(v, k, at); });
        if (change && is_finite(*change)) k = k + *change;
        converged = converged && change;
      }
      out_[n] = traits::packed(converted<T>(k));
    }
    return converged;
  }

  // K at the order v less k, its value at v.hi, by Lagrange's interpolation between the numbers of
  // the type. K turns by under 4 radians to a unit of v, so each node gains a factor of 2 gap.
  template <class Function>
  static std::optional<Z> change_to(const dd& v, const Z& k, const Function& at) {
    const int gap_exponent =
        binary_exponent(argument(abs(v.hi) + abs(v.hi) / 8)) - binary_digits<argument>();
    if (gap_exponent > -3) return std::nullopt;
    // The gap is that of the next binade if the nodes can reach it, and they start on its grid.
    const auto gap = with_sign_of<argument>(ldexp(argument(1), gap_exponent), v.lo);
    const argument start = floor(argument(v.hi / gap)) * gap - v.hi;
    const int nodes = std::max(2, (binary_digits<argument>() + 2) / -(gap_exponent + 1) + 1);
    const auto offset = [&](int j) -> argument {
      return start + gap * (j % 2 == 1 ? (j + 1) / 2 : -j / 2);
    };
    Z change;
    for (int j = 0; j < nodes; ++j) {
      if (offset(j) == 0) continue;
      argument weight = 1;
      for (int i = 0; i < nodes; ++i) {
        if (i != j) weight *= (v.lo - offset(i)) / (offset(j) - offset(i));
      }
      change = change + (at(v.hi + offset(j)) - k) * weight;
    }
    return change;
  }

  template <class Term>
  [[nodiscard]] Term reported(std::size_t n, const Term& k, bool converged) const {
    return report_result(from(n).at(static_cast<T>(order(n).hi), converted<T>(z_)), k, converged,
                         pol_);
  }

  void report(bool converged) {
    Element* const out = out_;  // a copy, which no store can change
    for (std::size_t n = 0, count = all_normal_ ? 0 : count_; n < count; ++n) {
      const auto k = traits::of(out[n]);
      if (SCE_DETAIL_UNLIKELY(!converged || !is_normal(k)))
        out[n] = traits::packed(reported(n, on_its_axis(k), converged));
    }
    if constexpr (is_cartesian<Z>) {
      if (z_.im == 0)
        std::transform(out, out + count_, out, [this](const Element& k) {
          return traits::packed(on_its_axis(traits::of(k)));
        });
      if (has_sign_bit(z_.im))
        std::transform(out, out + count_, out,
                       [](const Element& k) { return traits::packed(conj(traits::of(k))); });
    }
  }

  // K is real on the positive axis.
  template <class Term>
  [[nodiscard]] Term on_its_axis(Term k) const {
    if constexpr (is_cartesian<Z>) {
      if (z_.im == 0 && z_.re > 0 && !is_nan(k)) k.im = 0;
    }
    return k;
  }

  dd v_;
  Z z_;
  Element* out_;
  std::size_t count_;
  const Policy& pol_;
  bool all_normal_ = false;  // if that is known without a look at the terms
};

template <class V, class Z, class Element, class Policy>
void call_sequence(const V& v, const Z& z, flat_range<Element> out, const Policy& pol) {
  static_assert(!is_series<method_of<Policy>>, "sce: the series offers only K, scaled K and log K");
  static_assert(is_complex<Element> == is_complex<result_t<V, Z>>,
                "sce: the range must be complex if the argument is, and only then");
  if constexpr (is_foreign_autodiff<Element>) {
    using root = typename foreign_autodiff<Element>::root;
    for (std::size_t n = 0; n < out.length; ++n) {
      out.first[n] = call_as<functions::cyl_bessel_k, Element>(v + static_cast<root>(n), z, pol, n);
    }
  } else {
    using writer = sequence_writer<Element, Policy>;
    using T = typename writer::argument;
    const double tail = is_binary32_or_64<T> ? order_tail(v) : 0;
    writer({static_cast<T>(v), T(tail)}, converted<T>(components<result_t<V, Z>>::of(z)), out.first,
           out.length, pol)
        .write();
  }
}

template <class V, class Z, class Range, class Policy>
void fill_sequence(const V& v, const Z& z, Range& out, const Policy& pol) {
  call_sequence(real_order(v), z, elements_of<Range>(out, matrix_layout(sequence_name, out)).flat(),
                pol);
}

}  // namespace sce::detail
