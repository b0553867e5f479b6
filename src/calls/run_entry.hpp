// Sends a real run to the best instruction set's kernel. A family's source file includes this after
// its kernels, and instantiates it.
#pragma once

namespace sce::detail {

template <class Family>
bool kernels::real_run_entry<Family>::call(const cylinder_form& f, double v, double tail, double x,
                                           const real_terms& out) noexcept {
  return SCE_BEST(real_run<Family>::write)(f, v, tail, x, out);
}

}  // namespace sce::detail
