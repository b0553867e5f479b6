// Where a chunk's results go: to the output, or to the marks of those that a policy must hear of.
#if defined(SCE_DRIVERS_CHUNK_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_DRIVERS_CHUNK_INL
#undef SCE_DRIVERS_CHUNK_INL
#else
#define SCE_DRIVERS_CHUNK_INL
#endif

#include <limits>
#include <sce/detail/kernels/arrays.hpp>

#include "arithmetic/lanes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

template <class T>
HWY_INLINE void copy_as_doubles(const T* from, std::size_t count, double* to) {
  std::size_t i = 0;
  for (; i + lanes <= count; i += lanes) store(load(from + i), to + i);
  for (; i < count; ++i) to[i] = from[i];
}

// The job, as seen from the start of one chunk.
template <class T>
struct chunk : kernels::array_job<T> {
  using real = typename kernels::order_type<T>::type;

  std::size_t count;
  std::uint64_t* pending;
  real least = 0;                                      // the least magnitude of an ordinary result
  double beyond = std::numeric_limits<double>::max();  // and the least that is too large

  HWY_INLINE chunk(const kernels::array_job<T>& job, std::size_t begin, std::size_t elements,
                   std::uint64_t* marks)
      : kernels::array_job<T>(job), count(elements), pending(marks) {
    if (job.report_huge) beyond = std::numeric_limits<real>::max();
    marks[0] = 0;
    if (count > 64) std::fill_n(marks, words(), 0);
    this->x += begin;
    for (std::size_t k = 0; k < outputs_of(job.q); ++k) this->out[k] += begin;
    if (job.orders != nullptr) this->orders += begin;
    if (job.report_tiny && job.q != quantity::log && job.q != quantity::log_gradient) {
      least = std::numeric_limits<real>::min();
    }
  }

  [[nodiscard]] HWY_INLINE double order_at(std::size_t i) const {
    return this->orders != nullptr ? this->orders[i] : this->order;
  }

  // One that may round to the largest T is left out too.
  template <class N>
  [[nodiscard]] HWY_INLINE auto fits(const N& x, double from = 0) const {
    return within(abs(x), from, beyond);
  }

  template <class N>
  [[nodiscard]] HWY_INLINE auto is_ordinary(const N& result) const {
    return fits(result, least);
  }

  [[nodiscard]] HWY_INLINE std::size_t words() const { return (count + 63) / 64; }
  [[nodiscard]] HWY_INLINE bool any_marked() const {
    std::uint64_t marks = 0;
    for (std::size_t i = 0; i < words(); ++i) marks |= pending[i];
    return marks != 0;
  }

  // For up to a vector of elements, from a multiple of its length.
  HWY_INLINE void mark(std::size_t i, std::uint64_t bits) const {
    pending[i / 64] |= bits << (i % 64);
  }

  template <class N>
  HWY_INLINE void put(std::size_t i, const N& result) const {
    const auto ordinary = is_ordinary(result);
    if (HWY_LIKELY(all(ordinary))) return store(result, this->out[0] + i);
    store_where(ordinary, result, this->out[0] + i);
    mark(i, lane_bits(!ordinary));
  }

  // A gradient, whose derivatives may be as small as they like.
  template <class N>
  HWY_INLINE void put(std::size_t i, const std::array<N, 3>& results) const {
    const auto ordinary = is_ordinary(results[0]) && fits(results[1]) && fits(results[2]);
    if (HWY_LIKELY(all(ordinary))) {
      return unrolled<3>([&](std::size_t k) SCE_LAMBDA { store(results[k], this->out[k] + i); });
    }
    for (std::size_t k = 0; k < 3; ++k) store_where(ordinary, results[k], this->out[k] + i);
    mark(i, lane_bits(!ordinary));
  }
};

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
