// How the sequences and the grids of every family are made of runs: see front/sequence.hpp and
// front/grid.hpp for what this fills. The orders from 0 up are one run, and the negative ones
// another.
#pragma once

#include <sce/detail/methods/runs/corrections.hpp>
#include <sce/detail/methods/runs/entry.hpp>

namespace SCE_DETAIL {

// Calls visit(order, first, count, direction) for each run, which starts at the term `first`.
template <class Sequence, class Visit>
SCE_DETAIL_INLINE void for_each_run(const Sequence& s, double order_shift, const Visit& visit) {
  using dd = typename Sequence::dd;
  const dd v = order_shift == 0 ? s.v : s.v + typename Sequence::argument(order_shift);
  if (SCE_DETAIL_LIKELY(root(v) >= 0)) return visit(v, 0, s.count, 1);
  const auto below = ceil(-root(v));
  const std::size_t negative =
      below >= static_cast<double>(s.count) ? s.count : static_cast<std::size_t>(as_double(below));
  const auto order = [&](std::size_t n) {
    return v + typename Sequence::argument(static_cast<double>(n));
  };
  visit(order(negative - 1), negative - 1, negative, -1);
  if (negative < s.count) visit(order(negative), negative, s.count - negative, 1);
}

// Whether the kernels' runs take these orders and this size of argument. Those of real K take any.
template <class Sequence>
SCE_DETAIL_INLINE bool suits_kernels([[maybe_unused]] const cylinder_form& f, const Sequence& s) {
#ifdef SCE_DETAIL_MAY_REORDER
  if (sums_are_reordered()) return false;
#endif
  if (f.is_k() && !is_cartesian<typename Sequence::Z>) return true;
  return magnitude(s.z) > least_run_argument &&
         abs(s.v.hi) + static_cast<double>(s.count) < largest_secant_order;
}

// On the real axis a part may be far smaller than the other, and so each is a real run. That holds
// wherever the parts are the real functions themselves, or plus or minus those at -x.
inline bool has_real_parts(const cylinder_form& f, double v, const cartesian<double>& z) {
  if (z.im != 0) return false;
  if (f.is_hankel()) return z.re > 0 && !f.is_scaled;
  return z.re > 0 || (is_whole(v) && !f.is_k());
}

inline bool write_real_parts(const cylinder_form& f, kernels::real_run_kernel real_run,
                             const double_double<double>& v, const cartesian<double>& z,
                             const kernels::complex_terms& terms) {
  // The standard lays an array of complex numbers out as one of their parts.
  // NOLINTBEGIN(*-reinterpret-cast)
  const kernels::real_terms re = {reinterpret_cast<double*>(terms.wide),
                                  reinterpret_cast<float*>(terms.narrow), terms.count,
                                  2 * terms.stride};
  // NOLINTEND(*-reinterpret-cast)
  const kernels::real_terms im = re.moved(1);
  bool all_normal = real_run(f.is_hankel() ? f.of_kind(kind::first) : f, v.hi, v.lo, z.re, re);

  // H1 and H2 are J + i Y and J - i Y. On Y's cut the imaginary part is 2 J (DLMF 10.11.6).
  const bool on_cut = f.solution == kind::second && z.re < 0 && f.order_shift == 0;
  const bool has_second_run = f.is_hankel() || on_cut;
  if (has_second_run)
    all_normal = real_run(f.of_kind(on_cut ? kind::first : kind::second), v.hi, v.lo, z.re, im) &&
                 all_normal;
  const double factor = on_cut ? (has_sign_bit(z.im) ? -2 : 2) : -1;
  for (std::size_t n = 0; f.solution != kind::hankel_1 && n < terms.count; ++n) {
    const auto finish = [&](auto* parts) {
      auto& part = parts[static_cast<std::ptrdiff_t>(n) * im.stride];
      part = static_cast<std::decay_t<decltype(part)>>(has_second_run ? part * factor : z.im);
    };
    im.wide != nullptr ? finish(im.wide) : finish(im.narrow);
  }
  return all_normal;
}

template <class Sequence>
SCE_DETAIL_NOINLINE bool write_complex_runs(const cylinder_form& f,
                                            kernels::real_run_kernel real_run, Sequence& s) {
  const bool by_parts = has_real_parts(f, s.v.hi, s.z);
  bool converged = true;
  bool all_normal = true;
  for_each_run(s, f.order_shift,
               [&](const auto& v, std::size_t first, std::size_t count, int direction) {
                 // A call for each term costs about as much as this many steps.
                 const double steps_in_calls = 64 * static_cast<double>(count);
                 if (f.is_k() && steps_from_below_turning(abs(v.hi), s.z) > steps_in_calls) {
                   const std::size_t begin = direction > 0 ? first : 0;
                   converged = s.write_terms(begin, begin + count) && converged;
                   all_normal = false;
                   return;
                 }
                 const kernels::complex_terms terms = s.terms(first, count, direction);
                 using entry = kernels::complex_run_entry<std::void_t<Sequence>>;
                 all_normal = (by_parts ? write_real_parts(f, real_run, v, s.z, terms)
                                        : entry::call(f, v.hi, v.lo, s.z, terms)) &&
                              all_normal;
               });
  s.all_normal = all_normal;
  if (!by_parts && (s.z.re == 0 || s.z.im == 0)) clear_vanishing_parts(f, s);
  if (f.is_k() && s.z.im == 0 && s.z.re < 0) sign_zeros_on_cut(s);
  if (!f.is_hankel() && !f.is_k() && is_in_axis_strip(0.0, s.z))
    converged = recompute_beside_axis(f, s) && converged;
  return converged;
}

// The chunk of a grid whose first argument has the sequence s.
template <class Sequence, class Z>
SCE_DETAIL_NOINLINE void write_grid_runs(const cylinder_form& f,
                                         const std::array<kernels::grid_start, 2>& starts,
                                         const Sequence& s, const Z* zs, std::size_t length,
                                         bool report_tiny, std::uint64_t* pending) {
  const double lowest = s.v.hi + f.order_shift;
  // The lanes take negative orders only where the function is even or odd in the order.
  const bool has_lanes = is_finite(lowest) && f.has_order(s.v.hi) &&
                         abs(lowest) + static_cast<double>(s.count) < largest_secant_order &&
                         (lowest >= 0 || f.is_k() || (is_whole(lowest) && f.order_shift == 0));
  if (!has_lanes) {
    for (std::size_t i = 0; i < length; ++i) pending[i / 64] |= std::uint64_t{1} << (i % 64);
    return;
  }
  for_each_run(
      s, f.order_shift, [&](const auto& v, std::size_t first, std::size_t count, int direction) {
        const auto terms = s.terms(first, count, direction);
        using job = kernels::grid_job<Z, std::decay_t<decltype(terms)>>;
        kernels::run_grid(job{f, v.hi, v.lo, starts[0], starts[1], report_tiny, zs, length, terms},
                          pending);
      });
}

// The sequence_runs of a function. Runs gives its `form`, and starts<Complex>(), which are those of
// a grid's falling and rising parts.
template <class Function, class Runs>
struct cylinder_sequence {
  template <class Policy, class Sequence>
  static SCE_DETAIL_INLINE bool write(Sequence& s) {
    if constexpr (Sequence::by_kernels) {
      if (suits_kernels(Runs::form, s)) return write_runs(s) && (!is_unfinished(s) || finish(s));
    }
    return Runs::template write_without_kernels<Policy>(s);
  }

  template <class Policy, class Sequence>
  static bool write_without_kernels(Sequence& s) {
    return s.write_terms(0, s.count);
  }

  template <class Sequence, class Z>
  static void write_grid(const Sequence& s, const Z* zs, std::size_t length, bool report_tiny,
                         std::uint64_t* pending) {
    if constexpr (std::is_same_v<Z, double>) {
      write_grid_runs(Runs::form, Runs::template starts<false>(), s, zs, length, report_tiny,
                      pending);
    } else {
      if constexpr (Runs::form.is_hankel() && !Runs::form.is_scaled) {
        if (std::all_of(zs, zs + length, [](const Z& z) { return z.imag() == 0; })) {
          std::array<double, kernels::grid_chunk_length> xs;
          std::transform(zs, zs + length, xs.begin(), [](const Z& z) { return z.real(); });
          return write_grid_runs(Runs::form, Runs::template starts<false>(), s, xs.data(), length,
                                 report_tiny, pending);
        }
      }
      write_grid_runs(Runs::form, Runs::template starts<true>(), s, zs, length, report_tiny,
                      pending);
    }
  }

  template <class Sequence>
  static SCE_DETAIL_INLINE bool is_unfinished(const Sequence& s) {
    return long_waves(Runs::form, s).reach(Runs::form, s);
  }
  template <class Sequence>
  static bool finish(Sequence& s) {
    return recompute_beside_zeros(Runs::form, s);
  }

 private:
  template <class Sequence>
  static SCE_DETAIL_INLINE bool write_runs(Sequence& s) {
    using entry = kernels::real_run_entry<typename Function::family>;
    if constexpr (is_cartesian<typename Sequence::Z>) {
      return write_complex_runs(Runs::form, entry::call, s);
    } else {
      s.all_normal = true;
      for_each_run(s, Runs::form.order_shift,
                   [&](const auto& v, std::size_t first, std::size_t count, int direction) {
                     s.all_normal = entry::call(Runs::form, v.hi, v.lo, s.z,
                                                s.terms(first, count, direction)) &&
                                    s.all_normal;
                   });
      return true;
    }
  }
};

// The start that a function's own arrays give.
template <class Function, bool Complex>
kernels::grid_start start_by_arrays() {
  return {&kernels::array_entry<Function, Complex>::chosen()};
}

}  // namespace SCE_DETAIL
