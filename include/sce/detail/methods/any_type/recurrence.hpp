// K_{v+1} = K_{v-1} + (2 v / z) K_v (DLMF 10.29.1), upwards, where it is stable for Re z >= 0.
// Powers of two are moved into a separate exponent, so any z and any run of orders stays in range.
// The kernels have a recurrence of their own, which has no wider type to hide its rounding errors.
// Region: Re z >= 0, or the disc of Temme's series.
// Error:  a few roundings for each step, arranged so that they have no common bias.
#pragma once

#include <sce/detail/arithmetic/cartesian.hpp>

namespace SCE_DETAIL {

template <class Z>
class order_recurrence {
  using T = real_t<Z>;
  using real = root_t<Z>;

 public:
  Z value;  // K_v 2^-exponent
  Z next;   // z K_{v+1} 2^-exponent
  std::int64_t exponent;

  order_recurrence(const T& v, const Z& z, const Z& k, const Z& z_k_next, std::int64_t scale)
      : value(k), next(z_k_next), exponent(scale), order_(v), divisor_(z), multiplier_(z) {
    // Dividing by z 2^-shift, which is no smaller than the order, keeps each step's growth small.
    const real order_size = std::max(magnitude(v), real(1));
    if (magnitude(z) < order_size) {
      shift_ = binary_exponent(magnitude(z)) - binary_exponent(order_size);
      divisor_ = times_power_of_two(z, -shift_);
      multiplier_ = times_power_of_two(z, shift_);
    }
    if constexpr (is_cartesian<Z>) {
      const extended<Z> split = normalized(divisor_);
      const Z inverse = Z(T(1)) / split.mantissa;
      inverse_ = times_power_of_two(inverse, -split.exponent);
      if constexpr (splits_inverse) {
        using dd = double_double<T>;
        const Z head = inverse * T(1 - 0x1p-10);
        const Z shortfall = rounded(-widened<dd>(head) * widened<dd>(split.mantissa) + dd(T(1)));
        inverse_tail_ = inverse_ * shortfall;
        inverse_ = times_power_of_two(head, -split.exponent);
      }
    }
  }

  // For a run whose orders the type cannot hold: rounded, they would bias every step the same way.
  // The order's tail is up to 2^-10, so that its product is not lost in rounding.
  void split_order() {
    if constexpr (is_plain_number<T>) {
      order_tail_ = order_ - ldexp(floor(ldexp(order_, 10)), -10);
      order_ -= order_tail_;
    }
  }

  void step() {
    order_ = order_ + T(1);
    const Z lower = value * multiplier_;
    if constexpr (splits_inverse) {
      value = next * inverse_ + next * inverse_tail_;
    } else if constexpr (is_cartesian<Z>) {
      value = next * inverse_;
    } else {
      value = next / divisor_;
    }
    Z half = value * order_;
    if (order_tail_ != 0) half = half + value * T(order_tail_);
    next = half + half + lower;
    exponent -= shift_;
    if (magnitude(next) > ceiling_) {
      value = times_power_of_two(value, -drop);
      next = times_power_of_two(next, -drop);
      exponent += drop;
    }
  }

 private:
  // A rounded reciprocal would bias every step the same way. So a real step divides, and a complex
  // one, unless it is in double-doubles, takes the reciprocal in two parts. The smaller is 2^-10 of
  // the whole, so that its product is not lost in rounding.
  static constexpr bool splits_inverse = is_cartesian<Z> && std::is_same_v<T, real>;
  static constexpr int range = std::is_same_v<real, float> ? 128 : 1024;
  static constexpr int drop = range * 3 / 8;

  T order_;
  real order_tail_ = 0;
  Z divisor_;
  Z multiplier_;
  Z inverse_{};
  Z inverse_tail_{};
  int shift_ = 0;
  real ceiling_ = std::is_same_v<real, float> ? 0x1p88 : 0x1p704;  // 11/16 of the range
};

// Moves a pair from the order mu to mu + steps.
template <class Pair, class Z>
void raise_order(Pair& k, const real_t<Z>& mu, const Z& z, int steps) {
  if (steps == 0) return;
  order_recurrence<Z> run(mu, z, k.value, k.next, k.exponent);
  for (int n = 0; n < steps; ++n) run.step();
  k.value = run.value;
  k.next = run.next;
  k.exponent = run.exponent;
}

}  // namespace SCE_DETAIL
