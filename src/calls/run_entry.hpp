// Sends a run to the best instruction set's kernel. A family's source file includes this after its
// kernels, and instantiates it for each function that has runs.
#pragma once

namespace sce::detail {

template <class Function, class Z, class Enable>
bool kernels::run_entry<Function, Z, Enable>::call(double v, double tail, Z z,
                                                   const terms& out) noexcept {
  if constexpr (is_cartesian<Z>) {
    return SCE_BEST_NARROW(complex_run<Function>::write)(v, tail, z, out);
  } else {
    return SCE_BEST(real_run<Function>::write)(v, tail, z, out);
  }
}

}  // namespace sce::detail
