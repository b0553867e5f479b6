// The arrays of a function that has no last step for the lanes. Its elements get a call each,
// unless prepared tables serve them.

template <class Function, class T>
SCE_OUTLINE SCE_FLATTEN bool run_by_calls(
    const kernels::array_job<T>& job, std::size_t begin, std::size_t count,
    std::uint64_t* pending) {  // NOLINT(*-non-const-parameter): the chunk writes it
  const array_state state;
  const chunk<T> at(job, begin, count, pending);
  const auto call = real_dispatcher<Function>::table().calls[0];
  if (job.table != nullptr) {
    stream<Function::outputs>({stream_tables<Function>, job.table->begin, job.table->end}, at);
  }
  for (std::size_t first = 0; first < count; first += 64) {
    std::uint64_t wanted =
        job.table != nullptr ? std::exchange(at.pending[first / 64], 0) : ~std::uint64_t{0};
    for (std::size_t i = first; wanted != 0 && i < count; ++i, wanted >>= 1U) {
      if ((wanted & 1U) != 0) at.put(i, call(at.order_at(i), at.x[i]));
    }
  }
  return at.any_marked();
}

// A Hessian's last three tables, from calls at the nodes. Its table step says what they hold.
template <class Function>
inline constexpr node_values of_curvature = {
    [](const element_block& block, std::size_t count) {
      const auto call = real_dispatcher<Function>::table().calls[0];
      for (std::size_t i = 0; i < count; ++i) {
        const double v = block.inputs[0][i];
        const double x = block.inputs[1][i];
        const std::array<double, 3> tabled = table_step<Function>::tabled(call(v, x), v);
        for (std::size_t k = 0; k < 3; ++k) block.sorted[k][i] = tabled[k];
      }
    },
    nullptr, 3, table_step<Function>::logarithm_at};

template <class Function>
void prepare_hessian(precision level, double v, kernels::table_span span,
                     kernels::order_table* tables) {
  prepare<typename Function::table>(level, v, span, tables);
  prepare_octaves(of_curvature<Function>, true, v, within_rounded_nodes(span), tables + 3);
}

template <class Function>
inline constexpr kernels::array_kernels kernels_by_calls = {
    {run_by_calls<Function, double>, run_by_calls<Function, float>, nullptr, nullptr},
    [](double /*v*/) { return false; },
    {repays_table<double>, repays_table<float>, nullptr, nullptr},
    prepare_hessian<Function>};
