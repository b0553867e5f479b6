// Sends a call with real arguments to the best instruction set's kernel. A family's source file
// includes this after its kernels, and names each function in SCE_REAL_CALL.
#pragma once

namespace sce::detail {

template <class Function>
const real_kernels<Function::outputs>* best_real_kernels() {
  return SCE_BEST(real_kernels_of<real_kernel_owner<Function>>);
}

template <class Function>
SCE_DETAIL_NOINLINE auto first_real_call(precision level, double v, double x) noexcept {
  return real_dispatcher<Function>::table().calls[static_cast<std::size_t>(level)](v, x);
}

// A tail call either way, so that this function needs no stack.
template <class Function>
kernels::result<Function::outputs> kernels::real_entry<Function>::call(precision level, double v,
                                                                       double x) noexcept {
  const auto* known = real_dispatcher<Function>::table_if_known();
  return known != nullptr ? known->calls[static_cast<std::size_t>(level)](v, x)
                          : first_real_call<Function>(level, v, x);
}

template <class Function>
kernels::result<Function::outputs> kernels::real_entry<Function>::at_long_order(double v,
                                                                                double tail,
                                                                                double x) noexcept {
  return real_dispatcher<Function>::table().at_long_order(v, tail, x);
}

}  // namespace sce::detail

#define SCE_REAL_CALL(Function)                  \
  template struct kernels::real_entry<Function>; \
  template const real_kernels<Function::outputs>* best_real_kernels<Function>();
