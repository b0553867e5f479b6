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

// An octave costs as much as this many elements save by being read from it.
inline constexpr double elements_per_octave = 48;
// From this length on the whole table costs less than a look at the array.
inline constexpr std::size_t least_unscanned_length = 65536;

template <class Region>
HWY_INLINE bool has_order(double v) {
  return is_multiple_of_half(v) && Region::has_order(twice(v));
}

template <class T>
HWY_FLATTEN bool fills_a_span(const T* x, std::size_t length, kernels::table_span& span) {
  span = {};
  if (length >= least_unscanned_length) return true;
  const served_elements served(x, length);
  span = {served.least, served.greatest};
  if (served.count == 0) return false;
  const std::size_t octaves = table_octave(span.greatest) + 1 - table_octave(span.least);
  return served.count >= elements_per_octave * static_cast<double>(octaves);
}

template <quantity Q>
struct array_driver {
  static constexpr bool has_tables = kernels::can_prepare(Q, 1);
  // A product has its own tables and quick regions. The others' tables are read as those of the
  // product with the same range.
  static constexpr quantity read_as = is_product(Q)  ? Q
                                      : is_matern(Q) ? quantity::matern
                                                     : quantity::value;
  using Function = real_function<read_as>;

  // use(region) if a quick region has the order, and otherwise false.
  template <class Use>
  static HWY_INLINE bool with_quick_region([[maybe_unused]] double v,
                                           [[maybe_unused]] const Use& use) {
    if constexpr (is_product(Q)) {
      if (has_order<k01_region>(Function::order(v))) return use(k01_region());
      if (has_order<half_integer_region>(Function::order(v))) return use(half_integer_region());
    }
    return false;
  }

  static bool has_quick_region(double v) {
    return with_quick_region(v, [](auto /*region*/) { return true; });
  }

  static void prepare([[maybe_unused]] accuracy a, [[maybe_unused]] double v,
                      [[maybe_unused]] kernels::table_span span,
                      [[maybe_unused]] kernels::order_table* tables) {
    if constexpr (is_product(Q)) {
      constexpr quantity tabled = Q == quantity::scaled || Q == quantity::log ? quantity::value : Q;
      prepare_octaves(tabled_block<real_function<tabled>>,
                      kernels::table_accuracy(a, v) == accuracy::fine, v, span, *tables);
    } else if constexpr (has_tables) {
      span = {std::min(span.least, largest_rounded_node),
              std::min(span.greatest, largest_rounded_node)};
      if constexpr (outputs_of(Q) == 1) {
        prepare_octaves(rounded_block<Q>, true, v, span, *tables);
      } else {
        prepare_octaves(tabled_block<Function>, true, v, span, tables[0]);
        prepare_octaves(rounded_block<Q, 1>, true, v, span, tables[1]);
        prepare_octaves(rounded_block<Q, 2>, true, v, span, tables[2]);
      }
    }
  }

  // Returns whether any element is left for by_element-inl.hpp.
  template <class T>
  static HWY_INLINE bool from_tables([[maybe_unused]] const chunk<T>& at) {
    if constexpr (outputs_of(Q) > 1) {
      stream_gradient<Q>(at);
      return at.any_marked();
    } else if constexpr (has_tables) {
      if (Q == quantity::order_derivative && at.order < 0) {
        return stream<real_function<quantity::prime>>(prepared_region<true>(*at.table), at);
      }
      return at.table->fine
                 ? stream<Function>(prepared_region<true>(*at.table), at)
                 : stream<real_function<read_as, false>>(prepared_region<false>(*at.table), at);
    }
    return true;
  }

  template <class T>
  static HWY_FLATTEN bool run(
      const kernels::array_job<T>& job, std::size_t begin, std::size_t count,
      std::uint64_t* pending) {  // NOLINT(*-non-const-parameter): the chunk writes it
    const chunk<T> at(job, begin, count, pending);
    const group_kernel by_calls =
        job.a == accuracy::fine ? by_scalar_calls<Q> : by_scalar_calls<Q, accuracy::coarse>;
    bool marked = false;
    const auto streamed = [&](auto region) SCE_LAMBDA {
      marked = stream<Function>(region, at);
      return true;
    };
    if (job.table != nullptr) {
      marked = from_tables(at);
    } else if (job.orders != nullptr || !with_quick_region(job.order, streamed)) {
      every_element<outputs_of(Q)>(at, block_for<Q>(), by_calls);
    }
    if (marked) marked_elements<outputs_of(Q)>(at, block_for<Q>(), by_calls);
    return at.any_marked();
  }

  static constexpr array_kernels table() {
    array_kernels result = {has_quick_region, prepare, {}, {run<double>, run<float>}};
    if constexpr (has_tables)
      result.from_table = {from_table<read_as, true>, from_table<read_as, false>};
    return result;
  }
};

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
