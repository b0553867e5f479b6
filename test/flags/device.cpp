// The kernels as a CUDA device has them, compiled for the host, which may fuse whatever it likes.
#include <sce/detail/compiler.hpp>  // first, as in a public header

#include <sce/detail/targets/i_on_device.hpp>
#include <sce/detail/targets/jy_on_device.hpp>
#include <sce/detail/targets/k_on_device.hpp>

#include "flags/copy.hpp"

namespace {

struct as_on_device {
  template <class Function, class T, class X>
  static sce::detail::answer_t<Function, T> call(T v, X x) {
    return sce::detail::device::call<Function, T>(v, x);
  }
};

// NOLINTNEXTLINE(cert-err58-cpp)
const bool device_added =
    (test::copies().push_back({"device",
                               reference::real_functions_of<double, as_on_device>(),
                               reference::real_functions_of<float, as_on_device>(),
                               test::family_functions_of<as_on_device>(),
                               {},
                               nullptr}),
     true);

}  // namespace
