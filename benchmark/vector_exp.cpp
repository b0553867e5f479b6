// A bare vector exponential, for scale.
#define HWY_DISABLED_TARGETS ~(HWY_AVX3 | HWY_AVX2 | HWY_NEON | HWY_EMU128 | HWY_SCALAR)
#define HWY_TARGET_INCLUDE "vector_exp.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target

#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

#include "harness.hpp"

HWY_BEFORE_NAMESPACE();
namespace bench::HWY_NAMESPACE {

// The count is a multiple of the lanes.
void exp_all(const double* x, double* out, std::size_t count) {
  namespace hn = hwy::HWY_NAMESPACE;
  const hn::ScalableTag<double> d;
  for (std::size_t i = 0; i < count; i += hn::Lanes(d)) {
    hn::StoreU(hn::Exp(d, hn::LoadU(d, x + i)), d, out + i);
  }
}

}  // namespace bench::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace bench {

HWY_EXPORT(exp_all);

void vector_exp(const double* x, double* out, std::size_t count) {
  HWY_DYNAMIC_DISPATCH(exp_all)(x, out, count);
}

}  // namespace bench
#endif
