// K at the orders v, v + 1, ..., each taken as exact: by the recurrence where it is stable, and
// term by term elsewhere.
#pragma once

#include <sce/detail/front/evaluate.hpp>
#include <sce/detail/front/ranges.hpp>
#include <sce/detail/generic/run.hpp>

namespace sce::detail {

inline constexpr const char* sequence_name = "sce::cyl_bessel_k_sequence<%1%>";

template <class Element, class Policy>
class sequence_writer {
  using parts = components<Element>;
  using T = typename parts::real;

 public:
  // The arguments keep a double's precision even when the terms are floats.
  using argument = std::conditional_t<std::is_same_v<T, float>, double, T>;
  using Z = same_kind_t<typename parts::type, argument>;
  using word = double_word<argument>;

  sequence_writer(const word& v, const Z& z, Element* out, std::size_t count, const Policy& pol)
      : v_(v), z_(z), out_(out), count_(count), pol_(pol) {}

  void write() {
    // Near the top of the range the recurrence's products overflow.
    constexpr double huge = 0x1p1000;
    if (!is_regular_point(v_.hi, z_) || magnitude(v_) > huge || magnitude(z_) > huge) {
      return write_by_scalar_calls();
    }
    if constexpr (is_cartesian<Z>) {
      const Z upper(z_.re, abs(z_.im));
      const bool converged = recurrence_is_stable(upper) ? write_run(v_, upper, {out_, count_, 1})
                                                         : write_terms(upper);
      report(converged, has_sign_bit(z_.im));
    } else {
      // K is even in the order, so the orders below -1/2 are a rising run written backwards.
      const root_t<argument> below =
          std::max<root_t<argument>>(ceil(root_t<argument>(-root(v_) - 0.5)), 0);
      report(write_runs(below), false);
    }
  }

 private:
  [[nodiscard]] word order(std::size_t n) const { return v_ + argument(static_cast<double>(n)); }

  [[nodiscard]] static caller from(std::size_t n) { return {sequence_name, n}; }

  void write_by_scalar_calls() {
    for (std::size_t n = 0; n < count_; ++n) {
      const argument v = is_finite(v_.hi) ? order(n).hi : v_.hi;
      out_[n] = parts::packed(converted<T>(evaluate<quantity::value>(from(n), v, z_, pol_)));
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

  // For Re z < 0 part of K shrinks as the order rises. Near the turning point z = i v, K and I have
  // nearly the same ratio of neighbours, so the starting values' errors grow by about |z / r|.
  [[nodiscard]] bool recurrence_is_stable(const Z& z) const {
    const bool turning = 3 * magnitude(Z(z.re, z.im - v_.hi)) < v_.hi;
    return v_.hi >= 0 && v_.lo == 0 && z.re >= 0 && !turning;
  }

  bool write_run(const word& v, const Z& z, kernels::run<Element> terms) {
    if constexpr (!has_kernels<T>) {
      using W = working_t<argument>;
      return generic_run(W(W(v.hi) + v.lo), converted<W>(z), terms.count,
                         effort_for<argument, Policy>(), [&](std::size_t n, const auto& k) {
                           terms.out[static_cast<std::ptrdiff_t>(n) * terms.stride] =
                               parts::packed(converted<T>(k));
                         });
    } else if constexpr (is_cartesian<Z>) {
      kernels::complex_run(v.hi, z, terms);
      return true;
    } else {
      kernels::real_run(v.hi, v.lo, z, terms);
      return true;
    }
  }

  // An order that lies between two numbers of the type is interpolated between them.
  bool write_terms(const Z& z) {
    bool converged = true;
    const auto at = [&](const argument& v) {
      const outcome<Z> k = automatic_value<quantity::value, Policy>(v, z);
      converged = converged && k.converged;
      return k.value;
    };
    for (std::size_t n = 0; n < count_; ++n) {
      const word v = order(n);
      Z k = at(v.hi);
      if (v.lo != 0 && is_normal(k)) {
        const auto gap =
            with_sign_of<argument>(ldexp(epsilon<argument>(), binary_exponent(v.hi) - 1), v.lo);
        const Z change = (at(v.hi + gap) - k) * argument(v.lo / gap);
        if (is_finite(change)) k = k + change;
        converged = converged && gap * gap < 16 * epsilon<argument>();  // the curvature's share
      }
      out_[n] = parts::packed(converted<T>(k));
    }
    return converged;
  }

  void report(bool converged, bool mirror) {
    for (std::size_t n = 0; n < count_; ++n) {
      auto k = parts::of(out_[n]);
      if (!converged || !is_normal(k)) {
        k = report_result(from(n).at(static_cast<T>(order(n).hi), converted<T>(z_)), k, converged,
                          pol_);
      }
      if constexpr (is_cartesian<Z>) {
        if (z_.im == 0 && z_.re > 0) k.im = 0;
        if (mirror) k = conj(k);
      }
      out_[n] = parts::packed(k);
    }
  }

  word v_;
  Z z_;
  Element* out_;
  std::size_t count_;
  const Policy& pol_;
};

template <class V, class Z, class Element, class Policy>
void call_sequence(const V& v, const Z& z, Element* out, std::size_t count, const Policy& pol) {
  static_assert(!is_series<method_of<Policy>>, "sce: the series offers only K, scaled K and log K");
  static_assert(is_complex<Element> == is_complex<result_t<V, Z>>,
                "sce: the range must be complex if the argument is, and only then");
  using writer = sequence_writer<Element, Policy>;
  using T = typename writer::argument;
  const double excess = is_binary32_or_64<T> ? order_excess(v) : 0;
  writer({static_cast<T>(v), T(excess)}, converted<T>(components<result_t<V, Z>>::of(z)), out,
         count, pol)
      .write();
}

}  // namespace sce::detail
