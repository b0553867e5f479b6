// Compiles the complex kernels for every instruction set, and sends each call to the best one.
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "drivers/complex.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target

#include <sce/detail/arithmetic/host_state.hpp>
#include <sce/detail/generic/cut.hpp>

#include "drivers/dispatch.hpp"
#include "drivers/kernel_tables.hpp"
#include "drivers/sequence-inl.hpp"
#include "quantities/complex-inl.hpp"
#include "regions/complex-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

struct formed_parts {
  complex_parts k;  // not converged, where the map has no answer
  scale_form form;
};

template <class Use>
HWY_INLINE auto through(region_list<> /*unused*/, double /*v*/, const complex& /*z*/,
                        bool /*wants_next*/, const Use& use) {
  return use({complex(), complex(), 0, {}, false}, scale_form::any);
}

template <class Use, class Region, class... Rest>
HWY_INLINE auto through(region_list<Region, Rest...> /*unused*/, double v, const complex& z,
                        bool wants_next, const Use& use) {
  if (!Region::template applies<void>(v, z)) {
    return through(region_list<Rest...>(), v, z, wants_next, use);
  }
  return use(typename Region::template method<double, true>{v, wants_next}(z), Region::form);
}

inline HWY_NOINLINE HWY_FLATTEN formed_parts outlined_parts(double v, const complex& z,
                                                            bool wants_next) {
  return through(complex_map(), v, z, wants_next,
                 [](const complex_parts& k, scale_form form) SCE_LAMBDA {
                   return formed_parts{k, form};
                 });
}

template <quantity Q>
HWY_NOINLINE HWY_FLATTEN complex rare_function(double v, complex z) {
  const double order = std::abs(v);
  const outcome<complex> k =
      finish<Q, kernel_math>(rare_complex_parts(order, z, Q == quantity::prime), order, z);
  return k.converged ? k.value : complex(NAN, NAN);
}

// The parts of K at a real w > 0, and those of i pi I_v(w) at -w.
inline HWY_NOINLINE HWY_FLATTEN std::array<complex_parts, 2> terms_on_cut(double v,
                                                                          const complex& w) {
  if (reflection_region::applies<void>(v, w)) {
    const complex_parts k = outlined_parts(v, w, true).k;
    return {k, i_term_by_wronskian<kernel_math>(k, complex(1.0), i_ratio(v, w) + k.reduction)};
  }
  const auto expansion =
      expansion_in<kernel_math>(debye_frame<kernel_math, complex>(word(v), w), v, true);
  return {expansion.recessive(), expansion.dominant()};
}

template <quantity Q>
HWY_NOINLINE complex function_on_cut(double v, double x) {
  const kept_errno callers;  // the logarithm's argument may underflow in the C library
  const auto [k, i_term] = terms_on_cut(v, complex(x));
  const outcome<complex> result = finish_on_cut<Q, kernel_math>(v, complex(x), k, i_term);
  return result.converged ? result.value : complex(NAN, NAN);
}

// Only K itself earns copies of the methods.
template <quantity Q>
HWY_FLATTEN complex complex_function(double v, complex z) {
  const double order = std::abs(v);
  if (HWY_UNLIKELY(z.im == 0 && z.re < 0)) return function_on_cut<Q>(order, -z.re);
  const auto finished = [&](const complex_parts& k, scale_form form) SCE_LAMBDA {
    return k.converged ? complex_finish<Q, true>(k, form, order, z) : rare_function<Q>(v, z);
  };
  if constexpr (Q == quantity::value && SCE_HAS_LANES) {
    return through(complex_map(), order, z, false, finished);
  } else {
    const formed_parts parts = outlined_parts(order, z, Q == quantity::prime);
    return finished(parts.k, parts.form);
  }
}

template <class T>
HWY_FLATTEN void complex_run(double v, complex z, kernels::run<std::complex<T>> terms) {
  complex_parts k = outlined_parts(v, z, true).k;
  if (!k.converged) k = rare_complex_parts(v, z, true);
  const common_factor<kernel_math, complex> factor(k, z);
  const complex_word common = widened<word>(factor.reliable(k) ? factor.significand : complex(NAN));
  const int shift = kernel_math::exponent(magnitude(z));
  const complex_word two_over_z = twice_inverse(kernel_math::scale(z, -shift));
  const complex_word value = widened<word>(k.value) * common;
  const complex_word next =
      (widened<word>(k.next) * common + value * word(k.reduction)) * two_over_z;
  write_run<complex_recurrence<double>, complex_word>(word(v), {value, factor.exponent},
                                                      {next, factor.exponent - shift - 1},
                                                      {two_over_z, -shift}, terms);
}

const complex_kernel_table* complex_kernels() {
  static constexpr complex_kernel_table table = {
      {complex_function<quantity::value>, complex_function<quantity::scaled>,
       complex_function<quantity::prime>, complex_function<quantity::log>},
      complex_run<double>,
      complex_run<float>};
  return &table;
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sce::detail {
namespace {

const complex_kernel_table* best_complex_kernels() { return SCE_CALL_BEST(complex_kernels); }
using complex_dispatcher = dispatcher<complex_kernel_table, best_complex_kernels>;

}  // namespace

cartesian<double> kernels::complex(quantity q, double v, cartesian<double> z) noexcept {
  const auto function = complex_dispatcher::table().functions[static_cast<std::size_t>(q)];
  return unseen(is_moderate(v, z), [=] { return function(v, z); });
}

void kernels::complex_run(double v, cartesian<double> z, run<std::complex<double>> terms) noexcept {
  complex_dispatcher::table().double_run(v, z, terms);
}

void kernels::complex_run(double v, cartesian<double> z, run<std::complex<float>> terms) noexcept {
  complex_dispatcher::table().float_run(v, z, terms);
}

}  // namespace sce::detail
#endif
