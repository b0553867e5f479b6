// A function's kernels for one call with real arguments.

// The map itself, where a function takes one pass over it. That saves a jump.
template <class Function, bool Full, class = void>
inline constexpr auto kernel_of = real_call<Function, Full>::at;
template <class Function, bool Full>
inline constexpr auto kernel_of<Function, Full, typename real_call<Function, Full>::one_pass> =
    one_call<last_step<Function, Full>>;

template <class Function>
constexpr real_kernels<Function::outputs> real_kernels_for() {
  real_kernels<Function::outputs> table = {
      {kernel_of<Function, true>, kernel_of<Function, !Function::has_single_precision>},
      at_long_order<Function>,
      nullptr};
  if constexpr (!has_lanes && std::is_same_v<typename Function::table, Function>) {
    using Step = last_step<Function>;
    if constexpr (Step::is_product && !Function::table_is_derived)
      table.logarithm = one_call<logarithm_step<Step>>;
  }
  return table;
}

template <class Function>
inline constexpr real_kernels<Function::outputs> real_kernels_of = real_kernels_for<Function>();
