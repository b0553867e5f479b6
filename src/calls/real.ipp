// A function's kernels for one call with real arguments.

template <class Function>
constexpr real_kernels<Function::outputs> real_kernels_for() {
  using Step = last_step<Function>;
  real_kernels<Function::outputs> table = {
      {real_kernel<Function, true>, real_kernel<Function, !Function::has_single_precision>},
      nullptr,
      nullptr};
  if constexpr (Function::needs_exact_order) table.at_long_order = past_the_map<Step>;
  if constexpr (!has_lanes && Step::is_product &&
                std::is_same_v<typename Function::table, Function>) {
    table.logarithm = one_call<logarithm_step<Step>>;
  }
  return table;
}

template <class Function>
inline constexpr real_kernels<Function::outputs> real_kernels_of = real_kernels_for<Function>();
