// Complex arrays, an element to a lane. A block's inputs are |v| and the two parts of z. A
// result's parts lie side by side, in one of two columns by the parity of its place. What the lanes
// leave as NaN or infinite gets one call.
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

// Writes an element, if it is ordinary.
template <class T>
HWY_INLINE bool put_complex(const chunk<std::complex<T>>& at, std::size_t i, const complex& k) {
  if (!(at.fits(k.re) && at.fits(k.im) && at.is_ordinary(larger_part(k)))) return false;
  at.out[0][i] = {static_cast<T>(k.re), static_cast<T>(k.im)};
  return true;
}

// From what the lanes found, or else by one call. If that is not ordinary either, it is marked.
template <class T>
HWY_NOINLINE void put_or_retry(const chunk<std::complex<T>>& at, std::size_t i, complex k) {
  const double v = at.order_at(i);
  const complex z(at.x[i].real(), at.x[i].imag());
  const auto is_finite = [](const complex& w) {
    return std::isfinite(w.re) && std::isfinite(w.im);
  };
  if (!is_finite(k) && std::isfinite(v) && is_finite(z) && (z.im != 0 || z.re < 0)) {
    k = kernels::complex(at.q, v, {z.re, std::abs(z.im)});
    k.im = flipped_by(k.im, bits_of(z.im));
  }
  if (!put_complex(at, i, k)) at.mark(i, 1);
}

#if SCE_HAS_LANES
// One copy of a method serves every quantity, and one copy of a finish every method.
using lanes_finish = cartesian<pack> (*)(const complex_parts_of<pack>&, scale_form, const pack&,
                                         const cartesian<pack>&);

template <quantity Q, bool Fine>
HWY_FLATTEN cartesian<pack> finish_lanes(const complex_parts_of<pack>& k, scale_form form,
                                         const pack& v, const cartesian<pack>& z) {
  return complex_finish<Q, Fine>(k, form, v, z);
}

template <class Region, bool Fine>
HWY_NOINLINE HWY_FLATTEN void complex_group(const element_block& block, std::size_t begin,
                                            std::size_t end, bool wants_next, lanes_finish finish) {
  const auto [orders, re, im] = block.sorted;
  for (std::size_t i = begin; i < end;) {
    const pack v = load(orders + i);
    const typename Region::template method<pack, Fine> method{v, wants_next};
    do {  // the lower half-plane, -0 included, mirrors the upper exactly
      const cartesian<pack> z(load(re + i), abs(load(im + i)));
      const cartesian<pack> result = finish(method(z), Region::form, v, z);
      const auto pairs = interleaved(result.re, flipped_by(result.im, bits_of(load(im + i))));
      store(pairs[0], orders + i);
      store(pairs[1], re + i);
      i += lanes;
    } while (i < end && all(load(orders + i) == v));
  }
}

template <quantity Q, bool Fine>
struct complex_kernels_of {
  using map = complex_map;
  using request = void;
  static constexpr std::size_t inputs = 3;

  // NaN for what the lanes must not have: a z that needs scaling, or that is on the real axis.
  static HWY_INLINE pack order(const element_block& block, std::size_t i) {
    const cartesian<pack> z = argument(block, i);
    const auto wanted = larger_part(z) > least_quick_argument && z.im > 0.0;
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

// The standard lays an array of complex numbers out as one of their parts.
template <class Z>
HWY_INLINE auto* flat(Z* z) {
  using T = typename Z::value_type;
  // NOLINTNEXTLINE(*-reinterpret-cast)
  return reinterpret_cast<std::conditional_t<std::is_const_v<Z>, const T, T>*>(z);
}

template <class T>
HWY_INLINE void read_block(const chunk<std::complex<T>>& at, std::size_t first, std::size_t count,
                           const element_block& block) {
  const auto [orders, re, im] = block.inputs;
  std::size_t i = 0;
  for (; i + lanes <= count; i += lanes) {
    const T* parts = flat(at.x + first + i);
    const pack low = load(parts);
    const pack high = load(parts + lanes);
    store(abs(at.orders != nullptr ? load(at.orders + first + i) : pack(at.order)), orders + i);
    store(pack(hn::ConcatEven(pack::tag(), high.raw, low.raw)), re + i);
    store(pack(hn::ConcatOdd(pack::tag(), high.raw, low.raw)), im + i);
  }
  for (; i < count; ++i) {
    orders[i] = std::abs(at.order_at(first + i));
    re[i] = at.x[first + i].real();
    im[i] = at.x[first + i].imag();
  }
}

template <class T>
HWY_INLINE void write_block(const chunk<std::complex<T>>& shared, std::size_t first,
                            std::size_t count, const element_block& block) {
  const chunk<std::complex<T>> at = shared;  // a copy, which no store can change
  const auto result = [&](std::size_t i) {
    const auto place = static_cast<std::size_t>(block.place[i]);
    return block.sorted[place % 2] + place / 2 * 2;
  };
  const auto one_by_one = [&](std::size_t begin, std::size_t end) SCE_LAMBDA {
    for (std::size_t i = begin; i < end; ++i)
      put_or_retry(shared, first + i, {result(i)[0], result(i)[1]});
  };
  std::size_t i = 0;
  for (; i + lanes <= count; i += lanes) {
    const pack low = load_blocks<lanes, 2>(result, i);
    const pack high = load_blocks<lanes, 2>(result, i + lanes / 2);
    const std::array<pack, 2> parts = interleaved(low, high);
    const pack size = larger_part(cartesian<pack>(parts[0], parts[1]));
    if (HWY_LIKELY(all(at.fits(low) && at.fits(high) && size >= double{at.least}))) {
      store(low, flat(at.out[0] + first + i));
      store(high, flat(at.out[0] + first + i) + lanes);
    } else {
      one_by_one(i, i + lanes);
    }
  }
  one_by_one(i, count);
}
#endif

template <class T>
HWY_FLATTEN bool run_complex(
    const kernels::array_job<std::complex<T>>& job, std::size_t begin, std::size_t length,
    std::uint64_t* pending) {  // NOLINT(*-non-const-parameter): the chunk writes it
  const chunk<std::complex<T>> at(job, begin, length, pending);
#if SCE_HAS_LANES
  constexpr bool fine = std::is_same_v<T, double>;
  static constexpr std::array<block_kernel, complex_quantities> blocks = {
      compute_block<complex_kernels_of<quantity::value, fine>>,
      compute_block<complex_kernels_of<quantity::scaled, fine>>,
      compute_block<complex_kernels_of<quantity::prime, fine>>,
      compute_block<complex_kernels_of<quantity::log, fine>>};
  block_storage<complex_block, 3> storage;
  const element_block block = storage.view(refuse);
  for (std::size_t first = 0; first < length; first += complex_block) {
    const std::size_t count = std::min(complex_block, length - first);
    read_block(at, first, count, block);
    blocks[static_cast<std::size_t>(job.q)](block, count);
    write_block(at, first, count, block);
  }
#else
  for (std::size_t i = 0; i < length; ++i) put_or_retry(at, i, {NAN, NAN});
#endif
  return at.any_marked();
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
