// One order along an array, where one method serves nearly every element: a quick region's, or a
// prepared table's. The others are marked, for by_element-inl.hpp.
#if defined(SCE_DRIVERS_ONE_ORDER_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_DRIVERS_ONE_ORDER_INL
#undef SCE_DRIVERS_ONE_ORDER_INL
#else
#define SCE_DRIVERS_ONE_ORDER_INL
#endif

#include "drivers/chunk-inl.hpp"
#include "quantities/real-inl.hpp"
#include "regions/real-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// A prepared table, in the place of a region. Scaled K and ln K read that of the value, and the
// complement is read as the Matern function is.
template <bool FineRows>
struct prepared_region {
  const double* rows;
  double begin;
  double end;

  HWY_INLINE explicit prepared_region(const kernels::order_table& table)
      : rows(table.entries), begin(table.begin), end(table.end) {}

  template <class Request, class N>
  [[nodiscard]] HWY_INLINE auto covers(const N& x) const {
    return within(x, begin, end);
  }

  template <class Request>
  [[nodiscard]] HWY_INLINE piecewise_table<FineRows> table(double /*v*/) const {
    return {rows, kernels::table_lowest_octave};
  }
  template <class Request, class N>
  [[nodiscard]] HWY_INLINE real_parts<N> parts(double /*v*/, const N& /*x*/,
                                               const logarithm<N>& t) const {
    real_parts<N> k = parts_from(t);
    k.weighted = Request::matern;
    return k;
  }
  template <class Request>
  [[nodiscard]] HWY_INLINE real_parts<double> parts(double v, double x) const {
    return parts<Request>(v, x, table<Request>(v).log_at(x));
  }
};

// One x inside the table.
template <quantity Q, bool Fine>
HWY_FLATTEN double from_table(const kernels::order_table* table, double x) noexcept {
  return by_region<real_function<Q, Fine>>(prepared_region<Fine>(*table), 1.0, x);
}

// Whole vectors from x to out, which stand for the chunk's elements from `first` on. A marked
// element's output is left as it is. Returns whether there are any.
template <class Function, class Region, class T>
HWY_NOINLINE HWY_FLATTEN bool stream_vectors(const Region region, const chunk<T>& at, const T* x,
                                             T* out, std::size_t first, std::size_t count) {
  using Request = typename Function::request;
  constexpr bool vanishes =
      std::is_base_of_v<product_function<Request>, Function> && !Request::scaled;
  constexpr bool tabled = !std::is_same_v<Region, half_integer_region>;
  const double order = Function::order(at.order);
  const pack v = at.order;
  const double safe = at.table != nullptr ? at.table->begin : 1;
  bool marked = false;
  for (std::size_t begin = 0; begin < count; begin += staged_length) {
    const std::size_t end = std::min(begin + staged_length, count);
    alignas(64) staged_column covered;
    alignas(64) staged_column heads;
    alignas(64) staged_column rests;
    for (std::size_t i = begin; i < end; i += lanes) {
      store(select(region.template covers<Request>(load(x + i)), load(x + i), safe),
            &covered[i - begin]);
    }
    if constexpr (tabled)
      region.template table<Request>(order).log_along(covered, end - begin, heads, rests);
    for (std::size_t i = begin; i < end; i += lanes) {
      const pack argument = load(x + i);
      const pack inside = load(&covered[i - begin]);
      const real_parts<pack> k = [&]() SCE_LAMBDA {
        if constexpr (tabled) {
          return region.template parts<Request>(
              order, inside,
              region.template table<Request>(order).staged_log(heads, rests, i - begin));
        } else {
          return region.template parts<Request>(order, inside);
        }
      }();
      pack result = Function::finish(with_weight<Request>(k, pack(order), inside), v, inside);
      // Every result of these methods is a normal double, but not always a float.
      auto done = inside == argument;
      if constexpr (std::is_same_v<T, float>) done = done && at.is_ordinary(result);
      if (HWY_LIKELY(all(done))) {
        store(result, out + i);
        continue;
      }
      if (vanishes && at.least == 0) {
        const auto gone = within(argument, vanishing_argument, HUGE_VAL);
        const double limit = at.q == quantity::matern_complement ? 1.0
                             : Request::value                    ? 0.0
                                                                 : -0.0;
        result = select(gone, limit, result);
        done = done || gone;
      }
      store_where(done, result, out + i);
      at.mark(first + i, lane_bits(!done));
      marked = marked || !all(done);
    }
  }
  return marked;
}

template <class Function, class Region, class T>
HWY_INLINE bool stream(const Region& region, const chunk<T>& at) {
  const std::size_t whole = at.count / lanes * lanes;
  bool marked = whole > 0 && stream_vectors<Function>(region, at, at.x, at.out[0], 0, whole);
  if (whole < at.count) {
    std::array<T, lanes> x;
    std::array<T, lanes> out;
    for (std::size_t i = 0; i < lanes; ++i) {
      x[i] = at.x[std::min(whole + i, at.count - 1)];
      out[i] = at.out[0][std::min(whole + i, at.count - 1)];
    }
    marked = stream_vectors<Function>(region, at, x.data(), out.data(), whole, lanes) || marked;
    std::copy_n(out.begin(), at.count - whole, at.out[0] + whole);
    at.pending[whole / 64] &= (std::uint64_t{1} << (at.count % 64)) - 1;  // the spare lanes' marks
  }
  return marked;
}

// A gradient's tables hold three positive functions: K, |d ln K / dv| and -d ln K / dx; or M,
// dM/dv + M / v and -M'. The sum is known to full precision even where dM/dv vanishes.
template <quantity Q, class N>
HWY_INLINE std::array<N, 3> gradient_from_logarithms(const std::array<logarithm<N>, 3>& t,
                                                     double v) {
  const auto power = [&](std::size_t k) SCE_LAMBDA {
    return real_function<quantity::value>::finish(parts_from(t[k]), N(v), N(1.0));
  };
  if constexpr (Q == quantity::log_gradient) {
    return {t[0].head + t[0].rest, power(1) * std::copysign(1.0, v), -power(2)};
  } else {
    const N value = min(power(0), 1.0);
    return {value, max(multiply_add(value, -1 / v, power(1)), 0.0), -power(2)};
  }
}

HWY_INLINE piecewise_table<true> fine_table(const kernels::order_table& table) {
  return prepared_region<true>(table).table<void>(0);
}

inline HWY_FLATTEN std::array<double, 3> gradient_from_tables(const kernels::order_table* tables,
                                                              double v, double x) {
  return gradient_from_logarithms<quantity::matern_gradient, double>(
      {fine_table(tables[0]).log_at(x), fine_table(tables[1]).log_at(x),
       fine_table(tables[2]).log_at(x)},
      v);
}

template <quantity Q, class T>
HWY_NOINLINE HWY_FLATTEN void stream_gradient(const chunk<T>& shared) {
  const chunk<T> at = shared;  // a copy, which no store can change
  const prepared_region<true> region(*at.table);
  for (std::size_t begin = 0; begin < at.count; begin += staged_length) {
    const std::size_t count = std::min(staged_length, at.count - begin);
    alignas(64) staged_column x{};
    alignas(64) staged_column covered;
    alignas(64) std::array<std::array<staged_column, 2>, 3> logs;
    copy_as_doubles(at.x + begin, count, x.data());
    for (std::size_t i = 0; i < count; i += lanes) {
      store(select(region.covers<void>(load(&x[i])), load(&x[i]), region.begin), &covered[i]);
    }
    for (std::size_t k = 0; k < 3; ++k)
      fine_table(at.table[k]).log_along(covered, count, logs[k][0], logs[k][1]);
    for (std::size_t i = 0; i < count; i += lanes) {
      const auto staged = [&](std::size_t k) SCE_LAMBDA {
        return piecewise_table<true>::staged_log(logs[k][0], logs[k][1], i);
      };
      auto g = gradient_from_logarithms<Q, pack>({staged(0), staged(1), staged(2)}, at.order);
      g[0] = select(load(&covered[i]) == load(&x[i]), g[0], double{NAN});
      if (HWY_LIKELY(i + lanes <= count)) {
        at.put(begin + i, g);
        continue;
      }
      for (std::size_t k = 0; k < 3; ++k) store(g[k], logs[k][0].data());
      for (std::size_t j = 0; i + j < count; ++j) {
        at.put(begin + i + j, std::array{logs[0][0][j], logs[1][0][j], logs[2][0][j]});
      }
    }
  }
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
