// Any real orders and arguments, an element to a lane.
#if defined(SCE_DRIVERS_BY_ELEMENT_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_DRIVERS_BY_ELEMENT_INL
#undef SCE_DRIVERS_BY_ELEMENT_INL
#else
#define SCE_DRIVERS_BY_ELEMENT_INL
#endif

#include "drivers/chunk-inl.hpp"
#include "drivers/kernel_tables.hpp"
#include "drivers/rank-inl.hpp"
#include "quantities/matern-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// A block's inputs are v and x.
template <class Call>
HWY_INLINE void each_by(const Call& call, const element_block& block, std::size_t begin,
                        std::size_t end) {
  for (std::size_t i = begin; i < end; ++i) {
    block.store_outputs(call(block.sorted[0][i], block.sorted[1][i]), i);
  }
}

template <quantity Q, accuracy A = accuracy::fine>
void by_scalar_calls(const element_block& block, std::size_t begin, std::size_t end) {
  if constexpr (outputs_of(Q) == 1) {
    each_by(scalar_kernel(Q, A), block, begin, end);
  } else {
    each_by(scalar_gradient(Q), block, begin, end);
  }
}

template <class Function>
struct real_kernels_of {
  using map = real_map;
  using request = typename Function::request;
  static constexpr std::size_t inputs = 2;

  static HWY_INLINE pack order(const element_block& block, std::size_t i) {
    return Function::order(load(block.inputs[0] + i));
  }
  static HWY_INLINE pack argument(const element_block& block, std::size_t i) {
    return load(block.inputs[1] + i);
  }

  template <class Region>
  static HWY_NOINLINE HWY_FLATTEN void in_lanes(const element_block& shared, std::size_t begin,
                                                std::size_t end) {
    if constexpr (Region::template serves<request, pack>) {
      using N = std::conditional_t<Region::fills_lanes, double, pack>;
      const element_block block = shared;  // a copy, which no store can change
      const auto each = [&](auto function) SCE_LAMBDA {
        for (std::size_t i = begin; i < end; i += lanes_in<N>) {
          block.store_outputs(by_region<decltype(function)>(Region(), load<N>(block.sorted[0] + i),
                                                            load<N>(block.sorted[1] + i)),
                              i);
        }
      };
      if constexpr (Region::has_coarse_lanes && !std::is_same_v<coarse<Function>, Function>) {
        if (!block.fine) return each(coarse<Function>());
      }
      each(Function());
    }
  }
};

template <class Function>
inline constexpr block_kernel block_of = compute_block<real_kernels_of<Function>>;

// Runs the map for the descent of each element that needs(i), a few at a time. Then use(few,
// members, count) has those elements as a block, and their indices.
template <class Needs, class Use>
HWY_INLINE void with_descents(const element_block& block, std::size_t count, const Needs& needs,
                              const Use& use) {
  constexpr std::size_t at_once = 128;
  block_storage<at_once> storage;
  const element_block few = storage.view(refuse);
  std::array<std::uint16_t, at_once> members;
  for (std::size_t i = 0; i < count;) {
    std::size_t taken = 0;
    for (; i < count && taken < at_once; ++i) {
      members[taken] = static_cast<std::uint16_t>(i);
      few.inputs[0][taken] = block.inputs[0][i];
      few.inputs[1][taken] = block.inputs[1][i];
      taken += needs(i) ? 1U : 0U;
    }
    if (taken == 0) return;
    block_of<matern_descent_function>(few, taken);
    use(few, members, taken);
  }
}

// An element that is in no region for the descent is in none for the rest, and has had a whole
// call.
inline HWY_FLATTEN void matern_gradient_block(const element_block& block, std::size_t count) {
  block_of<real_function<quantity::matern_gradient>>(block, count);
  with_descents(
      block, count, [&](std::size_t i) { return std::isnan(block.result(i, 2)); },
      [&](const element_block& few, const auto& members, std::size_t taken) {
        for (std::size_t j = 0; j < taken; ++j)
          block.sorted[2][block.place[members[j]]] = few.result(j, 0);
      });
}

inline HWY_FLATTEN void matern_complement_block(const element_block& shared, std::size_t count) {
  element_block block = shared;
  block.by_calls = by_scalar_calls<quantity::matern>;
  block_of<real_function<quantity::matern>>(block, count);
  const auto cancels = [&](std::size_t i) SCE_LAMBDA {
    double& result = block.sorted[0][block.place[i]];
    const double value = block.sorted[1][block.place[i]] = result;
    result = 1 - value;
    return value >= least_cancelling_matern;
  };
  with_descents(block, count, cancels,
                [&](const element_block& few, const auto& members, std::size_t taken) SCE_LAMBDA {
                  for (std::size_t j = 0; j < taken; j += lanes) {
                    const std::size_t width = std::min(lanes, taken - j);
                    std::array<std::array<double, lanes>, 2> known{};
                    for (std::size_t n = 0; n < width; ++n) {
                      known[0][n] = block.result(members[j + n], 1);
                      known[1][n] = few.result(j + n, 1);
                    }
                    const double* v = few.inputs[0] + j;
                    const double* x = few.inputs[1] + j;
                    store(cancelling_complement(load(v), load(x), load(known[0].data()),
                                                load(known[1].data())),
                          known[0].data());
                    for (std::size_t n = 0; n < width; ++n) {
                      block.sorted[0][block.place[members[j + n]]] =
                          std::isnan(known[0][n]) ? scalar_kernel(quantity::matern_complement,
                                                                  accuracy::fine)(v[n], x[n])
                                                  : known[0][n];
                    }
                  }
                });
}

template <quantity Q>
constexpr block_kernel block_for() {
  if constexpr (SCE_HAS_LANES && Q == quantity::matern_gradient) {
    return matern_gradient_block;
  } else if constexpr (Q == quantity::matern_complement) {
    return SCE_HAS_LANES ? matern_complement_block : block_for<quantity::matern>();
  } else {
    return block_of<real_function<Q>>;
  }
}

template <std::size_t Outputs, class T>
HWY_INLINE void put_result(const chunk<T>& at, std::size_t to, const element_block& block,
                           std::size_t i) {
  if constexpr (Outputs == 1) {
    at.put(to, block.result(i));
  } else {
    at.put(to, std::array{block.result(i, 0), block.result(i, 1), block.result(i, 2)});
  }
}

template <std::size_t Outputs, class T>
HWY_NOINLINE HWY_FLATTEN void every_element(const chunk<T>& shared, block_kernel compute,
                                            group_kernel by_calls) {
  const chunk<T> at = shared;  // a copy, which no store can change
  block_storage<long_block> storage;
  element_block block = storage.view(by_calls);
  block.fine = at.a == accuracy::fine;
  // A vector costs as much as two or three calls, or four coarse ones. In a longer array equal
  // elements could fall in groups of either kind, and so get different bits.
  if (at.length <= long_block) block.least_in_lanes = block.fine ? 3 : 4;
  // Blocks of equal length, so that none is short.
  const std::size_t blocks = (at.count + long_block - 1) / long_block;
  const std::size_t stride = (at.count + blocks * lanes - 1) / (blocks * lanes) * lanes;
  for (std::size_t first = 0; first < at.count; first += stride) {
    const std::size_t count = std::min(stride, at.count - first);
    copy_as_doubles(at.x + first, count, block.inputs[1]);
    if (at.orders != nullptr) {
      copy_as_doubles(at.orders + first, count, block.inputs[0]);
    } else {
      for (std::size_t i = 0; i < count; i += lanes) store(pack(at.order), block.inputs[0] + i);
    }
    compute(block, count);
    std::size_t i = 0;
    for (; i + lanes <= count; i += lanes) {
      if constexpr (Outputs == 1) {
        at.put(first + i, block.results(i));
      } else {
        at.put(first + i,
               std::array{block.results(i, 0), block.results(i, 1), block.results(i, 2)});
      }
    }
    for (; i < count; ++i) put_result<Outputs>(at, first + i, block, i);
  }
}

// Computes the marked elements. Those that a policy must hear of are marked again.
template <std::size_t Outputs, class T>
HWY_NOINLINE HWY_FLATTEN void marked_elements(const chunk<T>& at, block_kernel compute,
                                              group_kernel by_calls) {
  block_storage<short_block> storage;
  const element_block block = storage.view(by_calls);
  std::array<std::uint16_t, short_block> members;
  std::size_t count = 0;
  for (std::size_t first = 0; first < at.count; first += 64) {
    for (std::uint64_t rest = std::exchange(at.pending[first / 64], 0); rest != 0;
         rest &= rest - 1) {
      const std::size_t i = first + hwy::Num0BitsBelowLS1Bit_Nonzero64(rest);
      members[count] = static_cast<std::uint16_t>(i);
      block.inputs[0][count] = at.order_at(i);
      block.inputs[1][count++] = at.x[i];
    }
    if (count + 64 > short_block || (count > 0 && first + 64 >= at.count)) {
      compute(block, count);
      for (std::size_t i = 0; i < count; ++i) put_result<Outputs>(at, members[i], block, i);
      count = 0;
    }
  }
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
