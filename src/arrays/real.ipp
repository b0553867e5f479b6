// A function's kernels for real arrays: which of the drivers computes a chunk.

template <class Step>
SCE_INLINE one_order_method built_in_method(region_list<> /*unused*/, double /*v*/) {
  return {};
}

// That of the first region which has the order.
template <class Step, class Region, class... Rest>
SCE_INLINE one_order_method built_in_method(region_list<Region, Rest...> /*unused*/, double v) {
  if (!Region::has_order(Step::order(v))) return built_in_method<Step>(region_list<Rest...>(), v);
  return method_from<Step, Region>(v, Region::template least_argument<typename Step::request>,
                                   Region::largest_argument);
}

// A family specialises this for a function with own_tables. It gives method(table), prepare(), and
// repays<T>().
template <class Function, class = void>
struct own_tables_of;

// What serves a whole array of one order, with these tables or none; its kernel is null if nothing
// does. The regions serve the functions that read a product's table.
template <class Function>
SCE_OUTLINE SCE_FLATTEN one_order_method
method_for([[maybe_unused]] double v, [[maybe_unused]] const kernels::order_table* table) {
  if constexpr (has_table<Function>) {
    if constexpr (reads_product<Function>) {
      using Step = last_step<Function>;
      if (table == nullptr) return built_in_method<Step>(typename Step::map::streamed(), v);
      if (!table->full)
        return method_from<table_step<Function, false>, prepared_for<Function, false>>(
            v, table->begin, table->end);
    }
    if (table == nullptr) return {};
    if constexpr (Function::outputs == 1) {
      return method_from<table_step<Function>, prepared_for<Function, true>>(v, table->begin,
                                                                             table->end);
    } else {
      return {stream_tables<Function>, table->begin, table->end};
    }
  } else if constexpr (Function::own_tables > 0 && has_lanes) {
    if (table != nullptr) return own_tables_of<Function>::method(*table);
  }
  return {};
}

template <class Function>
bool streams(double v) {
  return method_for<Function>(v, nullptr).kernel != nullptr;
}

template <std::size_t Outputs, class T>
SCE_OUTLINE SCE_FLATTEN bool run_with(
    const one_order_method& method, block_kernel block, group_kernel by_calls,
    const kernels::array_job<T>& job, std::size_t begin, std::size_t count,
    std::uint64_t* pending) {  // NOLINT(*-non-const-parameter): the chunk writes it
  const array_state state;
  const chunk<T> at(job, begin, count, pending);
  if (method.kernel == nullptr) {
    every_element<Outputs>(at, block, by_calls);
  } else {
    stream<Outputs>(method, at);
    if (!at.any_marked()) return false;
    marked_elements<Outputs>(at, block, by_calls);
  }
  return at.any_marked();
}

// A stream that covers its elements raises no flag, so a short one can spare the private state's
// cost.
template <std::size_t Outputs, class T>
SCE_OUTLINE SCE_FLATTEN bool run_short_stream(const one_order_method& method,
                                              const kernels::array_job<T>& job) {
  alignas(64) staged_outputs<Outputs> scratch;
  return rounds_to_nearest() &&
         stream_if_covered<Outputs>(method, job, job.x, job.length, scratch.data(), job.out[0]);
}

template <class Function, class T>
bool run(const kernels::array_job<T>& job, std::size_t begin, std::size_t count,
         std::uint64_t* pending) {
  const one_order_method method =
      job.orders == nullptr ? method_for<Function>(job.order, job.table) : one_order_method();
  if (std::is_same_v<T, double> && method.kernel != nullptr && job.length <= staged_length &&
      run_short_stream<Function::outputs>(method, job)) {
    return false;
  }
  return run_with<Function::outputs>(method, block_for<Function>, by_scalar_calls<Function>, job,
                                     begin, count, pending);
}

template <class Function, std::enable_if_t<!Function::has_last_step, int> = 0>
constexpr kernels::array_kernels array_kernels_for() {
  return kernels_by_calls<Function>;
}

template <class Function, class T>
constexpr span_kernel<T> span_kernel_for() {
  if constexpr (Function::own_tables > 0) {
    return own_tables_of<Function>::template repays<T>;
  } else {
    return repays_table<T>;
  }
}

template <class Function, std::enable_if_t<Function::has_last_step, int> = 0>
constexpr kernels::array_kernels array_kernels_for() {
  kernels::array_kernels table = {
      {run<Function, double>, run<Function, float>, nullptr, nullptr},
      streams<Function>,
      {span_kernel_for<Function, double>(), span_kernel_for<Function, float>(), nullptr, nullptr}};
  if constexpr (has_table<Function>) table.prepare = prepare<Function>;
  if constexpr (Function::own_tables > 0) table.prepare = own_tables_of<Function>::prepare;
  if constexpr (Function::table_is_derived) {
    table.derive = table_from<Function>::derive;
  }
  if constexpr (has_table<Function> && Function::outputs == 1) {
    table.readers = {from_tables<Function, true>, from_tables<Function, !reads_product<Function>>};
  } else if constexpr (has_table<Function>) {
    table.gradient_reader = from_tables<Function, true>;
  }
  return table;
}

template <class Function>
inline constexpr kernels::array_kernels array_kernels_of = array_kernels_for<Function>();
