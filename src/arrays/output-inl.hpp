// Where a chunk's results go: to the output, or to the list of those that a policy must hear of.
#if defined(SCE_ARRAYS_OUTPUT_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_ARRAYS_OUTPUT_INL
#undef SCE_ARRAYS_OUTPUT_INL
#else
#define SCE_ARRAYS_OUTPUT_INL
#endif

#include <limits>
#include <sce/detail/kernels/arrays.hpp>

#include "arithmetic/words-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// The job, as seen from the start of one chunk.
template <class T>
class chunk {
 public:
  HWY_INLINE chunk(const kernels::array_job<T>& job, std::size_t begin, std::uint64_t* pending)
      : job_(job), pending_(pending) {
    job_.x += begin;
    job_.out += begin;
    if (job_.orders != nullptr) job_.orders += begin;
    if (job_.report_tiny && job_.q != quantity::log) least_ = std::numeric_limits<T>::min();
  }

  [[nodiscard]] HWY_INLINE const kernels::array_job<T>& job() const { return job_; }
  [[nodiscard]] HWY_INLINE T least_ordinary() const { return least_; }

  [[nodiscard]] HWY_INLINE double order(std::size_t i) const {
    return job_.orders != nullptr ? job_.orders[i] : job_.order;
  }

  HWY_INLINE void put(std::size_t i, double result) const {
    const auto narrow = static_cast<T>(result);
    if (HWY_LIKELY(std::abs(narrow) >= least_ &&
                   std::abs(narrow) <= std::numeric_limits<T>::max())) {
      job_.out[i] = narrow;
    } else {
      pending_[i / 64] |= std::uint64_t{1} << (i % 64);
    }
  }

  HWY_INLINE void put_scalar(std::size_t i) const {
    put(i, kernels::real(job_.q, job_.a, order(i), job_.x[i]));
  }

 private:
  kernels::array_job<T> job_;
  std::uint64_t* pending_;
  T least_ = 0;
};

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
