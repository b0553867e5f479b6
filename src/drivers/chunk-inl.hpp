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

// The job, as seen from the start of one chunk.
template <class T>
struct chunk : kernels::array_job<T> {
  std::size_t count;
  std::uint64_t* pending;
  T least = 0;  // the least magnitude of an ordinary result

  HWY_INLINE chunk(const kernels::array_job<T>& job, std::size_t begin, std::size_t elements,
                   std::uint64_t* marks)
      : kernels::array_job<T>(job), count(elements), pending(marks) {
    marks[0] = 0;
    if (count > 64) std::fill_n(marks, words(), 0);
    this->x += begin;
    this->out += begin;
    if (job.orders != nullptr) this->orders += begin;
    if (job.report_tiny && job.q != quantity::log) least = std::numeric_limits<T>::min();
  }

  [[nodiscard]] HWY_INLINE double order_at(std::size_t i) const {
    return this->orders != nullptr ? this->orders[i] : this->order;
  }

  // One that may round to the largest T is left out too.
  template <class N>
  [[nodiscard]] HWY_INLINE auto is_ordinary(const N& result) const {
    return within(abs(result), double{least}, double{std::numeric_limits<T>::max()});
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
    if (HWY_LIKELY(all(ordinary))) return store(result, this->out + i);
    store_where(ordinary, result, this->out + i);
    mark(i, lane_bits(!ordinary));
  }
};

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
