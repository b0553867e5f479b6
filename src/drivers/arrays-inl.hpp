// Chooses the driver for an array.
#if defined(SCE_DRIVERS_ARRAYS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_DRIVERS_ARRAYS_INL
#undef SCE_DRIVERS_ARRAYS_INL
#else
#define SCE_DRIVERS_ARRAYS_INL
#endif

#include "drivers/kernel_tables.hpp"
#include "drivers/one_order-inl.hpp"
#include "drivers/prepare-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// Below this length too many lanes would be empty to repay the sort.
inline constexpr std::size_t least_sorted_length = 48;
// An octave costs as much as this many elements save by being read from it.
inline constexpr double elements_per_octave = 48;
// From this length on the whole table costs less than a look at the array.
inline constexpr std::size_t least_unscanned_length = 65536;

template <class Region>
HWY_INLINE bool has_order(double v) {
  return is_multiple_of_half(v) && Region::has_order(twice(v));
}

template <quantity Q>
struct array_driver {
  using Function = real_function<Q>;
  using Tabled = tabled_function<
      real_function<Q == quantity::scaled || Q == quantity::log ? quantity::value : Q>>;

  static bool has_quick_region(double v) {
    return has_order<k01_region>(Function::order(v)) ||
           has_order<half_integer_region>(Function::order(v));
  }

  static void prepare(accuracy a, double v, double least, double greatest,
                      kernels::order_table& table) {
    prepare_octaves(compute_block<Tabled>, kernels::table_accuracy(a, v) == accuracy::fine, v,
                    least, greatest, table);
  }

  template <class T>
  static HWY_FLATTEN bool prepare_if_it_pays(const kernels::array_job<T>& job,
                                             kernels::order_table& table) {
    if (!kernels::can_prepare(Q, job.order) || has_quick_region(job.order)) return false;
    if (job.length >= least_unscanned_length) {
      prepare(job.a, job.order, kernels::table_begin, kernels::table_end, table);
      return true;
    }
    const tabled_span span(job.x, job.length);
    if (span.count == 0) return false;
    const auto octaves =
        static_cast<double>(table_octave(span.greatest) + 1 - table_octave(span.least));
    if (span.count < elements_per_octave * octaves) return false;
    prepare(job.a, job.order, span.least, span.greatest, table);
    return true;
  }

  template <class T>
  static HWY_FLATTEN bool run(
      const kernels::array_job<T>& job, std::size_t begin, std::size_t count,
      std::uint64_t* pending) {  // NOLINT(*-non-const-parameter): the chunk writes it
    const chunk<T> at(job, begin, count, pending);
    const double order = job.orders == nullptr ? Function::order(job.order) : NAN;
    bool marked = false;
    if (job.table != nullptr) {
      marked = job.table->fine
                   ? stream<Function>(prepared_region<true>(*job.table), at)
                   : stream<real_function<Q, false>>(prepared_region<false>(*job.table), at);
    } else if (has_order<k01_region>(order)) {
      marked = stream<Function>(k01_region(), at);
    } else if (has_order<half_integer_region>(order)) {
      marked = stream<Function>(half_integer_region(), at);
    } else if (SCE_HAS_LANES && job.length >= least_sorted_length) {
      job.orders != nullptr ? every_element<long_block>(at, compute_block<Function>)
                            : every_element<short_block>(at, compute_block<Function>);
    } else {
      const auto call = scalar_kernel(Q, job.a);
      for (std::size_t i = 0; i < count; ++i) at.put(i, call(at.order_at(i), at.x[i]));
    }
    if (marked) marked_elements(at, compute_block<Function>);
    return at.any_marked();
  }

  static constexpr array_kernels kernels = {has_quick_region,
                                            prepare,
                                            {from_table<Q, true>, from_table<Q, false>},
                                            {prepare_if_it_pays<double>, run<double>},
                                            {prepare_if_it_pays<float>, run<float>}};
};

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
