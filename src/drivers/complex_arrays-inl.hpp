// Complex arrays, an element to a lane. A block's inputs are |v| and the two parts of z, and its
// outputs the two parts of the result. What the lanes leave as NaN or infinite gets one call.
#if defined(SCE_DRIVERS_COMPLEX_ARRAYS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_DRIVERS_COMPLEX_ARRAYS_INL
#undef SCE_DRIVERS_COMPLEX_ARRAYS_INL
#else
#define SCE_DRIVERS_COMPLEX_ARRAYS_INL
#endif

#include "drivers/chunk-inl.hpp"
#include "drivers/rank-inl.hpp"
#include "quantities/complex-inl.hpp"
#include "regions/complex-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// One copy of a method serves every quantity, and one copy of a finish every method.
using lanes_finish = cartesian<pack> (*)(const complex_parts_of<pack>&, scale_form, const pack&,
                                         const cartesian<pack>&);

template <quantity Q, bool Fine>
HWY_FLATTEN cartesian<pack> finish_lanes(const complex_parts_of<pack>& k, scale_form form, const pack& v,
                                         const cartesian<pack>& z) {
  return complex_finish<Q, Fine>(k, form, v, z);
}

template <class Region, bool Fine>
HWY_NOINLINE HWY_FLATTEN void complex_group(const element_block& block, std::size_t begin, std::size_t end,
                                            bool wants_next, lanes_finish finish) {
  const auto [orders, re, im] = block.sorted;
  for (std::size_t i = begin; i < end;) {
    const pack v = load(orders + i);
    const typename Region::template method<pack, Fine> method{v, wants_next};
    do {  // the lower half-plane, -0 included, mirrors the upper exactly
      const cartesian<pack> z(load(re + i), abs(load(im + i)));
      const cartesian<pack> result = finish(method(z), Region::form, v, z);
      store(result.re, orders + i);
      store(flipped_by(result.im, bits_of(load(im + i))), re + i);
      i += lanes;
    } while (i < end && all(load(orders + i) == v));
  }
}

template <quantity Q, bool Fine>
struct complex_kernels_of {
  using map = complex_map;
  using request = void;
  static constexpr std::size_t inputs = 3;

  // NaN for what the lanes must not have: a z that needs scaling, or that is the real functions'.
  static HWY_INLINE pack order(const element_block& block, std::size_t i) {
    const cartesian<pack> z = argument(block, i);
    const auto wanted = larger_part(z) > least_quick_argument && (z.im > 0.0 || z.re < 0.0);
    return select(wanted, load(block.inputs[0] + i), double{NAN});
  }
  static HWY_INLINE cartesian<pack> argument(const element_block& block, std::size_t i) {
    return {load(block.inputs[1] + i), abs(load(block.inputs[2] + i))};
  }

  template <class Region>
  static void in_lanes(const element_block& block, std::size_t begin, std::size_t end) {
    complex_group<Region, Fine>(block, begin, end, Q == quantity::prime, finish_lanes<Q, Fine>);
  }
};

// Writes an element, if it is ordinary.
template <class T>
HWY_INLINE bool put_complex(const chunk<std::complex<T>>& at, std::size_t i, double re, double im) {
  if (HWY_UNLIKELY(!(at.fits(re) && at.fits(im) && at.is_ordinary(larger_part(complex(re, im)))))) return false;
  at.out[0][i] = {static_cast<T>(re), static_cast<T>(im)};
  return true;
}

template <class T>
HWY_NOINLINE void by_one_call(const chunk<std::complex<T>>& at, std::size_t i) {
  const double v = at.order_at(i);
  const complex z(at.x[i].real(), at.x[i].imag());
  if (std::isfinite(v) && std::isfinite(z.re) && std::isfinite(z.im) && (z.im != 0 || z.re < 0)) {
    const complex k = kernels::complex(at.q, v, {z.re, std::abs(z.im)});
    if (put_complex(at, i, k.re, flipped_by(k.im, bits_of(z.im)))) return;
  }
  at.mark(i, 1);
}

template <class T>
HWY_FLATTEN bool run_complex(const kernels::array_job<std::complex<T>>& job, std::size_t begin,
                             std::size_t length,
                             std::uint64_t* pending) {  // NOLINT(*-non-const-parameter): the chunk writes it
  constexpr bool fine = std::is_same_v<T, double>;
  static constexpr std::array<block_kernel, complex_quantities> blocks = {
      compute_block<complex_kernels_of<quantity::value, fine>>,
      compute_block<complex_kernels_of<quantity::scaled, fine>>,
      compute_block<complex_kernels_of<quantity::prime, fine>>,
      compute_block<complex_kernels_of<quantity::log, fine>>};
  const chunk<std::complex<T>> shared(job, begin, length, pending);
  const chunk<std::complex<T>> at = shared;  // a copy, which no store can change
  block_storage<complex_block, 3> storage;
  const element_block block = storage.view(refuse);
  for (std::size_t first = 0; first < length; first += complex_block) {
    const std::size_t count = std::min(complex_block, length - first);
    for (std::size_t i = 0; i < count; ++i) {
      block.inputs[0][i] = std::abs(at.order_at(first + i));
      block.inputs[1][i] = at.x[first + i].real();
      block.inputs[2][i] = at.x[first + i].imag();
    }
    blocks[static_cast<std::size_t>(job.q)](block, count);
    for (std::size_t i = 0; i < count; ++i) {
      if (!put_complex(at, first + i, block.result(i, 0), block.result(i, 1))) by_one_call(shared, first + i);
    }
  }
  return at.any_marked();
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
