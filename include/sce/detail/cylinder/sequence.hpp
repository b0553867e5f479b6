// The sequences of I, J, Y and the Hankel functions: see front/sequence.hpp. I and J fall from the
// last order. Real Y rises from the first, as does the Hankel function that decays in z's
// half-plane. The others are sums of two such runs. A whole negative order is the mirror image of
// its size, and any other gets a call.
#pragma once

#include <sce/detail/cylinder/functions.hpp>
#include <sce/detail/front/sequence.hpp>

namespace sce::detail {

// A function that is not one run: see jy/sequence.hpp.
template <class Function, class Terms>
void write_sum_of_runs(const double_double<double>& v, const cartesian<double>& z,
                       const Terms& terms);

template <class Function>
struct sequence_runs<Function, std::enable_if_t<(Function::sign != 0)>> {
  template <class Sequence>
  static bool write(Sequence& s) {
    if constexpr (has_kernels<typename Sequence::T>) {
      if (has_runs(s)) return write_runs(s);
    }
    return s.write_terms(s.z, 0, s.count);
  }

 private:
  // No step's factor leaves the range, and a secant gives the start at an order with a low part.
  template <class Sequence>
  static bool has_runs(const Sequence& s) {
#ifdef SCE_DETAIL_MAY_REORDER
    if (sums_are_reordered()) return false;
#endif
    bool on_negative_axis = real_part(s.z) < 0;
    if constexpr (is_cartesian<typename Sequence::Z>)
      on_negative_axis = on_negative_axis && s.z.im == 0;
    return !on_negative_axis && magnitude(s.z) > 0x1p-200 && magnitude(s.z) < 0x1p30 &&
           abs(s.v.hi) + static_cast<double>(s.count) < largest_secant_order;
  }

  template <class Sequence>
  static bool write_runs(Sequence& s) {
    const std::size_t negative =
        std::min(s.count, static_cast<std::size_t>(std::max(ceil(-s.v.hi), 0.0)));
    if (negative < s.count)
      write_run(s.order(negative), s.z, s.terms(negative, s.count - negative));
    if (negative == 0) return true;
    if (!is_whole(s.v.hi)) return s.write_terms(s.z, 0, negative);
    write_run(-s.order(negative - 1), s.z, s.terms(negative - 1, negative, -1));
    for (std::size_t n = is_whole(s.v.hi / 2) ? 1 : 0; Function::sign < 0 && n < negative; n += 2)
      s.out[n] = -s.out[n];
    return true;
  }

  template <class Z, class Terms>
  static void write_run(const double_double<double>& v, const Z& z, const Terms& terms) {
    if constexpr (is_cartesian<Z> && Function::solution != kind::first) {
      write_sum_of_runs<Function>(v, z, terms);
    } else {
      kernels::run_entry<Function>::call(v.hi, v.lo, z, terms);
    }
  }
};

}  // namespace sce::detail
