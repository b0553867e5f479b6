// One order along an array, where one method serves nearly every element: a short region's, or a
// prepared table's. The others are marked, for by_element.ipp.

// A prepared table, in the place of a region. It includes the weight if it is the function's own.
template <bool FullRows, bool Weighted = true>
struct prepared_region {
  static constexpr bool is_table = true;
  const double* rows;

  SCE_INLINE explicit prepared_region(const kernels::order_table& table) : rows(table.entries) {}

  template <class Request>
  [[nodiscard]] SCE_INLINE piecewise_table<FullRows> table(double /*v*/) const {
    return {rows, kernels::table_lowest_octave};
  }
  template <class Request, class N>
  [[nodiscard]] SCE_INLINE unrounded<N> evaluate(double /*v*/, const N& /*x*/,
                                                 const logarithm<N>& t) const {
    unrounded<N> f = exponential_of(t);
    f.weighted = Weighted;
    return f;
  }
  template <class Request>
  [[nodiscard]] SCE_INLINE unrounded<double> evaluate(double v, double x) const {
    return evaluate<Request>(v, x, table<Request>(v).log_at(x));
  }
};

template <class Function, bool Full>
using prepared_for = prepared_region<Full, std::is_same_v<typename Function::table, Function>>;

SCE_INLINE piecewise_table<true> full_table(const kernels::order_table& table) {
  return prepared_region<true>(table).table<void>(0);
}

// One x inside the tables.
template <class Function, bool Full>
SCE_FLATTEN kernels::result<Function::outputs> from_tables(const kernels::order_table* tables,
                                                           double x) noexcept {
  if constexpr (Function::outputs == 1) {
    return by_region<table_step<Function, Full>>(prepared_for<Function, Full>(*tables),
                                                 tables->order, x);
  } else {
    return table_step<Function>::template apply<double>(
        {full_table(tables[0]).log_at(x), full_table(tables[1]).log_at(x),
         full_table(tables[2]).log_at(x)},
        tables->order, x);
  }
}

template <class Region>
SCE_INLINE Region region_with([[maybe_unused]] const kernels::order_table* table) {
  if constexpr (std::is_default_constructible_v<Region>) {
    return Region();
  } else {
    return Region(*table);
  }
}

// A function of one order at whole vectors of covered arguments. The first output may go elsewhere
// than its column. A table needs two columns to work in.
template <std::size_t Outputs>
using staged_outputs = std::array<staged_column, std::max<std::size_t>(Outputs, 2)>;
using stream_kernel = void (*)(const kernels::order_table* tables, double v, const double* x,
                               std::size_t count, staged_column* out, double* first_output);

template <class Step, class Region>
SCE_OUTLINE SCE_FLATTEN void stream_region(const kernels::order_table* tables, double v,
                                           const double* x, std::size_t count, staged_column* out,
                                           double* first_output) {
  const auto region = region_with<Region>(tables);
  if constexpr (Region::is_table) {
    along_table<Step>(region, v, x, count, out, first_output);
  } else {
    for (std::size_t i = 0; i < count; i += lanes)
      store(by_region<Step>(region, v, load(&x[i])), first_output + i);
  }
}

// With a table for each output.
template <class Function>
SCE_OUTLINE SCE_FLATTEN void stream_tables(const kernels::order_table* tables, double v,
                                           const double* x, std::size_t count, staged_column* out,
                                           double* first_output) {
  constexpr std::size_t outputs = Function::outputs;
  alignas(64) staged_outputs<outputs> rests;
  for (std::size_t k = 0; k < outputs; ++k)
    full_table(tables[k]).log_along(x, count, out[k], rests[k]);
  for (std::size_t i = 0; i < count; i += lanes) {
    const auto staged = array_of<outputs>([&](std::size_t k) SCE_LAMBDA {
      return piecewise_table<true>::staged_log(out[k], rests[k], i);
    });
    const auto g = table_step<Function>::apply(staged, v, load(x + i));
    unrolled<outputs>([&](std::size_t k)
                          SCE_LAMBDA { store(g[k], k == 0 ? first_output + i : &out[k][i]); });
  }
}

struct one_order_method {
  stream_kernel kernel = nullptr;
  double begin = 0;  // the arguments that it covers
  double end = 0;
  double vanishing = HUGE_VAL;  // from this argument on, the function rounds to the limit
  double limit = 0;
  bool answers_all = true;  // or else it gives NaN for an element that needs one call
};

template <class Step, class Region>
SCE_INLINE one_order_method method_from(double v, double begin, double end) {
  if constexpr (Step::has_limit)
    return {stream_region<Step, Region>, begin, end, Step::map::vanishing_argument, Step::limit(v)};
  return {stream_region<Step, Region>, begin, end};
}

// Straight to the output, if there are whole vectors and the method covers them. Every result is
// then a normal double, but not always a float.
template <std::size_t Outputs, class T>
SCE_INLINE bool stream_if_covered(const one_order_method& method, const kernels::array_job<T>& job,
                                  const T* x, std::size_t count, staged_column* scratch, T* out) {
  if constexpr (Outputs == 1 && std::is_same_v<T, double>) {
    if (count % lanes != 0 || !method.answers_all) return false;
    auto covered = pack(0.0) == 0.0;
    for (std::size_t i = 0; i < count; i += lanes)
      covered = covered && within(load(x + i), method.begin, method.end);
    if (!all(covered)) return false;
    method.kernel(job.table, job.order, x, count, scratch, out);
    return true;
  }
  return false;
}

// An element that the method does not cover is marked, and its output left as it is.
template <std::size_t Outputs, class T>
SCE_OUTLINE SCE_FLATTEN void stream(const one_order_method& method, const chunk<T>& shared) {
  const chunk<T> at = shared;  // copies, which no store can change
  const double begin = method.begin;
  const double end = method.end;
  const double safe = std::max(begin, std::min(1.0, end / 2));
  for (std::size_t first = 0; first < at.count; first += staged_length) {
    const std::size_t count = std::min(staged_length, at.count - first);
    const std::size_t whole = count / lanes * lanes;
    const T* const x = at.x + first;
    alignas(64) staged_column covered;
    alignas(64) staged_outputs<Outputs> results;
    if (stream_if_covered<Outputs>(method, at, x, count, results.data(), at.out[0] + first))
      continue;
    auto all_inside = pack(0.0) == 0.0;
    for (std::size_t i = 0; i < whole; i += lanes) {
      const auto inside = within(load(x + i), begin, end);
      store(select(inside, load(x + i), safe), &covered[i]);
      all_inside = all_inside && inside;
    }
    if (whole < count) store(pack(safe), &covered[whole]);
    for (std::size_t i = whole; i < count; ++i) covered[i] = within(x[i], begin, end) ? x[i] : safe;
    method.kernel(at.table, at.order, covered.data(), count, results.data(), results[0].data());
    const double vanishing = at.least == 0 ? method.vanishing : HUGE_VAL;
    const double limit = method.limit;
    const auto put = [&](std::size_t i, auto type) SCE_LAMBDA {
      using N = decltype(type);
      const N argument = load<N>(x + i);
      const N beyond = select(within(argument, vanishing, HUGE_VAL), limit, double{NAN});
      const N value = select(load<N>(&covered[i]) == argument, load<N>(&results[0][i]), beyond);
      if constexpr (Outputs == 1) {
        at.put(first + i, value);
      } else {
        at.put(first + i, array_of<Outputs>([&](std::size_t k) SCE_LAMBDA {
                 return k == 0 ? value : load<N>(&results[k][i]);
               }));
      }
    };
    std::size_t i = 0;
    if (Outputs == 1 && all(all_inside)) {
      for (; i < whole; i += lanes) at.put(first + i, load(&results[0][i]));
    }
    for (; i < whole; i += lanes) put(i, pack());
    for (; i < count; ++i) put(i, 0.0);
  }
}
