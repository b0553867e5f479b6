// Arb's complex ball as a value type, at a working precision that each thread sets.
#pragma once

#if __has_include(<flint/acb.h>)
#include <flint/acb.h>
#include <flint/acb_calc.h>
#include <flint/acb_hypgeom.h>
#else
#include <acb.h>
#include <acb_calc.h>
#include <acb_hypgeom.h>
#endif

#include <cmath>
#include <complex>

namespace reference {

inline thread_local long precision = 128;

class ball {
 public:
  ball() { acb_init(&value_); }
  ball(double re, double im = 0) : ball() {  // NOLINT(google-explicit-constructor)
    acb_set_d_d(&value_, re, im);
  }
  explicit ball(acb_srcptr other) : ball() { acb_set(&value_, other); }
  ball(const ball& other) : ball(other.get()) {}
  ball(ball&& other) noexcept : ball() { acb_swap(&value_, &other.value_); }
  ball& operator=(ball other) noexcept {
    acb_swap(&value_, &other.value_);
    return *this;
  }
  ~ball() { acb_clear(&value_); }

  acb_ptr get() { return &value_; }
  [[nodiscard]] acb_srcptr get() const { return &value_; }

  // An Arb function of the form f(result, arguments..., precision).
  template <class Function, class... Balls>
  static ball of(Function function, const Balls&... arguments) {
    ball result;
    function(result.get(), arguments.get()..., precision);
    return result;
  }

  friend ball operator+(const ball& a, const ball& b) { return of(acb_add, a, b); }
  friend ball operator-(const ball& a, const ball& b) { return of(acb_sub, a, b); }
  friend ball operator*(const ball& a, const ball& b) { return of(acb_mul, a, b); }
  friend ball operator/(const ball& a, const ball& b) { return of(acb_div, a, b); }
  friend ball operator-(const ball& a) { return ball() - a; }
  friend ball exp(const ball& a) { return of(acb_exp, a); }
  friend ball log(const ball& a) { return of(acb_log, a); }
  friend ball sqrt(const ball& a) { return of(acb_sqrt, a); }

  [[nodiscard]] ball midpoint() const {
    ball result;
    acb_get_mid(result.get(), get());
    return result;
  }
  [[nodiscard]] ball times_power_of_two(long e) const {
    ball result;
    acb_mul_2exp_si(result.get(), get(), e);
    return result;
  }
  [[nodiscard]] bool accurate_to(long bits) const { return acb_rel_accuracy_bits(get()) >= bits; }

  [[nodiscard]] std::complex<long double> rounded() const {
    return {rounded(acb_realref(get())), rounded(acb_imagref(get()))};
  }
  [[nodiscard]] long double real() const { return rounded(acb_realref(get())); }

 private:
  static long double rounded(arb_srcptr x) {
    constexpr long past_range = 1L << 15;
    if (arf_cmpabs_2exp_si(arb_midref(x), -past_range) < 0) return 0;
    if (arf_cmpabs_2exp_si(arb_midref(x), past_range) > 0) {
      return arf_sgn(arb_midref(x)) * HUGE_VALL;
    }
    const long e = arf_abs_bound_lt_2exp_si(arb_midref(x));
    ball rest;
    arb_mul_2exp_si(acb_realref(rest.get()), x, -e);
    const auto leading = [&] {
      return arf_get_d(arb_midref(acb_realref(rest.get())), ARF_RND_NEAR);
    };
    const double head = leading();
    rest = rest - head;
    return std::ldexp(static_cast<long double>(head) + leading(), static_cast<int>(e));
  }

  acb_struct value_{};
};

}  // namespace reference
