// The complex sequences of Y and the Hankel functions, from two runs that are stable, a block of
// orders at a time. See cylinder/sequence.hpp.
#pragma once

#include <sce/detail/cylinder/sequence.hpp>
#include <sce/detail/jy/functions.hpp>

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

  constexpr cylinder_form f = Function::complex_form;
  if (f.is_hankel()) kernels::run_entry<functions::cyl_bessel_j>::call(v.hi, v.lo, z.re, re);
  kernels::run_entry<functions::cyl_neumann>::call(v.hi, v.lo, z.re, f.is_hankel() ? im : re);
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
  using kernels::run_entry;
  using Z = std::complex<double>;
  constexpr cylinder_form f = Function::complex_form;
  const bool lower = has_sign_bit(z.im);
  const auto decaying = [&](const double_double<double>& from, const kernels::complex_terms& to) {
    lower ? run_entry<functions::cyl_hankel_2>::call(from.hi, from.lo, z, to)
          : run_entry<functions::cyl_hankel_1>::call(from.hi, from.lo, z, to);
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
    run_entry<functions::cyl_bessel_j>::call(from.hi, from.lo, z, {j.data(), nullptr, count, 1, 0});
    decaying(from, {h.data(), nullptr, count, 1, 0});
    for (std::size_t n = 0; n < count; ++n) {
      const Z gap = lower ? j[n] - h[n] : h[n] - j[n];  // i Y
      put(n, f.is_hankel() ? 2.0 * j[n] - h[n] : Z(gap.imag(), -gap.real()));
    }
  }
}

}  // namespace SCE_DETAIL
