// Prepares an order: its function at each octave's nodes, in lanes, and from those the table.
#if defined(SCE_DRIVERS_PREPARE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_DRIVERS_PREPARE_INL
#undef SCE_DRIVERS_PREPARE_INL
#else
#define SCE_DRIVERS_PREPARE_INL
#endif

#include "drivers/by_element-inl.hpp"
#include "drivers/scalar-inl.hpp"
#include "methods/interpolation-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

static_assert(kernels::table_end == largest_tabled_argument &&
              kernels::largest_prepared_order == large_order);

HWY_INLINE std::size_t table_octave(double x) {
  return static_cast<std::size_t>(piece_index(x, 0, kernels::table_lowest_octave));
}

// The logarithm of a product_function, in two words. Every node is in a region of the lanes.
template <class Function>
void tabled_block(const element_block& shared, std::size_t count) {
  element_block block = shared;
  if constexpr (!SCE_HAS_LANES) {
    block.by_calls = [](const element_block& b, std::size_t begin, std::size_t end) {
      each_by(one_call<tabled_function<Function>>, b, begin, end);
    };
  }
  block_of<tabled_function<Function>>(block, count);
}

// Those that are tabled from their rounded values end an octave early, before those underflow.
inline constexpr double largest_rounded_node = 511;

// The same from the rounded values: of a function, or of an output of a gradient.
template <quantity Q, std::size_t Output = 0>
HWY_FLATTEN void rounded_block(const element_block& shared, std::size_t count) {
  element_block block = shared;
  block.by_calls = by_scalar_calls<Q>;
  const double v = block.inputs[0][0];
  block_for<Q>()(block, count);
  for (std::size_t i = 0; i < count; ++i) {
    const double f =
        std::abs(block.result(i, Output) + (is_matern(Q) && Output == 1 ? block.result(i) / v : 0));
    const word t = renormalized(log_word(decomposed(f)));
    block.store_outputs(std::array{t.hi, t.lo}, static_cast<std::size_t>(block.place[i]));
  }
}

// The octaves that hold a span, which is inside the table's range.
inline HWY_NOINLINE HWY_FLATTEN void prepare_octaves(block_kernel logarithms, bool fine, double v,
                                                     kernels::table_span span,
                                                     kernels::order_table& table) {
  const auto [least, greatest] = span;
  constexpr std::size_t at_once = short_block / nodes_in_octave;
  const auto start_of = [](std::size_t octave) {
    return power_of_two(static_cast<std::int64_t>(octave) + kernels::table_lowest_octave);
  };
  const std::size_t end = table_octave(greatest) + 1;
  table.begin = start_of(table_octave(least));
  table.end = std::min(start_of(end), kernels::table_end);
  table.fine = fine;

  block_storage<short_block> storage;
  const element_block block = storage.view(refuse);
  std::fill_n(block.inputs[0], short_block, v);
  for (std::size_t first = table_octave(least); first < end; first += at_once) {
    const std::size_t octaves = std::min(at_once, end - first);
    for (std::size_t n = 0; n < octaves; ++n) {
      for (std::size_t j = 0; j < nodes_in_octave; j += lanes) {
        store(load(tables::octave_nodes + j) * start_of(first + n),
              block.inputs[1] + n * nodes_in_octave + j);
      }
    }
    logarithms(block, octaves * nodes_in_octave);
    for (std::size_t n = 0; n < octaves; ++n) {
      std::array<std::array<double, nodes_in_octave>, 2> words;
      for (std::size_t j = 0; j < nodes_in_octave; j += lanes) {
        store(block.results(n * nodes_in_octave + j, 0), &words[0][j]);
        store(block.results(n * nodes_in_octave + j, 1), &words[1][j]);
      }
      const chebyshev_series series(words[0].data(), words[1].data());
      double* rows = table.entries + (first + n) * kernels::entries_in_octave;
      fine ? write_octave<true>(series, rows) : write_octave<false>(series, rows);
    }
  }
}

// The least and the greatest x that a table could serve, and how many such there are.
struct served_elements {
  double least = kernels::table_end;
  double greatest = kernels::table_begin;
  double count = 0;

  template <class T>
  HWY_INLINE served_elements(const T* x, std::size_t length) {
    std::array<pack, 3> sofar = {least, greatest, count};
    std::size_t i = 0;
    for (; i + lanes <= length; i += lanes) add(load(x + i), sofar[0], sofar[1], sofar[2]);
    for (; i < length; ++i) add(double{x[i]}, least, greatest, count);
    std::array<std::array<double, lanes>, 2> ends;
    store(sofar[0], ends[0].data());
    store(sofar[1], ends[1].data());
    least = std::min(least, *std::min_element(ends[0].begin(), ends[0].end()));
    greatest = std::max(greatest, *std::max_element(ends[1].begin(), ends[1].end()));
    count += lane_sum(sofar[2]);
  }

 private:
  template <class N>
  static HWY_INLINE void add(const N& x, N& low, N& high, N& number) {
    const auto inside = within(x, kernels::table_begin, kernels::table_end);
    low = min(low, select(inside, x, kernels::table_end));
    high = max(high, select(inside, x, 0.0));
    number = number + select(inside, 1.0, 0.0);
  }
};

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
