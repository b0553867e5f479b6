// The sequences of J, Y and the Hankel functions: see methods/runs/sequence.hpp. Off the real axis
// only J and the Hankel function that decays are stable in the recurrence. So Y and the other
// Hankel function are sums of those two runs (DLMF 10.4.3), a block of orders at a time.
#pragma once

#include <sce/detail/front/sequence.hpp>
#include <sce/detail/jy/functions.hpp>
#include <sce/detail/methods/runs/sequence.hpp>

namespace SCE_DETAIL {

// On the real axis each part of the terms is a run of a real function.
template <class Function, class Terms>
void write_real_runs(const double_double<double>& v, const cartesian<double>& z,
                     const Terms& terms) {
  // The standard lays an array of complex numbers out as one of their parts.
  auto* wide = reinterpret_cast<double*>(terms.wide);     // NOLINT(*-reinterpret-cast)
  auto* narrow = reinterpret_cast<float*>(terms.narrow);  // NOLINT(*-reinterpret-cast)
  const kernels::real_terms re = {wide, narrow, terms.count, 2 * terms.stride, 0};
  kernels::real_terms im = re;
  wide != nullptr ? void(++im.wide) : void(++im.narrow);

  constexpr cylinder_form f = Function::whole_form;
  if (f.is_hankel())
    kernels::run_entry<functions::cyl_bessel_j, double>::call(v.hi, v.lo, z.re, re);
  kernels::run_entry<functions::cyl_neumann, double>::call(v.hi, v.lo, z.re,
                                                           f.is_hankel() ? im : re);
  for (std::size_t n = 0; f.solution != kind::hankel_1 && n < terms.count; ++n) {
    const auto finish = [&](auto* parts) {
      auto& part = parts[static_cast<std::ptrdiff_t>(n) * im.stride];
      part = f.is_hankel() ? -part : static_cast<std::decay_t<decltype(part)>>(z.im);
    };
    wide != nullptr ? finish(im.wide) : finish(im.narrow);
  }
}

template <class Function, class Terms>
void write_sum_of_runs(const double_double<double>& v, const cartesian<double>& z,
                       const Terms& terms) {
  using Z = std::complex<double>;
  constexpr cylinder_form f = Function::whole_form;
  const bool lower = has_sign_bit(z.im);
  const auto decaying = [&](const double_double<double>& from, const kernels::complex_terms& to) {
    lower ? one_run<functions::cyl_hankel_2>::write(from, z, to)
          : one_run<functions::cyl_hankel_1>::write(from, z, to);
  };
  if (z.im == 0) return write_real_runs<Function>(v, z, terms);
  if (f.decays(lower)) return decaying(v, terms);

  constexpr std::size_t block = 128;
  for (std::size_t first = 0; first < terms.count; first += block) {
    const std::size_t count = std::min(block, terms.count - first);
    const double_double<double> from = v + static_cast<double>(first);
    const auto put = [&](std::size_t n, const Z& term) {
      const auto place = static_cast<std::ptrdiff_t>(first + n) * terms.stride;
      terms.wide != nullptr ? void(terms.wide[place] = term)
                            : void(terms.narrow[place] = std::complex<float>(term));
    };
    std::array<Z, block> j;
    std::array<Z, block> h;
    one_run<functions::cyl_bessel_j>::write(from, z,
                                            kernels::complex_terms{j.data(), nullptr, count, 1, 0});
    decaying(from, kernels::complex_terms{h.data(), nullptr, count, 1, 0});
    for (std::size_t n = 0; n < count; ++n) {
      const Z gap = lower ? j[n] - h[n] : h[n] - j[n];  // i Y
      put(n, f.is_hankel() ? 2.0 * j[n] - h[n] : Z(gap.imag(), -gap.real()));
    }
  }
}

template <class Function>
struct run_or_sum {
  template <class Z, class Terms>
  static void write(const double_double<double>& v, const Z& z, const Terms& terms) {
    if constexpr (is_cartesian<Z> && Function::solution != kind::first) {
      write_sum_of_runs<Function>(v, z, terms);
    } else {
      one_run<Function>::write(v, z, terms);
    }
  }
};

template <class Function>
struct sequence_runs<Function, in_family<Function, families::jy>>
    : cylinder_sequence<Function, run_or_sum<Function>> {};

}  // namespace SCE_DETAIL
